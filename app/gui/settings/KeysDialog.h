#pragma once

#include "editing/Revocation.h"
#include "gui/common/OpenWorkspace.h"
#include "gui/common/Rows.h"

namespace mcx::gui {

/// Which account each handset has, and all that can be done to the workspace's keys.
class KeysDialog : public QDialog {
public:
    KeysDialog(const OpenWorkspace& open, QWidget* parent);

private:
    void refresh();
    void rotate(const Rotation& rotation, const QString& question, const QString& afterwards);
    void retireOld();
    void restore();
    void tellDone(const QString& text, const Findings& findings);
    std::vector<Imei> selected() const;

    const OpenWorkspace& m_open;
    QLineEdit* m_signer = named(new QLineEdit, "signer", tr("Signer's key"));
    Banner* m_notice = new Banner;
    Rows* m_accounts = Rows::create("accounts", {tr("Account"), "IMEI", tr("User"), tr("Last seen")});
    std::vector<Imei> m_imeis;
    bool m_lacksKey = false;
    Latest m_work;
};

QDialog* askToBackUpKeys(QWidget* parent, const OpenWorkspace& open);

} // namespace mcx::gui

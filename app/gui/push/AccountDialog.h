#pragma once

#include "gui/common/Prompts.h"
#include "gui/common/Widgets.h"
#include "state/Accounts.h"

namespace mcx::gui {

/// Text as a QR code, one pixel a module, with its quiet zone. Null if it is too long.
QImage qrCode(const QByteArray& text);

/// The DM account to enter into a UE: as text, as a QR code, and as files.
class AccountDialog : public QDialog {
public:
    AccountDialog(std::shared_ptr<DeviceSource> source, const QString& url, std::optional<Imei> imei, Prompts& prompts,
                  QWidget* parent);

private:
    void issue();
    void save();
    void askForFactoryAccount();

    const std::shared_ptr<DeviceSource> m_source;
    Prompts& m_prompts;
    QLineEdit* m_imei = named(new QLineEdit, "imei");
    QLineEdit* m_url = named(new QLineEdit, "url");
    QLabel* m_text = named(plainLabel(), "account");
    QLabel* m_code = named(new QLabel, "qrCode", tr("The account as a QR code"));
};

} // namespace mcx::gui

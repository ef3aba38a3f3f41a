#pragma once

#include "gui/common/Prompts.h"
#include "gui/common/Rows.h"
#include "gui/common/WorkspaceWatch.h"
#include "xcap/Tracking.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPlainTextEdit>

namespace mcx::gui {

/// Pulls documents from the online CMS and GMS, or publishes them there.
class ExchangeDialog : public QDialog {
public:
    enum class Direction { Pull, Publish };
    ExchangeDialog(Direction direction, WorkspaceWatch& workspace, Prompts& prompts, QWidget* parent);

private:
    void exchange();
    void showResult(const xcap::Exchange& exchange);

    const Direction m_direction;
    WorkspaceWatch& m_workspace;
    Prompts& m_prompts;
    QLineEdit* m_root = named(new QLineEdit, "root");
    QLineEdit* m_groupRoot = new QLineEdit;
    QLineEdit* m_authority = new QLineEdit;
    QCheckBox* m_plain = new QCheckBox(tr("Without TLS"));
    QLineEdit* m_user = new QLineEdit;
    QLineEdit* m_secret = named(new QLineEdit, "secret");
    QLineEdit* m_users = named(new QLineEdit(this), "users");
    QCheckBox* m_fleet = new QCheckBox(tr("Every user in the fleet"), this);
    QComboBox* m_prefer = new QComboBox(this);
    QCheckBox* m_dryRun = new QCheckBox(tr("Only show what would be sent"), this);
    QPlainTextEdit* m_result = named(new QPlainTextEdit, "result", tr("Result"));
};

} // namespace mcx::gui

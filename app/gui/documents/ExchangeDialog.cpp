#include "gui/documents/ExchangeDialog.h"

#include "gui/common/Background.h"
#include "xcap/Publish.h"
#include "xcap/Pull.h"

#include <QDir>
#include <QFormLayout>
#include <QSettings>

namespace mcx::gui {

ExchangeDialog::ExchangeDialog(Direction direction, WorkspaceWatch& workspace, Prompts& prompts, QWidget* parent)
    : QDialog(parent), m_direction(direction), m_workspace(workspace), m_prompts(prompts)
{
    setObjectName("exchange");
    const xcap::Settings settings = offThread(parent, [folder = workspace.folder()] {
                                        return xcap::Settings::load(folder);
                                    }).value_or(xcap::Settings());
    const QStringList last = settings.root.isEmpty() ? QSettings().value("xcap/server").toStringList()
                                                     : QStringList{settings.root, settings.groupRoot,
                                                                   settings.authorityFile, settings.digestUser};
    for (int i = 0; QLineEdit * line : {m_root, m_groupRoot, m_authority, m_user})
        line->setText(last.value(i++));
    m_root->setPlaceholderText("https://cms.example.org/xcap-root");
    m_groupRoot->setPlaceholderText(tr("The same"));
    m_authority->setPlaceholderText(tr("The system's"));
    m_user->setPlaceholderText(tr("Leave empty to log in with a token"));
    m_secret->setEchoMode(QLineEdit::Password);
    m_users->setPlaceholderText(tr("With none, what was pulled before"));
    m_prefer->addItems({tr("Change nothing, and show the difference"), tr("Keep the workspace's version"),
                        tr("Take the server's version")});
    m_result->setReadOnly(true);

    const bool pulls = direction == Direction::Pull;
    auto* form = new QFormLayout;
    form->addRow(tr("CMS address"), m_root);
    form->addRow(tr("GMS address"), m_groupRoot);
    form->addRow(tr("CA certificate"), withBrowse(m_authority, [this] {
                     return m_prompts.filesToOpen(this, tr("CA certificate"), "PEM (*.pem *.crt)").value(0);
                 }));
    form->addRow(QString(), m_plain);
    form->addRow(tr("Digest user"), m_user);
    form->addRow(tr("Token or password"), m_secret);
    if (pulls) {
        form->addRow(tr("Users"), m_users);
        form->addRow(QString(), m_fleet);
        form->addRow(tr("If both sides changed"), m_prefer);
    } else {
        form->addRow(QString(), m_dryRun);
    }
    for (QWidget* forPull : std::initializer_list<QWidget*>{m_users, m_fleet, m_prefer})
        forPull->setHidden(!pulls);
    m_dryRun->setHidden(pulls);
    auto* layout = new QVBoxLayout;
    layout->addLayout(form);
    layout->addWidget(m_result, 1);
    const QString title = pulls ? tr("Pull") : tr("Publish");
    connect(finishDialog(this, title, layout, title), &QPushButton::clicked, this, [this] { exchange(); });
    findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel)->setText(tr("Close"));
    fitToScreen(this, {760, 540});
}

void ExchangeDialog::exchange()
{
    const Result<xcap::Settings> stored =
        offThread(this, [folder = m_workspace.folder()] { return xcap::Settings::load(folder); });
    if (!m_prompts.passes(this, stored))
        return;
    xcap::RemoteServer remote{*stored};
    remote.allowPlainHttp = m_plain->isChecked();
    remote.settings.root = m_root->text().trimmed();
    remote.settings.groupRoot = m_groupRoot->text().trimmed();
    remote.settings.authorityFile = m_authority->text();
    remote.settings.digestUser = m_user->text().trimmed();
    if (remote.settings.digestUser.isEmpty())
        remote.token = m_secret->text().trimmed().toUtf8();
    else
        remote.digestPassword = m_secret->text();
    if (!m_root->text().contains('@') && !m_groupRoot->text().contains('@'))
        QSettings().setValue("xcap/server",
                             QStringList{m_root->text(), m_groupRoot->text(), m_authority->text(), m_user->text()});

    const xcap::PullRequest request{.users = m_users->text().split(QRegularExpression("[\\s,]+"), Qt::SkipEmptyParts),
                                    .fleet = m_fleet->isChecked(),
                                    .prefer = xcap::Prefer(m_prefer->currentIndex())};
    showResult(withProgress(this, m_direction == Direction::Pull ? tr("Pulling") : tr("Publishing"),
                            [=, direction = m_direction, folder = m_workspace.folder(),
                             dryRun = m_dryRun->isChecked()](const Monitor& monitor) {
                                return direction == Direction::Pull
                                           ? xcap::pull(folder, remote, request, monitor)
                                           : xcap::publish(folder, remote, {.dryRun = dryRun}, monitor);
                            }));
}

void ExchangeDialog::showResult(const xcap::Exchange& exchange)
{
    const QDir folder(m_workspace.folder().path());
    QStringList lines{exchange.summary()};
    for (const Finding& finding : exchange.findings)
        lines.append(describe(finding.severity) + ": "
                     + (finding.file.isEmpty() ? QString() : QFileInfo(finding.file).fileName() + ": ")
                     + finding.message + (finding.phrase.isEmpty() ? QString() : " (" + finding.phrase + ')'));
    const QStringList kinds{tr("Created"), tr("Replaced"), tr("Deleted")};
    for (const auto& item : exchange.items)
        if (item.kind != xcap::Exchange::Kind::Unchanged)
            lines.append(kinds[int(item.kind)] + ": " + folder.relativeFilePath(item.file));
    m_result->setPlainText(lines.join('\n'));
    m_workspace.refresh();
}

} // namespace mcx::gui

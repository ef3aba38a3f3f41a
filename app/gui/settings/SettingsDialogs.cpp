#include "gui/settings/SettingsDialogs.h"

#include "documents/Values.h"
#include "editing/Rename.h"
#include "editing/Settings.h"
#include "editing/Upgrade.h"
#include "gui/common/Rows.h"

#include <QListWidget>

namespace mcx::gui {

void askForSettings(QWidget* parent, const OpenWorkspace& open)
{
    const Folder folder = open.watch.folder();
    auto* dialog = new FormDialog(parent, "settingsDialog", tr("Workspace settings"), tr("Save"));
    Questions& form = *dialog->form;
    const QLineEdit* name = form.line("name", tr("Name"), folder.name);
    const QLineEdit* domains = form.line("domains", tr("Domains"), folder.domains.join(", "), "fire.example.org");
    form.hint(tr("A document that names another domain gets a warning."));
    const QLineEdit* serverId = form.line("serverId", tr("Server ID"), folder.serverId);
    form.hint(tr("The name by which handsets know this program. Changing it changes every account."));
    QCheckBox* isNeeded = form.check("needed", tr("Other members only of off-network groups"),
                                     folder.members == MemberLists::Needed, tr("Handsets get"));
    QCheckBox* extensions = form.check("extensions", tr("Settings that no standard client reads"), folder.extensions);
    for (QCheckBox* box : {isNeeded, extensions})
        box->setEnabled(folder.refusesUnready());
    auto* accepted = named(new QListWidget, "accepted");
    for (const Acceptance& each : folder.acceptances) {
        const QStringList scope{each.imei ? each.imei->toString() : QString(), each.role, each.ability,
                                codeText(each.code)};
        (new QListWidgetItem(each.reason + " (" + scope.filter(QRegularExpression(".")).join(", ") + ')', accepted))
            ->setCheckState(Qt::Checked);
    }
    form.row(tr("Accepted problems"), accepted);
    form.setShown(accepted, accepted->count() > 0);
    dialog->ask([=, &open] {
        GeneralSettings wanted{name->text().trimmed(),
                               domains->text().split(QRegularExpression(R"([\s,;]+)"), Qt::SkipEmptyParts),
                               serverId->text().trimmed(),
                               isNeeded->isChecked() ? MemberLists::Needed : MemberLists::All, extensions->isChecked()};
        for (int i = 0; i < accepted->count(); ++i)
            if (accepted->item(i)->checkState() != Qt::Checked)
                wanted.endedAcceptances.push_back(size_t(i));
        return open.edits.run(
            dialog,
            {dialog->windowTitle(),
             [=](WorkspaceDraft& draft) -> Result<> {
                 if (draft.folder().settings != folder.settings)
                     return cannotChange(tr("This file has been changed meanwhile. Nothing was changed; try again"))
                         .in(folder.settingsFile());
                 return changeSettings(draft, wanted);
             },
             WorkspaceEdits::Preview::IfDoubtful});
    });
}

void askToAccept(QWidget* parent, const OpenWorkspace& open, const Problem& problem)
{
    auto* dialog = new FormDialog(parent, "acceptance", tr("Accept a problem"), tr("Accept"));
    dialog->form->text(problem.finding.message);
    dialog->form->hint(tr("These handsets can then be written, but stay not ready. Workspace settings can end this."));
    const QLineEdit* reason = dialog->form->line("reason", tr("Reason"));
    dialog->ask([=, &open] {
        return open.edits.run(dialog, {dialog->windowTitle(),
                                       [problem, why = reason->text().simplified()](WorkspaceDraft& draft) {
                                           return acceptFault(draft, problem.finding.code, why, problem.handsets);
                                       },
                                       WorkspaceEdits::Preview::IfDoubtful});
    });
}

void askToChangeServer(QWidget* parent, const OpenWorkspace& open)
{
    auto* dialog = new FormDialog(parent, "serverDialog", tr("Change a server's address"), tr("Change it"));
    QComboBox* old = dialog->form->choice("oldHost", tr("Host name now"), open.watch.survey().choices->hosts);
    old->setEditable(true);
    QLineEdit* next = dialog->form->line("newHost", tr("New host name"), {}, "mcx.example.org");
    dialog->form->hint(
        tr("It changes wherever it is the whole host. A port or a path is changed in the initial configuration."));
    const auto hostIn = [](const QString& text) {
        static const QRegularExpression around(R"(\Ahttps?://|/\z)");
        return text.trimmed().remove(around);
    };
    dialog->ask([=, &open]() -> Result<> {
        if (!isDomainName(hostIn(next->text())))
            return failure(code::BadArgument, tr("Give a host name, such as mcx.example.org, with no port or path"));
        MCX_TRY(const Renaming renaming, Renaming::of(hostIn(old->currentText()), hostIn(next->text())));
        return open.edits.run(dialog, {tr("Rename %1 to %2").arg(inQuotes(renaming.from()), inQuotes(renaming.to())),
                                       [=](WorkspaceDraft& draft) -> Result<> {
                                           MCX_CHECK(draft.checkReadable());
                                           return renameEverywhere(draft, renaming);
                                       }});
    });
    next->setFocus();
}

void askToUpgrade(QWidget* parent, const OpenWorkspace& open)
{
    const WorkspacePtr workspace = open.watch.workspace();
    const Result<Findings> effects =
        withProgress(parent, tr("Checking"), [&](const Monitor& monitor) -> Result<Findings> {
            if (const Finding* error = firstError(workspace->fleetFindings()))
                return *error;
            MCX_TRY(Findings blocked, blockedByUpgrade(*workspace, monitor));
            append(blocked, changedByUpgrade(*workspace));
            return readable(blocked);
        });
    if (!open.prompts.passes(parent, effects))
        return;
    auto* dialog = new FormDialog(parent, "upgradeDialog", tr("Upgrade the workspace"), tr("Upgrade"));
    dialog->form->text(tr("Afterwards a handset that is not ready is neither pushed nor exported, and version 0.1.0 no "
                          "longer opens this workspace."));
    Rows* rows = findingRows("findings",
                             tr("No handset is blocked by the upgrade.") + ' ' + tr("No handset gets other settings."));
    rows->setRows(rowsOf(*effects));
    rows->setMinimumSize(720, 260);
    dialog->form->wide(rows);
    dialog->ask([=, &open] {
        const Result<> done = offThread(dialog, [&] { return upgrade(workspace->folder()); });
        open.watch.refresh();
        return done;
    });
}

} // namespace mcx::gui

#include "cli/EditOptions.h"
#include "editing/FleetEffects.h"
#include "editing/Replacement.h"

namespace mcx::cli {
namespace {

struct ReplaceAction {
    QString old;
    QString successor;
    QString model;
    bool dryRun = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("OLD_IMEI", old, tr("The handset that is lost or broken"), Need::Required)
            .text("NEW_IMEI", successor, tr("A new handset, or a spare of the fleet"), Need::Required)
            .text("--model MODEL", model, tr("The new one's device model, if it is another"))
            .flag("--dry-run", dryRun, tr("Show what would change, and change nothing"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const std::vector<Imei> imeis, parseImeis({old, successor}));
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        WorkspaceDraft draft(loaded);
        MCX_TRY(const Imei lost, replaceHandset(draft, imeis.front(), imeis.back(), model));
        MCX_TRY(const Proposal proposal,
                draft.propose(tr("Replace the handset %1, whose account stays ended").arg(lost.toString())));
        showEdit(console, proposal.edit);
        console.report(proposal.notes);
        MCX_TRY(const Findings findings, dryRun ? Findings() : applyReplacement(proposal, lost));
        console.report(findings);
        // Shutting a lost handset out must not wait for the check of a whole fleet.
        console.report(effectsOf(proposal.before, proposal.after, console.monitor(tr("Checking")))
                           .value_or(FleetEffects())
                           .findings);
        console.print(dryRun ? tr("Nothing was written.")
                             : tr("The old handset's account is ended. It still holds the user's settings, so have "
                                  "your operator bar it. Install the new one's account from `mcxconf account`, push, "
                                  "give the technicians new bundles, and back the keys up again."));
        return ExitSuccess;
    }
};

} // namespace

void addReplace(Command& fleet, Console& console)
{
    addCommand<ReplaceAction>(fleet, console, "replace",
                              tr("Give a row to another handset, and end the old one's account"));
}

} // namespace mcx::cli

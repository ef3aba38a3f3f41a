#include "editing/Upgrade.h"
#include "cli/Options.h"

namespace mcx::cli {
namespace {

struct UpgradeAction {
    bool dryRun = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--dry-run", dryRun, tr("Show what would change, and change nothing"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        if (loaded->folder().format == Folder::Format) {
            console.print(tr("The workspace has format %1 already").arg(Folder::Format));
            return ExitSuccess;
        }
        if (console.report(loaded->fleetFindings()) != ExitSuccess)
            return ExitBadInput;
        MCX_TRY(const Findings blocked, blockedByUpgrade(*loaded, console.monitor(tr("Checking"))));
        if (!dryRun)
            MCX_CHECK(upgrade(loaded->folder()));
        const Findings changed = changedByUpgrade(*loaded);
        console.print(changed);
        console.print(readable(blocked));
        console.print(blocked.empty() ? tr("No handset is blocked by the upgrade.")
                                      : tr("In format %1 these errors block their handsets' push and export, until "
                                           "they are mended or accepted.")
                                            .arg(Folder::Format));
        console.print(changed.empty() ? tr("No handset gets other settings.")
                                      : tr("Handsets get other settings only as the warnings above say."));
        console.print(dryRun ? tr("Nothing was written.") : tr("The workspace now has format %1.").arg(Folder::Format));
        return ExitSuccess;
    }
};

} // namespace

void addUpgrade(Command& program, Console& console)
{
    addCommand<UpgradeAction>(program, console, "upgrade",
                              tr("Take a workspace to the newest format, which refuses handsets that are not ready"));
}

} // namespace mcx::cli

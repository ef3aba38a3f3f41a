#include "cli/EditOptions.h"

#include "editing/FleetEffects.h"
#include "editing/Preview.h"

namespace mcx::cli {

void EditOptions::declare(Command& command)
{
    command.flag("--dry-run", dryRun, tr("Show what would change, and change nothing"))
        .flag("--force", force, tr("Make the change although handsets that are ready would no longer be"));
    workspace.declare(command);
}

Result<> EditOptions::checkEffects(Console& console, const WorkspacePtr& before, const WorkspacePtr& after) const
{
    MCX_TRY(const FleetEffects effects, effectsOf(before, after, console.monitor(tr("Checking"))));
    console.report(effects.findings);
    if (!effects.noLongerReady.empty() && !force)
        return cannotChange(
            tr("%1 handset(s) would no longer be ready, so nothing was changed. Mend the cause, or add --force")
                .arg(effects.noLongerReady.size()));
    return {};
}

Result<int> EditOptions::run(Console& console, const std::function<Result<QString>(WorkspaceDraft&)>& change) const
{
    MCX_TRY(const WorkspacePtr loaded, workspace.load());
    WorkspaceDraft draft(loaded);
    MCX_CHECK(draft.checkReadable());
    MCX_TRY(const QString title, change(draft));
    MCX_TRY(const Proposal proposal, draft.propose(title));
    console.print(escapeLine(title));
    showEdit(console, proposal.edit);
    console.report(proposal.notes);
    if (proposal.edit.files.empty()) {
        console.print(tr("There is nothing to change."));
        return ExitSuccess;
    }
    MCX_CHECK(checkEffects(console, proposal.before, proposal.after));
    if (!dryRun)
        MCX_CHECK(applyEdit(loaded->folder(), proposal.edit));
    console.print(dryRun ? tr("Nothing was written.")
                         : tr("Done. `mcxconf changes` shows who gets what, and `mcxconf undo` takes it back."));
    return ExitSuccess;
}

void showEdit(Console& console, const FileEdit& edit)
{
    constexpr qsizetype mostLines = 8;
    for (const FilePreview& file : previewOf(edit)) {
        using Kind = FilePreview::Kind;
        console.print((file.kind == Kind::Created   ? "+ "
                       : file.kind == Kind::Removed ? "- "
                                                    : "~ ")
                      + escapeLine(file.name));
        for (const auto& [mark, lines] : {std::pair("    - ", file.removed), {"    + ", file.added}}) {
            for (const QString& line : lines.mid(0, mostLines))
                console.print(mark + line);
            if (lines.size() > mostLines)
                console.print(mark + tr("and %1 more").arg(lines.size() - mostLines));
        }
    }
}

} // namespace mcx::cli

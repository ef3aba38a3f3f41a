#include "editing/Rename.h"
#include "cli/EditOptions.h"

namespace mcx::cli {
namespace {

struct RenameAction {
    QString from;
    QString to;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("OLD", from, tr("The identity of a user or group, or a host name"), Need::Required)
            .text("NEW", to, tr("What takes its place"), Need::Required);
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Renaming renaming, Renaming::of(from, to));
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            MCX_CHECK(renameEverywhere(draft, renaming));
            MCX_TRY(const Proposal proposal, draft.propose({}));
            if (proposal.edit.files.empty() && from != to)
                return failure(
                    code::BadArgument,
                    tr("No value is %1, or has it as its host. Only whole names are matched").arg(inQuotes(from)));
            return tr("Rename %1 to %2").arg(inQuotes(from), inQuotes(to));
        });
    }
};

} // namespace

void addRename(Command& program, Console& console)
{
    addCommand<RenameAction>(program, console, "rename",
                             tr("Replace an identity or a host name in every value that holds it"));
}

} // namespace mcx::cli

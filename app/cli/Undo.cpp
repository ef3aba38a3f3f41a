#include "cli/EditOptions.h"

namespace mcx::cli {
namespace {

struct UndoAction {
    bool dryRun = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--dry-run", dryRun, tr("Show what would change, and change nothing"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(FileEdit edit, lastEdit(folder));
        for (FileEdit::File& file : edit.files)
            std::swap(file.before, file.after);
        if (!dryRun)
            MCX_CHECK(undoEdit(folder));
        showEdit(console, edit);
        console.print((dryRun ? tr("This would be undone: %1") : tr("Undone: %1")).arg(escapeLine(edit.title)));
        return ExitSuccess;
    }
};

} // namespace

void addUndo(Command& program, Console& console)
{
    addCommand<UndoAction>(program, console, "undo",
                           tr("Take back the last change by group, role, rename or fleet replace"));
}

} // namespace mcx::cli

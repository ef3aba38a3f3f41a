#include "cli/EditOptions.h"

namespace mcx::cli {
namespace {

struct UndoAction {
    EditOptions options;

    void declare(Command& command) { options.declare(command); }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const WorkspacePtr loaded, options.workspace.load());
        MCX_TRY(FileEdit edit, lastEdit(loaded->folder()));
        for (FileEdit::File& file : edit.files)
            std::swap(file.before, file.after);
        showEdit(console, edit);
        MCX_TRY(const WorkspacePtr after, workspaceAfter(loaded, edit));
        MCX_CHECK(options.checkEffects(console, loaded, after));
        if (!options.dryRun)
            MCX_CHECK(undoEdit(loaded->folder()));
        console.print((options.dryRun ? tr("This would be undone: %1") : tr("Undone: %1")).arg(escapeLine(edit.title)));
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

#pragma once

#include "cli/Options.h"
#include "editing/WorkspaceDraft.h"

namespace mcx::cli {

/// What every command that changes several files has: it shows the change and whom it harms, and then makes it.
struct EditOptions {
    WorkspaceOption workspace;
    bool dryRun = false;
    bool force = false;

    void declare(Command& command);
    /// Tells whom a change harms, and fails if that needs --force.
    Result<> checkEffects(Console& console, const WorkspacePtr& before, const WorkspacePtr& after) const;
    /// `change` gives the title of what it has done to the draft.
    Result<int> run(Console& console, const std::function<Result<QString>(WorkspaceDraft&)>& change) const;
};

/// The files that an edit changes, each with its first few values.
void showEdit(Console& console, const FileEdit& edit);

} // namespace mcx::cli

#pragma once

#include "editing/Renaming.h"
#include "editing/TalkGroups.h"

namespace mcx {

/// In every document, cell and setting. Where a template builds the name from a column, its cells change, and if no
/// cell can give the new name, or another name would change with it, this fails.
Result<> renameEverywhere(WorkspaceDraft& draft, const Renaming& renaming);

/// Gives a group the name that handsets show, in its documents and beside its ID in the profiles, and another ID.
Result<> renameTalkGroup(WorkspaceDraft& draft, const TalkGroup& group, const QString& name, const QString& id);

} // namespace mcx

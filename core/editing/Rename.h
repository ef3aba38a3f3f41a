#pragma once

#include "editing/Renaming.h"
#include "editing/WorkspaceDraft.h"

namespace mcx {

/// In every document, cell and setting. Where a template builds the name from a column, its cells change, and if no
/// cell can give the new name, or another name would change with it, this fails.
Result<> renameEverywhere(WorkspaceDraft& draft, const Renaming& renaming);

} // namespace mcx

#pragma once

#include "workspace/Parallel.h"
#include "workspace/Workspace.h"

namespace mcx {

/// The errors that the newest format would give, and this workspace's own format does not.
Result<Findings> blockedByUpgrade(const Workspace& workspace, const Monitor& monitor = {});
/// A warning at each member entry with a placeholder, the one thing that gives a device another tree.
Findings changedByUpgrade(const Workspace& workspace);
/// Takes a workspace to the newest format. Only the format's number in its settings changes.
Result<> upgrade(const Folder& folder);

} // namespace mcx

#pragma once

#include "workspace/Workspace.h"

namespace mcx {

/// Warns of what XCAP has left behind: profiles that took a user off their template, and aliases that nobody gets.
Findings checkDetachment(const Workspace& workspace);

} // namespace mcx

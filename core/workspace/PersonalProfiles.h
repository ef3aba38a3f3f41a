#pragma once

#include "workspace/Workspace.h"

/// A person's copies of their role's profiles, which differ from those in their groups.
namespace mcx {

QString personalFileOf(const QString& patternFile, const QString& user);
/// Empty for a file that is no such copy.
QString patternFileOf(const QString& personalFile);

/// A warning for each copy that differs from its role's profile in more than the person and their groups.
Findings checkPersonalProfiles(const Workspace& workspace);

} // namespace mcx

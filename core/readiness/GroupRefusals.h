#pragma once

#include "mapping/Permissions.h"
#include "readiness/Procedures.h"

/// Why a server would turn a user away from a group.
namespace mcx {

/// Whatever they ask of it (TS 24.379 clause 6.3.5.2).
Findings refusalsOf(const Filled& group, const Subject& user);
/// When they join or start a call (TS 24.379 clauses 6.3.5.3 and 6.3.5.4). There is a warning if they may only listen.
Findings callRefusalsOf(const Filled& group, const Subject& user, const Grants& grants);
/// For lack of one permission.
Finding forbidden(const Filled& group, const OutlineNode& permission);

/// A group that names no service is taken to be for voice alone.
bool carries(const Filled& group, Service service);

} // namespace mcx

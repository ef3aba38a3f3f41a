#pragma once

#include "provisioning/UeSession.h"
#include "provisioning/WritePlan.h"

namespace mcx {

enum class OnFailure { Stop, GoOn };

/// Sends operations to the UE, parents first. The failure is the first command that no fallback could mend.
/// Success proves nothing: only a read-back does.
dm::Task<Result<>> writeTree(UeSession& ue, Operations operations, OnFailure onFailure);

/// Refuses, before anything is written, an operation with a URI or a value that the UE could not take.
Result<> checkWritable(const UeSession& ue, const Operation& operation);

} // namespace mcx

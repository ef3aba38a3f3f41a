#pragma once

#include "provisioning/UeSession.h"
#include "provisioning/WritePlan.h"

namespace mcx {

enum class OnFailure { Stop, GoOn };

/// Sends operations to the UE, parents first, and gives an error for each command that no fallback could mend, causes
/// before their consequences. Having none proves nothing: only a read-back does.
dm::Task<Findings> writeTree(UeSession& ue, Operations operations, OnFailure onFailure);

/// Refuses, before anything is written, an operation with a URI or a value that the UE could not take.
Result<> checkWritable(const UeSession& ue, const Operation& operation);

} // namespace mcx

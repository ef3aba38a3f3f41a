#pragma once

#include "provisioning/UeSession.h"

namespace mcx {

/// Finds a UE's MOs, tries each DM option, and gives the text of a device model. No command that it sends could change
/// a value, so the UE stays as it is wherever the session ends. If an option ends it, the model has what is known by
/// then.
dm::Task<Result<QByteArray>> probeModel(UeSession& ue);

} // namespace mcx

#pragma once

#include "dm/Account.h"
#include "provisioning/UeSession.h"

namespace mcx {

/// Replaces the two passwords of this server's account in the UE's DMAcc. They take effect in its next session.
dm::Task<Result<>> writeAccount(UeSession& ue, dm::Account account);

} // namespace mcx

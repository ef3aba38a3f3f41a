#pragma once

#include "planning/Plan.h"
#include "readiness/FleetFacts.h"

namespace mcx {

/// What a handset needs before any ability: the right documents, an identity of its own, and servers. An error among
/// the findings keeps it from being ready.
Findings checkSetup(const Workspace& workspace, const FleetFacts& facts, const Device& device, const Plan& plan,
                    const QString& modelFile);

/// Whether a choice is a profile that the handset gets and can use.
bool isUsableProfile(const Plan::Choice& choice, const Plan& plan);
/// Whether the user is disabled in their first service, which is voice if they have it.
bool isSuspended(const Plan& plan);

} // namespace mcx

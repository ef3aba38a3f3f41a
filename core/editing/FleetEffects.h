#pragma once

#include "workspace/Parallel.h"
#include "workspace/Workspace.h"

namespace mcx {

/// Whom a change would leave worse off.
struct FleetEffects {
    std::vector<Imei> noLongerReady{};
    std::vector<Imei> newAndNotReady{};
    Findings findings{}; ///< Warnings that name them, the abilities that others lose, and the causes.
};

Result<FleetEffects> effectsOf(const WorkspacePtr& before, const WorkspacePtr& after, const Monitor& monitor = {});

} // namespace mcx

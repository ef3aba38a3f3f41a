#pragma once

#include "readiness/FleetReadiness.h"

namespace mcx {

/// Whom a change would leave worse off.
struct FleetEffects {
    std::vector<Imei> noLongerReady{};
    std::vector<Imei> newAndNotReady{};
    Findings findings{}; ///< Warnings that name them, the abilities that others lose, and the causes.
};

Result<FleetEffects> effectsOf(const WorkspacePtr& before, const WorkspacePtr& after, const Monitor& monitor = {});
/// The same, where the readiness before the change is known.
Result<FleetEffects> effectsOf(const FleetReadiness& earlier, const WorkspacePtr& after, const Monitor& monitor = {});

} // namespace mcx

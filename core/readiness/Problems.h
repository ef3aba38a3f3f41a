#pragma once

#include "readiness/FleetReadiness.h"

namespace mcx {

/// One reason why handsets are not ready, and everyone whom it reaches.
struct Problem {
    Finding finding; ///< As the first of them has it.
    std::vector<Imei> handsets{};
    QStringList firstNames{}; ///< Of the first few people.
};

/// Errors come first, and then what reaches most people.
std::vector<Problem> problemsOf(const FleetReadiness& readiness);

/// The findings of a handset that needs mending, one for each place: a group that leaves someone out takes several
/// abilities at once, and is still one thing to mend.
Findings causesOf(const FleetReadiness::Verdict& verdict);

} // namespace mcx

#pragma once

#include "bundle/Bundle.h"
#include "mo/Diff.h"

namespace mcx {

struct DeviceDifference {
    enum class Kind { Added, Removed, Changed };

    Imei imei;
    Kind kind;
    std::vector<mo::Difference> leaves{}; ///< Also "user" and "model", where these differ.
};
/// Calls `visit` for each device that differs, by IMEI.
Result<> compareBundles(const Bundle& before, const Bundle& after,
                        const std::function<void(const DeviceDifference&)>& visit);

} // namespace mcx

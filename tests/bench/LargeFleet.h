#pragma once

#include "support/ExampleStation.h"

namespace mcx::test {

/// The example, grown to a service that is ready: five roles with three profiles each, and stations of 50. Everyone is
/// in two on-network groups of the whole service, and in their station's, which is also used off-network.
class LargeFleet : public ExampleWorkspace {
public:
    explicit LargeFleet(int devices);
};

} // namespace mcx::test

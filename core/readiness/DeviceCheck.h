#pragma once

#include "planning/Renderer.h"
#include "readiness/FleetFacts.h"
#include "state/Readiness.h"
#include "workspace/Parallel.h"

namespace mcx {

struct CheckedDevice {
    const Device* device;
    Rendered rendered;
    Readiness readiness;
    std::vector<const Document*> documents{};

    /// Whether it may be neither pushed nor exported.
    bool isBlocked() const { return rendered.hasErrors() || firstError(readiness.findings); }
    /// Its readiness findings, and the errors and warnings of its documents. They name no device.
    Findings findings() const;
};

/// One device's MOs, with every finding that bears on it, each naming it.
struct MappedDevice {
    Mapped mapped;
    Readiness readiness;
};

/// Works out what the devices of a workspace get, and whether they are then ready. Thread-safe.
class DeviceCheck {
public:
    explicit DeviceCheck(const Workspace& workspace, std::optional<Renderer::Output> output = {})
        : m_workspace(workspace), m_facts(std::make_shared<const FleetFacts>(workspace)), m_renderer(std::move(output))
    {}
    DeviceCheck(const Workspace& workspace, std::shared_ptr<const FleetFacts> facts)
        : m_workspace(workspace), m_facts(std::move(facts)), m_renderer(std::nullopt)
    {}

    /// Fast enough for a whole fleet.
    CheckedDevice check(const Device& device);
    CheckedDevice check(const Device& device, const Plan& plan);
    /// Hands `take` each device of the fleet, in its order.
    Result<> checkAll(const std::function<void(CheckedDevice&)>& take, const Monitor& monitor = {});
    MappedDevice map(const Device& device, const Plan& plan) const;

private:
    Readiness judge(const Device& device, const Plan& plan, bool hasErrors) const;

    const Workspace& m_workspace;
    const std::shared_ptr<const FleetFacts> m_facts;
    Renderer m_renderer;
};

} // namespace mcx

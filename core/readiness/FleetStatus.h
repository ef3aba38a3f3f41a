#pragma once

#include "state/Journal.h"
#include "workspace/Parallel.h"
#include "workspace/Workspace.h"

namespace mcx {

enum class DeviceState { Current, OutOfDate, Failed, NeverPushed, Cleared };
constexpr auto deviceStateName = names<DeviceState>({{DeviceState::Current, "current"},
                                                     {DeviceState::OutOfDate, "out-of-date"},
                                                     {DeviceState::Failed, "failed"},
                                                     {DeviceState::NeverPushed, "never-pushed"},
                                                     {DeviceState::Cleared, "cleared"}});
QString describe(DeviceState state);

struct DeviceStatus {
    DeviceState state = DeviceState::NeverPushed;
    std::optional<JournalEntry> last{};      ///< The push or restore that the state rests on.
    Standing standing = Standing::Unchecked; ///< Of what the workspace would give it now.
    std::optional<Finding> obstacle{};       ///< The first reason why that is not ready.

    bool mayBeIssued() const { return state == DeviceState::Current && standing == Standing::Ready; }
};

/// For each device of the fleet, in its order: whether it holds what the workspace would give it now.
Result<std::vector<DeviceStatus>> fleetStatus(const Workspace& workspace, const Monitor& monitor = {});

QByteArray reportAsCsv(const Workspace& workspace, const std::vector<DeviceStatus>& statuses);
QByteArray reportAsHtml(const Workspace& workspace, const std::vector<DeviceStatus>& statuses);

} // namespace mcx

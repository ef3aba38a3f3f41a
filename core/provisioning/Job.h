#pragma once

#include "dm/Host.h"
#include "provisioning/Report.h"
#include "state/DeviceSource.h"

namespace mcx {

/// Does what was ordered with one authenticated device, and keeps the journal: read, store a snapshot, send the
/// difference, read back, compare, and restore if that failed.
dm::Task<Report> runJob(dm::Conversation& link, DeviceSource& source, dm::Account account, dm::Caller caller,
                        Order order, std::function<void(const Progress&)> onProgress);

} // namespace mcx

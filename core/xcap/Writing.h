#pragma once

#include "xcap/Call.h"
#include "xcap/Settings.h"

namespace mcx::xcap {

/// Answers a PUT or a DELETE. The caller holds the workspace's XCAP lock.
Answer<link::HttpResponse> write(const Call& call, const WorkspaceIndex& index,
                                 const Settings::Permissions& permissions);

} // namespace mcx::xcap

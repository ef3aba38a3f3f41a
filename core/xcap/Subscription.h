#pragma once

#include "sip/EventPackage.h"
#include "xcap/Authentication.h"
#include "xcap/WorkspaceIndex.h"

namespace mcx::xcap {

/// Subscription to a workspace's documents (TS 24.484 clause 6.3.13.3). The arguments must outlive it.
/// `rootFor` gives the XCAP root for a subscriber who reached us at a host.
sip::EventPackage diffPackage(LiveIndex& index, const Authentication& authentication, const Settings& settings,
                              std::function<QString(const QString& host)> rootFor);

} // namespace mcx::xcap

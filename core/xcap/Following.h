#pragma once

#include "xcap/Pull.h"

#include <chrono>

namespace mcx::xcap {

struct Following {
    QString proxy{}; ///< The SIP proxy to go through, if any.
    std::function<void(const Exchange&)> onPulled;
    std::function<void(qsizetype resources)> onSubscribed;
    /// Once for each gap, with the wait before the first new try.
    std::function<void(const QString& why, std::chrono::seconds wait)> onLost;
    std::function<bool()> goesOn;
};

/// Pulls, subscribes to what it has pulled (TS 24.484 clause 6.3.13.2.2), and pulls what changes until it is to stop.
/// It outlasts a server that is away for a while, and fails if the first pull does or the subscription is refused.
Result<> follow(const Folder& folder, const RemoteServer& remote, const PullRequest& request,
                const Following& following);

} // namespace mcx::xcap

#pragma once

#include "workspace/Parallel.h"
#include "xcap/Tracking.h"

namespace mcx::xcap {

/// With nothing named, the documents that were exchanged before.
struct PullRequest {
    QStringList users{};
    bool fleet = false;
    QStringList groups{};
    QStringList documents{}; ///< Paths below the XCAP root, or whole URLs.
    Prefer prefer = Prefer::Neither;
};

/// Fetches everything first, following profiles to their groups. With an error among the findings, nothing changed.
Exchange pull(const Folder& folder, const RemoteServer& remote, const PullRequest& request,
              const Monitor& monitor = {});

} // namespace mcx::xcap

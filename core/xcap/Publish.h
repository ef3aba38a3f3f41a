#pragma once

#include "workspace/Parallel.h"
#include "xcap/Tracking.h"

namespace mcx::xcap {

struct PublishRequest {
    QStringList files{}; ///< With none, the whole workspace, and what was deleted from it.
    bool dryRun = false;
};

/// Sends what changed here. Each write is conditional, and is read back. With errors in a document, none is sent.
Exchange publish(const Folder& folder, const RemoteServer& remote, const PublishRequest& request,
                 const Monitor& monitor = {});

} // namespace mcx::xcap

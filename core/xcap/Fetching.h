#pragma once

#include "workspace/Workspace.h"
#include "xcap/Pull.h"

/// The half of a pull that talks to the server.
namespace mcx::xcap {

struct Fetched {
    QUrl url;
    Location location;
    Client::Reply reply;
    DocumentPtr document;
};

struct Haul {
    std::vector<Fetched> fetched;
    std::vector<QUrl> gone; ///< Deleted on the server, and to be published anew.
};

Result<Haul> fetchAll(Client& client, const Workspace& workspace, const PullRequest& request,
                      const std::vector<Tracked>& tracked, Findings& findings, const Monitor& monitor);

} // namespace mcx::xcap

#pragma once

#include "state/AccountStatus.h"
#include "workspace/Folder.h"

/// Changes to a workspace's keys that shut someone out.
namespace mcx {

struct Rotation {
    std::vector<Imei> imeis{}; ///< These get new accounts. With none, and neither of the next two, all do.
    bool signingKey = false;
    bool authority = false;
    bool dropOld = false; ///< The old accounts are no longer admitted, not even to be replaced.
    bool asLost = false;  ///< And no backup brings them back.
    bool force = false;   ///< Also if the workspace has a newer key than this computer.

    bool isOfAll() const { return imeis.empty() && !signingKey && !authority; }
};

/// Gives warnings.
Result<Findings> rotateKeys(const Folder& folder, const Rotation& rotation);
/// A warning if a handset that is about to be put into service was once reported lost.
Findings warnIfLost(const Folder& folder, Imei imei);
/// To be asked before retiring.
Result<Findings> whoWouldBeLockedOut(const Folder& folder);
/// Stops admitting every account but each device's newest.
Result<> retireKeys(const Folder& folder);

} // namespace mcx

#pragma once

#include "workspace/Workspace.h"

namespace mcx {

/// How a workspace differs from an earlier state of it, in the terms that decide whose readiness may have changed.
struct WorkspaceDelta {
    /// Nothing if the change may give any device other documents or values, as a new setting or placeholder does.
    static std::optional<WorkspaceDelta> between(const Workspace& earlier, const Workspace& now);

    EarlierRows sameCells;  ///< The rows whose cells are as they were.
    EarlierRows sameFacts;  ///< Those of them whose profiles also name the same groups.
    QSet<int> documents;    ///< The entries whose text has changed.
    QStringList identities; ///< The users and groups of whom those now say something else.
    QStringList named;      ///< The groups that the changed documents name.
};

} // namespace mcx

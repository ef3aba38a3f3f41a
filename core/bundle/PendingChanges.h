#pragma once

#include "bundle/Bundle.h"
#include "workspace/Workspace.h"

namespace mcx {

/// How one device would change.
struct PendingChange {
    enum class Kind { Changed, Added, Removed };

    Holder holder;
    QString user;
    Kind kind = Kind::Changed;
    std::vector<Ability> lost{};
    std::vector<Ability> gained{};
    bool isReady = false;
    bool wasReady = false;
    QStringList causes{};

    QJsonObject toJson() const;
};
constexpr auto changeKindName = names<PendingChange::Kind>({{PendingChange::Kind::Changed, "changed"},
                                                            {PendingChange::Kind::Added, "added"},
                                                            {PendingChange::Kind::Removed, "removed"}});

/// The devices that the workspace would give something else than a bundle does. With no bundle, than what was last
/// pushed.
Result<std::vector<PendingChange>> pendingChanges(const Workspace& workspace, const Bundle* since,
                                                  const Monitor& monitor = {});

/// A cause, and everyone whom it reaches.
struct CommonChange {
    QString cause;
    bool harms = false;
    std::vector<const PendingChange*> devices{};
};
/// Lost abilities come first, and then what reaches most people.
std::vector<CommonChange> byCause(const std::vector<PendingChange>& changes);

} // namespace mcx

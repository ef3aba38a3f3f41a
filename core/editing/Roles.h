#pragma once

#include "editing/TalkGroups.h"

namespace mcx {

/// In lower case, and sorted.
QStringList rolesOf(const WorkspaceDraft& draft);
Result<QString> findRole(const WorkspaceDraft& draft, const QString& name);

/// With copies of another role's documents, other than those of single people.
Result<> addRoleLike(WorkspaceDraft& draft, const QString& name, const QString& other);

struct NewRole {
    QString name;
    std::vector<TalkGroup> groups; ///< The first is joined at once, and takes the emergencies.
    Services services;
    QString contact{}; ///< Whom a private emergency call goes to. With none, the user chooses.
};
Result<> addRole(WorkspaceDraft& draft, const NewRole& role);

/// Those who have the role get the role `successor`. With none, it fails while anyone has it.
Result<> removeRole(WorkspaceDraft& draft, const QString& name, const QString& successor);

} // namespace mcx

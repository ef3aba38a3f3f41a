#pragma once

#include "editing/ProfileGroups.h"

/// Who has which talk group.
namespace mcx {

struct Recipient {
    enum class Kind { Role, Person, Everyone };

    Kind kind;
    QString name{}; ///< A role, or a person's identity, name or IMEI.
};

/// In every service that the group carries. A person who has their role's profiles gets copies of their own, which
/// changes to the role reach too.
Result<> giveGroup(WorkspaceDraft& draft, const TalkGroup& group, const Recipient& to, const GroupUse& use);
Result<> takeGroup(WorkspaceDraft& draft, const TalkGroup& group, const Recipient& from);
/// Removes those copies that say just what the role's profiles do.
void dropNeedlessCopies(WorkspaceDraft& draft);

} // namespace mcx

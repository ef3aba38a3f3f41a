#pragma once

#include "editing/TalkGroups.h"

/// A group's written-out members, and the template that can stand for them.
namespace mcx {

/// Puts one template entry in the place of all the entries that it would give again, in each of the groups where that
/// changes nobody's membership or settings. Of the others, the draft gets a note that says why not.
Result<> takeMembersFromFleet(WorkspaceDraft& draft, const std::vector<TalkGroup>& groups);

/// Adds the template entry that a new group would have.
Result<> addMemberTemplate(WorkspaceDraft& draft, const QString& file, const TalkGroup& group);
Result<> removeWrittenMembers(WorkspaceDraft& draft, const TalkGroup& group, const QSet<QString>& users);

} // namespace mcx

#pragma once

#include "editing/TalkGroups.h"

/// The groups in one profile.
namespace mcx {

/// How a group is used, beyond being listed. What is not said stays as it is.
struct GroupUse {
    std::optional<bool> joined{}; ///< The handset affiliates to it by itself.
    std::optional<bool> offNetwork{};
    bool emergency = false; ///< Emergency calls and alerts go to it.
};

Result<> giveToProfile(WorkspaceDraft& draft, const QString& file, const TalkGroup& group, const GroupUse& use);
/// Fails if it is the target of an emergency.
Result<> takeFromProfile(WorkspaceDraft& draft, const QString& file, const TalkGroup& group);

std::vector<const Field*> fieldsNaming(const Document& document, const QString& group);
/// The innermost entry of a list that a field is or is in.
const Field* listEntryOf(const Field& field);
/// The failure for a group that these devices' profiles still name, through a placeholder.
Finding namedByColumn(const TalkGroup& group, const Fleet& fleet, const std::vector<const Device*>& devices);

} // namespace mcx

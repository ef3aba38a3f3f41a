#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

void askToAddGroup(QWidget* parent, const OpenWorkspace& open);
void askToRenameGroup(QWidget* parent, const OpenWorkspace& open, const TalkGroup& group);
void askToRemoveGroup(QWidget* parent, const OpenWorkspace& open, const TalkGroup& group);
void askToAddRole(QWidget* parent, const OpenWorkspace& open);
void askToRemoveRole(QWidget* parent, const OpenWorkspace& open, const QString& role);
/// Offers to turn written-out members into a template entry.
void askForMembersFromFleet(QWidget* parent, const OpenWorkspace& open);

/// The group as the files have it now, which may be newer than what is shown. Fails if one cannot be read.
Result<TalkGroup> groupIn(const WorkspaceDraft& draft, const QString& id);

} // namespace mcx::gui

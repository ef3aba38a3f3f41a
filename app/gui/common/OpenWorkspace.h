#pragma once

#include "gui/common/Prompts.h"
#include "gui/common/WorkspaceEdits.h"

namespace mcx::gui {

/// Something that several pages offer. WorkspaceScreens has an action for each.
enum class Task {
    ImportPeople,
    AddPerson,
    AddGroup,
    AddRole,
    ChangeServer,
    MembersFromFleet,
    Export,
    Push,
    Documents,
    Settings,
    Upgrade,
    Models,
    Keys,
    BackUpKeys,
    Pull,
    Publish,
    ServeXcap,
    Tokens,
    Report
};

/// What the pages and dialogs of a workspace share.
struct OpenWorkspace {
    WorkspaceWatch& watch;
    WorkspaceEdits& edits;
    Prompts& prompts;
    std::function<QAction*(Task)> task;
    std::function<void(const Finding&)> showCause;
    std::function<void(const std::vector<Imei>&)> showPeople;

    /// A button for a task, with its name and icon.
    QPushButton* buttonFor(Task which, const QString& text = {}) const;
    /// For a change that has no dialog of its own.
    void change(QWidget* parent, const WorkspaceEdits::Change& wanted) const;
};

} // namespace mcx::gui

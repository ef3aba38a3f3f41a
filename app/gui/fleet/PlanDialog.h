#pragma once

#include "gui/common/Prompts.h"
#include "workspace/Workspace.h"

namespace mcx::gui {

/// Which documents a device gets and why, and with technical details its MOs.
void showPlan(QWidget* parent, Prompts& prompts, const WorkspacePtr& workspace, Imei imei);

} // namespace mcx::gui

#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

void askForSettings(QWidget* parent, const OpenWorkspace& open);
/// Lowers a problem to a warning for the handsets that have it now.
void askToAccept(QWidget* parent, const OpenWorkspace& open, const Problem& problem);
void askToChangeServer(QWidget* parent, const OpenWorkspace& open);
/// Shows what the newest workspace format would block, and then takes the workspace there.
void askToUpgrade(QWidget* parent, const OpenWorkspace& open);

} // namespace mcx::gui

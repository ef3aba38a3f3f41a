#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

/// Opens a dialog for a model's options and rows. It saves only a model that can be read, and keeps the comments.
void editModel(QWidget* parent, const OpenWorkspace& open, const QString& file);

} // namespace mcx::gui

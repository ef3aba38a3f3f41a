#pragma once

#include <QWidget>

namespace mcx::gui {

/// Opens a page of docs/, which is compiled in, in a window of its own.
void showManual(QWidget* parent, const QString& page);

} // namespace mcx::gui

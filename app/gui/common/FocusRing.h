#pragma once

namespace mcx::gui {

/// From now on, a ring is drawn in whichever widget gets the focus from the keyboard.
void showKeyboardFocus();

} // namespace mcx::gui

#pragma once

#include "base/Finding.h"

#include <QIcon>

/// Icons are glyphs of the Material Icons font, so they are sharp at any size and follow the colours.
namespace mcx::gui {

/// Each has a shape of its own as well as a colour.
enum class Mark { Good, Info, Warning, Bad, Waiting };
QColor colourOf(Mark mark);
Mark markOf(Severity severity);
QIcon iconOf(Mark mark);

/// By the font's name for it, in the colour of text or of a mark.
QIcon icon(const char* name, std::optional<Mark> colour = {});

} // namespace mcx::gui

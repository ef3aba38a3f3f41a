#pragma once

#include "xml/Source.h"

namespace mcx::xml {

/// Parses with Xerces, and gives every element in document order with its place in the text.
/// They refer to `names`, which this fills.
Result<std::deque<Element>> indexElements(const QString& text, std::deque<QString>& names);

} // namespace mcx::xml

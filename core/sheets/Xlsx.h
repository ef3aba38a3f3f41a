#pragma once

#include "sheets/Sheet.h"

namespace mcx {

/// The first visible worksheet that has a header. Any other that has one too gets a warning.
Result<Sheet> readXlsx(const QByteArray& bytes, const HeaderScore& score);

} // namespace mcx

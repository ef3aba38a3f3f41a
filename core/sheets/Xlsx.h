#pragma once

#include "sheets/Sheet.h"

namespace mcx {

/// Every worksheet, in the workbook's order. One that cannot be read has an error among its findings.
Result<Sheets> readXlsx(const QByteArray& bytes);

} // namespace mcx

#pragma once

#include "sheets/Sheet.h"

namespace mcx {

Result<Sheet> readCsv(const QByteArray& bytes, const HeaderScore& score, const QByteArray& encoding);
/// Cells that were copied from a spreadsheet.
Result<Sheet> readPasted(const QString& text);
/// One row as a spreadsheet takes it from the clipboard. No cell can become a formula.
QString pastedLine(const QStringList& cells);

/// One line of CSV, in which no cell can become a formula. readCsv() gives the same cells back.
QByteArray csvLine(const QStringList& cells);

} // namespace mcx

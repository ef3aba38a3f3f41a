#pragma once

#include <QString>

namespace mcx {

/// The format code of one of a workbook's built-in number formats (ECMA-376 part 1, 18.8.30), where it matters here.
QString builtInNumberFormat(int id);

/// A stored number as its cell shows it: with leading zeros and fixed text, or as a date. Dates and times are in ISO
/// 8601, whatever the order on the screen. Digits are never rounded away, nor grouped in thousands.
QString shownNumber(const QString& stored, const QString& format, bool datesFrom1904);

} // namespace mcx

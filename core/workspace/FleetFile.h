#pragma once

#include "sheets/Sheet.h"
#include "workspace/Fleet.h"

/// From a sheet's cells to a fleet.
namespace mcx {

/// Which row of a sheet names the columns, and what each is taken to be. An empty name leaves a column out.
struct FleetHeader {
    size_t row = 0;
    QStringList columns;
};

struct FleetReading {
    Fleet fleet; ///< Of the rows without errors.
    Findings findings;
};

/// Highest for a row that names the IMEI and the user.
HeaderScore headerScore(const ColumnHints* hints = nullptr);
bool listsDevices(const Sheet& sheet, const ColumnHints* hints = nullptr);
/// The row that looks most like a header, or the first.
FleetHeader guessHeader(const Sheet& sheet, const ColumnHints* hints = nullptr);

enum class UserColumn { Required, Optional };
FleetReading readFleet(const Sheet& sheet, const FleetHeader& header, UserColumn users = UserColumn::Required);
/// From the file's best sheet.
FleetReading readFleet(const QString& file, const QByteArray& encoding = {});

/// The error for a cell that isErrorCell().
Finding errorCell(const QString& column, const QString& cell);

/// The IMEIs in a file that has one a line, or in the IMEI column of a sheet.
Result<std::vector<Imei>> readImeiList(const QString& file);

} // namespace mcx

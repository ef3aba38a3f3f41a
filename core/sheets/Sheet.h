#pragma once

#include "base/Result.h"

#include <QMap>

namespace mcx {

/// The cells of a spreadsheet, however it was saved.
struct Sheet {
    struct Row {
        int line; ///< As the user's editor or spreadsheet numbers it.
        QStringList cells;
        bool hidden = false;
        QList<qsizetype> uncalculated{}; ///< The columns of formulas that were saved without their result.
    };

    QString file;
    QString name{}; ///< Of a workbook's sheet.
    bool hidden = false;
    std::vector<Row> rows{}; ///< Without empty ones. Cells have no white space around them.
    Findings findings{};     ///< With an error among them, the rows are not all there.

    /// Adds a row unless it is empty. Fails past the limit on rows.
    Result<> add(Row row);
    /// A finding at one of its rows.
    Finding at(int line, Finding finding) const;
};
using Sheets = std::vector<Sheet>;

/// Scores a row as the header, 0 if it is none. It decides between separators.
using HeaderScore = std::function<int(const QStringList& cells)>;

/// Reads CSV or TSV, as one sheet, or all sheets of an xlsx. `encoding` is for text that is neither Unicode nor
/// Windows-1252.
Result<Sheets> readSheets(const QString& file, const HeaderScore& score, const QByteArray& encoding = {});

/// How many rows from the top may hold the header.
constexpr size_t HeaderSearchRows = 50;
int bestScore(const Sheet& sheet, const HeaderScore& score);

/// Whether a cell is what a spreadsheet shows in place of a value, such as #N/A.
bool isErrorCell(const QString& cell);

} // namespace mcx

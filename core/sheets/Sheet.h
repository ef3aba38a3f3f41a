#pragma once

#include "base/Result.h"

namespace mcx {

/// The cells of a spreadsheet, however it was saved.
struct Sheet {
    struct Row {
        int line; ///< As the user's editor or spreadsheet numbers it.
        QStringList cells;
    };

    QString file;
    std::vector<Row> rows{}; ///< Without empty ones. Cells have no white space around them.
    Findings findings{};

    /// Adds a row unless it is empty. Fails past the limit on rows.
    Result<> add(int line, QStringList cells);
};

/// Scores a row as the header, 0 if it is none. It decides between separators, and between the sheets of a workbook.
using HeaderScore = std::function<int(const QStringList& cells)>;

/// Reads CSV, TSV or xlsx. `encoding` is for text that is neither Unicode nor Windows-1252.
Result<Sheet> readSheet(const QString& file, const HeaderScore& score, const QByteArray& encoding = {});
/// Cells that were copied from a spreadsheet.
Result<Sheet> readPasted(const QString& text);

/// How many rows from the top may hold the header.
constexpr size_t HeaderSearchRows = 50;
int bestScore(const Sheet& sheet, const HeaderScore& score);

/// One line of CSV, in which no cell can become a formula. readSheet() gives the same cells back.
QByteArray csvLine(const QStringList& cells);

} // namespace mcx

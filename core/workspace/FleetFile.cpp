#include "workspace/FleetFile.h"

#include "base/Limits.h"
#include "xml/Source.h"

#include <QRegularExpression>

namespace mcx {
namespace {

constexpr size_t MostFindings = 1000;

constexpr int ImeiScore = 2;

Result<> checkHeader(const QStringList& headers, const QStringList& columns, UserColumn users)
{
    for (const QString& needed : {column::Imei, column::User})
        if (!columns.contains(needed) && (needed == column::Imei || users == UserColumn::Required))
            return failure(
                code::BadFleet,
                tr("No column is named %1. The first row must name the columns, such as imei and user; it has %2")
                    .arg(inQuotes(needed), inQuotes(headers.join(", "))));
    for (qsizetype i = 0; i < columns.size(); ++i)
        if (const qsizetype first = columns.indexOf(columns[i]); first != i && !columns[i].isEmpty())
            return failure(code::BadFleet,
                           tr("The columns %1 and %2 both mean %3. Rename one")
                               .arg(inQuotes(headers.value(first)), inQuotes(headers.value(i)), inQuotes(columns[i])));
    return {};
}

/// A table's last row of sums. It has their word, and nothing that could be a mistyped device.
bool isTotals(const Sheet::Row& row)
{
    static const QRegularExpression word(
        R"(\A(grand |sub|sous-)?(total\w*|totaux|sum|count|summe|gesamt\w*|ergebnis|anzahl|somme|suma)( général| general)?\W*\d{0,7}\z)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression device(R"(@|\w:\S|(\d\W?){8})");
    return row.cells.indexOf(word) >= 0
           && std::ranges::none_of(row.cells, [](const QString& cell) { return cell.contains(device); });
}

/// Gives a warning, if the row has one.
Result<Findings> readDevice(const Sheet::Row& row, const QStringList& headers, const QStringList& columns, Fleet& fleet)
{
    for (qsizetype i = 0; i < row.cells.size(); ++i)
        if (!row.cells[i].isEmpty() && headers.value(i).isEmpty() && columns.value(i).isEmpty())
            return failure(code::BadFleet, tr("%1 stands in column %2, which has no name. If a cell holds the "
                                              "separator, put it in quotation marks")
                                               .arg(inQuotes(row.cells[i]), num(i + 1)));
    for (const QString& cell : row.cells)
        if (!xml::isLegalText(cell))
            return failure(code::BadFleet, tr("The cell %1 holds a control character").arg(inQuotes(cell)));
    MCX_TRY(const auto read, Imei::parseLeniently(row.cells.value(columns.indexOf(column::Imei))));
    const auto& [imei, check] = read;
    if (const Device* earlier = fleet.find(imei); earlier && earlier->imei == imei)
        return failure(code::BadFleet, tr("IMEI %1 is a duplicate of row %2").arg(imei.toString(), num(earlier->line)));
    fleet.put(imei, columns, row.cells).line = row.line;
    if (check != Imei::Check::SpareZero)
        return Findings();
    return Findings{
        warning(code::UncheckedImei, tr("This IMEI ends in 0 in place of its check digit, so a mistyped digit "
                                        "would go unnoticed. Compare it with the handset's label"))};
}

/// The first visible one among those with the best header.
Result<Sheet> readBestSheet(const QString& file, const QByteArray& encoding = {})
{
    MCX_TRY(Sheets sheets, readSheets(file, headerScore(), encoding));
    Sheet& best = *std::ranges::max_element(
        sheets, {}, [](const Sheet& each) { return each.hidden ? -1 : bestScore(each, headerScore()); });
    if (const Finding* error = firstError(best.findings))
        return *error;
    return std::move(best);
}

} // namespace

HeaderScore headerScore(const ColumnHints* hints)
{
    return [hints](const QStringList& cells) {
        const QStringList columns = columnNames(cells, hints);
        return (columns.contains(column::Imei) ? ImeiScore : 0) + (columns.contains(column::User) ? 1 : 0);
    };
}

bool listsDevices(const Sheet& sheet, const ColumnHints* hints)
{
    return bestScore(sheet, headerScore(hints)) >= ImeiScore;
}

FleetHeader guessHeader(const Sheet& sheet, const ColumnHints* hints)
{
    const HeaderScore score = headerScore(hints);
    const int best = bestScore(sheet, score);
    for (size_t row = 0; row < sheet.rows.size(); ++row)
        if (score(sheet.rows[row].cells) == best)
            return {row, columnNames(sheet.rows[row].cells, hints)};
    return {};
}

FleetReading readFleet(const Sheet& sheet, const FleetHeader& header, UserColumn users)
{
    FleetReading reading{{}, sheet.findings};
    const auto fail = [&](const Finding& error, int line) {
        reading.findings.push_back(sheet.at(line, error));
        return reading;
    };
    if (sheet.rows.empty())
        return fail(failure(code::BadFleet,
                            tr("The file is empty. It needs a row that names the columns, such as imei and user")),
                    1);
    const Sheet::Row& names = sheet.rows[header.row];
    if (const auto checked = checkHeader(names.cells, header.columns, users); !checked)
        return fail(checked.error(), names.line);
    if (sheet.rows.size() - header.row - 1 > limits::FleetRows)
        return fail(failure(code::LimitExceeded, tr("More than the limit of %1 rows").arg(limits::FleetRows)), 0);

    // Each device has a cell for each column, also where the sheet has nothing.
    constexpr qint64 freeCells = 1'000'000;
    qint64 letters = 0;
    for (const Sheet::Row& row : sheet.rows)
        for (const QString& cell : row.cells)
            letters += cell.size() + 1;
    if (std::ssize(sheet.rows) * (header.columns.size() - header.columns.count(QString())) > freeCells + letters)
        return fail(failure(code::LimitExceeded,
                            tr("The rows and columns make more cells than the limit of %1, and one more for each "
                               "character. Delete the columns that are empty")
                                .arg(freeCells)),
                    names.line);

    for (const QString& column : header.columns)
        if (!column.isEmpty())
            reading.fleet.addColumn(column);
    size_t errors = 0;
    for (size_t i = 0; i < sheet.rows.size(); ++i) {
        const Sheet::Row& row = sheet.rows[i];
        Result<Findings> outcome;
        if (i > header.row && i + 1 == sheet.rows.size() && isTotals(row))
            outcome = Findings{warning(code::BadFleet, tr("This row holds totals and no device, so it was left out"))};
        else if (i > header.row && row.cells != names.cells)
            outcome = readDevice(row, names.cells, header.columns, reading.fleet);
        else if (i < header.row && Imei::parse(row.cells.value(header.columns.indexOf(column::Imei))))
            outcome = failure(code::BadFleet,
                              tr("This device stands above the row that names the columns. Move that row to the top"));
        if (!outcome && errors++ < MostFindings)
            reading.findings.push_back(sheet.at(row.line, outcome.error()));
        for (const Finding& finding : outcome.value_or(Findings()))
            reading.findings.push_back(sheet.at(row.line, finding));
    }
    if (errors > MostFindings)
        return fail(failure(code::BadFleet, tr("%1 more rows have errors").arg(errors - MostFindings)), 0);
    return reading;
}

Finding errorCell(const QString& column, const QString& cell)
{
    return failure(code::ErrorCell,
                   tr("The column %1 holds the spreadsheet error %2 in place of a value").arg(inQuotes(column), cell));
}

Result<std::vector<Imei>> readImeiList(const QString& file)
{
    MCX_TRY(const Sheet sheet, readBestSheet(file));
    const FleetHeader header = guessHeader(sheet);
    const qsizetype named = header.columns.indexOf(column::Imei);
    std::vector<Imei> imeis;
    for (size_t i = named < 0 ? 0 : header.row + 1; i < sheet.rows.size(); ++i)
        for (const QString& cell : named < 0 ? sheet.rows[i].cells : QStringList{sheet.rows[i].cells.value(named)}) {
            MCX_TRY(imeis.emplace_back(), Imei::parse(cell).in(file, sheet.rows[i].line));
        }
    if (imeis.empty())
        return failure(code::BadFleet, tr("The file lists no IMEI")).in(file);
    return imeis;
}

FleetReading readFleet(const QString& file, const QByteArray& encoding)
{
    const auto sheet = readBestSheet(file, encoding);
    return sheet ? readFleet(*sheet, guessHeader(*sheet)) : FleetReading{{}, {sheet.error()}};
}

} // namespace mcx

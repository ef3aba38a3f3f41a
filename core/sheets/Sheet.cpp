#include "sheets/Sheet.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "sheets/Csv.h"
#include "sheets/Xlsx.h"

#include <QRegularExpression>

namespace mcx {

Result<> Sheet::add(Row row)
{
    const auto isInvisible = [](QChar letter) {
        return letter.isSpace() || letter.isNull() || letter == QChar::ByteOrderMark || letter == QChar(0x200B);
    };
    for (QString& cell : row.cells) {
        while (!cell.isEmpty() && isInvisible(cell.back()))
            cell.chop(1);
        cell.remove(0, std::find_if_not(cell.cbegin(), cell.cend(), isInvisible) - cell.cbegin());
    }
    while (!row.cells.isEmpty() && row.cells.back().isEmpty())
        row.cells.removeLast();
    if (row.cells.isEmpty() && row.uncalculated.isEmpty())
        return {};
    if (rows.size() >= limits::FleetRows + HeaderSearchRows)
        return failure(code::LimitExceeded, tr("More than the limit of %1 rows").arg(limits::FleetRows))
            .in({}, row.line);
    row.cells.squeeze();
    rows.push_back(std::move(row));
    return {};
}

Finding Sheet::at(int line, Finding finding) const
{
    if (!name.isEmpty())
        finding.message = tr("%1 (sheet %2)").arg(finding.message, inQuotes(name));
    return finding.in(file, line);
}

int bestScore(const Sheet& sheet, const HeaderScore& score)
{
    int best = 0;
    for (size_t i = 0; i < std::min(sheet.rows.size(), HeaderSearchRows); ++i)
        best = std::max(best, score(sheet.rows[i].cells));
    return best;
}

bool isErrorCell(const QString& cell)
{
    // As Excel and LibreOffice write them in English, German, French and Spanish; #### is a column too narrow to show.
    static const QRegularExpression error(
        R"(\A(?:#(?:N/[AD]|NV|#{3,}|[¡¿]?(?:DIV/0|NAME|NOM|NOMBRE|NULL?|NULO|NUM|ZAHL|REF|BEZUG|VALUE|VALEUR|VALOR|WERT)"
        R"(|SPILL|ÜBERLAUF|CALC|ERROR) ?[!?])|Err ?:5\d\d)\z)");
    return (cell.startsWith('#') || cell.startsWith(u"Err")) && cell.contains(error);
}

Result<Sheets> readSheets(const QString& file, const HeaderScore& score, const QByteArray& encoding)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::FleetFileBytes));
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return failure(code::BadFleet, tr("This is an old .xls workbook, or one with a password. Save it as .xlsx or "
                                          "CSV, without a password"))
            .in(file);
    Sheets sheets;
    if (bytes.startsWith("PK\x03\x04")) {
        MCX_TRY(sheets, readXlsx(bytes).in(file));
    } else {
        MCX_TRY(sheets.emplace_back(), readCsv(bytes, score, encoding).in(file));
    }
    for (Sheet& sheet : sheets) {
        sheet.file = file;
        for (Finding& finding : sheet.findings)
            finding = sheet.at(0, finding);
    }
    return sheets;
}

} // namespace mcx

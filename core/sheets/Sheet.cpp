#include "sheets/Sheet.h"

#include "base/Encoding.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "sheets/Xlsx.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <csv.h>

namespace mcx {
namespace {

bool looksLikeFormula(QStringView cell)
{
    static const QRegularExpression formula(R"(\A'*(?:[=@\t\r]|[+-](?![\d .]*\z)))");
    return !cell.isEmpty() && QStringView(u"'=@+-\t\r").contains(cell.front()) && cell.toString().contains(formula);
}

/// Takes off what keeps a spreadsheet from treating text as a number or a formula.
QString bareCell(const QString& cell)
{
    if (cell.startsWith(u"=\"") && cell.endsWith('"') && cell.size() > 2)
        return cell.sliced(2).chopped(1).replace("\"\"", "\"");
    return cell.startsWith('\'') && looksLikeFormula(cell) ? cell.sliced(1) : cell;
}

struct CsvReader {
    Sheet sheet;
    int line;
    QStringList cells{};
    int linesInCells = 0;
    Result<> outcome{};

    static void onCell(void* data, size_t size, void* self)
    {
        auto& reader = *static_cast<CsvReader*>(self);
        const QString cell = QString::fromUtf8(static_cast<const char*>(data), qsizetype(size));
        reader.linesInCells += int(cell.count('\n'));
        reader.cells.append(bareCell(cell));
    }

    static void onRow(int, void* self)
    {
        auto& reader = *static_cast<CsvReader*>(self);
        if (reader.outcome)
            reader.outcome = reader.sheet.add(reader.line, std::exchange(reader.cells, {}));
        reader.line += 1 + std::exchange(reader.linesInCells, 0);
    }
};

enum class Extent { Whole, Sample };

Result<Sheet> parseCsv(QByteArrayView text, char separator, int firstLine, Extent extent)
{
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, uchar(separator));

    CsvReader reader{{}, firstLine};
    constexpr qsizetype step = 65536;
    for (qsizetype at = 0; at < text.size() && reader.outcome && (at == 0 || extent == Extent::Whole); at += step)
        csv_parse(&parser, text.data() + at, size_t(std::min(step, text.size() - at)), CsvReader::onCell,
                  CsvReader::onRow, &reader);
    MCX_CHECK(reader.outcome);
    // Stray quotation marks are forgiven, but one that never closes would swallow every row after it.
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, CsvReader::onCell, CsvReader::onRow, &reader) != 0 && extent == Extent::Whole)
        return failure(code::BadFleet, tr("A quotation mark opens a cell here and is never closed"))
            .in({}, reader.line);
    MCX_CHECK(reader.outcome);
    return std::move(reader.sheet);
}

Result<QString> decodeSheet(const QByteArray& bytes, const QByteArray& encoding, Findings& findings)
{
    if (!encoding.isEmpty() && !Encoding::marked(bytes))
        return Encoding{encoding}.decode(bytes);
    auto text = decodeText(bytes);
    if (text || Encoding::marked(bytes))
        return text;
    // Western text has single accented letters. Runs of them are another script, or UTF-8 with a stray byte.
    static const QRegularExpression notWestern(R"([\x80-\xFF]{4}|[\xC2\xC3][\x80-\xBF]|\xE2\x80)");
    if (QString::fromLatin1(bytes).contains(notWestern))
        return failure(code::BadEncoding, tr("The text is neither UTF-8 nor Windows-1252. Save it as \"CSV UTF-8\", or "
                                             "import it with --encoding"))
            .in({}, text.error().line);
    findings.push_back(
        warning(code::BadEncoding, tr("The text is not UTF-8, and was read as Windows-1252. If names look wrong, "
                                      "save it as \"CSV UTF-8\", or import it with --encoding"))
            .in({}, text.error().line));
    return Encoding{"windows-1252"}.decode(bytes);
}

Result<Sheet> readText(const QByteArray& bytes, const HeaderScore& score, const QByteArray& encoding)
{
    Findings findings;
    QByteArray text;
    {
        MCX_TRY(const QString decoded, decodeSheet(bytes, encoding, findings));
        text = decoded.toUtf8().replace("\r\n", "\n").replace('\r', '\n');
    }
    // The end-of-file mark of DOS.
    while (text.endsWith('\x1A') || text.endsWith('\0'))
        text.chop(1);

    static const QRegularExpression hint(R"re(\A"?sep=([^\n"])"?[,;\t ]*\n)re",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto hinted = hint.match(QString::fromLatin1(text.left(256)));
    const QByteArrayView body = QByteArrayView(text).sliced(hinted.capturedLength());
    char separator = hinted.hasMatch() ? hinted.captured(1).at(0).toLatin1() : ',';
    int best = 0;
    for (const char candidate : hinted.hasMatch() ? QByteArray() : QByteArray(",;\t|"))
        if (const auto sample = parseCsv(body, candidate, 1, Extent::Sample);
            sample && bestScore(*sample, score) > best) {
            best = bestScore(*sample, score);
            separator = candidate;
        }
    MCX_TRY(Sheet sheet, parseCsv(body, separator, hinted.hasMatch() ? 2 : 1, Extent::Whole));
    sheet.findings = std::move(findings);
    return sheet;
}

} // namespace

Result<Sheet> readPasted(const QString& text)
{
    return parseCsv(text.toUtf8().replace("\r\n", "\n"), '\t', 1, Extent::Whole);
}

Result<> Sheet::add(int line, QStringList cells)
{
    const auto isInvisible = [](QChar letter) {
        return letter.isSpace() || letter.isNull() || letter == QChar::ByteOrderMark || letter == QChar(0x200B);
    };
    for (QString& cell : cells) {
        while (!cell.isEmpty() && isInvisible(cell.back()))
            cell.chop(1);
        cell.remove(0, std::find_if_not(cell.cbegin(), cell.cend(), isInvisible) - cell.cbegin());
    }
    while (!cells.isEmpty() && cells.back().isEmpty())
        cells.removeLast();
    if (cells.isEmpty())
        return {};
    if (rows.size() >= limits::FleetRows + HeaderSearchRows)
        return failure(code::LimitExceeded, tr("More than the limit of %1 rows").arg(limits::FleetRows)).in({}, line);
    rows.push_back({line, std::move(cells)});
    return {};
}

int bestScore(const Sheet& sheet, const HeaderScore& score)
{
    int best = 0;
    for (size_t i = 0; i < std::min(sheet.rows.size(), HeaderSearchRows); ++i)
        best = std::max(best, score(sheet.rows[i].cells));
    return best;
}

Result<Sheet> readSheet(const QString& file, const HeaderScore& score, const QByteArray& encoding)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::FleetFileBytes));
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return failure(code::BadFleet, tr("This is an old .xls workbook, or one with a password. Save it as .xlsx or "
                                          "CSV, without a password"))
            .in(file);
    MCX_TRY(Sheet sheet,
            (bytes.startsWith("PK\x03\x04") ? readXlsx(bytes, score) : readText(bytes, score, encoding)).in(file));
    sheet.file = file;
    for (Finding& finding : sheet.findings)
        finding.file = file;
    return sheet;
}

QByteArray csvLine(const QStringList& cells)
{
    QByteArrayList fields;
    for (const QString& cell : cells) {
        QByteArray field = (looksLikeFormula(cell) ? '\'' + cell : cell).toUtf8();
        // Semicolons and tabs are quoted too, since a spreadsheet in another locale may split at them.
        if (std::ranges::any_of(field, [](char letter) { return QByteArrayView(",;\t\"\r\n").contains(letter); }))
            field = '"' + field.replace('"', "\"\"") + '"';
        fields.append(field);
    }
    return fields.join(',') + '\n';
}

} // namespace mcx

#include "sheets/Csv.h"

#include "base/Encoding.h"
#include "base/Files.h"
#include "base/Limits.h"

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
    qint64 mostRows;
    QStringList cells{};
    int linesInCells = 0;
    Result<> outcome{};

    static void onCell(void* data, size_t size, void* self)
    {
        auto& reader = *static_cast<CsvReader*>(self);
        const QString cell = QString::fromUtf8(static_cast<const char*>(data), qsizetype(size));
        reader.linesInCells += int(cell.count('\n'));
        if (reader.cells.size() < limits::SheetColumns)
            reader.cells.append(bareCell(cell));
        else if (!cell.isEmpty() && reader.outcome)
            reader.outcome =
                failure(code::LimitExceeded, tr("More than the limit of %1 columns").arg(limits::SheetColumns))
                    .in({}, reader.line);
    }

    static void onRow(int, void* self)
    {
        auto& reader = *static_cast<CsvReader*>(self);
        if (reader.outcome)
            reader.outcome = reader.sheet.add({reader.line, std::exchange(reader.cells, {})});
        if (reader.outcome && std::ssize(reader.sheet.rows) > reader.mostRows)
            reader.outcome = tooDense(tr("rows"), limits::BytesPerRow).in({}, reader.line);
        reader.line += 1 + std::exchange(reader.linesInCells, 0);
    }
};

enum class Extent { Whole, Sample };

Finding unclosedQuote(int line)
{
    return failure(code::BadFleet, tr("A quotation mark opens a cell here and is never closed")).in({}, line);
}

/// libcsv reads on from a stray quotation mark, as in `"Big Red" spare`, through all rows up to the next one. So such a
/// cell is quoted properly first, and ends in its own line.
Result<QByteArray> mendQuotes(QByteArrayView text, char separator, int firstLine)
{
    const auto isEnd = [&](qsizetype at) { return at >= text.size() || text[at] == separator || text[at] == '\n'; };
    const auto pastBlanks = [&](qsizetype at) {
        while (!isEnd(at) && (text[at] == ' ' || text[at] == '\t'))
            ++at;
        return at;
    };
    const auto cellEnd = [&](qsizetype at) {
        while (!isEnd(at))
            ++at;
        return at;
    };
    // In "Doe, "JD", Jane" the stray marks are inside a quoted cell, which closes before another opens.
    const auto closingMark = [&](qsizetype at) -> qsizetype {
        for (++at; at < text.size() && text[at] != '\n' && !(text[at] == '"' && text[at - 1] == separator); ++at)
            if (text[at] == '"' && isEnd(pastBlanks(at + 1)))
                return at;
        return -1;
    };

    QByteArray mended;
    qsizetype copied = 0;
    for (qsizetype at = 0; (at = pastBlanks(at)) < text.size(); at = cellEnd(at) + 1) {
        if (text[at] != '"')
            continue;
        const qsizetype opening = at;
        while ((at = text.indexOf('"', at + 1)) >= 0 && text.sliced(at).startsWith("\"\""))
            ++at;
        if (at < 0)
            break;
        if (isEnd(pastBlanks(at + 1)))
            continue;
        if (text.sliced(opening, at - opening).contains('\n'))
            return unclosedQuote(firstLine + int(text.first(opening).count('\n')));
        const qsizetype closing = closingMark(at);
        at = closing < 0 ? cellEnd(at) : closing + 1;
        const QByteArrayView cell = text.sliced(opening, at - opening);
        mended.append(text.sliced(copied, opening - copied))
            .append('"' + (closing < 0 ? cell : cell.sliced(1).chopped(1)).toByteArray().replace('"', "\"\"") + '"');
        copied = at;
    }
    return mended.append(text.sliced(copied));
}

Result<Sheet> parseCsv(QByteArrayView written, char separator, int firstLine, Extent extent)
{
    constexpr qsizetype step = 65536;
    const QByteArrayView wanted = extent == Extent::Whole ? written : written.first(std::min(step, written.size()));
    const Result<QByteArray> mended = mendQuotes(wanted, separator, firstLine);
    if (!mended && extent == Extent::Whole)
        return mended.error();
    const QByteArrayView text = mended ? QByteArrayView(*mended) : wanted;

    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, uchar(separator));

    CsvReader reader{{}, firstLine, limits::mostItems(text.size(), limits::BytesPerRow)};
    for (qsizetype at = 0; at < text.size() && reader.outcome; at += step)
        csv_parse(&parser, text.data() + at, size_t(std::min(step, text.size() - at)), CsvReader::onCell,
                  CsvReader::onRow, &reader);
    MCX_CHECK(reader.outcome);
    // A quotation mark that never closes would swallow every row after it.
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, CsvReader::onCell, CsvReader::onRow, &reader) != 0 && extent == Extent::Whole)
        return unclosedQuote(reader.line);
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

} // namespace

Result<Sheet> readCsv(const QByteArray& bytes, const HeaderScore& score, const QByteArray& encoding)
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

Result<Sheet> readPasted(const QString& text)
{
    return parseCsv(text.toUtf8().replace("\r\n", "\n"), '\t', 1, Extent::Whole);
}

QString pastedLine(const QStringList& cells)
{
    QStringList fields;
    for (const QString& cell : cells) {
        QString field = looksLikeFormula(cell) ? '\'' + cell : cell;
        const bool needsQuotes =
            std::ranges::any_of(field, [](QChar letter) { return QStringView(u"\t\"\r\n").contains(letter); });
        fields.append(needsQuotes ? '"' + field.replace('"', "\"\"") + '"' : field);
    }
    return fields.join('\t') + '\n';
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

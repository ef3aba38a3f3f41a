#include "sheets/Xlsx.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "sheets/NumberFormat.h"
#include "zip/ZipReader.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QXmlStreamReader>

namespace mcx {
namespace {

constexpr int MostColumns = 16384;
/// A cell holds 32,767 characters at most.
constexpr qint64 LongestElement = limits::MiB;

/// What the parts of a sheet take in memory.
constexpr qint64 RowBytes = 100;
constexpr qint64 CellBytes = sizeof(QString);
qint64 bytesOf(const QString& text)
{
    return 3 * CellBytes + 2 * text.size();
}

QString attributeNamed(const QXmlStreamReader& xml, QStringView localName)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == localName)
            return attribute.value().toString();
    return {};
}

struct CellParts {
    bool hasFormula = false;
    bool hasValue = false;
};

/// The text of a string or cell: its values and runs, without formulas and phonetic guides.
QString textWithin(QXmlStreamReader& xml, CellParts& parts, int depth = 0)
{
    QString text;
    while (xml.readNextStartElement()) {
        (xml.name() == u"f" ? parts.hasFormula : parts.hasValue) = true;
        if (xml.name() == u"t" || xml.name() == u"v")
            text += xml.readElementText();
        else if ((xml.name() == u"r" || xml.name() == u"is") && depth < 2)
            text += textWithin(xml, parts, depth + 1);
        else
            xml.skipCurrentElement();
    }
    static const QRegularExpression escape("_x([0-9A-F]{4})_");
    for (qsizetype at = 0; depth == 0 && text.contains(u"_x") && (at = text.indexOf(escape, at)) >= 0; ++at)
        text.replace(at, 7, QChar(text.mid(at + 2, 4).toUShort(nullptr, 16)));
    return text;
}

int columnOf(const QString& reference)
{
    int column = 0;
    for (const QChar letter : reference.left(3).toUpper())
        if (letter >= 'A' && letter <= 'Z')
            column = column * 26 + letter.unicode() - 'A' + 1;
    return std::min(column, MostColumns) - 1;
}

int lineOf(const QString& reference)
{
    static const QRegularExpression number(R"(\d+\z)");
    return number.match(reference).captured().toInt();
}

bool isOn(const QString& boolean)
{
    return boolean == u"1" || boolean == u"true";
}

/// Part names are the same in any letter case (ECMA-376 part 2), and some programs write them with backslashes.
QString partKey(QString name)
{
    return QDir::cleanPath('/' + name.replace('\\', '/')).toLower();
}

class Workbook {
public:
    Workbook(const ZipReader& zip, qint64 size)
        : m_zip(zip), m_room(limits::FreeWorkbookMemory + limits::WorkbookMemoryFactor * size)
    {
        for (const QByteArray& name : zip.names())
            m_entries.insert(partKey(QString::fromUtf8(name)), name);
    }

    Result<Sheets> read()
    {
        if (!m_entries.contains("/xl/workbook.xml"))
            return failure(code::BadFleet,
                           tr("This ZIP file is not an .xlsx workbook. Save the sheet as .xlsx or CSV"));
        QHash<QString, QString> parts;
        MCX_CHECK(scan("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) -> Result<> {
            const QString target = attributeNamed(xml, u"Target").replace('\\', '/');
            const QString part = target.startsWith('/') ? target : "xl/" + target;
            const QString type = attributeNamed(xml, u"Type");
            MCX_CHECK(keep(bytesOf(part) + bytesOf(parts.insert(attributeNamed(xml, u"Id"), part).key())));
            return type.endsWith(u"/sharedStrings") ? readStrings(part)
                   : type.endsWith(u"/styles")      ? readStyles(part)
                                                    : Result<>();
        }));
        Sheets sheets;
        MCX_CHECK(scan("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                m_datesFrom1904 = isOn(attributeNamed(xml, u"date1904"));
            if (xml.name() != u"sheet")
                return Result<>();
            if (Result<> kept = keep(limits::KiB + bytesOf(attributeNamed(xml, u"name"))); !kept)
                return kept;
            Sheet& sheet = sheets.emplace_back();
            sheet.name = attributeNamed(xml, u"name");
            sheet.hidden = attributeNamed(xml, u"state").contains(u"hidden", Qt::CaseInsensitive);
            if (const Result<> read = readWorksheet(parts.value(attributeNamed(xml, u"id")), sheet); !read)
                sheet.findings.push_back(read.error());
            return Result<>();
        }));
        if (sheets.empty())
            sheets.emplace_back();
        return sheets;
    }

private:
    /// Calls `visit` at each start tag of a part. A worksheet can be far larger than a document, so it is streamed.
    Result<> scan(const QString& part, const std::function<Result<>(QXmlStreamReader&)>& visit)
    {
        MCX_TRY(const auto stream,
                m_zip.openEntry(m_entries.value(partKey(part), part.toUtf8()), limits::FleetFileBytes));
        const QScopedValueRollback reading(m_stream, stream.get());
        QXmlStreamReader xml(m_stream);
        for (int depth = 0; !xml.atEnd(); depth -= xml.isEndElement() ? 1 : 0) {
            m_stream->allow(LongestElement);
            if (xml.readNext() == QXmlStreamReader::DTD)
                return failure(code::EntitiesRefused,
                               tr("The workbook's part %1 has a DOCTYPE, which is refused").arg(part));
            if (xml.isStartElement() && ++depth > limits::XmlDepth)
                return failure(code::LimitExceeded,
                               tr("Elements are nested deeper than the limit of %1 levels").arg(limits::XmlDepth));
            if (xml.isStartElement())
                MCX_CHECK(visit(xml));
        }
        if (m_stream->isExhausted())
            return tooLarge(LongestElement);
        // The checksum is compared only at the very end.
        if (m_stream->read(1); !m_stream->damage().isEmpty())
            return failure(code::BadFleet, tr("The workbook is damaged, in %1: %2").arg(part, m_stream->damage()));
        if (xml.hasError())
            return failure(code::BadFleet, tr("The workbook is damaged, in %1: %2").arg(part, xml.errorString()));
        return {};
    }

    Result<> readStrings(const QString& part)
    {
        return scan(part, [&](QXmlStreamReader& xml) {
            CellParts parts;
            return xml.name() == u"si" ? keep(bytesOf(m_strings.emplace_back(textWithin(xml, parts)))) : Result<>();
        });
    }

    Result<> readStyles(const QString& part)
    {
        QHash<int, QString> codes;
        return scan(part, [&](QXmlStreamReader& xml) -> Result<> {
            const auto id = [&] { return attributeNamed(xml, u"numFmtId").toInt(); };
            if (xml.name() == u"numFmt")
                MCX_CHECK(keep(bytesOf(*codes.insert(id(), attributeNamed(xml, u"formatCode")))));
            if (xml.name() == u"cellXfs")
                for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                    m_stream->allow(LongestElement);
                    MCX_CHECK(keep(bytesOf(m_formats.emplace_back(codes.value(id(), builtInNumberFormat(id()))))));
                }
            return {};
        });
    }

    Result<> readWorksheet(const QString& part, Sheet& sheet)
    {
        int line = 0;
        return scan(part, [&](QXmlStreamReader& xml) -> Result<> {
            if (xml.name() == u"mergeCell")
                return spread(attributeNamed(xml, u"ref"), sheet);
            if (xml.name() != u"row")
                return {};
            line = std::max(line + 1, attributeNamed(xml, u"r").toInt());
            Sheet::Row row{line, {}, isOn(attributeNamed(xml, u"hidden"))};
            for (qsizetype column = 0; xml.readNextStartElement(); ++column) {
                column = std::max<qsizetype>(columnOf(attributeNamed(xml, u"r")), column);
                MCX_CHECK(readCell(xml, column, row));
            }
            MCX_CHECK(keep(
                row.cells.isEmpty() && row.uncalculated.isEmpty() ? 0 : RowBytes + CellBytes * row.uncalculated.size(),
                line));
            return sheet.add(std::move(row));
        });
    }

    Result<> readCell(QXmlStreamReader& xml, qsizetype column, Sheet::Row& row)
    {
        m_stream->allow(LongestElement);
        const QString type = attributeNamed(xml, u"t");
        const int style = attributeNamed(xml, u"s").toInt();
        CellParts parts;
        const QString text = textWithin(xml, parts);
        // Only a formula that gives text may have an empty result.
        if (parts.hasFormula && text.isEmpty() && !(parts.hasValue && type == u"str"))
            row.uncalculated.append(column);
        if (text.isEmpty())
            return {};
        MCX_CHECK(keep(type == u"s" ? 0 : bytesOf(text) - CellBytes, row.line));
        return put(row, column,
                   type == u"s"                     ? m_strings.value(text.toInt())
                   : type == u"b"                   ? (text == u"1" ? "true" : "false")
                   : type == u"e"                   ? (isErrorCell(text) ? text : "#ERROR!")
                   : type.isEmpty() || type == u"n" ? shownNumber(text, m_formats.value(style), m_datesFrom1904)
                                                    : text);
    }

    /// A few bytes of a workbook can stand for any amount: a packed run, the gap before a value, a merged range.
    Result<> keep(qint64 bytes, int line = 0)
    {
        if (m_room -= bytes; m_room >= 0)
            return {};
        return failure(code::LimitExceeded,
                       tr("The cells would take more memory than the limit of %1 MiB, and %2 times the file. Delete "
                          "what is no part of the list, or save it as CSV")
                           .arg(num(limits::FreeWorkbookMemory / limits::MiB), num(limits::WorkbookMemoryFactor)))
            .in({}, line);
    }

    Result<> put(Sheet::Row& row, qsizetype column, const QString& value)
    {
        MCX_CHECK(keep(CellBytes * std::max<qsizetype>(1, column + 1 - row.cells.size()), row.line));
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = value;
        return {};
    }

    /// Gives each cell of a merged range the value of the first. A row with nothing of its own is no row.
    Result<> spread(const QString& range, Sheet& sheet)
    {
        const QString first = range.section(':', 0, 0);
        const QString last = range.section(':', 1);
        const int left = columnOf(first);
        auto row = std::ranges::lower_bound(sheet.rows, lineOf(first), {}, &Sheet::Row::line);
        if (row == sheet.rows.end() || row->line != lineOf(first) || left < 0)
            return {};
        const QString value = row->cells.value(left);
        const bool isUncalculated = row->uncalculated.contains(left);
        for (const int bottom = lineOf(last), right = columnOf(last); row != sheet.rows.end() && row->line <= bottom;
             ++row)
            for (int column = left; column <= right && (isUncalculated || !value.isEmpty()); ++column) {
                MCX_CHECK(put(*row, column, value));
                if (isUncalculated)
                    row->uncalculated.append(column);
            }
        return {};
    }

    const ZipReader& m_zip;
    QHash<QString, QByteArray> m_entries;
    QStringList m_strings;
    QStringList m_formats; ///< Each cell style's number format.
    bool m_datesFrom1904 = false;
    qint64 m_room;
    ZipReader::Stream* m_stream = nullptr; ///< Of the innermost scan().
};

} // namespace

Result<Sheets> readXlsx(const QByteArray& bytes)
{
    const auto zip = ZipReader::open(bytes);
    if (!zip)
        return failure(code::BadFleet, tr("The workbook is damaged, or was cut short. Copy or save it again"));
    return Workbook(**zip, bytes.size()).read();
}

} // namespace mcx

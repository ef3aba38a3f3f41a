#include "sheets/Xlsx.h"

#include "base/Limits.h"
#include "zip/ZipReader.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace mcx {
namespace {

constexpr int MostColumns = 16384;

/// Calls `visit` at each start tag of a part. A worksheet can be far larger than a document, so it is streamed.
Result<> scanPart(const ZipReader& zip, const QString& part, const std::function<Result<>(QXmlStreamReader&)>& visit)
{
    MCX_TRY(const QByteArray bytes, zip.read(part.toUtf8(), limits::FleetFileBytes));
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            return failure(code::EntitiesRefused,
                           tr("The workbook's part %1 has a DOCTYPE, which is refused").arg(part));
        if (xml.isStartElement())
            MCX_CHECK(visit(xml));
    }
    if (xml.hasError())
        return failure(code::BadFleet, tr("The workbook is damaged, in %1: %2").arg(part, xml.errorString()));
    return {};
}

QString attributeNamed(const QXmlStreamReader& xml, QStringView localName)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == localName)
            return attribute.value().toString();
    return {};
}

/// The text of a string or cell: its values and runs, without formulas and phonetic guides.
QString textWithin(QXmlStreamReader& xml, int depth = 0)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t" || xml.name() == u"v")
            text += xml.readElementText();
        else if ((xml.name() == u"r" || xml.name() == u"is") && depth < 2)
            text += textWithin(xml, depth + 1);
        else
            xml.skipCurrentElement();
    }
    static const QRegularExpression escape("_x([0-9A-F]{4})_");
    for (qsizetype at = 0; depth == 0 && text.contains(u"_x") && (at = text.indexOf(escape, at)) >= 0; ++at)
        text.replace(at, 7, QChar(text.mid(at + 2, 4).toUShort(nullptr, 16)));
    return text;
}

/// A number as its user typed it: 352099001761481 and not 3.52099001761481E+14, 0.1 and not 0.10000000000000001.
QString numberText(const QString& stored)
{
    bool ok = false;
    const double number = stored.toDouble(&ok);
    return ok && std::abs(number) < 1e18 ? QString::number(number, 'f', QLocale::FloatingPointShortest) : stored;
}

int columnOf(const QString& reference)
{
    int column = 0;
    for (const QChar letter : reference.left(3))
        if (letter >= 'A' && letter <= 'Z')
            column = column * 26 + letter.unicode() - 'A' + 1;
    return std::min(column, MostColumns) - 1;
}

Result<Sheet> readWorksheet(const ZipReader& zip, const QString& part, const QStringList& strings)
{
    Sheet sheet;
    int line = 0;
    MCX_CHECK(scanPart(zip, part, [&](QXmlStreamReader& xml) -> Result<> {
        if (xml.name() != u"row")
            return {};
        line = std::max(line + 1, attributeNamed(xml, u"r").toInt());
        QStringList cells;
        while (xml.readNextStartElement()) {
            const QString type = attributeNamed(xml, u"t");
            const qsizetype column = std::max<qsizetype>(columnOf(attributeNamed(xml, u"r")), cells.size());
            const QString text = textWithin(xml);
            if (type == u"e")
                return failure(code::BadFleet,
                               tr("Column %1 holds the spreadsheet error %2").arg(num(column + 1), text))
                    .in({}, line);
            cells.resize(column);
            cells.append(text.isEmpty()                   ? text
                         : type == u"s"                   ? strings.value(text.toInt())
                         : type == u"b"                   ? (text == u"1" ? "true" : "false")
                         : type.isEmpty() || type == u"n" ? numberText(text)
                                                          : text);
        }
        return sheet.add(line, std::move(cells));
    }));
    return sheet;
}

} // namespace

Result<Sheet> readXlsx(const QByteArray& bytes, const HeaderScore& score)
{
    MCX_TRY(const auto zip, ZipReader::open(bytes));
    if (!zip->contains("xl/workbook.xml"))
        return failure(code::BadFleet, tr("This ZIP file is not an .xlsx workbook. Save the sheet as .xlsx or CSV"));

    QHash<QString, QString> parts;
    QString stringsPart;
    MCX_CHECK(scanPart(*zip, "xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
        const QString target = attributeNamed(xml, u"Target");
        const QString part = target.startsWith('/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
        (attributeNamed(xml, u"Type").endsWith(u"/sharedStrings") ? stringsPart : parts[attributeNamed(xml, u"Id")]) =
            part;
        return Result<>();
    }));
    QStringList strings;
    if (!stringsPart.isEmpty())
        MCX_CHECK(scanPart(*zip, stringsPart, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings.append(textWithin(xml));
            return Result<>();
        }));

    std::optional<Sheet> chosen;
    std::optional<Finding> firstError;
    QString chosenName;
    MCX_CHECK(scanPart(*zip, "xl/workbook.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() != u"sheet" || attributeNamed(xml, u"state").contains(u"hidden", Qt::CaseInsensitive))
            return Result<>();
        const QString name = attributeNamed(xml, u"name");
        auto sheet = readWorksheet(*zip, parts.value(attributeNamed(xml, u"id")), strings);
        const bool hasChosen = chosen && bestScore(*chosen, score) > 0;
        if (!sheet && !hasChosen && !firstError) {
            firstError = sheet.error();
        } else if (sheet && !hasChosen && (!chosen || bestScore(*sheet, score) > 0)) {
            chosen = std::move(*sheet);
            chosenName = name;
        } else if (sheet && bestScore(*sheet, score) > 0) {
            chosen->findings.push_back(warning(
                code::BadFleet,
                tr("The sheet %1 also lists devices. Only %2 was read").arg(inQuotes(name), inQuotes(chosenName))));
        }
        return Result<>();
    }));
    if (firstError && (!chosen || bestScore(*chosen, score) == 0))
        return *firstError;
    return std::move(chosen).value_or(Sheet());
}

} // namespace mcx

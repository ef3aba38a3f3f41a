#include "mapping/TableFile.h"

#include "base/DataTable.h"
#include "base/Files.h"

namespace mcx {
namespace {

enum TableColumn {
    XmlCell,
    PathCell,
    FormatCell,
    ConversionCell,
    RangeCell,
    UnitCell,
    ClauseCell,
    OptionsCell,
    NoteCell,
    CellCount
};

Finding bad(const QString& why)
{
    return failure(code::BadSetting, why);
}

bool applyOption(Row& row, const QString& key, const QString& value)
{
    static const QHash<QString, bool Row::*> flags{{"later", &Row::later},   {"beside", &Row::beside},
                                                   {"limit", &Row::limit},   {"own", &Row::own},
                                                   {"shared", &Row::shared}, {"unordered", &Row::unordered}};
    if (key == u"beside")
        row.service = serviceName.parse(value);
    if (flags.contains(key))
        row.*flags[key] = true;
    else if (key == u"digits")
        row.digits = value.toInt();
    else if (key == u"required")
        row.requiredIn = value;
    else if (key == u"stated" && value.startsWith('/'))
        row.statedPath = value;
    else if (key == u"stated" && mo::formatName.parse(value))
        row.statedFormat = mo::formatName.parse(value);
    else
        return false;
    return true;
}

/// The node at a path, or the one element with a value that a pattern selects.
const OutlineNode* nodeAt(const DocumentType& type, const QString& xml)
{
    if (!xml.contains('*'))
        return type.find(xml);
    auto nodes = select(type.root(), xml);
    std::erase_if(nodes, [](const OutlineNode* node) { return node->isAttribute || !node->valueType(); });
    return nodes.size() == 1 ? nodes.front() : nullptr;
}

Result<Row> parseRow(const DocumentType& type, const DataRow& line)
{
    Row row;
    row.node = nodeAt(type, line[XmlCell]);
    const auto conversion = conversionName.parse(line[ConversionCell]);
    const auto format = mo::formatName.parse(line[FormatCell]);
    row.unit = unitName.parse(line[UnitCell]);
    if (!row.node || !conversion || !format || (!row.unit && !line[UnitCell].isEmpty()))
        return bad("The XML path, format, conversion or unit is not known: " + line[XmlCell]);
    row.conversion = *conversion;
    row.format = *format;
    for (const QString& range : line[RangeCell].split(',', Qt::SkipEmptyParts))
        row.ranges.emplace_back(range.section('-', 0, 0).toLongLong(), range.section('-', 1).toLongLong());
    row.clause = line[ClauseCell];
    row.evidence = line[PathCell].startsWith(u"/<x>/Ext/") ? Evidence::Inferred : Evidence::Spec;
    row.note = line[NoteCell];
    for (const QString& option : line[OptionsCell].split(' ', Qt::SkipEmptyParts))
        if (!applyOption(row, option.section('=', 0, 0), option.section('=', 1)))
            return bad("The option is not known: " + option);
    return row;
}

Result<> addLine(Table& table, const DataRow& line);

/// The block's rows, below the line's XML path and MO path. Its clauses are written as 5.2.48B4A{8,9,13}.
Result<> includeBlock(Table& table, const DataRow& line)
{
    const QString prefix = line[ClauseCell].section('{', 0, 0);
    QStringList clauses = line[ClauseCell].section('{', 1).remove('}').split(',');
    for (DataRow inner : dataRows(builtIn(":/mo-mapping/blocks/" + line[FormatCell] + ".tsv"))) {
        if (clauses.isEmpty())
            return bad("There must be a clause for each row of the block");
        inner.cells.resize(CellCount);
        inner.cells[XmlCell].prepend(line[XmlCell] + '/');
        inner.cells[PathCell].prepend(line[PathCell] + '/');
        inner.cells[ClauseCell] = prefix + clauses.takeFirst();
        inner.cells[OptionsCell] += ' ' + line[OptionsCell];
        MCX_CHECK(addLine(table, inner));
    }
    return {};
}

Result<> addLine(Table& table, const DataRow& line)
{
    const QString conversion = line[ConversionCell];
    if (conversion == u"include")
        return includeBlock(table, line);
    if (conversion != u"unfilled" && conversionName.parse(conversion) != Conversion::None) {
        MCX_TRY(Row row, parseRow(table.type(), line));
        return table.add(std::move(row), line[PathCell]);
    }

    const auto nodes = select(table.type().root(), line[XmlCell] + "/**");
    if (nodes.empty() || line[NoteCell].isEmpty())
        return bad("The pattern matches nothing, or the reason is missing");
    if (conversion == u"unfilled")
        table.unfilled.push_back({line[PathCell], line[ClauseCell], line[NoteCell]});
    else
        std::ranges::for_each(nodes, [&](const OutlineNode* node) { table.keepOut(*node, line[NoteCell]); });
    return {};
}

/// The columns are the MO, those of a table up to the unit, and the path that the leaf has now.
Result<> addRetired(Table& table, const DataRow& line)
{
    MCX_TRY(Row row, parseRow(table.type(), {line.line, line.cells.mid(1, ClauseCell)}));
    row.state = Row::State::Retired;
    if (const QString now = line[1 + ClauseCell]; !now.isEmpty()) {
        const auto successor = std::ranges::find_if(table.rows(), [&](const Row& each) {
            return each.node == row.node && each.isLeaf() && pathText(each.path) == now;
        });
        if (successor == table.rows().end())
            return bad("No row maps this element to " + now);
        row.successor = int(successor - table.rows().begin());
        row.clause = successor->clause;
        row.limit = successor->limit;
    }
    return table.add(std::move(row), line[1 + PathCell]);
}

} // namespace

Result<Table> readTable(const DocumentType& type)
{
    Table table(type);
    const QString file = "mo-mapping/" + type.name + ".tsv";
    for (const DataRow& line : dataRows(builtIn(":/" + file)))
        MCX_CHECK(addLine(table, line).in(file, line.line));

    const QString retiredFile = "mo-mapping/retired.tsv";
    static const auto retired = dataRows(builtIn(":/" + retiredFile));
    for (const DataRow& line : retired)
        if (line[0] == type.name)
            MCX_CHECK(addRetired(table, line).in(retiredFile, line.line));
    MCX_CHECK(table.finish().in(file));
    return table;
}

} // namespace mcx

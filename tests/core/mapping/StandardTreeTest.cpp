#include "base/DataTable.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

enum Column { Mo, Path, Clause, Format, Occurrence, Status, Access, Values, StatedUnit, Default };

/// An MO's nodes as TS 24.483 lists them, by path.
QMap<QString, DataRow> standardNodes(const QString& mo)
{
    QMap<QString, DataRow> nodes;
    for (const DataRow& node : dataRows(contentOf(sharedPath("mo/ts24483.tsv"))))
        if (node[Mo] == mo)
            nodes.insert(node[Path], node);
    return nodes;
}

QString statedPath(const Row& row)
{
    return row.statedPath.isEmpty() ? pathText(row.path) : row.statedPath;
}

std::vector<const Row*> standardRows(const DocumentType& type)
{
    auto rows = Table::standard(type).liveRows();
    std::erase_if(rows, std::mem_fn(&Row::isInExt));
    return rows;
}

bool mustBeThere(const DataRow& node)
{
    return node[Status] == u"Required" && node[Occurrence] == u"One";
}

} // namespace

FOR_EACH_TYPE(ReferenceTree);

TEST_P(ReferenceTree, EveryRowHasTheStandardsPathFormatAndClause)
{
    NEEDS_SHARED();
    const auto nodes = standardNodes(name());
    for (const Row* row : standardRows(type())) {
        SCOPED_TRACE(statedPath(*row).toStdString());
        const DataRow node = nodes.value(statedPath(*row));
        EXPECT_EQ(mo::formatName(row->statedFormat.value_or(row->format)), node[Format]);
        EXPECT_EQ(row->clause, node[Clause]);
        if (row->statedFormat || !row->statedPath.isEmpty()) {
            EXPECT_FALSE(row->note.isEmpty()) << "A departure needs its reason";
        }
    }
}

TEST_P(ReferenceTree, EveryLeafHasTheStandardsRangeAndUnit)
{
    NEEDS_SHARED();
    const QMap<QString, Unit> units{{"milliseconds", Unit::Milliseconds},
                                    {"seconds", Unit::Seconds},
                                    {"megabytes", Unit::Megabytes},
                                    {"kilometers/hour", Unit::KilometresPerHour},
                                    {"frames per second", Unit::FramesPerSecond}};
    // The extracted table lacks the unit that the text of these clauses states.
    const QMap<QString, Unit> onlyInText{{"11.2.7", Unit::Minutes}, {"11.2.8", Unit::Minutes}};
    const auto nodes = standardNodes(name());
    for (const Row* row : standardRows(type())) {
        if (row->isList())
            continue;
        SCOPED_TRACE(statedPath(*row).toStdString());
        const DataRow node = nodes.value(statedPath(*row));
        // One block serves all areas, though the standard states the range only for some. It is the document's own.
        const auto [min, max] = row->node->bounds();
        const bool narrows = !min || !max || row->ranges != std::vector{Range(*min, *max)};
        if (narrows || !node[Values].isEmpty()) {
            EXPECT_EQ(rangesText(row->ranges), node[Values]);
        }
        const auto stated = units.contains(node[StatedUnit])    ? unitName(units[node[StatedUnit]])
                            : onlyInText.contains(node[Clause]) ? unitName(onlyInText[node[Clause]])
                                                                : node[StatedUnit];
        EXPECT_EQ(row->unit ? unitName(*row->unit) : QString(), stated);
    }
}

TEST_P(ReferenceTree, EveryLeafHasTheStandardsDefaultAndObligation)
{
    NEEDS_SHARED();
    const auto nodes = standardNodes(name());
    for (const Row* row : standardRows(type())) {
        if (row->isList())
            continue;
        SCOPED_TRACE(statedPath(*row).toStdString());
        const DataRow node = nodes.value(statedPath(*row));
        if (!node[Default].isEmpty()) {
            EXPECT_EQ(row->node->defaultValue.value_or("none"), node[Default]);
        }
        QString optional = mo::parentOf(statedPath(*row));
        while (mustBeThere(nodes.value(optional)) && !optional.endsWith(u"<x>"))
            optional = mo::parentOf(optional);
        EXPECT_EQ(row->requiredIn, mustBeThere(node) ? mo::nameOf(optional) : QString());
    }
}

TEST_P(ReferenceTree, EveryLeafOfTheStandardIsFilledOrHasAReason)
{
    NEEDS_SHARED();
    QStringList filled;
    for (const Row* row : standardRows(type()))
        filled.append(statedPath(*row));
    const auto nodes = standardNodes(name());
    for (const Unfilled& leaf : Table::standard(type()).unfilled) {
        EXPECT_FALSE(filled.contains(leaf.path)) << leaf.path.toStdString();
        EXPECT_EQ(nodes.value(leaf.path)[Clause], leaf.clause) << leaf.path.toStdString();
        filled.append(leaf.path);
    }
    for (const DataRow& node : nodes)
        EXPECT_TRUE(node[Format] == u"node" || filled.contains(node[Path])) << node[Path].toStdString();
}

TEST_P(ReferenceTree, TheIdentifiersAreTheStandards)
{
    NEEDS_SHARED();
    const QString text = contentOf(sharedPath("spec/ts24483-v18.2.0.txt"));
    const QString clause = standardNodes(name()).value("/<x>")[Clause].section('.', 0, 0);
    const QString chapter = text.mid(text.indexOf("\n## " + clause + ".1\t"));
    EXPECT_EQ(type().moIdentifier, QRegularExpression(R"(Identifier is: (\S+)\.)").match(chapter).captured(1));
    EXPECT_EQ(typeWithMoIdentifier(QRegularExpression("specific string is: \"(.*?)\"").match(chapter).captured(1)),
              &type());
}

TEST(StandardTree, FewerThan30LeavesAreNeverFilled)
{
    size_t unfilled = 0;
    for (const DocumentType* type : documentTypes())
        unfilled += Table::standard(*type).unfilled.size();
    EXPECT_LT(unfilled, 30U);
}

FOR_EACH_TYPE(CompleteDocument);

TEST_P(CompleteDocument, FillsEveryLeafOfTheTable)
{
    const Table& table = Table::standard(type());
    QSet<const Layout*> filled;
    for (const QString& path : leavesOf(complete(name())).keys())
        filled.insert(table.layout().find(path.section('/', 1)));
    for (const Row* row : table.liveRows()) {
        // The standard forbids a key beside a certificate.
        const bool excluded = row->node->secret && ruleAt(*row->node->parent, Rule::Kind::AtMostOne);
        EXPECT_TRUE(row->isList() || excluded || filled.contains(table.layout().at(row->path)))
            << pathText(row->path).toStdString();
    }
}

} // namespace mcx::test

#include "mapping/Retired.h"

#include "mapping/LeafValue.h"

namespace mcx {
namespace {

/// Many clients report every leaf as chr, so a retired format counts only with a value that 0.1.0 could have written.
bool isInRetiredFormat(const mo::Node& leaf, const Layout& layout, const Table& table)
{
    const Row& live = table.row(layout.rows.front());
    const Row& twin = table.row(layout.rows.back());
    return twin.state == Row::State::Retired && leaf.format == twin.format && leaf.format != live.format
           && (live.digits == 0 || leaf.value.size() == live.digits);
}

using LeafTest = std::function<bool(const mo::Node& leaf, const Layout& layout, const Table& table)>;

bool anyLeaf(const mo::Node& node, const Layout& layout, const Table& table, const LeafTest& test)
{
    if (node.isLeaf())
        return layout.isLeaf() && test(node, layout, table);
    return std::ranges::any_of(node.children(), [&](const mo::Node& child) {
        const Layout* below = layout.child(child.name());
        return below && anyLeaf(child, *below, table, test);
    });
}

bool isRetired(const mo::Node& leaf, const Layout& layout, const Table& table)
{
    return layout.retired || isInRetiredFormat(leaf, layout, table);
}

bool hadAnotherUnit(const mo::Node&, const Layout& layout, const Table& table)
{
    const Row& twin = table.row(layout.rows.back());
    return twin.state == Row::State::Retired && twin.unit != table.row(layout.rows.front()).unit;
}

bool hadAnotherPath(const mo::Node&, const Layout& layout, const Table& table)
{
    return layout.rows.size() == 1 && std::ranges::count(table.rows(), layout.rows.front(), &Row::successor) > 0;
}

/// Where a retired leaf goes, and with what value. A list that the old path lacks takes one entry for each item.
std::vector<std::pair<QString, mo::Node>> successorsOf(const QString& path, const QString& value, const Row& old,
                                                       const Table& table)
{
    const Row& now = table.row(old.successor);
    const QStringList steps = path.split('/');
    const auto entryOf = [&](const Row& list) {
        for (size_t i = 0; i < old.path.size(); ++i)
            if (old.path[i].list >= 0 && table.row(old.path[i].list).node == list.node)
                return steps[qsizetype(i)];
        return QString();
    };
    const bool splits = std::ranges::any_of(now.path, [&](const Segment& step) {
        return step.list >= 0 && table.row(step.list).conversion == Conversion::Split;
    });

    std::vector<std::pair<QString, mo::Node>> leaves;
    for (const QString& item : splits ? splitItems(value) : QStringList{value}) {
        QString target;
        for (const Segment& step : now.path) {
            const QString name = step.list < 0 ? step.name : entryOf(table.row(step.list));
            target = mo::join(target, name.isEmpty() ? num(leaves.size() + 1) : name);
        }
        const Result<LeafValue> leaf = toLeaf(now, item);
        if (!leaf || !leaf->absent)
            leaves.emplace_back(
                target, mo::Node(now.path.back().name, leaf ? now.format : old.format, leaf ? leaf->text : item));
    }
    return leaves;
}

} // namespace

bool hasOldLayout(const mo::Node& mos, const DocumentType& type, const Model& model)
{
    const auto has = [&](const DocumentType& of, const LeafTest& test) {
        const mo::Node* mo = mos.child(of.name);
        return mo && anyLeaf(*mo, model.table(of).layout(), model.table(of), test);
    };
    return has(type, isRetired)
           || (has(type, hadAnotherUnit) && !has(type, hadAnotherPath)
               && std::ranges::any_of(documentTypes(),
                                      [&](const DocumentType* other) { return has(*other, isRetired); }));
}

Findings oldLayoutWarning(const mo::Node& mos, const Model& model, const QString& consequence)
{
    QStringList old;
    for (const DocumentType* type : documentTypes())
        if (hasOldLayout(mos, *type, model))
            old.append(type->name);
    if (old.isEmpty())
        return {};
    return {warning(code::OldLayout, tr("These MOs have the old layout of mcxconf 0.1.0 or of the model release-14, "
                                        "and not that of TS 24.483 V18: %1. %2")
                                         .arg(old.join(", "), consequence))};
}

std::vector<const Row*> rowsOfLeaf(const mo::Node& leaf, const Layout& layout, const Table& table, bool oldLayout)
{
    std::vector<const Row*> rows;
    rows.reserve(layout.rows.size());
    for (const int index : layout.rows)
        rows.push_back(&table.row(index));
    // A twin that differs only in its unit or its list is told by the rest of the MO.
    if (rows.back()->format == rows.front()->format ? oldLayout : isInRetiredFormat(leaf, layout, table))
        std::ranges::stable_partition(rows, [](const Row* row) { return row->state == Row::State::Retired; });
    return rows;
}

mo::Node inCurrentLayout(const mo::Node& mo, const Table& table)
{
    struct Moved {
        mo::Node leaf;
        std::vector<std::pair<QString, mo::Node>> origins{};
        bool agreed = true;
    };
    mo::Node current(mo.name());
    current.setIdentifier(mo.identifier());
    const auto put = [&](const QString& path, const mo::Node& leaf) { current.ensure(mo::parentOf(path)).put(leaf); };

    std::map<QString, Moved> moves;
    mo.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
        const Layout* layout = table.layout().find(path);
        const Row* row = layout && layout->isLeaf() ? rowsOfLeaf(leaf, *layout, table, true).front() : nullptr;
        const auto value = row && row->state == Row::State::Retired ? fromLeaf(*row, leaf) : std::nullopt;
        if (!value)
            return put(path, leaf);
        if (row->successor < 0)
            return;
        for (const auto& [target, now] : successorsOf(path, *value, *row, table)) {
            Moved& moved = moves.try_emplace(target, Moved{now}).first->second;
            moved.origins.emplace_back(path, leaf);
            moved.agreed =
                moved.agreed
                && (moved.leaf.value == now.value || table.row(row->successor).conversion == Conversion::First);
        }
    });
    for (const auto& [target, moved] : moves) {
        if (moved.agreed)
            put(target, moved.leaf);
        else
            std::ranges::for_each(moved.origins, [&](const auto& origin) { put(origin.first, origin.second); });
    }
    table.layout().sort(current);
    return current;
}

} // namespace mcx

#include "mapping/Required.h"

namespace mcx {
namespace {

/// How many steps of its path lead to the node in which a leaf is required. Nothing if a model has taken that away.
std::optional<size_t> anchorDepth(const Row& row)
{
    const bool isEntry = row.requiredIn == u"<x>";
    for (size_t depth = row.path.size() - 1; depth > 0; --depth)
        if (const Segment& step = row.path[depth - 1]; isEntry ? step.isRunTime : step.name == row.requiredIn)
            return depth;
    return isEntry ? std::optional<size_t>(0) : std::nullopt;
}

/// Whether a leaf is to be expected in a node, by the other leaves in it.
bool isExpected(const Row& row, const mo::Node& node, const Layout& layout, const Table& table)
{
    return (!row.later && !row.beside) || std::ranges::any_of(node.children(), [&](const mo::Node& child) {
               const Layout* below = layout.child(child.name());
               const Row* other = below && below->isLeaf() ? &table.row(below->rows.front()) : nullptr;
               return other && (row.later ? other->later : other->conversion != Conversion::Permission);
           });
}

/// `node` is what the first `depth` steps of the row's path lead to.
bool lacks(const mo::Node& node, const Layout& layout, const Row& row, size_t depth, size_t anchor, const Table& table)
{
    const Segment& step = row.path[depth];
    if (depth + 1 == row.path.size())
        return !node.child(step.name) && isExpected(row, node, layout, table);
    const Layout& below = *layout.at({step});
    bool found = false;
    for (const mo::Node& child : node.children())
        if (layout.child(child.name()) == &below) {
            found = true;
            if (lacks(child, below, row, depth + 1, anchor, table))
                return true;
        }
    return !found && depth >= anchor && !row.later && !row.beside;
}

} // namespace

QStringList lackingLeaves(const mo::Node& mo, const Table& table)
{
    QStringList leaves;
    for (const Row& row : table.rows())
        if (const auto anchor = row.isLeaf() && !row.requiredIn.isEmpty() ? anchorDepth(row) : std::nullopt;
            anchor && lacks(mo, table.layout(), row, 0, *anchor, table))
            leaves.append(mo.name() + pathText(row.path).mid(pathText({}).size()));
    leaves.removeDuplicates();
    return leaves;
}

QStringList lackingLeaves(const mo::Node& mos, const Model& model)
{
    QStringList leaves;
    for (const mo::Node& mo : mos.children())
        leaves += lackingLeaves(mo, model.table(*findType(mo.name())));
    return leaves;
}

Finding lackingAdvice(const QStringList& leaves)
{
    constexpr qsizetype mostNamed = 3;
    QString message =
        tr("The documents give no value for %1 of the leaves that TS 24.483 requires, so the handset will "
           "lack them: %2")
            .arg(num(leaves.size()), leaves.mid(0, mostNamed).join(", "));
    if (leaves.size() > mostNamed)
        message += ", ... " + tr("`mcxconf plan` lists them all");
    return {Severity::Advice, code::LeavesLacking, message};
}

} // namespace mcx

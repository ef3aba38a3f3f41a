#include "mapping/DdfComparison.h"

#include "mapping/LeafMatch.h"

namespace mcx {
namespace {

struct TheirLeaves {
    struct Leaf {
        MoPath path;
        const mo::Description* node;
        size_t optionalDepth; ///< The depth of its nearest optional node, itself included, or 0.
    };

    std::vector<Leaf> leaves;
    QStringList fixed;
    bool hasOpenExt = false; ///< An Ext of which the DDF says no more, as the standard has it.

    TheirLeaves(const mo::Description& root, const Layout& ours) { collect(root, &ours, {}, 0); }

    const Leaf* at(const MoPath& path) const
    {
        const auto found = std::ranges::find_if(
            leaves, [&](const Leaf& leaf) { return std::ranges::equal(leaf.path, path, &Segment::sameNode); });
        return found == leaves.end() ? nullptr : &*found;
    }

private:
    /// Makers give a run-time node any name, and only its occurrence tells. But some say of a list's parent that it
    /// repeats.
    static bool isRunTime(const mo::Description& node, const Layout* ours)
    {
        const auto isNameless = [](const mo::Description& each) { return each.name.isEmpty(); };
        return isNameless(node)
               || (node.repeats && !(ours && ours->at({{node.name}}))
                   && std::ranges::none_of(node.children, isNameless));
    }

    void collect(const mo::Description& parent, const Layout* ours, const MoPath& parentPath, size_t optional)
    {
        const bool hasList =
            std::ranges::any_of(parent.children, [&](const auto& each) { return isRunTime(each, ours); });
        for (const mo::Description& node : parent.children) {
            MoPath path = parentPath;
            path.push_back(isRunTime(node, ours) ? Segment{{}, true} : Segment{node.name});
            if (hasList && !path.back().isRunTime)
                fixed.append(pathText(path));
            const size_t depth = node.required ? optional : path.size();
            if (node.format != mo::Format::Node)
                leaves.push_back({path, &node, depth});
            else if (parentPath.empty() && node.name == u"Ext" && node.children.empty())
                hasOpenExt = node.writable;
            else
                collect(node, ours ? ours->at({path.back()}) : nullptr, path, depth);
        }
    }
};

QString prefixText(const MoPath& path, size_t depth)
{
    return pathText({path.begin(), path.begin() + qsizetype(depth)});
}

/// A mandatory leaf matters if we would create the optional node that it lies in.
QStringList unfilledLeaves(const TheirLeaves& theirs, const QSet<const TheirLeaves::Leaf*>& matched)
{
    QSet<QString> written{pathText({})};
    for (const TheirLeaves::Leaf* leaf : matched)
        for (size_t depth = 1; depth <= leaf->path.size(); ++depth)
            written.insert(prefixText(leaf->path, depth));
    QStringList unfilled;
    for (const TheirLeaves::Leaf& leaf : theirs.leaves)
        if (leaf.node->writable && !matched.contains(&leaf)
            && written.contains(prefixText(leaf.path, leaf.optionalDepth)))
            unfilled.append(pathText(leaf.path));
    return unfilled;
}

/// The retired row of a leaf that a device built to an older release has in its place, or else the leaf's own.
const Row* rowOnDevice(const Row& row, const Table& table, const TheirLeaves& theirs)
{
    if (!theirs.at(row.path))
        for (const Row& old : table.rows())
            if (old.successor >= 0 && &table.row(old.successor) == &row && theirs.at(old.path))
                return &old;
    return &row;
}

void describeMatch(LeafReport& leaf, const Row& ours, const TheirLeaves::Leaf& theirs)
{
    const MoPath& path = theirs.path;
    leaf.found = modelPath(leaf.row->path, path);
    leaf.moved = prefixText(path, path.size() - 1) != prefixText(ours.path, ours.path.size() - 1);
    leaf.renamed = path.back().name != ours.path.back().name;
    leaf.readOnly = !theirs.node->writable;
    const bool departs = theirs.node->format == ours.statedFormat;
    leaf.departure = departs ? ours.note : QString();
    leaf.format = departs ? ours.format : theirs.node->format;
    if (leaf.format != ours.format)
        leaf.retyped = leaf.format;
}

} // namespace

QStringList LeafReport::verdicts() const
{
    if (found.isEmpty() || readOnly)
        return {readOnly ? "read-only" : "absent"};
    QStringList words;
    for (const auto& [holds, word] : {std::pair(moved, "moved"),
                                      {renamed, "renamed"},
                                      {retyped.has_value(), "retyped"},
                                      {!departure.isEmpty(), "departure"}})
        if (holds)
            words.append(word);
    return words.isEmpty() ? QStringList{"same"} : words;
}

QString LeafReport::detail() const
{
    if (!candidates.isEmpty())
        return tr("(ambiguous, so not guessed: %1)").arg(candidates.join(tr(" or ")));
    if (readOnly)
        return tr("(the DDF allows only Get, so it is not written)");
    QStringList parts{
        moved || renamed ? "-> " + found : QString(), retyped ? '(' + mo::formatName(*retyped) + ')' : QString(),
        departure.isEmpty() ? QString() : tr("(stays %1: %2)").arg(mo::formatName(format), translated(departure))};
    parts.removeAll(QString());
    return parts.join(' ');
}

void compareMo(MoReport& report, const mo::Description& root)
{
    const Table& table = Table::standard(*report.type);
    const TheirLeaves theirs(root, table.layout());
    std::vector<const Row*> rows;
    std::vector<MoPath> ourPaths;
    for (const Row& row : table.rows())
        if (row.isLeaf() ? &table.row(table.layout().at(row.path)->rows.front()) == &row
                         : !row.isList() && row.successor < 0 && theirs.at(row.path)) {
            rows.push_back(&row);
            report.leaves.push_back(
                {.leaf = pathText(row.path), .row = rowOnDevice(row, table, theirs), .format = row.format});
            ourPaths.push_back(report.leaves.back().row->path);
        }
    // A leaf of the standard that no document fills is still nothing else's.
    std::vector<const TheirLeaves::Leaf*> open;
    std::vector<MoPath> theirPaths;
    for (const TheirLeaves::Leaf& leaf : theirs.leaves)
        if (std::ranges::count(table.unfilled, pathText(leaf.path), &Unfilled::path) == 0) {
            open.push_back(&leaf);
            theirPaths.push_back(leaf.path);
        }

    const auto matches =
        matchLeaves(ourPaths, theirPaths, report.type->service == Service::Mcs ? Services::Several : Services::One);
    QSet<const TheirLeaves::Leaf*> matched;
    for (size_t i = 0; i < rows.size(); ++i) {
        LeafReport& leaf = report.leaves[i];
        for (const size_t candidate : matches[i].candidates)
            leaf.candidates.append(pathText(theirPaths[candidate]));
        if (matches[i].theirs) {
            matched.insert(open[*matches[i].theirs]);
            describeMatch(leaf, *rows[i], *open[*matches[i].theirs]);
        } else if (rows[i]->isInExt() && theirs.hasOpenExt) {
            leaf.found = leaf.leaf;
        }
    }
    report.unfilled = unfilledLeaves(theirs, matched);
    report.fixed = theirs.fixed;
}

int likeness(const mo::Description& node, const DocumentType& type)
{
    const Layout& ours = Table::standard(type).layout();
    // Every MO has a Name, so the leaves at the top tell nothing.
    return int(std::ranges::count_if(TheirLeaves(node, ours).leaves,
                                     [&](const auto& leaf) { return leaf.path.size() > 1 && ours.at(leaf.path); }));
}

} // namespace mcx

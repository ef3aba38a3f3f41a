#include "provisioning/MoSearch.h"

#include "mo/Tnds.h"
#include "provisioning/Listed.h"

namespace mcx {
namespace {

constexpr int DeepestOutline = 16;
constexpr qsizetype LargestOutline = 6000;
constexpr qsizetype WidestOutline = 100;

/// How many of a node's leaves an MO has. 0 unless they are several, and most of them.
int likeness(const mo::Node& node, const Layout& layout)
{
    constexpr int fewest = 3;
    int leaves = 0;
    int known = 0;
    node.forEachLeaf([&](const QString& path, const mo::Node&) {
        const Layout* leaf = layout.find(path);
        known += leaf && leaf->isLeaf() ? 1 : 0;
        ++leaves;
    });
    return known >= fewest && 2 * known > leaves ? known : 0;
}

struct Match {
    const DocumentType* type;
    FoundMo place;
    std::pair<int, bool> weight; ///< Its likeness, and whether it has the type's name.
};

} // namespace

dm::Task<Result<mo::Node>> readOutline(UeSession& ue)
{
    static const QStringList notMos{"DevInfo", "DMAcc", "Inbox"};
    mo::Node outline;
    QStringList level{QString()};
    qsizetype count = 0;
    for (int depth = 0; depth < DeepestOutline && !level.isEmpty(); ++depth) {
        const dm::Replies lists = co_await getEach(ue, level, {}, 400);
        const dm::Replies types = co_await getEach(ue, level, "?prop=Type", 80);
        if (depth == 0 && lists.front().status != dm::Status::Ok)
            co_return ue.failed(".", lists.front());
        QStringList children;
        for (qsizetype i = 0; i < level.size(); ++i) {
            outline.ensure(level[i]).setIdentifier(valueIn(types[size_t(i)]));
            for (const QString& name : lists[size_t(i)].items.empty()
                                           ? QStringList()
                                           : childNames(lists[size_t(i)].items.front()).mid(0, WidestOutline))
                if (name != u"Ext" && !(depth == 0 && notMos.contains(name)) && ++count < LargestOutline)
                    children.append(mo::join(level[i], name));
        }
        const dm::Replies formats = co_await getEach(ue, children, "?prop=Format", 8);
        level.clear();
        for (qsizetype i = 0; i < children.size(); ++i) {
            const mo::Format format = mo::formatName.parse(valueIn(formats[size_t(i)])).value_or(mo::Format::Chr);
            putRead(outline, children[i], format);
            if (format == mo::Format::Node)
                level.append(children[i]);
        }
    }
    if (ue.link.lost())
        co_return *ue.link.lost();
    co_return outline;
}

QMap<QString, FoundMo> findMos(const mo::Node& outline, UeSession& ue)
{
    std::vector<Match> matches;
    outline.forEach([&](const QString& path, const mo::Node& node) {
        const DocumentType* named = typeWithMoIdentifier(node.identifier());
        if (named)
            matches.push_back({named, {path, true}, {std::numeric_limits<int>::max(), false}});
        for (const DocumentType* type : documentTypes())
            if (const std::pair weight(named || node.isLeaf() ? 0 : likeness(node, ue.model->table(*type).layout()),
                                       !named && !node.isLeaf() && node.name() == type->name);
                weight != std::pair(0, false))
                matches.push_back({type, {path, false}, weight});
    });
    std::ranges::stable_sort(matches, std::greater(), &Match::weight);

    QMap<QString, FoundMo> found;
    for (const Match& match : matches) {
        const QString& path = match.place.path;
        if (std::ranges::any_of(found, [&](const FoundMo& other) {
                return mo::isWithin(path, other.path) || mo::isWithin(other.path, path);
            }))
            continue;
        if (!found.contains(match.type->name))
            found.insert(match.type->name, match.place);
        else if (match.place.byIdentifier)
            ue.note(warning(code::Tie,
                            tr("The UE has two %1 MOs, at ./%2 and ./%3. Name one in the device model")
                                .arg(match.type->name, escapeLine(found[match.type->name].path), escapeLine(path))));
    }
    return found;
}

} // namespace mcx

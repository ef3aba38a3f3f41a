#include "mapping/Table.h"

#include "mapping/LeafValue.h"
#include "mapping/TableFile.h"

#include <mutex>

namespace mcx {
namespace {

/// Every node of every tree copies its name from here. A text that is never freed needs no count of its users, for
/// which threads would compete.
QString lasting(const QString& name)
{
    static std::mutex mutex;
    static auto* const names = new QSet<QString>;
    const std::scoped_lock lock(mutex);
    const QString& kept = names->contains(name) ? *names->constFind(name) : *names->insert(name);
    return QString::fromRawData(kept.constData(), kept.size());
}

/// Reads a path. `list` is set to n - 1 for "<xn>", which device models use; "<1>" is a run-time node named 1.
Result<MoPath> parsePath(const QString& text)
{
    static const QRegularExpression runTime(R"(\A<(?:[xX]([1-9]?)|(\w+))>\z)");
    static const QRegularExpression name(R"(\A(?!\.+\z)[^<>?\s]+\z)");
    QStringList steps = text.split('/');
    if (steps.size() < 3 || !steps.takeFirst().isEmpty() || steps.takeFirst().toLower() != u"<x>")
        return failure(code::BadSetting,
                       tr("The path %1 must start with /<x>/, the root of the MO").arg(inQuotes(text)));
    MoPath path;
    for (const QString& step : steps) {
        if (const auto match = runTime.match(step); match.hasMatch())
            path.push_back({match.captured(2), true, match.captured(1).toInt() - 1});
        else if (step.contains(name))
            path.push_back({lasting(step)});
        else
            return failure(code::BadSetting, tr("%1 is not a node name").arg(inQuotes(step)));
    }
    return path;
}

bool isNumbered(const Segment& segment)
{
    return segment.isRunTime && segment.name.isEmpty();
}

bool startsWith(const MoPath& path, const MoPath& prefix)
{
    return prefix.size() <= path.size()
           && std::equal(prefix.begin(), prefix.end(), path.begin(),
                         [](const auto& a, const auto& b) { return a.sameNode(b); });
}

} // namespace

const Table& Table::standard(const DocumentType& type)
{
    static const auto* const tables = [] {
        auto* all = new std::vector<Table>;
        for (const DocumentType* each : documentTypes()) {
            auto table = readTable(*each);
            if (!table)
                qFatal("%s", qPrintable(table.error().toText()));
            all->push_back(std::move(*table));
        }
        return all;
    }();
    return (*tables)[size_t(type.index)];
}

std::vector<const Row*> Table::liveRows() const
{
    QSet<int> lists;
    for (const Row& row : m_rows)
        for (const Segment& segment : row.path)
            if (row.isLeaf())
                lists.insert(segment.list);
    std::vector<const Row*> live;
    for (int i = 0; i < int(m_rows.size()); ++i)
        if (row(i).isLeaf() || lists.contains(i))
            live.push_back(&row(i));
    return live;
}

const Row* Table::leafRow(const OutlineNode& node) const
{
    const auto& indexes = rowsAt(node);
    const auto leaf = std::ranges::find_if(indexes, [&](int index) { return row(index).isLeaf(); });
    return leaf == indexes.end() ? nullptr : &row(*leaf);
}

Result<> Table::add(Row row, const QString& path)
{
    MCX_TRY(row.path, parsePath(path));
    const int index = int(m_rows.size());
    for (size_t depth = 1; depth <= row.path.size(); ++depth) {
        Segment& segment = row.path[depth - 1];
        if (!isNumbered(segment))
            continue;
        const auto isAtThisDepth = [&](const Row& list) {
            return list.isList() && list.path.size() == depth && startsWith(row.path, list.path);
        };
        if (row.isList() && depth == row.path.size()) {
            const auto shared = std::ranges::find_if(m_rows, isAtThisDepth);
            const bool joins = row.conversion == Conversion::Append || row.conversion == Conversion::Paired;
            row.counter = joins && shared != m_rows.end() ? shared->counter : index;
            segment.list = index;
            break;
        }
        const auto list = std::ranges::find_if(
            m_rows, [&](const Row& each) { return isAtThisDepth(each) && row.node->isWithin(*each.node); });
        if (list == m_rows.end())
            return failure(code::BadSetting, tr("No list around %1 numbers an <x> of %2").arg(row.xmlPath(), path));
        row.enclosing = segment.list = int(list - m_rows.begin());
    }
    if (row.isList() != (row.format == mo::Format::Node) || (row.isList() && row.counter < 0))
        return failure(code::BadSetting,
                       tr("A list has the format node and ends in <x>, and a leaf has another format"));
    if (!row.isList() && row.conversion != Conversion::Presence && !row.node->valueType())
        return failure(code::BadSetting, tr("%1 holds no value").arg(row.xmlPath()));
    const bool isOutermost = row.enclosing < 0 || this->row(row.enclosing).conversion == Conversion::Document;
    if (row.conversion == Conversion::Paired && (row.counter == index || !isOutermost))
        return failure(code::BadSetting, tr("A paired list needs an earlier one with its path, inside no other list"));
    m_rows.push_back(std::move(row));
    return {};
}

void Table::keepOut(const OutlineNode& node, const QString& reason)
{
    if (QString& kept = m_places[size_t(node.id)].keptOut; kept.isEmpty())
        kept = reason;
}

Result<std::vector<int>> Table::rowsNamed(const QString& leaf) const
{
    const auto& original = standard(*m_type).rows();
    std::vector<int> found;
    for (const Row::State state : {Row::State::Live, Row::State::Retired}) {
        for (size_t i = 0; i < original.size(); ++i)
            if (const Row& each = original[i]; !each.isList() && each.state == state
                                               && each.path.back().name == mo::nameOf(leaf)
                                               && pathText(each.path) == leaf)
                found.push_back(int(i));
        if (!found.empty())
            return found;
    }
    for (const Row& row : original)
        if (row.isLeaf() && pathText(row.path).endsWith('/' + leaf))
            return failure(code::BadSetting,
                           tr("Write the leaf %1 in full: %2").arg(inQuotes(leaf), pathText(row.path)));
    return failure(code::BadSetting,
                   tr("%1 is not a leaf of %2. `mcxconf mapping` lists the leaves").arg(inQuotes(leaf), m_type->name));
}

/// A model that knows the device to have a leaf as 0.1.0 wrote it brings the retired row back, in place of its
/// successor. Gives the row that is then to be changed, or -1 if the leaf is no more.
int Table::rowToChange(int named, const Change& change)
{
    const Table& original = standard(*m_type);
    const auto revived = [&](int index) {
        if (row(index).successor >= 0)
            m_rows[size_t(row(index).successor)].state = Row::State::Dropped;
        m_rows[size_t(index)].state = Row::State::Live;
        return index;
    };
    // An import states only what differs from the layout of its day.
    const bool attested = change.evidence != Evidence::Model;
    if (const Row& old = original.row(named); old.state == Row::State::Retired) {
        const bool toSuccessor = old.successor >= 0 && change.path == pathText(original.row(old.successor).path);
        return !toSuccessor && (attested || !change.path.isEmpty()) ? revived(named) : old.successor;
    }
    for (int i = 0; i < int(original.rows().size()); ++i) {
        const Row& twin = original.row(i);
        if (twin.successor == named && row(i).isLeaf() && !change.format && !change.unit)
            return i;
        if (twin.successor != named || pathText(twin.path) != change.leaf)
            continue;
        const Row& live = original.row(named);
        if (change.format.value_or(attested ? twin.format : live.format) == twin.format
            && (change.unit ? change.unit : live.unit) == twin.unit
            && (twin.format != live.format || twin.unit != live.unit))
            return revived(i);
        // The model that this one is based on may have brought the twin back.
        if (row(i).isLeaf()) {
            m_rows[size_t(i)].state = Row::State::Dropped;
            m_rows[size_t(named)].state = Row::State::Live;
        }
    }
    return named;
}

Result<> Table::change(const Change& change)
{
    MCX_TRY(const std::vector<int> named, rowsNamed(change.leaf));
    for (const int each : named) {
        const int index = rowToChange(each, change);
        if (index < 0)
            continue;
        Row& row = m_rows[size_t(index)];
        row.format = change.format.value_or(row.format);
        row.evidence = change.evidence;
        if (change.unit && change.unit != row.unit) {
            row.unit = change.unit;
            row.ranges.clear();
        }
        if (!change.path.isEmpty())
            MCX_CHECK(move(row, change));
    }
    return {};
}

Result<> Table::move(Row& row, const Change& change)
{
    dropTwins(row);
    std::vector<int> lists;
    for (const Segment& segment : row.path)
        if (segment.list >= 0)
            lists.push_back(segment.list);
    MCX_TRY(row.path, parsePath(change.path));
    size_t next = 0;
    for (auto segment = row.path.begin(); segment != row.path.end(); ++segment) {
        if (!isNumbered(*segment))
            continue;
        next = segment->list >= 0 ? size_t(segment->list) : next;
        if (next >= lists.size())
            return failure(
                code::BadSetting,
                tr("%1 has more <x> than %2. Write <1> for a level that never repeats").arg(change.path, change.leaf));
        segment->list = lists[next++];
        m_rows[size_t(segment->list)].path.assign(row.path.begin(), segment + 1);
    }
    return {};
}

/// A path that a model takes from a leaf is not ours in its retired format either.
void Table::dropTwins(const Row& leaf)
{
    for (Row& twin : m_rows)
        if (twin.state == Row::State::Retired && twin.successor >= 0 && &row(twin.successor) == &leaf
            && pathText(twin.path) == pathText(leaf.path))
            twin.state = Row::State::Dropped;
}

void Table::drop(int index)
{
    Row& row = m_rows[size_t(index)];
    dropTwins(row);
    row.state = Row::State::Dropped;
    m_places[size_t(row.node->id)].keptOut = QT_TR_NOOP("The device model has no such leaf.");
}

Result<> Table::drop(const QString& leaf)
{
    MCX_TRY(const std::vector<int> named, rowsNamed(leaf));
    for (const int index : named) {
        drop(index);
        if (row(index).successor >= 0)
            drop(row(index).successor);
        // A model that is based on another may drop what that one has brought back.
        for (int other = 0; other < int(m_rows.size()); ++other)
            if (row(other).successor == index && row(other).isLeaf())
                drop(other);
    }
    return {};
}

void Table::dropLater()
{
    for (int i = 0; i < int(m_rows.size()); ++i)
        if (row(i).isLeaf() && row(i).later)
            drop(i);
}

Result<> Table::reserve(const QString& path)
{
    MCX_CHECK(parsePath(path));
    m_reserved.append(path);
    return {};
}

Result<> Table::indexLeaf(int index)
{
    const Row& leaf = row(index);
    if (leaf.format == mo::Format::Node)
        return failure(code::BadSetting, tr("%1 is a leaf and cannot have the format node").arg(pathText(leaf.path)));
    if (leaf.unit && !unitFactor(leaf))
        return failure(code::BadSetting,
                       tr("The value of %1 cannot be given in %2").arg(leaf.xmlPath(), unitName(*leaf.unit)));
    if (const Layout* clash = m_layout.clashWith(leaf.path)) {
        while (!clash->isLeaf())
            clash = &clash->children.front();
        const auto [above, below] = std::minmax({&leaf, &row(clash->rows.front())}, [](const Row* a, const Row* b) {
            return a->path.size() < b->path.size();
        });
        return failure(code::BadSetting,
                       tr("%1 is a leaf, so %2 cannot lie below it").arg(pathText(above->path), pathText(below->path)));
    }
    m_layout.add(leaf, index);
    for (const OutlineNode* node = leaf.node; node; node = node->parent)
        m_places[size_t(node->id)].reachesUe = true;
    if (leaf.node->defaultValue && leaf.conversion != Conversion::Permission && !leaf.later)
        m_places[size_t(leaf.node->parent ? leaf.node->parent->id : 0)].defaulted.push_back(index);
    if (leaf.own)
        m_ownRows.push_back(index);
    return {};
}

Result<> Table::finish()
{
    for (Place& place : m_places)
        place = {.rows = {}, .defaulted = {}, .keptOut = place.keptOut};
    m_layout = {};
    m_ownRows.clear();
    for (const bool lists : {true, false})
        for (int i = 0; i < int(m_rows.size()); ++i)
            if (lists ? row(i).isList() : row(i).isLeaf())
                m_places[size_t(row(i).node->id)].rows.push_back(i);

    for (int i = 0; i < int(m_rows.size()); ++i)
        if (row(i).isLeaf())
            MCX_CHECK(indexLeaf(i));
    // Where a model has put something else, a retired path means nothing any more.
    for (int i = 0; i < int(m_rows.size()); ++i)
        if (const Row& old = row(i); !old.isList() && old.state == Row::State::Retired && !m_layout.clashWith(old.path))
            if (const Layout* taken = m_layout.at(old.path); !taken || taken->rows.front() == old.successor)
                m_layout.add(old, i);

    // Every MO of TS 24.483 has these two at its root, beside any <x>.
    m_layout.reserved = QStringList{"Name", "Ext"};
    for (const QString& path : m_reserved)
        if (const Layout* parent = m_layout.find(path.section('/', 2, -2)))
            const_cast<Layout*>(parent)->reserved.append(mo::nameOf(path));
    return {};
}

} // namespace mcx

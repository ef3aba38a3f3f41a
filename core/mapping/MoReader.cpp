#include "mapping/MoReader.h"

#include "documents/Values.h"
#include "mapping/LeafValue.h"
#include "mapping/Pairing.h"
#include "mapping/Retired.h"

namespace mcx {
namespace {

class MoReader {
public:
    MoReader(const Table& table, bool oldLayout, Findings& findings)
        : m_table(table), m_oldLayout(oldLayout), m_findings(findings)
    {}

    MoReading read(const mo::Node& mo)
    {
        m_reading.expected = mo::Node(mo.name());
        readChildren(mo, m_table.layout(), mo.name());
        if (m_reading.documents.empty() && (!m_table.type().sharesMo() || !m_forAll.empty()))
            m_reading.documents[0];
        for (auto& [index, draft] : m_reading.documents)
            for (const auto& [address, value] : m_forAll)
                draft.changes.set(address, value);
        return std::move(m_reading);
    }

private:
    /// A run-time node that the walk is inside.
    struct Entry {
        const mo::Node* node;
        const Layout* layout;
        int ordinal;
    };
    using Indexes = std::map<const OutlineNode*, int>; ///< Which of each repeated element a leaf belongs to.

    void readChildren(const mo::Node& parent, const Layout& layout, const QString& parentPath)
    {
        int ordinal = 0;
        for (const mo::Node& node : parent.children()) {
            const Layout* below = layout.child(node.name());
            const QString path = mo::join(parentPath, node.name());
            if (!below || below->isLeaf() != node.isLeaf()) {
                reportForeign(node, path);
                continue;
            }
            if (below->segment.isRunTime)
                m_entries.push_back({&node, below, ++ordinal});
            node.isLeaf() ? readLeaf(node, *below, path) : readChildren(node, *below, path);
            if (below->segment.isRunTime)
                m_entries.pop_back();
        }
    }

    void reportForeign(const mo::Node& node, const QString& path)
    {
        const auto report = [&](const QString& leaf, const mo::Node&) {
            m_findings.push_back(aboutLeaf(
                warning(code::LeafLost, tr("%1 has no place in a document, and is left out").arg(leaf)), leaf));
        };
        node.isLeaf() ? report(path, node) : node.forEachLeaf(report, path);
    }

    bool fitsList(const mo::Node& node, const Layout& layout, const OutlineNode& list) const
    {
        if (node.isLeaf())
            return std::ranges::any_of(layout.rows, [&](int row) { return m_table.row(row).node->isWithin(list); });
        return std::ranges::all_of(node.children(), [&](const mo::Node& child) {
            const Layout* below = layout.child(child.name());
            return !below || fitsList(child, *below, list);
        });
    }

    /// Of lists that share one numbering, an entry belongs to the first that can hold all of it.
    bool isInItsLists(const Row& row) const
    {
        auto entry = m_entries.begin();
        for (const Segment& step : row.path) {
            if (step.list >= 0 && m_table.row(step.list).conversion == Conversion::Append) {
                const auto& lists = entry->layout->rows;
                const auto fitting = std::ranges::find_if(
                    lists, [&](int list) { return fitsList(*entry->node, *entry->layout, *m_table.row(list).node); });
                if (step.list != (fitting == lists.end() ? lists.back() : *fitting))
                    return false;
            }
            entry += step.isRunTime ? 1 : 0;
        }
        return true;
    }

    /// Lists of one XML element share their entries by name.
    int indexOf(const OutlineNode& list, Indexes around, const QString& entry)
    {
        std::erase_if(around, [&](const auto& each) { return !each.first->repeats && each.first->parent; });
        QHash<QString, int>& indexes = m_indexes[{&list, around}];
        if (!indexes.contains(entry))
            indexes.insert(entry, int(indexes.size()));
        return indexes[entry];
    }

    static Address addressOf(const OutlineNode& node, const Indexes& indexes)
    {
        Address address = extended({}, node);
        for (Step& step : address)
            step.index = indexes.contains(step.node) ? indexes.at(step.node) : 0;
        return address;
    }

    struct Destination {
        Indexes indexes;
        QString numberedPath;
        bool isItem = false; ///< One of several values that the document has in one text.
        std::vector<std::pair<const OutlineNode*, int>> pairings{};
    };

    Destination destinationOf(const Row& row)
    {
        Destination to;
        auto entry = m_entries.begin();
        for (const Segment& step : row.path) {
            QString name = step.name;
            if (step.list >= 0) {
                const Row& list = m_table.row(step.list);
                to.isItem = to.isItem || list.conversion == Conversion::Split;
                const int index =
                    list.conversion == Conversion::Split ? 0 : indexOf(*list.node, to.indexes, entry->node->name());
                to.indexes[list.node] = index;
                const bool isPaired = std::ranges::any_of(
                    entry->layout->rows, [&](int each) { return m_table.row(each).conversion == Conversion::Paired; });
                if (isPaired)
                    to.pairings.emplace_back(indexAttribute(*list.node), entry->ordinal);
                name = num(list.conversion == Conversion::List && !isPaired ? index + 1 : entry->ordinal);
            }
            to.numberedPath = mo::join(to.numberedPath, name);
            entry += step.isRunTime ? 1 : 0;
        }
        return to;
    }

    void readLeaf(const mo::Node& leaf, const Layout& layout, const QString& path)
    {
        const std::vector<const Row*> rows = rowsOfLeaf(leaf, layout, m_table, m_oldLayout);
        const auto row = std::ranges::find_if(rows, [&](const Row* each) { return isInItsLists(*each); });
        const auto value = row == rows.end() ? std::nullopt : fromLeaf(**row, leaf);
        const Destination to = value ? destinationOf(**row) : Destination();
        if (!value || std::ranges::any_of(to.indexes, [](const auto& each) {
                return each.second > 0 && !each.first->repeats && each.first->parent;
            })) {
            const QString shown = layout.secret ? MaskedValue : leaf.value;
            m_findings.push_back(aboutLeaf(
                failure(code::LeafLost, tr("A document cannot hold the value %1 of %2").arg(inQuotes(shown), path)),
                path));
            return;
        }
        if (write(**row, *value, to))
            m_reading.expected.ensure(mo::parentOf(to.numberedPath)).put(leaf);
    }

    /// Gives false if the document says the same by having nothing, which then gives no leaf.
    bool write(const Row& row, QString value, const Destination& to)
    {
        const OutlineNode& node = *row.node;
        const Address address = addressOf(node, to.indexes);
        const auto document = to.indexes.find(&m_table.type().root());
        if (document == to.indexes.end() && node.role == Role::Enabled) {
            m_forAll.emplace_back(address, value);
            return true;
        }
        const int number = document == to.indexes.end() ? 0 : document->second;
        DocumentDraft& draft = m_reading.documents[number];
        if (row.own) {
            draft.ownValues.emplace_back(&node, value);
            return true;
        }
        if (to.isItem)
            value = (m_items[{number, &node}] << value).join(',');
        if (row.conversion != Conversion::Presence)
            draft.changes.set(address, value);
        else if (isTrue(value))
            draft.changes.add(address);
        else if (!node.defaultValue)
            return false;

        for (const auto& [attribute, ordinal] : to.pairings)
            if (attribute)
                draft.changes.set(addressOf(*attribute, to.indexes), num(ordinal));
        draft.hasRule = draft.hasRule || row.conversion == Conversion::Permission;
        if (node.role == Role::OwnId)
            draft.ownId = value;
        if (node.role == Role::Member) {
            const auto entry = std::ranges::find_if(address, [](const Step& step) { return step.node->repeats; });
            draft.members.push_back({{address.begin(), entry + 1}, value});
        }
        return true;
    }

    const Table& m_table;
    const bool m_oldLayout;
    Findings& m_findings;
    MoReading m_reading;
    std::vector<Entry> m_entries;
    std::map<std::pair<const OutlineNode*, Indexes>, QHash<QString, int>> m_indexes;
    std::map<std::pair<int, const OutlineNode*>, QStringList> m_items;
    std::vector<std::pair<Address, QString>> m_forAll; ///< From leaves that all the MO's documents share.
};

} // namespace

MoReading readMo(const mo::Node& mo, const Table& table, bool oldLayout, Findings& findings)
{
    return MoReader(table, oldLayout, findings).read(mo);
}

Finding aboutLeaf(Finding finding, const QString& path)
{
    finding.path = path;
    return finding;
}

} // namespace mcx

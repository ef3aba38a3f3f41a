#include "planning/TreeChanges.h"

#include "documents/Fault.h"
#include "documents/Values.h"
#include "mapping/EntryNames.h"
#include "mapping/LeafValue.h"
#include "mapping/Retired.h"
#include "mo/Diff.h"

namespace mcx {
namespace {

class ChangeTeller {
public:
    ChangeTeller(const Table& table, QStringList& sentences) : m_table(table), m_sentences(sentences) {}

    /// Where in a document a node is.
    struct Place {
        QString words;
        const OutlineNode* entry = nullptr; ///< Of the innermost list.
        QString names{};                    ///< Of the entries above.
    };

    void compare(const mo::Node* before, const mo::Node* after, const Layout& layout, const Place& place)
    {
        if (layout.isLeaf())
            return compareLeaves(before, after, m_table.row(layout.rows.front()), place);
        Turnover turnover;
        for (const mo::Node* side : {after, before})
            for (const mo::Node& child : side ? side->children() : m_none) {
                const mo::Node* old = before ? before->child(child.name()) : nullptr;
                const mo::Node* now = after ? after->child(child.name()) : nullptr;
                const Layout* below = layout.child(child.name());
                if (!below || (side == before && now))
                    continue;
                if (child.name() == u"Ext" && !(old && now))
                    m_sentences.append(now ? tr("The settings that no standard client reads (Ext) are added")
                                           : tr("The settings that no standard client reads (Ext) are removed"));
                else if (below->segment.isRunTime && !below->rows.empty() && m_table.row(below->rows.front()).isList())
                    compareEntries(old, now, *below, place, turnover);
                else
                    compare(old, now, *below, place);
            }
        tell(turnover.removed, tr("%1: removed"), tr("%1: %2 removed"), turnover.list);
        tell(turnover.added, tr("%1: added"), tr("%1: %2 added"), turnover.list);
    }

private:
    /// The entries that come and go in one list.
    struct Turnover {
        QString list;
        QStringList removed;
        QStringList added;
    };

    void tell(const QStringList& entries, const QString& ofOne, const QString& ofMany, const QString& list)
    {
        constexpr qsizetype mostNamed = 5;
        if (entries.size() > mostNamed)
            return m_sentences.append(ofMany.arg(list, num(entries.size())));
        for (const QString& entry : entries)
            m_sentences.append(ofOne.arg(entry));
    }

    void compareEntries(const mo::Node* before, const mo::Node* after, const Layout& layout, const Place& above,
                        Turnover& turnover)
    {
        const Row& list = m_table.row(layout.rows.front());
        const QString name = (after ? after : before)->name();
        const std::pair key(list.node, above.names + '/' + name);
        // Ext repeats a list of the standard under the same names, and what comes or goes there is said already.
        if (const auto twin = m_entries.find(key); twin != m_entries.end()) {
            if (twin->second)
                compare(before, after, layout, *twin->second);
            return;
        }

        const bool isDocument = list.conversion == Conversion::Document;
        const bool isGroup = isDocument && m_table.type().kind == DocumentType::Kind::Group;
        const auto identity = [&](const mo::Node* entry) {
            return entry && (isGroup || list.unordered) ? escapeLine(identityOf(*entry, layout, m_table)) : QString();
        };
        const QString label = isDocument ? above.words : above.words + ", " + list.node->formLabel(above.entry);
        const auto called = [&](const mo::Node* entry) {
            const bool isOnly = (isDocument || !list.node->repeats) && name == u"1";
            return !identity(entry).isEmpty() ? label + ' ' + identity(entry) : isOnly ? label : label + ' ' + name;
        };
        if (before && after && sameIdentity(identity(before), identity(after))) {
            const Place place{list.node->repeats || isDocument ? called(after) : above.words, list.node, key.second};
            m_entries[key] = place;
            return compare(before, after, layout, place);
        }
        m_entries[key] = std::nullopt;
        if (!list.node->repeats && !isDocument)
            return compare(before, after, layout, above);
        turnover.list = label;
        if (before)
            turnover.removed.append(called(before));
        if (after)
            turnover.added.append(called(after));
    }

    void compareLeaves(const mo::Node* before, const mo::Node* after, const Row& row, const Place& place)
    {
        if (before && after && mo::holdsValue(*before, *after))
            return;
        const bool isSwitch = row.conversion == Conversion::Boolean || row.conversion == Conversion::Presence
                              || row.conversion == Conversion::Permission;
        const auto shown = [&](const mo::Node* leaf) {
            if (!leaf)
                return tr("not set");
            const QString value = fromLeaf(row, *leaf).value_or(leaf->value);
            if (const auto seconds = row.conversion == Conversion::Seconds ? durationSeconds(value) : std::nullopt)
                return QString(QString::number(*seconds, 'g', 12) + " s");
            return isSwitch ? (isTrue(value) ? tr("Yes") : tr("No")) : inQuotes(shownValue(*row.node, value));
        };
        m_sentences.append(tr("%1, %2: from %3 to %4")
                               .arg(place.words, row.node->formLabel(place.entry), shown(before), shown(after)));
    }

    const Table& m_table;
    QStringList& m_sentences;
    const std::vector<mo::Node> m_none;
    std::map<std::pair<const OutlineNode*, QString>, std::optional<Place>> m_entries;
};

} // namespace

QStringList describeChanges(const mo::Node& before, const mo::Node& after, const Model& model)
{
    QStringList sentences;
    mo::Node held = before;
    for (const DocumentType* type : documentTypes())
        if (hasOldLayout(before, *type, model)) {
            held.put(inCurrentLayout(*before.child(type->name), model.table(*type)));
            sentences.append(tr("The settings move from the layout of mcxconf 0.1.0 to that of TS 24.483"));
        }
    const mo::Node wanted = withNamesOf(held, after, model);
    for (const DocumentType* type : documentTypes()) {
        const mo::Node* old = held.child(type->name);
        const mo::Node* now = wanted.child(type->name);
        const QString title = translated(type->title);
        if ((old && now) || (type->sharesMo() && (old || now)))
            ChangeTeller(model.table(*type), sentences).compare(old, now, model.table(*type).layout(), {title});
        else if (old || now)
            sentences.append((now ? tr("%1: added") : tr("%1: no longer sent, and left on the handset")).arg(title));
    }
    sentences.removeDuplicates();
    return sentences;
}

} // namespace mcx

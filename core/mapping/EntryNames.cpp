#include "mapping/EntryNames.h"

#include "documents/Identity.h"

namespace mcx {
namespace {

using NewNames = QHash<QString, QString>;

bool isIdentity(Role role)
{
    return role == Role::Member || role == Role::GroupId || role == Role::Group || role == Role::User;
}

class Renamer {
public:
    explicit Renamer(const Table& table) : m_table(table) {}

    /// `place` is made of the numbers that the entries above have in `wanted`.
    mo::Node renamed(const mo::Node* found, const mo::Node& wanted, const Layout& layout, const QString& name,
                     const QString& place)
    {
        if (!found && m_names.empty())
            return wanted.renamed(name);
        mo::Node copy(name, wanted.format, wanted.value);
        copy.setIdentifier(wanted.identifier());
        const NewNames names = namesIn(found, wanted, layout, place);
        // Ext repeats the lists of the standard under the same numbers, so it comes last.
        for (const bool isExt : {false, true})
            for (const mo::Node& child : wanted.children()) {
                if ((child.name() == u"Ext") != isExt)
                    continue;
                const Layout* below = layout.child(child.name());
                const bool isEntry = below && below->segment.isRunTime;
                const QString kept = isEntry ? names.value(child.name(), child.name()) : child.name();
                copy.put(!below || child.isLeaf() ? child.renamed(kept)
                                                  : renamed(found ? found->child(kept) : nullptr, child, *below, kept,
                                                            isEntry ? place + '/' + child.name() : place));
            }
        return copy;
    }

private:
    NewNames namesIn(const mo::Node* found, const mo::Node& wanted, const Layout& list, const QString& place)
    {
        const auto entry =
            std::ranges::find_if(list.children, [](const Layout& each) { return each.segment.isRunTime; });
        if (entry == list.children.end())
            return {};
        for (const int index : entry->rows)
            if (const auto twin = m_names.find({m_table.row(index).node, place}); twin != m_names.end())
                return twin->second;
        if (!found || std::ranges::none_of(entry->rows, [&](int index) { return m_table.row(index).unordered; }))
            return {};
        const NewNames names = match(*found, wanted, list, *entry);
        for (const int index : entry->rows)
            m_names[{m_table.row(index).node, place}] = names;
        return names;
    }

    NewNames match(const mo::Node& found, const mo::Node& wanted, const Layout& list, const Layout& entry) const
    {
        const auto keyOf = [&](const mo::Node& node) { return identityKey(identityOf(node, entry, m_table)); };
        QHash<QString, QStringList> held;
        for (const mo::Node& child : found.children())
            if (list.child(child.name()) == &entry)
                held[keyOf(child)].append(child.name());
        held.remove(QString());

        NewNames names;
        QSet<QString> taken;
        QStringList newcomers;
        for (const mo::Node& child : wanted.children()) {
            if (list.child(child.name()) != &entry)
                continue;
            if (QStringList& alike = held[keyOf(child)]; alike.isEmpty())
                newcomers.append(child.name());
            else
                taken.insert(*names.insert(child.name(), alike.takeFirst()));
        }
        // A new entry keeps its own number where that is free.
        QStringList displaced;
        for (const QString& name : std::as_const(newcomers))
            if (taken.contains(name))
                displaced.append(name);
            else
                taken.insert(name);
        int number = 1;
        for (const QString& name : std::as_const(displaced)) {
            while (taken.contains(num(number)))
                ++number;
            names.insert(name, num(number++));
        }
        return names;
    }

    const Table& m_table;
    std::map<std::pair<const OutlineNode*, QString>, NewNames> m_names;
};

} // namespace

QString identityOf(const mo::Node& entry, const Layout& layout, const Table& table)
{
    if (layout.isLeaf())
        return isIdentity(table.row(layout.rows.front()).node->role) ? entry.value : QString();
    for (const Layout& below : layout.children)
        if (const mo::Node* child = below.segment.isRunTime ? nullptr : entry.child(below.segment.name))
            if (QString identity = identityOf(*child, below, table); !identity.isEmpty())
                return identity;
    return {};
}

mo::Node withNamesOf(const mo::Node& found, const mo::Node& wanted, const Model& model)
{
    mo::Node mos;
    for (const mo::Node& mo : wanted.children())
        if (const DocumentType* type = findType(mo.name()))
            mos.put(Renamer(model.table(*type))
                        .renamed(found.child(mo.name()), mo, model.table(*type).layout(), mo.name(), {}));
        else
            mos.put(mo);
    return mos;
}

} // namespace mcx

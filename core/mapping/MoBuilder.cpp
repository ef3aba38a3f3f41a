#include "mapping/MoBuilder.h"

#include "documents/Values.h"
#include "mapping/LeafValue.h"
#include "mapping/Pairing.h"

#include <QScopedValueRollback>

namespace mcx {
namespace {

QString validityMessage(const ValidityDate& date)
{
    if (date.hasPassed)
        return tr("This rule ended at %1, so it grants nothing");
    return date.field->node->role == Role::Until
               ? tr("This rule ends at %1. A handset cannot hold dates, so it keeps the rule's permissions until it is "
                    "pushed again after that")
               : tr("This rule starts at %1. A handset cannot hold dates, so it lacks the rule's permissions until it "
                    "is pushed again after that");
}

} // namespace

MoBuilder::MoBuilder(const Table& table, const MapOptions& options, const QSet<const Field*>& spoiled, Mapped& out)
    : m_table(table),
      m_options(options),
      m_spoiled(spoiled),
      m_out(out),
      m_tracing(options.trace),
      m_mo(table.type().name),
      m_counts(table.rows().size()),
      m_numbers(table.rows().size()),
      m_inner(table.rows().size())
{
    m_mo.setIdentifier(table.type().moIdentifier);
    for (size_t i = 0; i < table.rows().size(); ++i)
        if (const Row& row = table.rows()[i]; row.isList() && row.enclosing >= 0)
            m_inner[size_t(row.enclosing)].push_back(i);
}

void MoBuilder::add(const Filled& document, std::optional<bool> preSelected)
{
    m_document = &document;
    m_view = m_options.viewOf(document.document());
    m_preSelected = preSelected;
    visit(document.document().root());
    for (int i = 0; i < int(m_table.rows().size()); ++i)
        if (m_table.row(i).conversion == Conversion::Paired && isWanted(m_table.row(i))
            && m_table.reachesUe(*m_table.row(i).node) && !document.document().fieldsAt(*m_table.row(i).node).empty())
            addPaired(i);
    for (const int index : m_table.ownRows())
        addOwn(m_table.row(index));
    for (auto& [row, value] : std::exchange(m_besideOthers, {}))
        if (carries(row->service) || m_mo.find(mo::parentOf(leafPath(*row)).section('/', 1)))
            put(*row, value);
    // These come last, since every group gets every permission, and that says nothing about its services.
    addPermissions();
}

mo::Node MoBuilder::take()
{
    m_table.layout().sort(m_mo);
    return std::move(m_mo);
}

void MoBuilder::visit(const Field& field)
{
    if (!m_table.reachesUe(*field.node))
        return;
    for (const int index : m_table.rowsAt(*field.node)) {
        const Row& row = m_table.row(index);
        // Its entry is known only once all its partners are.
        if (row.conversion == Conversion::Paired)
            return;
        if (row.isList() && row.conversion != Conversion::Split)
            startEntry(index);
    }
    const bool sound = !m_spoiled.contains(&field);
    const qint64 leavesBefore = m_leaves;
    visitContent(field, sound);
    // An entry with nothing in it is no node, and leaves no gap either.
    if (sound && m_leaves == leavesBefore)
        for (const int index : m_table.rowsAt(*field.node))
            if (const Row& row = m_table.row(index); row.conversion <= Conversion::Append && !hasPartners(index))
                --m_counts[size_t(row.counter)];
}

bool MoBuilder::hasPartners(int list) const
{
    return std::ranges::any_of(
        m_table.rows(), [&](const Row& row) { return row.conversion == Conversion::Paired && row.counter == list; });
}

void MoBuilder::visitContent(const Field& field, bool sound)
{
    if (!sound)
        return;
    for (const int index : m_table.rowsAt(*field.node)) {
        const Row& row = m_table.row(index);
        if (row.isList() || row.own || row.conversion == Conversion::Permission || !isWanted(row))
            continue;
        const auto split = std::ranges::find_if(row.path, [&](const Segment& step) {
            return step.list >= 0 && m_table.row(step.list).conversion == Conversion::Split;
        });
        if (split == row.path.end()) {
            addValue(row, field, m_document->value(field));
            continue;
        }
        const QString& whole = m_document->value(field);
        for (const QString& item : m_document->isOpen(field) ? QStringList{whole} : splitItems(whole)) {
            startEntry(split->list);
            addValue(row, field, item);
        }
        if (m_out.placements.contains(&field))
            m_out.placements[&field].setsOneLeaf = false;
    }
    for (const Field* child : field.children)
        child->node == m_document->document().memberNode() ? visitMember(*child) : visit(*child);
    for (const int index : m_table.defaulted(*field.node))
        if (const Row& row = m_table.row(index); !field.child(row.node))
            addDefault(row,
                       row.node->role == Role::PreSelected && m_preSelected == true ? "true" : *row.node->defaultValue);
}

void MoBuilder::visitMember(const Field& entry)
{
    if (m_view && m_view->ownEntries && std::ranges::count(*m_view->ownEntries, &entry) == 0)
        return;
    if (!m_view || !m_view->fleet || !m_view->group->isInMemberTemplate(entry))
        return m_document->isLeftOut(entry) ? void() : visit(entry);
    const QScopedValueRollback untraced(m_tracing, false);
    for (const FleetMembers::Member& member : m_view->fleet->members)
        if (member.entry == &entry) {
            const QScopedValueRollback asMember(m_document, &member.values);
            visit(entry);
        }
}

void MoBuilder::startEntry(int list)
{
    m_numbers[size_t(list)] = num(++m_counts[size_t(m_table.row(list).counter)]);
    for (const size_t inner : m_inner[size_t(list)])
        m_counts[inner] = 0;
}

void MoBuilder::addPaired(int list)
{
    const Row& row = m_table.row(list);
    const OutlineNode& partners = *m_table.row(row.counter).node;
    const auto& elements = m_document->document().fieldsAt(*row.node);
    const size_t count = m_document->document().fieldsAt(partners).size();
    const Pairing pairing = pairUp(*m_document, partners, *row.node, row.shared);
    const auto placeAll = [&](Fate fate, const QString& why) {
        for (const OutlineNode* node : select(*row.node, "**"))
            for (const Field* field : m_document->document().fieldsAt(*node))
                if (m_table.leafRow(*node))
                    place(*field, fate, nullptr, why);
    };
    if (!pairing.isClear) {
        const Finding why =
            failure(code::Unpaired, tr("There are %1 %2 for %3 %4, so it is not clear which belong together. Give each "
                                       "the same index attribute as its partner")
                                        .arg(num(elements.size()), row.node->shown(), num(count), partners.shown()));
        report(*elements.front(), why);
        placeAll(Fate::Invalid, why.message);
    } else if (pairing.pairs.empty()) {
        placeAll(Fate::NotInMo, tr("The list has no entry for it to serve."));
    }

    const QScopedValueRollback yielding(m_yielding, row.shared);
    for (const auto& [element, entry, doubt] : pairing.pairs) {
        if (doubt != Pairing::Doubt::None)
            report(*element, warning(code::Unpaired,
                                     (doubt == Pairing::Doubt::NoPartner
                                          ? tr("No %1 has the index of this %2, so it becomes an entry of its own")
                                          : tr("An index is repeated, so this %2 goes to the %1 at its position, which "
                                               "has another index"))
                                         .arg(partners.shown(), row.node->shown())));
        startEntry(list);
        m_numbers[size_t(list)] = num(entry + 1);
        visitContent(*element, isSound(*element));
    }
}

void MoBuilder::addOwn(const Row& row)
{
    const auto& all = m_document->document().fieldsAt(*row.node);
    const auto differs = [&](const Field* each) { return m_document->value(*each) != m_document->value(*all.front()); };
    // An ordinary member has a value only if there is just one.
    const Field* own = !m_options.user.isEmpty()                          ? ownField(*m_document, row, m_options)
                       : all.empty() || std::ranges::any_of(all, differs) ? nullptr
                                                                          : all.front();
    for (const Field* other : m_tracing && !m_view ? all : std::vector<const Field*>())
        if (other != own && isSound(*other))
            place(*other, Fate::NotInMo, nullptr, tr("The MO holds only the value of the device's own user."));
    if (own && isSound(*own) && isWanted(row))
        addValue(row, *own, m_document->value(*own));
}

void MoBuilder::addPermissions()
{
    const auto userIn = [&](Service service) { return m_options.subjectIn(m_document->document(), service); };
    for (const Field* rule : m_document->document().fieldsWith(Role::Rule)) {
        const RuleMatch match = matchRule(*m_document, *rule, userIn(Service::Mcptt), m_options.now);
        if (match == RuleMatch::UnknownCondition)
            report(*rule,
                   {Severity::Advice, code::UnknownCondition,
                    tr("This rule has a condition that is not known, so it applies to nobody and grants nothing")});
        else if (match == RuleMatch::FaultyCondition)
            report(*rule, warning(code::UnknownCondition,
                                  tr("This rule has a faulty condition, so it applies to nobody and grants nothing")));
        else if (const auto date = nearestValidityDate(*m_document, *rule, m_options.now))
            report(*date->field,
                   warning(code::TimeLimited, validityMessage(*date).arg(m_document->value(*date->field))));
    }
    std::vector<Grants> grants;
    grants.reserve(UserServices.size());
    for (const Service service : UserServices)
        grants.emplace_back(*m_document, userIn(service), m_options.now);
    for (const Row& row : m_table.rows())
        if (row.isLeaf() && row.conversion == Conversion::Permission && isWanted(row))
            addPermission(row, grants[indexOf(serviceOf(*row.node))]);
}

void MoBuilder::addPermission(const Row& row, const Grants& grants)
{
    const auto& fields = m_document->document().fieldsAt(*row.node);
    if (row.later && fields.empty())
        return;
    bool isStated = false;
    bool sound = true;
    for (const Field* field : fields) {
        if (!isSound(*field) || refuseIfOpen(*field)) {
            sound = false;
        } else if (grants.applies(*field)) {
            isStated = true;
            place(*field, Fate::Mapped, &row);
        } else {
            place(*field, Fate::NotInMo, nullptr, tr("The conditions of its rule do not match the user."));
        }
    }
    if (!sound)
        return;
    const bool value = grants.allow(*row.node);
    addDefault(row, value ? "true" : "false");
    if (row.node->critical && !isStated && !value && &row == m_table.leafRow(*row.node)) {
        const QString permission = translated(row.node->label) + ' ' + row.node->shown();
        report(m_document->document().root(),
               {.severity = Severity::Advice,
                .code = code::EmergencyOff,
                .message = tr("No rule that applies grants these, so the handset will lack them: %1").arg(permission),
                .item = permission});
    }
}

void MoBuilder::addValue(const Row& row, const Field& field, const QString& value)
{
    if (refuseIfOpen(field))
        return;
    if (row.node->role == Role::PreSelected && m_preSelected == false) {
        addDefault(row, "false");
        return place(field, Fate::NotInMo, nullptr, tr("The profile is a default for another user."));
    }
    static const QString present = "true";
    Result<LeafValue> leaf = m_document->isOpen(field)
                                 ? LeafValue{value}
                                 : toLeaf(row, row.conversion == Conversion::Presence ? present : value);
    if (!leaf && row.isInExt()) {
        // The value is valid, and only a leaf of our own making is too small for it.
        leaf.error().severity = Severity::Advice;
        leaf.error().message += ". " + tr("TS 24.483 has no leaf for it, so it is only left out of Ext");
        report(field, leaf.error());
        return place(field, Fate::NotInMo, nullptr, leaf.error().message);
    }
    if (!leaf)
        return refuse(field, leaf.error());
    if (leaf->absent)
        return place(field, Fate::NotInMo, nullptr,
                     tr("The leaf %1 says no by being absent.").arg(row.path.back().name));

    const mo::Node* earlier = put(row, leaf->text);
    // What repeats though it may not is a translation of the first.
    const bool takesFirst = row.conversion == Conversion::First
                            || (earlier && field.parent->child(field.node) != &field && !field.node->repeats);
    if (earlier && takesFirst)
        return place(field, Fate::NotInMo, nullptr,
                     tr("The leaf %1 holds one value, and takes the first.").arg(row.path.back().name));
    if (earlier && m_yielding)
        return place(field, Fate::NotInMo, nullptr, tr("The entry has a value of its own."));
    if (earlier && earlier->value != leaf->text)
        return refuse(field, collision(row));
    place(field, Fate::Mapped, &row);
    if (!leaf->rounding.isEmpty())
        report(field, warning(code::Rounded, leaf->rounding));
}

void MoBuilder::addDefault(const Row& row, const QString& value)
{
    if (!isWanted(row))
        return;
    const Field& root = m_document->document().root();
    Result<LeafValue> leaf = toLeaf(row, value);
    if (!leaf)
        report(root, leaf.error());
    else if (leaf->absent)
        return;
    else if (row.beside)
        m_besideOthers.emplace_back(&row, leaf->text);
    else if (const mo::Node* earlier = put(row, leaf->text); earlier && earlier->value != leaf->text)
        report(root, collision(row));
}

const QString& MoBuilder::nameOf(const Segment& segment) const
{
    return segment.list < 0 ? segment.name : m_numbers[size_t(segment.list)];
}

QString MoBuilder::leafPath(const Row& row) const
{
    QString path = m_mo.name();
    for (const Segment& segment : row.path)
        path += '/' + nameOf(segment);
    return path;
}

/// Gives the leaf that was there before, if there was one. It then stays, and `value` is left as it is.
const mo::Node* MoBuilder::put(const Row& row, QString& value)
{
    ++m_leaves;
    mo::Node* parent = &m_mo;
    for (size_t i = 0; i + 1 < row.path.size(); ++i)
        parent = &parent->ensureChild(nameOf(row.path[i]));
    const mo::Node* earlier = parent->child(nameOf(row.path.back()));
    if (!earlier)
        parent->put(mo::Node(nameOf(row.path.back()), row.format, std::move(value)));
    return earlier;
}

bool MoBuilder::carries(std::optional<Service> service) const
{
    return service && std::ranges::any_of(m_document->document().fieldsWith(Role::ServiceId), [&](const Field* id) {
               return m_document->value(*id).contains(serviceName(*service), Qt::CaseInsensitive);
           });
}

bool MoBuilder::isSound(const Field& field) const
{
    return !m_spoiled.contains(&field) && (!field.parent || isSound(*field.parent));
}

void MoBuilder::report(const Field& field, Finding finding)
{
    finding.path = field.path();
    finding.endangers = finding.code == code::EmergencyOff || (field.parent && field.node->servesEmergencies());
    finding.value = shownValue(*field.node, m_document->value(field));
    finding = finding.in(m_document->document().file(), field.line());
    // A field with several leaves would say the same for each.
    if (m_out.findings.empty() || m_out.findings.back() != finding)
        m_out.findings.push_back(std::move(finding));
}

void MoBuilder::place(const Field& field, Fate fate, const Row* row, const QString& note)
{
    if (!m_tracing)
        return;
    const auto earlier = m_out.placements.find(&field);
    if (earlier == m_out.placements.end() || earlier->fate == Fate::NotInMo || fate == Fate::Invalid)
        m_out.placements.insert(&field, {fate, row ? leafPath(*row) : QString(), note});
    else if (fate == Fate::Mapped)
        earlier->setsOneLeaf = false;
}

void MoBuilder::refuse(const Field& field, const Finding& why)
{
    report(field, why);
    place(field, Fate::Invalid, nullptr, why.message);
}

bool MoBuilder::refuseIfOpen(const Field& field)
{
    if (!m_document->isOpen(field) || m_options.allowPlaceholders)
        return false;
    refuse(field, failure(code::Unfilled, tr("%1 holds a placeholder, which only a device's row in the fleet can fill. "
                                             "Convert with --device")
                                              .arg(field.node->shown())));
    return true;
}

Finding MoBuilder::collision(const Row& row) const
{
    return failure(
        code::LeafCollision,
        tr("%1 would go to the leaf %2, which already has another value").arg(row.node->shown(), leafPath(row)));
}

const Field* ownField(const Filled& group, const Row& row, const MapOptions& options)
{
    if (group.document().fieldsAt(*row.node).empty())
        return nullptr;
    for (const Field* entry : memberships(group, options.subjectIn(group.document(), serviceOf(*row.node)))) {
        while (!row.node->isWithin(*entry->node))
            entry = entry->parent;
        const Address below = extended({{entry->node}}, *row.node);
        if (const Field* own = fieldAt(*entry, {below.begin() + 1, below.end()}))
            return own;
    }
    return nullptr;
}

} // namespace mcx

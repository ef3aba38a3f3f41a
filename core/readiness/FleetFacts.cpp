#include "readiness/FleetFacts.h"

#include "documents/Values.h"
#include "readiness/Procedures.h"

#include <QHostAddress>

namespace mcx {
namespace {

constexpr qsizetype MostSharersKept = 3;

/// Each service has IDs of its own, but an XUI or a ProSe ID is one person's in all of them.
size_t claimKey(const OutlineNode& node, const QString& value)
{
    if (node.role == Role::Xui || node.role == Role::OwnId)
        return qHashMulti(0, identityKey(value), node.role == Role::Xui ? 0 : int(node.type->service));
    bool isNumber = false;
    if (const qulonglong number = value.toULongLong(&isNumber, 16); isNumber)
        return qHashMulti(0, number, node.name);
    const QHostAddress address(value);
    return qHashMulti(0, address.isNull() ? value.toLower() : address.toString(), node.name);
}

bool isStarterAddress(const QString& value)
{
    static const QSet<QString> addresses = [] {
        QSet<QString> found;
        for (const DocumentType* type : documentTypes())
            if (const auto starter = Document::parse(type->starter(), {}))
                for (const Field& field : (*starter)->fields())
                    if (field.value.contains(':') && field.value.contains(StarterDomain))
                        found.insert(field.value);
        return found;
    }();
    return value.contains(StarterDomain) && addresses.contains(value);
}

} // namespace

FleetFacts::FleetFacts(const Workspace& workspace, const FleetFacts* earlier, const EarlierRows& rows)
{
    Claims ofGroups;
    const Fleet& fleet = workspace.fleet();
    std::vector<const Workspace::Entry*> groupTemplates;
    for (const Workspace::Entry& entry : workspace.entries()) {
        if (!entry.document)
            continue;
        const Document& document = **entry.document;
        learn(document);
        if (&document.type() != Procedures::standard().group)
            continue;
        claimAddresses(ofGroups, document, fleet, nullptr);
        const auto isOpen = [&](const OutlineNode* node) {
            const Field* field = firstAt(document, node);
            return field && field->slot >= 0;
        };
        if (isOpen(document.type().find(Role::GroupId))
            || std::ranges::any_of(Procedures::standard().addresses, isOpen))
            groupTemplates.push_back(&entry);
    }

    m_rows.reserve(fleet.devices().size());
    m_handsets.reserve(std::ssize(fleet.devices()));
    for (size_t i = 0; i < fleet.devices().size(); ++i) {
        const Row& row =
            m_rows.emplace_back(earlier && rows[i] >= 0 ? earlier->m_rows[size_t(rows[i])]
                                                        : rowOf(workspace, fleet.devices()[i], groupTemplates));
        if (!row.user.isEmpty() && m_handsets[row.user]++ == 0)
            learnSpelling(row.user);
    }
    findSharers(ofGroups);
}

FleetFacts::Row FleetFacts::rowOf(const Workspace& workspace, const Device& device,
                                  const std::vector<const Workspace::Entry*>& groupTemplates)
{
    const Fleet& fleet = workspace.fleet();
    Row row{identityKey(fleet.cell(device, column::User)), {}};
    if (row.user.isEmpty())
        return row;
    for (const ServiceProcedures& service : Procedures::standard().services)
        for (const Workspace::Candidate& profile : workspace.profilesOf(device, *service.profile).candidates) {
            const Document& document = *profile.document;
            // What a suspended user had may go to whoever follows them.
            if (const Field* status = document.first(Role::Enabled);
                status && !isTrue(valueFor(document, status, fleet, &device)))
                continue;
            for (const Field* field : ownFields(document))
                claim(row.claims, *field->node, valueFor(document, field, fleet, &device), row.user);
        }
    for (const Workspace::Entry* group : groupTemplates)
        if (group->role.isEmpty() || group->role == fleet.cell(device, column::Role).toLower())
            claimAddresses(row.claims, **group->document, fleet, &device);
    row.claims.squeeze();
    return row;
}

void FleetFacts::findSharers(const Claims& ofGroups)
{
    // Nearly every value is claimed once, and one table of their hashes is the quickest way to find the others.
    qsizetype count = ofGroups.size();
    for (const Row& row : m_rows)
        count += row.claims.size();
    QHash<size_t, const QString*> firsts;
    firsts.reserve(count);
    QSet<std::pair<size_t, QString>> listed;
    const auto take = [&](const Claims& claims) {
        for (const auto& [value, claimant] : claims) {
            const QString*& first = firsts[value];
            first = first ? first : &claimant;
            if (*first == claimant || listed.contains({value, claimant}))
                continue;
            listed.insert({value, claimant});
            QStringList& sharers = m_sharers[value];
            sharers += sharers.isEmpty() ? QStringList{*first, claimant} : QStringList{claimant};
        }
    };
    take(ofGroups);
    for (const Row& row : m_rows)
        take(row.claims);
}

QStringList FleetFacts::sharingChangedSince(const FleetFacts& earlier) const
{
    QStringList changed;
    for (const auto& [one, other] : {std::pair(this, &earlier), {&earlier, this}})
        for (const auto& [value, sharers] : one->m_sharers.asKeyValueRange())
            if (sharers != other->m_sharers.value(value))
                changed += sharers;
    return changed;
}

void FleetFacts::learn(const Document& document)
{
    m_types.insert(&document.type());
    for (const Role role : {Role::Xui, Role::OwnId, Role::GroupId, Role::Member})
        for (const Field* field : document.fieldsWith(role))
            if (field->slot < 0)
                learnSpelling(*m_named.insert(identityKey(field->value)));
    if (const Field* id = document.first(Role::GroupId)) {
        const QString domain = domainOf(id->value);
        m_groupDomains.insert(domain);
        m_anyGroupDomain = m_anyGroupDomain || (id->slot >= 0 && (domain.isEmpty() || hasPlaceholder(domain)));
    }
    for (const Field& field : document.fields())
        if (isStarterAddress(field.value))
            m_starterFields[&document].push_back(&field);
}

void FleetFacts::learnSpelling(const QString& identity)
{
    if (const QString lower = identity.toLower(); lower != identity && !m_spellings.contains(lower, identity))
        m_spellings.insert(lower, identity);
}

void FleetFacts::claim(Claims& claims, const OutlineNode& node, const QString& value, const QString& claimant)
{
    if (value.isEmpty() || claimant.isEmpty())
        return;
    const Claim made{claimKey(node, value), claimant};
    // A user's profiles repeat each other's.
    constexpr qsizetype recent = 8;
    if (std::find(claims.cend() - std::min(recent, claims.size()), claims.cend(), made) == claims.cend())
        claims.append(made);
}

void FleetFacts::claimAddresses(Claims& claims, const Document& group, const Fleet& fleet, const Device* device)
{
    const QString id = identityKey(valueFor(group, group.first(Role::GroupId), fleet, device));
    for (const OutlineNode* address : Procedures::standard().addresses)
        claim(claims, *address, valueFor(group, firstAt(group, address), fleet, device), id);
}

std::vector<const Field*> FleetFacts::ownFields(const Document& profile)
{
    std::vector<const Field*> fields{profile.first(Role::Xui), profile.first(Role::OwnId),
                                     firstAt(profile, Procedures::standard().of(profile.type().service).userInfoId)};
    std::erase(fields, nullptr);
    return fields;
}

QStringList FleetFacts::sharersOf(const OutlineNode& node, const QString& value) const
{
    return m_sharers.isEmpty() ? QStringList() : m_sharers.value(claimKey(node, value)).mid(0, MostSharersKept);
}

QString FleetFacts::otherCaseOf(const QString& identity) const
{
    const QString key = identityKey(identity);
    const QString lower = key.toLower();
    if (lower != key && (m_handsets.contains(lower) || m_named.contains(lower)))
        return lower;
    for (auto [each, end] = m_spellings.equal_range(lower); each != end; ++each)
        if (*each != key)
            return *each;
    return {};
}

std::vector<const Field*> FleetFacts::starterFields(const Filled& document) const
{
    std::vector<const Field*> fields = m_starterFields.value(&document.document());
    std::ranges::copy_if(document.document().placeholders(), std::back_inserter(fields),
                         [&](const Field* field) { return isStarterAddress(document.value(*field)); });
    return fields;
}

Finding otherCaseWarning(const QString& identity, const QString& known)
{
    return warning(code::LetterCase,
                   tr("%1 differs from %2 only in letter case, which makes it another identity. Write both alike")
                       .arg(inQuotes(identity), inQuotes(known)));
}

} // namespace mcx

#include "readiness/FleetFacts.h"

#include "documents/Values.h"
#include "readiness/Procedures.h"

#include <QHostAddress>

namespace mcx {
namespace {

constexpr qsizetype MostSharersKept = 3;

/// A field's value for a device, without the checks of Filled, which would double the time of a pass over the fleet.
QString valueFor(const Document& document, const Field* field, const Fleet& fleet, const Device* device)
{
    if (!field || field->slot < 0)
        return field ? field->value : QString();
    const QStringList& parts = document.placeholderParts()[size_t(field->slot)];
    QString text = parts.front();
    for (qsizetype i = 1; i < parts.size(); i += 2) {
        const QString cell = device ? fleet.cell(*device, parts[i]) : QString();
        if (cell.isEmpty())
            return {};
        text += cell + parts[i + 1];
    }
    return normalise(*field->node, text).value;
}

/// Each service has IDs of its own, but an XUI or a ProSe ID is one person's in all of them.
QString claimKey(const OutlineNode& node, const QString& value)
{
    if (node.role == Role::Xui || node.role == Role::OwnId)
        return num(node.role == Role::Xui ? 0 : int(node.type->service)) + identityKey(value);
    bool isNumber = false;
    if (const qulonglong number = value.toULongLong(&isNumber, 16); isNumber)
        return node.name + num(number);
    const QHostAddress address(value);
    return node.name + (address.isNull() ? value.toLower() : address.toString());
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

FleetFacts::FleetFacts(const Workspace& workspace)
{
    const Fleet& fleet = workspace.fleet();
    std::vector<const Workspace::Entry*> groupTemplates;
    for (const Workspace::Entry& entry : workspace.entries()) {
        if (!entry.document)
            continue;
        const Document& document = **entry.document;
        learn(document);
        if (&document.type() != Procedures::standard().group)
            continue;
        claimAddresses(document, fleet, nullptr);
        const auto isOpen = [&](const OutlineNode* node) {
            const Field* field = firstAt(document, node);
            return field && field->slot >= 0;
        };
        if (isOpen(document.type().find(Role::GroupId))
            || std::ranges::any_of(Procedures::standard().addresses, isOpen))
            groupTemplates.push_back(&entry);
    }

    for (const Device& device : fleet.devices()) {
        const QString user = identityKey(fleet.cell(device, column::User));
        if (user.isEmpty())
            continue;
        ++m_handsets[user];
        learnSpelling(user);
        for (const ServiceProcedures& service : Procedures::standard().services)
            for (const Workspace::Candidate& profile : workspace.profilesOf(device, *service.profile).candidates) {
                const Document& document = *profile.document;
                // What a suspended user had may go to whoever follows them.
                if (const Field* status = document.first(Role::Enabled);
                    status && !isTrue(valueFor(document, status, fleet, &device)))
                    continue;
                for (const Field* field : ownFields(document))
                    claim(*field->node, valueFor(document, field, fleet, &device), user);
            }
        for (const Workspace::Entry* group : groupTemplates)
            if (group->role.isEmpty() || group->role == fleet.cell(device, column::Role).toLower())
                claimAddresses(**group->document, fleet, &device);
    }
    m_claims.removeIf([](const Claims::iterator& each) { return each->size() < 2; });
    m_claims.squeeze();
}

void FleetFacts::learn(const Document& document)
{
    m_types.insert(&document.type());
    for (const Role role : {Role::Xui, Role::OwnId, Role::GroupId, Role::Member})
        for (const Field* field : document.fieldsWith(role))
            if (field->slot < 0)
                learnSpelling(identityKey(field->value));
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
    if (const QString lower = identity.toLower(); !m_spellings.contains(lower, identity))
        m_spellings.insert(lower, identity);
}

void FleetFacts::claim(const OutlineNode& node, const QString& value, const QString& claimant)
{
    if (value.isEmpty() || claimant.isEmpty())
        return;
    if (QStringList& claimants = m_claims[claimKey(node, value)];
        claimants.size() < MostSharersKept && !claimants.contains(claimant))
        claimants.append(claimant);
}

void FleetFacts::claimAddresses(const Document& group, const Fleet& fleet, const Device* device)
{
    const QString id = identityKey(valueFor(group, group.first(Role::GroupId), fleet, device));
    for (const OutlineNode* address : Procedures::standard().addresses)
        claim(*address, valueFor(group, firstAt(group, address), fleet, device), id);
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
    return m_claims.isEmpty() ? QStringList() : m_claims.value(claimKey(node, value));
}

QString FleetFacts::otherCaseOf(const QString& identity) const
{
    const QString key = identityKey(identity);
    for (auto [each, end] = m_spellings.equal_range(key.toLower()); each != end; ++each)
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

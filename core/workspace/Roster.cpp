#include "workspace/Roster.h"

#include "documents/Values.h"
#include "workspace/Workspace.h"

namespace mcx {
namespace {

const Fault* errorIn(const Filled& values, const Field& entry)
{
    const auto found = std::ranges::find_if(values.faults(), [&](const Fault& fault) {
        return fault.finding.severity == Severity::Error && values.document().entryOf(*fault.field) == &entry;
    });
    return found == values.faults().end() ? nullptr : &*found;
}

/// One person's faulty row blocks their own handset, and must not block those of all their colleagues.
Finding leftOutWarning(const Fault& first, const QString& person, int count)
{
    const Finding& cause = first.finding;
    return warning(code::MemberLeftOut,
                   (count == 1 ? tr("%1 is missing from the group's members. %2").arg(person, cause.message)
                               : tr("%1 and %3 more are missing from the group's members. %2")
                                     .arg(person, cause.message, num(count - 1))))
        .in(cause.file, cause.line);
}

} // namespace

Roster::Roster(const Workspace& workspace, const Roster* earlier, const EarlierRows& rows) : m_fleet(workspace.fleet())
{
    if (earlier)
        m_numbers = earlier->m_numbers;
    const std::vector<Device>& devices = m_fleet.devices();
    m_rows.reserve(devices.size());
    for (size_t row = 0; row < devices.size(); ++row)
        m_rows.push_back(earlier && rows[row] >= 0 ? earlier->m_rows[size_t(rows[row])]
                                                   : groupsOf(workspace, devices[row]));
    m_devices.resize(size_t(m_numbers.size()));
    for (size_t row = 0; row < devices.size(); ++row)
        for (const int group : m_rows[row])
            m_devices[size_t(group)].push_back(&devices[row]);
}

int Roster::numberOf(const QString& identity)
{
    const QString key = identityKey(identity);
    const auto known = m_numbers.constFind(key);
    return known != m_numbers.cend() ? *known : *m_numbers.insert(key, int(m_numbers.size()));
}

Roster::Groups Roster::groupsOf(const Workspace& workspace, const Device& device)
{
    Groups groups;
    if (m_fleet.isSpare(device))
        return groups;
    const auto add = [](Groups& to, int group) {
        if (!to.contains(group))
            to.append(group);
    };
    for (const DocumentType* type : documentTypes()) {
        if (type->kind != DocumentType::Kind::Profile)
            continue;
        for (const auto& [profile, role] : workspace.profilesOf(device, *type).candidates) {
            const bool isNew = !m_namings.contains(profile.get());
            Naming& naming = m_namings[profile.get()];
            for (const Field* field : isNew ? profile->fieldsWith(Role::Group) : std::vector<const Field*>())
                if (field->slot < 0)
                    add(naming.groups, numberOf(field->value));
                else if (std::ranges::count(naming.placeholders, field->value, &Field::value) == 0)
                    naming.placeholders.push_back(field);
            for (const int group : naming.groups)
                add(groups, group);
            for (const Field* field : naming.placeholders)
                add(groups, numberOf(valueFor(*profile, field, m_fleet, &device)));
        }
    }
    return groups;
}

const std::vector<const Device*>& Roster::devicesIn(const QString& key) const
{
    static const std::vector<const Device*> none;
    const int number = key.isEmpty() ? -1 : m_numbers.value(key, -1);
    return number < 0 ? none : m_devices[size_t(number)];
}

std::shared_ptr<const FleetMembers> Roster::membersOf(const DocumentPtr& group, const QString& key) const
{
    const std::scoped_lock lock(m_mutex);
    std::shared_ptr<const FleetMembers>& kept = m_members[{group, key}];
    if (kept)
        return kept;

    FleetMembers fleet;
    QSet<QString> listed;
    std::optional<std::pair<Fault, QString>> firstLeftOut;
    int leftOut = 0;
    for (const Device* device : devicesIn(key)) {
        const Filled values(group, [&](const QString& name) { return m_fleet.lookUp(*device, name); });
        for (const Field* entry : group->memberTemplates()) {
            const QString id = identityKey(values.value(*entry->child(Role::Member)));
            if (values.isLeftOut(*entry) || listed.contains(id))
                continue;
            if (const Fault* error = errorIn(values, *entry); error && leftOut++ == 0) {
                firstLeftOut = {*error, m_fleet.person(*device)};
            } else if (!error) {
                listed.insert(id);
                fleet.members.push_back({entry, values});
            }
        }
    }
    if (firstLeftOut)
        fleet.findings = {leftOutWarning(firstLeftOut->first, firstLeftOut->second, leftOut)};
    return kept = std::make_shared<const FleetMembers>(std::move(fleet));
}

DocumentPtr Roster::withColleague(const DocumentPtr& group, const QString& key, const QString& identity) const
{
    const std::shared_ptr<const FleetMembers> fleet = membersOf(group, key);
    const std::scoped_lock lock(m_mutex);
    DocumentPtr& kept = m_withColleagues[{group, key, identity}];
    for (auto member = fleet->members.begin(); !kept && member != fleet->members.end(); ++member)
        for (const Field* id : group->placeholders())
            if (!kept && id->node->role == Role::Member && group->entryOf(*id) == member->entry
                && sameIdentity(member->values.value(*id), identity))
                kept = withMember(*member).value_or(group);
    return kept = kept ? kept : group;
}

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

} // namespace mcx

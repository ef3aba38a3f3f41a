#include "editing/GroupMap.h"

#include "documents/Values.h"
#include "editing/Roles.h"
#include "readiness/Procedures.h"
#include "sheets/Csv.h"

namespace mcx {

/// Reads the groups of profiles. A name without a placeholder is looked up only once.
class GroupMap::Reader {
public:
    Reader(const Fleet& fleet, std::vector<TalkGroup>& groups) : m_fleet(fleet), m_groups(groups)
    {
        for (size_t i = 0; i < groups.size(); ++i)
            m_columns.insert(identityKey(groups[i].id), int(i));
    }

    void read(const Document& profile, const Device* device, Held& held)
    {
        if (!m_namings.contains(&profile))
            m_namings.insert(&profile, namingsOf(profile));
        for (const Naming& naming : m_namings[&profile]) {
            const int group =
                naming.group >= 0 ? naming.group : columnOf(valueFor(profile, naming.field, m_fleet, device));
            if (group < 0)
                continue;
            const bool isBesideVoice = profile.type().service != Service::Mcptt && naming.use != Use::OtherEmergency
                                       && std::ranges::count(m_groups[size_t(group)].services, Service::Mcptt) > 0;
            const auto known = std::ranges::find(held, group, &Held::value_type::first);
            quint8& uses = (known != held.end() ? *known : held.emplace_back(group, 0)).second;
            uses = quint8(uses | 1 << int(isBesideVoice ? Use::WithoutVoice : naming.use));
        }
    }

private:
    struct Naming {
        const Field* field;
        Use use;
        int group;
    };

    int columnOf(const QString& id)
    {
        if (id.isEmpty())
            return -1;
        const QString key = identityKey(id);
        if (!m_columns.contains(key)) {
            m_columns.insert(key, int(m_groups.size()));
            m_groups.push_back({id, id, {}, {}});
        }
        return m_columns[key];
    }

    std::vector<Naming> namingsOf(const Document& profile)
    {
        const ServiceProcedures& steps = Procedures::standard().of(profile.type().service);
        const auto isEmergencyTarget = [&](const Field& field) {
            return std::ranges::any_of(
                std::array{Ability::Kind::EmergencyCall, Ability::Kind::EmergencyAlert}, [&](Ability::Kind kind) {
                    const Procedure& procedure = steps.procedures[size_t(kind)];
                    return procedure.groupTarget == field.node->parent
                           && std::ranges::any_of(profile.fieldsAt(*procedure.permission), [](const Field* each) {
                                  return each->slot >= 0 || isTrue(each->value);
                              });
                });
        };
        std::vector<Naming> namings;
        for (const Field* field : profile.fieldsWith(Role::Group))
            if (const std::optional<Use> use =
                    field->node == steps.groups             ? Use::Listed
                    : field->node == steps.joinedGroups     ? Use::Joined
                    : field->node == steps.offNetworkGroups ? Use::OffNetwork
                    : isEmergencyTarget(*field)
                        ? std::optional(profile.type().service == Service::Mcptt ? Use::Emergency : Use::OtherEmergency)
                        : std::nullopt)
                namings.push_back({field, *use, field->slot < 0 ? columnOf(field->value) : -1});
        return namings;
    }

    const Fleet& m_fleet;
    std::vector<TalkGroup>& m_groups;
    QHash<QString, int> m_columns;
    QHash<const Document*, std::vector<Naming>> m_namings;
};

GroupMap::GroupMap(const WorkspaceDraft& draft) : m_workspace(draft.workspace()), m_groups(talkGroupsOf(draft))
{
    const Fleet& fleet = m_workspace->fleet();
    Reader reader(fleet, m_groups);
    QMap<QString, Line> byRole;
    for (const QString& role : rolesOf(draft))
        byRole.insert(role, {role});
    m_held.resize(fleet.devices().size());
    for (size_t row = 0; row < m_held.size(); ++row) {
        const Device& device = fleet.devices()[row];
        if (fleet.isSpare(device))
            continue;
        for (const ServiceProcedures& service : Procedures::standard().services)
            for (const Workspace::Candidate& each : m_workspace->profilesOf(device, *service.profile).candidates)
                reader.read(*each.document, &device, m_held[row]);
        const QString role = fleet.cell(device, column::Role).toLower();
        Line& line = byRole[role];
        line.role = role;
        line.devices.push_back(row);
        for (const auto& [group, uses] : m_held[row])
            for (const Use use : Uses)
                line.cells[group].counts[size_t(use)] += cellOf(uses).count(use);
    }
    for (Line& line : byRole) {
        for (Cell& cell : line.cells)
            cell.of = int(line.devices.size());
        // A role that nobody has yet shows what its profiles would give.
        Held held;
        for (const DocumentPtr& profile :
             line.devices.empty() ? draft.documents(DocumentType::Kind::Profile) : std::vector<DocumentPtr>())
            if (draft.folder().roleOf(profile->file()) == line.role)
                reader.read(*profile, nullptr, held);
        for (const auto& [group, uses] : held)
            line.cells.insert(group, cellOf(uses));
        m_lines.push_back(std::move(line));
    }
    std::ranges::stable_partition(m_lines, [](const Line& line) { return !line.role.isEmpty(); });
}

GroupMap::Cell GroupMap::cellOf(quint8 uses)
{
    Cell cell;
    for (const Use use : Uses)
        cell.counts[size_t(use)] = uses >> int(use) & 1;
    if (cell.count(Use::Emergency) > 0)
        cell.counts[size_t(Use::OtherEmergency)] = 0;
    if (cell.count(Use::Listed) > 0 || cell.count(Use::OffNetwork) > 0)
        cell.counts[size_t(Use::WithoutVoice)] = 0;
    return cell;
}

const Device* GroupMap::deviceAt(Place place) const
{
    return place.person < 0
               ? nullptr
               : &m_workspace->fleet().devices()[m_lines[size_t(place.line)].devices[size_t(place.person)]];
}

QString GroupMap::titleOf(Place place) const
{
    const QString& role = m_lines[size_t(place.line)].role;
    return deviceAt(place) ? m_workspace->fleet().shortName(*deviceAt(place)) : role.isEmpty() ? tr("No role") : role;
}

GroupMap::Cell GroupMap::cell(Place place, int group) const
{
    const Line& line = m_lines[size_t(place.line)];
    if (place.person < 0)
        return line.cells.value(group);
    const Held& held = m_held[line.devices[size_t(place.person)]];
    const auto* found = std::ranges::find(held, group, &Held::value_type::first);
    return found == held.end() ? Cell() : cellOf(found->second);
}

std::vector<std::pair<const TalkGroup*, GroupMap::Cell>> GroupMap::groupsOf(const Device& device) const
{
    std::vector<std::pair<const TalkGroup*, Cell>> found;
    if (const Device* own = m_workspace->fleet().find(device.imei))
        for (const auto& [group, uses] : m_held[size_t(own - m_workspace->fleet().devices().data())])
            found.emplace_back(&m_groups[size_t(group)], cellOf(uses));
    return found;
}

QString GroupMap::Cell::text() const
{
    QStringList words;
    for (const Use use : Uses)
        if (count(use) > 0)
            words.append(isForAll(use) ? describe(use)
                                       : tr("%1 (%2 of %3)").arg(describe(use), num(count(use)), num(of)));
    return words.join(", ");
}

QByteArray GroupMap::toCsv(const std::vector<Place>& places) const
{
    QStringList header{tr("Role"), tr("Person")};
    for (const TalkGroup& group : m_groups)
        header.append(group.name == group.id ? group.id : group.name + " <" + group.id + '>');
    // Without the mark, Excel takes the file for Windows-1252.
    QByteArray csv = "\xEF\xBB\xBF" + csvLine(header);
    for (const Place place : places) {
        QStringList cells{titleOf({place.line}), deviceAt(place) ? titleOf(place) : QString()};
        for (int group = 0; group < std::ssize(m_groups); ++group)
            cells.append(cell(place, group).text());
        csv += csvLine(cells);
    }
    return csv;
}

QString GroupMap::toHtml(const std::vector<Place>& places) const
{
    constexpr int groupsOnPage = 6;
    QString html = "<h2>" + tr("Talk groups: %1").arg(m_workspace->folder().name).toHtmlEscaped() + "</h2>";
    for (int first = 0; first < std::ssize(m_groups); first += groupsOnPage) {
        const int end = std::min(first + groupsOnPage, int(m_groups.size()));
        html += "<p></p><table width='100%' border='1' cellspacing='0' cellpadding='4' "
                "style='border-collapse:collapse'><thead><tr><th></th>";
        for (int group = first; group < end; ++group)
            html += "<th>" + m_groups[size_t(group)].name.toHtmlEscaped() + "</th>";
        html += "</tr></thead>";
        for (const Place place : places) {
            QStringList cells;
            for (int group = first; group < end; ++group)
                cells.append(cell(place, group).text().toHtmlEscaped());
            const QString title = titleOf(place).toHtmlEscaped();
            if (!deviceAt(place) || !cells.join(QString()).isEmpty())
                html += (deviceAt(place) ? "<tr><td>" + title : "<tr bgcolor='#eeeeee'><td><b>" + title + "</b>")
                        + "</td><td>" + cells.join("</td><td>") + "</td></tr>";
        }
        html += "</table>";
    }
    return html;
}

QString describe(GroupMap::Use use)
{
    switch (use) {
    case GroupMap::Use::Listed: return tr("Listed");
    case GroupMap::Use::Joined: return tr("Joined at once");
    case GroupMap::Use::OffNetwork: return tr("Off-network");
    case GroupMap::Use::Emergency: return tr("Emergency target");
    case GroupMap::Use::OtherEmergency: return tr("Video or data emergencies");
    case GroupMap::Use::WithoutVoice: return tr("Video or data only");
    }
    return {};
}

} // namespace mcx

#include "editing/Choices.h"

#include "editing/Roles.h"
#include "readiness/Procedures.h"

#include <QUrl>

namespace mcx {
namespace {

/// The cells with which a name such as sip:station-{{station}}@… is that of a group, by column.
QMap<QString, QSet<QString>> cellsThatNameGroups(const WorkspaceDraft& draft,
                                                 const std::vector<Choices::Identity>& groups)
{
    QSet<QStringList> patterns;
    for (const DocumentPtr& profile : draft.documents(DocumentType::Kind::Profile))
        for (const Field* field : profile->fieldsWith(Role::Group))
            if (field->slot >= 0 && profile->placeholderParts()[size_t(field->slot)].size() == 3)
                patterns.insert(profile->placeholderParts()[size_t(field->slot)]);
    QMap<QString, QSet<QString>> cells;
    for (const QStringList& parts : patterns) {
        QSet<QString>& values = cells[columnName(parts[1])];
        for (const Choices::Identity& group : groups)
            if (const qsizetype size = group.id.size() - parts[0].size() - parts[2].size();
                size > 0 && group.id.startsWith(parts[0]) && group.id.endsWith(parts[2]))
                values.insert(group.id.mid(parts[0].size(), size));
    }
    return cells;
}

QMap<QString, QStringList> cellsToPick(const WorkspaceDraft& draft, const std::vector<Choices::Identity>& groups)
{
    constexpr qsizetype fewValues = 40;
    const Fleet& fleet = draft.fleet();
    QMap<QString, QSet<QString>> sets = cellsThatNameGroups(draft, groups);
    for (const QString& name : fleet.columns()) {
        if (belongsToHandset(name) || name == column::User || name == column::Name)
            continue;
        QSet<QString> values;
        qsizetype filled = 0;
        for (const Device& device : fleet.devices())
            if (const QString cell = fleet.cell(device, name); !cell.isEmpty()) {
                values.insert(cell);
                ++filled;
            }
        if (sets.contains(name) || name == u"station"
            || (filled > 0 && values.size() <= std::min(fewValues, filled / 2)))
            sets[name] += values;
    }
    QMap<QString, QStringList> cells;
    for (const auto& [name, values] : sets.asKeyValueRange())
        std::ranges::sort(cells[name] = values.values(), naturalLess);
    if (const QStringList roles = rolesOf(draft); !roles.isEmpty())
        cells[column::Role] = roles;
    QStringList& models = cells[column::Model] = draft.base().models().keys() + Model::builtInNames();
    models.removeDuplicates();
    return cells;
}

} // namespace

Choices Choices::of(const WorkspaceDraft& draft)
{
    Choices choices;
    for (const TalkGroup& group : talkGroupsOf(draft))
        choices.groups.push_back({group.id, group.name});
    choices.cells = cellsToPick(draft, choices.groups);

    const Fleet& fleet = draft.fleet();
    QSet<QString> seen{QString()};
    const auto addUser = [&](const QString& id, const QString& name) {
        if (!seen.contains(id))
            choices.users.push_back({id, name});
        seen.insert(id);
    };
    for (const Device& device : fleet.devices()) {
        ++choices.handsetsByModel[fleet.cell(device, column::Model).toLower()];
        if (fleet.isSpare(device))
            choices.spares.append(device.imei.toString());
        else
            addUser(fleet.cell(device, column::User), fleet.cell(device, column::Name));
    }
    for (const DocumentPtr& document : draft.documents()) {
        addUser(Filled(document).value(Role::OwnId), {});
        for (const QStringList& parts : document->placeholderParts())
            for (qsizetype i = 1; i < parts.size(); i += 2)
                choices.placeholders.append(parts[i]);
        if (&document->type() == Procedures::standard().initial)
            for (const Field& field : document->fields())
                if (field.slot < 0 && !field.node->secret && field.value.contains(u"://"))
                    choices.hosts.append(QUrl(field.value).host());
    }
    choices.hosts.removeAll(QString());
    choices.hosts.removeDuplicates();
    choices.placeholders.removeDuplicates();
    return choices;
}

} // namespace mcx

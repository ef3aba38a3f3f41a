#include "editing/Roles.h"

#include "documents/Values.h"
#include "editing/Assignment.h"
#include "editing/DocumentFiles.h"
#include "readiness/Procedures.h"

namespace mcx {
namespace {

Result<> checkNewRole(const WorkspaceDraft& draft, const QString& name)
{
    MCX_CHECK(checkName(name));
    if (name.startsWith('.') || name.contains('/') || name.contains('\\'))
        return failure(
            code::BadArgument,
            tr("A role is a folder, so its name cannot start with a dot or hold a slash: %1").arg(inQuotes(name)));
    if (findRole(draft, name))
        return cannotChange(tr("The role %1 exists already").arg(inQuotes(name)));
    return {};
}

} // namespace

QStringList rolesOf(const WorkspaceDraft& draft)
{
    QStringList roles;
    for (const DocumentPtr& document : draft.documents())
        roles.append(draft.folder().roleOf(document->file()));
    roles.removeDuplicates();
    roles.removeAll(QString());
    roles.sort();
    return roles;
}

Result<QString> findRole(const WorkspaceDraft& draft, const QString& name)
{
    const QStringList roles = rolesOf(draft);
    if (roles.contains(name.toLower()))
        return name.toLower();
    return failure(code::BadArgument,
                   tr("There is no role %1. The roles are: %2").arg(inQuotes(name), roles.join(", ")));
}

Result<> addRoleLike(WorkspaceDraft& draft, const QString& name, const QString& other)
{
    MCX_CHECK(checkNewRole(draft, name));
    MCX_TRY(const QString model, findRole(draft, other));
    const QString roles = draft.folder().documentsFolder() + "/roles/";
    for (const DocumentPtr& document : draft.documents()) {
        const bool isProfile = document->type().kind == DocumentType::Kind::Profile;
        if (draft.folder().roleOf(document->file()) != model
            || (isProfile && !Filled(document).value(Role::OwnId).isEmpty()))
            continue;
        const QString file = roles + name + '/' + document->file().mid(roles.size()).section('/', 1);
        MCX_CHECK(draft.create(file, document->source().bytes()));
        Changes changes;
        for (const Field& field : document->fields())
            if (isProfile && (field.node->role == Role::Title || field.value.compare(model, Qt::CaseInsensitive) == 0))
                changes.set(addressOf(field), name);
        MCX_CHECK(draft.change(file, changes));
    }
    return {};
}

Result<> addRole(WorkspaceDraft& draft, const NewRole& role)
{
    MCX_CHECK(checkNewRole(draft, role.name));
    if (role.groups.empty())
        return failure(code::BadArgument, tr("A role needs a group for its emergency calls"));
    if (!role.contact.isEmpty() && (!isUri(role.contact) || !isCallable(role.contact)))
        return failure(code::BadArgument,
                       tr("%1 is no identity. Write it as sip:name@example.org").arg(inQuotes(role.contact)));
    const TalkGroup& first = role.groups.front();
    Recipe recipe = Recipe::of(draft, role.services);
    recipe.values.insert({{"role", role.name}, {"group", first.id}, {"group_name", first.name}});
    if (!role.contact.isEmpty())
        recipe.values.insert("contact", role.contact);
    for (const Service service : role.services)
        if (std::ranges::count(first.services, service) > 0)
            MCX_CHECK(recipe.create(draft,
                                    documentFileFor(draft.folder(), serviceName(service) + "-profile", role.name),
                                    *Procedures::standard().of(service).profile));
        else
            draft.note(warning(code::NoProfile,
                               tr("The role gets no %1 profile, since its emergency group does not carry that service")
                                   .arg(serviceTitle(service))));
    for (const TalkGroup& group : role.groups)
        MCX_CHECK(giveGroup(draft, group, {Recipient::Kind::Role, role.name}, {}));
    return {};
}

Result<> removeRole(WorkspaceDraft& draft, const QString& name, const QString& successor)
{
    MCX_TRY(const QString role, findRole(draft, name));
    MCX_TRY(const QString next, successor.isEmpty() ? QString() : findRole(draft, successor));
    if (next == role)
        return failure(code::BadArgument, tr("Its people need another role than the one that is removed"));
    for (const DocumentPtr& document : draft.documents())
        if (draft.folder().roleOf(document->file()) == role)
            draft.remove(document->file());
    Fleet fleet = draft.fleet();
    for (const Device& device : draft.fleet().devices()) {
        if (fleet.cell(device, column::Role).toLower() != role)
            continue;
        if (successor.isEmpty() && !fleet.isSpare(device))
            return cannotChange(tr("%1 has the role %2. Say with --move-to which role its people get")
                                    .arg(fleet.person(device), inQuotes(role)))
                .in(draft.folder().fleetFile(), device.line);
        fleet.put(device.imei, {{column::Role, successor}});
    }
    draft.setFleet(std::move(fleet));
    return {};
}

} // namespace mcx

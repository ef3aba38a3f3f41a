#include "readiness/GroupRefusals.h"

#include "documents/Values.h"

namespace mcx {
namespace {

Finding refusal(const Filled& group, const Field* field, const QString& message)
{
    return placed(failure(code::GroupRefuses, message), group, field ? field : group.document().first(Role::GroupId));
}

QString nameOfGroup(const Filled& group)
{
    return inQuotes(group.value(Role::GroupId));
}

bool isSet(const Filled& group, const OutlineNode* node)
{
    const Field* field = firstAt(group.document(), node);
    return field && isTrue(group.value(*field));
}

/// A call that is under way takes a group that names no services or media. Starting a prearranged one does not.
bool carries(const Filled& group, const ServiceProcedures& service, bool mustSaySo)
{
    const auto& ids = group.document().fieldsWith(Role::ServiceId);
    if (ids.empty())
        return !mustSaySo && !firstAt(group.document(), group.document().type().find(Role::ServiceId)->parent->parent);
    return std::ranges::any_of(ids, [&](const Field* id) {
        if (!service.enablers.contains(group.value(*id), Qt::CaseInsensitive))
            return false;
        const Field* media = service.medium ? id->parent->child(service.medium->parent) : nullptr;
        return media ? media->child(service.medium) != nullptr : !mustSaySo;
    });
}

Finding notCarried(const Filled& group, Service service)
{
    return refusal(
        group, group.document().first(Role::ServiceId),
        tr("The group %1 does not carry %2. Add that service and its medium to the group, or choose another group")
            .arg(nameOfGroup(group), serviceTitle(service)));
}

} // namespace

Findings refusalsOf(const Filled& group, const Subject& user)
{
    const Procedures& all = Procedures::standard();
    const Document& document = group.document();
    Findings found;
    const auto refuse = [&](const OutlineNode* node, const QString& pattern) {
        found.push_back(refusal(group, firstAt(document, node), pattern.arg(nameOfGroup(group), labelled(*node))));
    };
    if (firstAt(document, all.disabled))
        refuse(all.disabled, tr("The group %1 is disabled. Remove its %2, or choose another group"));
    if (firstAt(document, all.regrouped) && !firstAt(document, all.temporary))
        refuse(all.regrouped,
               tr("The group %1 is regrouped, and takes no calls of its own. Remove its %2, or choose another group"));
    if (isSet(group, all.preconfiguredOnly))
        refuse(all.preconfiguredOnly,
               tr("The group %1 is only a pattern for regrouping. Turn off its %2, or choose another group"));
    if (!carries(group, all.of(user.service), false))
        found.push_back(notCarried(group, user.service));
    if (memberships(group, user).empty())
        found.push_back(refusal(group, nullptr,
                                tr("The group %1 does not list the user. Add the ID in their profile to its members")
                                    .arg(nameOfGroup(group))));
    return found;
}

Findings callRefusalsOf(const Filled& group, const Subject& user, const Grants& grants)
{
    const ServiceProcedures& steps = Procedures::standard().of(user.service);
    const bool isPrearranged = isSet(group, steps.prearranged);
    Findings found;
    for (const OutlineNode* permission : {steps.join, isPrearranged ? steps.start : nullptr})
        if (permission && !grants.allowAsListed(*permission))
            found.push_back(forbidden(group, *permission));
    if (steps.send && !grants.allow(*steps.send))
        found.push_back(forbidden(group, *steps.send));
    if (isPrearranged && !carries(group, steps, true))
        found.push_back(notCarried(group, user.service));
    if (firstAt(group.document(), steps.listenOnly))
        for (const Field* id : memberships(group, user))
            if (const Field* mark = id->parent->child(steps.listenOnly))
                found.push_back(
                    placed(warning(code::GroupRefuses, tr("In the group %1 the user may only listen. Remove their %2")
                                                           .arg(nameOfGroup(group), labelled(*steps.listenOnly))),
                           group, mark));
    return found;
}

Finding forbidden(const Filled& group, const OutlineNode& permission)
{
    const Field* field = firstAt(group.document(), &permission);
    return refusal(
        group, field ? field : group.document().first(Role::Rule),
        tr("The group %1 does not give the user the permission %2. Turn it on in a rule for the group's members")
            .arg(nameOfGroup(group), labelled(permission)));
}

bool carries(const Filled& group, Service service)
{
    return carries(group, Procedures::standard().of(service), false)
           && (service == Service::Mcptt || group.document().first(Role::ServiceId));
}

} // namespace mcx

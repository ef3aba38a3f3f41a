#include "readiness/AbilityCheck.h"

#include "documents/Values.h"
#include "readiness/GroupRefusals.h"

namespace mcx {
namespace {

using Verdict = AbilityCheck::Verdict;

const QString Usage = QStringLiteral("@entry-info");
const QString Uri = QStringLiteral("uri-entry");

Verdict verdictOf(Findings findings)
{
    const AbilityState state = firstError(findings) ? AbilityState::Broken : AbilityState::Yes;
    return {state, std::move(findings)};
}

/// An ability that has two ways works if either does. What is wrong with the other is still worth a warning.
Verdict eitherOf(Verdict one, const Verdict& other)
{
    one.state = std::min(one.state, other.state);
    append(one.findings, other.findings);
    if (one.state != AbilityState::Broken)
        one.findings = asWarnings(std::move(one.findings));
    return one;
}

} // namespace

AbilityCheck::AbilityCheck(const Filled& profile, const Plan& plan, const FleetFacts& facts, const QString& modelFile)
    : m_profile(profile),
      m_plan(plan),
      m_facts(facts),
      m_modelFile(modelFile),
      m_service(Procedures::standard().of(profile.document().type().service)),
      m_user{{profile.value(Role::OwnId)}, profile.document().type().service},
      m_grants(profile, m_user, plan.options.now)
{}

Verdict AbilityCheck::check(Ability::Kind kind)
{
    const Procedure& procedure = m_service.procedures[size_t(kind)];
    if (!m_grants.allow(*procedure.permission))
        return {AbilityState::No};
    for (const OutlineNode* permission : {procedure.permission, procedure.needs})
        if (permission && isDropped(*m_plan.model, *permission))
            return verdictOf({dropped(*permission)});
    if (procedure.needs && !m_grants.allow(*procedure.needs))
        return verdictOf({placed(
            failure(code::NeedsPermission,
                    tr("It also needs the permission %1. Turn that on in the profile").arg(labelled(*procedure.needs))),
            m_profile, firstAt(m_profile.document(), procedure.permission))});
    if (kind == Ability::Kind::OffNetwork)
        return checkOffNetwork();

    const bool isCall = kind != Ability::Kind::EmergencyAlert;
    const auto has = [&](const OutlineNode* target) { return firstAt(m_profile.document(), target) != nullptr; };
    if (has(procedure.groupTarget) && has(procedure.userTarget))
        return eitherOf(checkGroupTarget(procedure, isCall), checkUserTarget(*procedure.userTarget));
    return procedure.groupTarget && !has(procedure.userTarget) ? checkGroupTarget(procedure, isCall)
                                                               : checkUserTarget(*procedure.userTarget);
}

Finding AbilityCheck::dropped(const OutlineNode& node) const
{
    return failure(code::NotOnHandset, tr("The device model %1 keeps %2 from the handset. Give it its leaf in the "
                                          "model, or take the ability out of the profile")
                                           .arg(inQuotes(m_plan.model->name), node.type->name + '/' + node.path))
        .in(m_modelFile);
}

std::optional<Finding> AbilityCheck::lackOf(const OutlineNode& node) const
{
    const Field* field = firstAt(m_profile.document(), &node);
    if (field && !m_profile.value(*field).isEmpty())
        return isDropped(*m_plan.model, node) ? std::optional(dropped(node)) : std::nullopt;
    const OutlineNode* above = &node;
    while (!(field = firstAt(m_profile.document(), above)))
        above = above->parent;
    const OutlineNode& entry = *node.parent;
    const QString target =
        inQuotes(translated(entry.parent->label.isEmpty() ? entry.parent->parent->label : entry.parent->label));
    return placed(
        failure(code::NoTarget,
                firstAt(m_profile.document(), &entry)
                    ? tr("The profile's %1 lacks %2. Set it, or take the permission away").arg(target, labelled(node))
                    : tr("The profile has no %1. Set it, or take the permission away").arg(target)),
        m_profile, field);
}

Verdict AbilityCheck::checkGroupTarget(const Procedure& procedure, bool isCall)
{
    const OutlineNode& entry = *procedure.groupTarget;
    if (const auto lack = lackOf(*entry.child(Usage)))
        return verdictOf({*lack});
    const Field& usage = *firstAt(m_profile.document(), entry.child(Usage));
    const bool isSelected = m_profile.value(usage) == u"UseCurrentlySelectedGroup";
    // TS 24.483 lets the entry of an alert name a user too.
    if (!isSelected && m_profile.value(usage) != u"DedicatedGroup")
        return isCall ? verdictOf({unusable(usage)}) : checkUserTarget(entry);
    if (const auto lack = lackOf(*entry.child(Uri)))
        return verdictOf({*lack});
    Verdict verdict = askGroup(*firstAt(m_profile.document(), entry.child(Uri)), procedure, isCall);
    return isSelected ? checkSelectedGroups(procedure, isCall, usage, std::move(verdict)) : verdict;
}

Verdict AbilityCheck::checkSelectedGroups(const Procedure& procedure, bool isCall, const Field& usage, Verdict fallback)
{
    std::optional<AbilityState> best;
    for (const Field* name : m_profile.document().fieldsAt(*m_service.groups)) {
        Verdict listed = askGroup(*name, procedure, isCall);
        best = std::min(best.value_or(listed.state), listed.state);
        std::erase_if(listed.findings,
                      [&](const Finding& each) { return std::ranges::count(fallback.findings, each) > 0; });
        append(fallback.findings, asWarnings(std::move(listed.findings)));
    }
    if (best == AbilityState::Broken && fallback.state != AbilityState::Broken)
        fallback.findings.push_back(
            placed(failure(code::GroupRefuses, tr("It goes to the selected group, and none of the profile's groups "
                                                  "takes it. Allow it in those groups, or use a dedicated group")),
                   m_profile, &usage));
    fallback.state = std::max(fallback.state, best.value_or(AbilityState::Yes));
    return fallback;
}

Verdict AbilityCheck::checkUserTarget(const OutlineNode& entry) const
{
    if (const auto lack = lackOf(*entry.child(Usage)))
        return verdictOf({*lack});
    const Field& usage = *firstAt(m_profile.document(), entry.child(Usage));
    if (m_profile.value(usage) == u"LocallyDetermined")
        return {AbilityState::Yes};
    if (m_profile.value(usage) != u"UsePreConfigured")
        return verdictOf({unusable(usage)});
    if (const auto lack = lackOf(*entry.child(Uri)))
        return verdictOf({*lack});
    const Field& address = *firstAt(m_profile.document(), entry.child(Uri));
    const QString& uri = m_profile.value(address);
    if (!isUri(uri) || !isCallable(uri))
        return verdictOf({unusable(address)});
    if (sameIdentity(uri, m_user.identities.front()))
        return verdictOf(
            {placed(warning(code::NoTarget, tr("It goes to the user themself. Give this user another contact")),
                    m_profile, &address)});
    if (const QString known = m_facts.otherCaseOf(uri); !known.isEmpty())
        return verdictOf({placed(otherCaseWarning(uri, known), m_profile, &address)});
    return {AbilityState::Yes};
}

Finding AbilityCheck::unusable(const Field& field) const
{
    return placed(failure(code::NoTarget, tr("No client can use %1 as the target's %2. Correct it")
                                              .arg(inQuotes(m_profile.value(field)), labelled(*field.node))),
                  m_profile, &field);
}

Verdict AbilityCheck::missingGroup(const Field& name) const
{
    const QString& uri = m_profile.value(name);
    const QString domain = domainOf(uri);
    if (!isUri(uri) || !isCallable(uri) || (domain.isEmpty() && !uri.startsWith(u"tel:", Qt::CaseInsensitive)))
        return verdictOf({unusable(name)});
    if (!m_facts.hasGroupsOf(domain.endsWith('.') ? domain.chopped(1) : domain))
        return {
            AbilityState::Unknown,
            {placed(warning(code::GroupUnchecked, tr("The workspace has no group of the domain of %1, so that group "
                                                     "cannot be checked. Correct the name, or add its document")
                                                      .arg(inQuotes(uri))),
                    m_profile, &name)}};
    Findings findings{placed(
        failure(code::GroupMissing, tr("There is no group %1. Correct the name, or add the group").arg(inQuotes(uri))),
        m_profile, &name)};
    if (const QString known = m_facts.otherCaseOf(uri); !known.isEmpty())
        findings.push_back(placed(otherCaseWarning(uri, known), m_profile, &name));
    return verdictOf(std::move(findings));
}

const AbilityCheck::Access& AbilityCheck::accessTo(const Filled& group)
{
    if (const auto known = std::ranges::find(m_accesses, &group, &Access::group); known != m_accesses.end())
        return *known;
    Access& access = m_accesses.emplace_back(
        Access{&group, Grants(group, m_user, m_plan.options.now), refusalsOf(group, m_user), {}});
    if (const OutlineNode& id = *group.document().first(Role::GroupId)->node; isDropped(*m_plan.model, id))
        access.refusals.push_back(dropped(id));
    access.callRefusals = callRefusalsOf(group, m_user, access.grants);
    return access;
}

Verdict AbilityCheck::askGroup(const Field& name, const Procedure& procedure, bool isCall)
{
    const Filled* group = m_plan.group(identityKey(m_profile.value(name)));
    if (!group)
        return missingGroup(name);
    const Access& access = accessTo(*group);
    // A stranger lacks every permission, and saying so would only hide the cause.
    if (!access.refusals.empty())
        return verdictOf(access.refusals);
    Findings findings = isCall ? access.callRefusals : Findings();
    if (procedure.allowedBy && !access.grants.allow(*procedure.allowedBy))
        findings.push_back(forbidden(*group, *procedure.allowedBy));
    else if (procedure.allowedBy && isDropped(*m_plan.model, *procedure.allowedBy))
        findings.push_back(dropped(*procedure.allowedBy));
    return verdictOf(std::move(findings));
}

Verdict AbilityCheck::checkOffNetwork() const
{
    Verdict verdict{AbilityState::Yes};
    const auto add = [&](const Verdict& more) {
        verdict.state = std::max(verdict.state, more.state);
        append(verdict.findings, more.findings);
    };
    for (const Field* name : m_profile.document().fieldsAt(*m_service.offNetworkGroups)) {
        const Filled* group = m_plan.group(identityKey(m_profile.value(*name)));
        if (isDropped(*m_plan.model, *name->node))
            return verdictOf({dropped(*name->node)});
        if (!group) {
            add(missingGroup(*name));
            continue;
        }
        for (const OutlineNode* node : Procedures::standard().addresses)
            if (const auto fault = addressFault(*group, *node))
                add(verdictOf({*fault}));
    }
    return verdict;
}

std::optional<Finding> AbilityCheck::addressFault(const Filled& group, const OutlineNode& node) const
{
    const Field* address = firstAt(group.document(), &node);
    const QString id = group.value(Role::GroupId);
    if (!address || group.value(*address).isEmpty())
        return placed(failure(code::OffNetworkAddress,
                              tr("The group %1 has no %2. Give it one, or take the group off the off-network list")
                                  .arg(inQuotes(id), labelled(node))),
                      group, group.document().first(Role::GroupId));
    if (isDropped(*m_plan.model, node))
        return dropped(node);
    QStringList others = m_facts.sharersOf(node, group.value(*address));
    others.removeAll(identityKey(id));
    if (others.isEmpty())
        return {};
    return placed(failure(code::OffNetworkAddress, tr("The group %1 has the same %2 as %3. Give each group its own")
                                                       .arg(inQuotes(id), labelled(node), inQuotes(others.front()))),
                  group, address);
}

} // namespace mcx

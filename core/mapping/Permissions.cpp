#include "mapping/Permissions.h"

#include "documents/Values.h"

namespace mcx {
namespace {

/// A time with no zone is taken as UTC, so that every computer gives the same tree.
QDateTime timeIn(const Filled& document, const Field& field)
{
    QDateTime time = QDateTime::fromString(document.value(field), Qt::ISODateWithMs);
    if (time.timeSpec() == Qt::LocalTime)
        time.setTimeSpec(Qt::UTC);
    return time;
}

bool isAmong(const QString& identity, const Identities& user)
{
    return std::ranges::any_of(user, [&](const QString& each) { return sameIdentity(each, identity); });
}

class Conditions {
public:
    Conditions(const Filled& document, const Subject& user, QDateTime now)
        : m_document(document), m_user(user.identities), m_service(user.service), m_now(std::move(now))
    {
        if (document.document().type().kind == DocumentType::Kind::Profile)
            m_user = {document.value(Role::OwnId), document.value(Role::Xui)};
        m_user.removeAll(QString());
    }

    bool holds(const Field& condition) const
    {
        const auto anyChild = [&] {
            return std::ranges::any_of(condition.children, [&](const Field* each) { return holds(*each); });
        };
        const Field* domain = condition.child("@domain");
        const Field* id = condition.child(Role::User);
        switch (condition.node->role) {
        case Role::IsMember: return m_user.isEmpty() || !memberships(m_document, {m_user, m_service}).empty();
        case Role::Identity: return anyChild();
        case Role::One: return id && isUser(*id);
        case Role::Many:
            return (!domain || isInDomain(*domain)) && !anyChild() && !m_document.document().hasStrayElement(condition);
        case Role::Except: return (id && isUser(*id)) || (domain && isInDomain(*domain));
        case Role::Validity: return isValidNow(condition);
        default: return false;
        }
    }

    bool isFaulty(const Field& field) const
    {
        if (m_document.document().hasFaultyContent(field) || (!m_document.isOpen(field) && !isWellFormed(field)))
            return true;
        return std::ranges::any_of(field.children, [&](const Field* each) { return isFaulty(*each); });
    }

private:
    bool isWellFormed(const Field& field) const
    {
        const QString& value = m_document.value(field);
        const auto count = [&](Role role) {
            return std::ranges::count(field.children, role, [](const Field* each) { return each->node->role; });
        };
        switch (field.node->role) {
        case Role::User: return isUri(value) && isCallable(value);
        case Role::Except: return !field.children.empty() && !m_document.document().hasStrayElement(field);
        case Role::Validity: return count(Role::From) > 0 && count(Role::From) == count(Role::Until);
        case Role::From:
        case Role::Until: return timeIn(m_document, field).isValid();
        default: return field.node->key != u"@domain" || isDomainName(value);
        }
    }

    bool isUser(const Field& id) const { return isAmong(m_document.value(id), m_user); }

    /// An ordinary member is taken to be of the group's own domain.
    bool isInDomain(const Field& domain) const
    {
        const QStringList identities = m_user.isEmpty() ? QStringList{m_document.value(Role::GroupId)} : m_user;
        return std::ranges::any_of(
            identities, [&](const QString& each) { return domainOf(each) == m_document.value(domain).toLower(); });
    }

    /// RFC 4745 clause 7.4: the time lies in any of the periods.
    bool isValidNow(const Field& validity) const
    {
        bool started = false;
        for (const Field* date : validity.children) {
            const bool passed = timeIn(m_document, *date) <= m_now;
            if (date->node->role == Role::Until && started && !passed)
                return true;
            started = date->node->role == Role::From && passed;
        }
        return false;
    }

    const Filled& m_document;
    Identities m_user;
    Service m_service;
    QDateTime m_now;
};

const Field* ruleOf(const Field& permission)
{
    const Field* rule = &permission;
    while (rule && rule->node->role != Role::Rule)
        rule = rule->parent;
    return rule;
}

/// An entry's own URI stands for the member in each service for which the entry has no other ID.
bool standsFor(const Field& id, Service service)
{
    if (const Service own = serviceOf(*id.node); own != Service::Mcptt || service == Service::Mcptt)
        return own == service;
    return std::ranges::none_of(id.parent->children, [&](const Field* other) {
        const auto& parts = other->node->children;
        return std::ranges::find(parts, Role::Member, &OutlineNode::role) != parts.end()
               && serviceOf(*other->node) == service;
    });
}

} // namespace

Service serviceOf(const OutlineNode& node)
{
    for (const OutlineNode* step = &node; step && step->parent; step = step->parent) {
        if (step->name.startsWith(u"mcvideo-"))
            return Service::Mcvideo;
        if (step->name.startsWith(u"mcdata-"))
            return Service::Mcdata;
    }
    return Service::Mcptt;
}

Grants::Grants(const Filled& document, const Subject& user, const QDateTime& now) : m_document(&document)
{
    for (const Field* rule : document.document().fieldsWith(Role::Rule))
        if (matchRule(document, *rule, user, now) == RuleMatch::Applies)
            m_rules.append(rule);
}

bool Grants::applies(const Field& permission) const
{
    return m_rules.contains(ruleOf(permission));
}

bool Grants::allow(const OutlineNode& permission) const
{
    std::optional<bool> granted;
    for (const Field* field : m_document->document().fieldsAt(permission))
        if (applies(*field))
            granted = granted.value_or(false) || isTrue(m_document->value(*field));
    return granted.value_or(isTrue(permission.defaultValue.value_or(QString())));
}

bool Grants::allowAsListed(const OutlineNode& permission) const
{
    return std::ranges::any_of(m_document->document().fieldsAt(permission), [&](const Field* field) {
        const Field* conditions = applies(*field) ? ruleOf(*field)->child(Role::Conditions) : nullptr;
        return conditions && (conditions->child(Role::IsMember) || conditions->child(Role::Identity))
               && isTrue(m_document->value(*field));
    });
}

RuleMatch matchRule(const Filled& document, const Field& rule, const Subject& user, const QDateTime& now)
{
    // An element that is not known directly in the rule may be a misspelt <conditions>.
    const Field* conditions = rule.child(Role::Conditions);
    if (document.document().hasStrayElement(rule) || (conditions && document.document().hasStrayElement(*conditions)))
        return RuleMatch::UnknownCondition;
    if (!conditions)
        return document.document().hasFaultyContent(rule) ? RuleMatch::FaultyCondition : RuleMatch::Applies;
    const Conditions test(document, user, now);
    if (document.document().hasFaultyContent(rule) || rule.child(conditions->node, 1) || test.isFaulty(*conditions))
        return RuleMatch::FaultyCondition;
    return std::ranges::all_of(conditions->children, [&](const Field* each) { return test.holds(*each); })
               ? RuleMatch::Applies
               : RuleMatch::DoesNotApply;
}

std::optional<ValidityDate> nearestValidityDate(const Filled& document, const Field& rule, const QDateTime& now)
{
    std::map<QDateTime, const Field*> dates;
    const Field* conditions = rule.child(Role::Conditions);
    for (const Field* condition : conditions ? conditions->children : std::vector<const Field*>())
        for (const Field* date : condition->children)
            if (condition->node->role == Role::Validity)
                dates.emplace(timeIn(document, *date), date);
    const auto next = dates.upper_bound(now);
    if (dates.empty())
        return {};
    return next == dates.end() ? ValidityDate{dates.rbegin()->second, true} : ValidityDate{next->second, false};
}

std::vector<const Field*> memberships(const Filled& group, const Subject& user)
{
    std::vector<const Field*> found;
    for (const QString& identity : user.identities)
        std::ranges::copy(group.document().members(identity), std::back_inserter(found));
    std::ranges::copy_if(group.document().placeholders(), std::back_inserter(found), [&](const Field* field) {
        return field->node->role == Role::Member && !group.isLeftOut(*field)
               && isAmong(group.value(*field), user.identities);
    });
    std::erase_if(found, [&](const Field* id) { return !standsFor(*id, user.service); });
    return found;
}

} // namespace mcx

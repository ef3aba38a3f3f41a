#include "readiness/Likeness.h"

#include "readiness/Procedures.h"

namespace mcx {
namespace {

/// The nodes of a group whose values bear on what its members can do.
const std::vector<const OutlineNode*>& consultedNodes()
{
    static const std::vector<const OutlineNode*> nodes = [] {
        const Procedures& all = Procedures::standard();
        std::vector<const OutlineNode*> found{all.disabled, all.temporary, all.regrouped, all.preconfiguredOnly};
        for (const ServiceProcedures& service : all.services)
            found.push_back(service.prearranged);
        std::erase(found, nullptr);
        return found;
    }();
    return nodes;
}

size_t hashOfTree(const Filled& document, const Field& field, size_t seed)
{
    seed = qHashMulti(seed, field.node->id, document.value(field), field.children.size());
    for (const Field* child : field.children)
        seed = hashOfTree(document, *child, seed);
    return seed;
}

bool namesOwner(Role role)
{
    return role == Role::Xui || role == Role::OwnId || role == Role::Member;
}

/// Whether a placeholder's value matters only for being the user's own, or not at all.
bool isPersonal(const Field& field)
{
    const OutlineNode& node = *field.node;
    const Procedures& all = Procedures::standard();
    const bool isText = node.valueType()->kind == xml::ValueType::Kind::Text && node.choices().isEmpty()
                        && node.key != u"@domain"
                        && (node.role == Role::None || node.role == Role::Title || node.role == Role::MemberKind
                            || node.role == Role::Alias);
    return isText || namesOwner(node.role) || node.role == Role::GroupId || std::ranges::count(all.addresses, &node) > 0
           || std::ranges::count(all.services, &node, &ServiceProcedures::userInfoId) > 0;
}

} // namespace

size_t Likeness::ofGroup(const Filled& group, const Plan& plan) const
{
    const Procedures& all = Procedures::standard();
    const Document& document = group.document();
    size_t hash = 0;
    for (const OutlineNode* node : consultedNodes())
        for (const Field* field : document.fieldsAt(*node))
            hash = hashOfTree(group, *field, hash);
    for (const Field* rule : document.fieldsWith(Role::Rule))
        hash = qHashMulti(hashOfTree(group, *rule, hash), document.hasStrayElement(*rule));
    for (const Field* services : document.fieldsAt(*document.type().find(Role::ServiceId)->parent->parent))
        hash = hashOfTree(group, *services, hash);
    for (const OutlineNode* node : all.addresses) {
        const Field* address = firstAt(document, node);
        hash = qHashMulti(hash, address && !group.value(*address).isEmpty(),
                          address ? m_facts.sharersOf(*node, group.value(*address)) : QStringList());
    }
    for (const Service service : UserServices) {
        const Subject user = plan.options.subjectIn(document, service);
        for (const Field* id : memberships(group, user))
            hash = qHashMulti(hash, int(service), document.isInMemberTemplate(*id),
                              id->parent->child(all.of(service).listenOnly) != nullptr);
        for (const Field* rule : document.fieldsWith(Role::Rule))
            hash = qHashMulti(hash, int(matchRule(group, *rule, user, plan.options.now)));
    }
    return hash;
}

size_t Likeness::of(const Device& device, const Plan& plan, const Findings& findings) const
{
    const Fleet& fleet = m_workspace.fleet();
    const QString user = fleet.cell(device, column::User);
    const bool isAccepted = std::ranges::any_of(m_workspace.folder().acceptances, [&](const Acceptance& each) {
        return each.imei && fleet.find(*each.imei) == &device;
    });
    size_t hash =
        qHashMulti(0, fleet.cell(device, column::Role), fleet.cell(device, column::Model), user.mid(user.indexOf('@')),
                   isAccepted ? device.imei.toString() : QString(), plan.options.user.size());
    for (const Finding& finding : findings)
        hash = qHashMulti(hash, finding.message, finding.file, finding.line, int(finding.severity));
    for (const Plan::Choice& choice : plan.choices) {
        const Filled& document = choice.document;
        hash = choice.type().kind == DocumentType::Kind::Group
                   ? qHashMulti(hash, ofGroup(document, plan))
                   : qHashMulti(hash, document.document().file(), int(choice.reason),
                                shapeOf(document, plan.model->table(choice.type()), plan.options));
        for (const Field* field : document.document().placeholders()) {
            const QString& value = document.value(*field);
            if (const Filled* group = field->node->role == Role::Group ? plan.group(identityKey(value)) : nullptr)
                hash = qHashMulti(hash, plan.options.viewOf(group->document()) - plan.options.groups.data());
            else if (!isPersonal(*field) && !(field->node->role == Role::User && value == document.value(Role::OwnId)))
                hash = qHashMulti(hash, field->slot, value);
        }
    }
    return hash;
}

size_t Likeness::mentionOf(const QString& identity)
{
    return qHash(identityKey(identity).toLower());
}

QList<size_t> Likeness::namesOf(const Device& device, const Plan& plan) const
{
    QStringList names = plan.options.user;
    names.append(device.imei.toString());
    if (const auto second = m_workspace.fleet().secondImei(device))
        names.append(second->toString());
    for (const Plan::Choice& choice : plan.choices)
        for (const Role role : {Role::Xui, Role::OwnId})
            if (const QString id = choice.document.value(role); !id.isEmpty() && !names.contains(id))
                names.append(id);
    QList<size_t> hashes;
    std::ranges::transform(names, std::back_inserter(hashes), mentionOf);
    return hashes;
}

QList<size_t> Likeness::mentionsOf(const Device& device, const Plan& plan) const
{
    QList<size_t> mentions = namesOf(device, plan);
    QStringList seen = plan.options.user;
    for (const Plan::Choice& choice : plan.choices)
        for (const Field* field : choice.document.document().placeholders())
            if (const Role role = field->node->role; namesOwner(role) || role == Role::User || role == Role::Group
                                                     || role == Role::GroupId || role == Role::DefaultUser)
                if (const QString& value = choice.document.value(*field); !seen.contains(value))
                    mentions.append(mentionOf(seen.emplace_back(value)));
    return mentions;
}

} // namespace mcx

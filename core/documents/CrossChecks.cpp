#include "documents/CrossChecks.h"

#include "documents/Values.h"

namespace mcx {
namespace {

Fault& addFault(Faults& faults, const Filled& in, const Field& field, Severity severity, Code code, QString message)
{
    Fault& fault = faults.emplace_back(Fault::at(field, severity, code, std::move(message)));
    fault.finding.file = in.document().file();
    fault.finding.value = in.value(field);
    return fault;
}

} // namespace

std::optional<double> indexIn(const Filled& document, Role role)
{
    const Field* field = document.document().first(role);
    return field ? numberIn(*field->node, document.value(*field)) : std::nullopt;
}

Faults checkAcross(const std::vector<Filled>& documents)
{
    Faults faults;
    GroupIndex groups;
    std::vector<const Filled*> profiles;
    std::map<std::pair<int, QString>, std::vector<const Filled*>> sets;
    for (const Filled& each : documents) {
        const DocumentType& type = each.document().type();
        if (const QString group = each.value(Role::GroupId); !group.isEmpty())
            groups.insert(identityKey(group), &each.document());
        if (type.kind != DocumentType::Kind::Profile)
            continue;
        profiles.push_back(&each);
        if (const QString user = each.value(Role::Xui); !user.isEmpty())
            sets[{type.index, identityKey(user)}].push_back(&each);
    }
    for (const auto& set : sets)
        checkProfileSet(set.second, faults);
    for (const Filled& each : documents) {
        checkDefaultProfile(each, profiles, faults);
        if (each.document().type().kind == DocumentType::Kind::Profile)
            checkMembership(each, groups, faults);
    }
    return faults;
}

void checkDefaultProfile(const Filled& ue, const std::vector<const Filled*>& profiles, Faults& faults)
{
    const QString user = ue.value(Role::DefaultUser);
    if (user.isEmpty())
        return;
    const auto index = indexIn(ue, Role::DefaultIndex);
    bool userFound = false;
    for (const Filled* profile : profiles)
        if (sameIdentity(profile->value(Role::Xui), user)) {
            if (!index || indexIn(*profile, Role::ProfileIndex) == index)
                return;
            userFound = true;
        }

    const Field& field = *ue.document().first(userFound ? Role::DefaultIndex : Role::DefaultUser);
    addFault(faults, ue, field, Severity::Error, code::NoDefaultProfile,
             userFound ? tr("The default profile is number %1 of %2, who has no profile with that number")
                             .arg(ue.value(field), inQuotes(user))
                       : tr("The default profile belongs to %1, who has no profile").arg(inQuotes(user)))
        .by(ruleAt(*field.node, userFound ? Rule::Kind::ProfileIndexExists : Rule::Kind::ProfileExists));
}

void checkProfileSet(const std::vector<const Filled*>& profiles, Faults& faults)
{
    const Filled* preSelected = nullptr;
    std::map<double, const Filled*> byIndex;
    for (const Filled* profile : profiles) {
        const Document& document = profile->document();
        if (const auto index = indexIn(*profile, Role::ProfileIndex)) {
            if (const auto [other, isNew] = byIndex.emplace(*index, profile); !isNew)
                addFault(
                    faults, *profile, *document.first(Role::ProfileIndex), Severity::Error, code::Tie,
                    tr("The user already has a profile with this number, in %1").arg(other->second->document().file()));
        }
        const Field* mark = document.first(Role::PreSelected);
        if (mark && preSelected) {
            const Field* name = preSelected->document().root().child("ProfileName");
            Fault& fault = addFault(faults, *profile, *mark, Severity::Error, code::PreSelectedTwice,
                                    tr("Only one of a user's profiles may be pre-selected, and %1 already is")
                                        .arg(preSelected->document().file()));
            fault.by(ruleAt(*mark->node, Rule::Kind::OnePreSelected)).finding.phrase +=
                ' ' + (name ? preSelected->value(*name) : preSelected->document().file());
        } else if (mark) {
            preSelected = profile;
        }
    }
}

void checkMembership(const Filled& profile, const GroupIndex& groups, Faults& faults)
{
    const QString ownId = profile.value(Role::OwnId);
    const QString user = ownId.isEmpty() ? profile.value(Role::Xui) : ownId;
    QStringList seen;
    for (const Field* field : profile.document().fieldsWith(Role::Group)) {
        const QString& uri = profile.value(*field);
        if (uri.isEmpty() || profile.isOpen(*field) || seen.contains(uri))
            continue;
        seen.append(uri);
        const Document* group = groups.value(identityKey(uri));
        if (!group)
            addFault(faults, profile, *field, Severity::Advice, code::NoGroupDocument,
                     tr("The group %1 has no document, so the UE gets none of its settings").arg(inQuotes(uri)));
        else if (!user.isEmpty() && !group->isTemplate() && group->members(user).empty())
            addFault(faults, profile, *field, Severity::Advice, code::NotAMember,
                     tr("The group %1 in %2 does not list this user as a member").arg(inQuotes(uri), group->file()))
                .finding.value = user;
    }
}

} // namespace mcx

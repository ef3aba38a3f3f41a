#include "state/Readiness.h"

#include "base/Wording.h"
#include "workspace/Fleet.h"

namespace mcx {

QString describe(AbilityState state)
{
    switch (state) {
    case AbilityState::No: return tr("Not granted");
    case AbilityState::Yes: return tr("Works");
    case AbilityState::Unknown: return tr("Cannot be checked");
    case AbilityState::Broken: return tr("Cannot work");
    }
    return {};
}

QString describe(Standing standing)
{
    switch (standing) {
    case Standing::Ready: return tr("Ready");
    case Standing::NotReady: return tr("Not ready");
    case Standing::Suspended: return tr("Suspended");
    case Standing::Spare: return tr("Spare");
    case Standing::Unchecked: return tr("Not checked");
    }
    return {};
}

QString Readiness::caveats() const
{
    QStringList unknown;
    for (const Ability each : Ability::all())
        if (of(each) == AbilityState::Unknown)
            unknown.append(each.title());
    QStringList sentences;
    if (of({Service::Mcptt, Ability::Kind::EmergencyCall}) == AbilityState::No)
        sentences.append(tr("It has no MCPTT emergency call."));
    if (!unknown.isEmpty())
        sentences.append(tr("Not checked: %1.").arg(unknown.join(", ")));
    return isReady() ? sentences.join(' ') : QString();
}

QJsonObject Readiness::toJson() const
{
    static const QStringList keys = [] {
        QStringList list;
        for (const Ability each : Ability::all())
            list.append(each.name());
        return list;
    }();
    QJsonObject states;
    for (qsizetype i = 0; i < keys.size() && standing != Standing::Unchecked; ++i)
        states.insert(keys[i], abilityStateName(abilities[size_t(i)]));
    return {{"ready", isReady()}, {"readiness", standingName(standing)}, {"abilities", states}};
}

Readiness Readiness::fromJson(const QJsonObject& json)
{
    Readiness read{standingName.parse(json["readiness"].toString()).value_or(Standing::Unchecked)};
    for (const Ability each : Ability::all())
        read.abilities[each.index()] =
            abilityStateName.parse(json["abilities"][each.name()].toString()).value_or(AbilityState::Unknown);
    return read;
}

std::vector<Ability> lostAbilities(const Readiness& before, const Readiness& after)
{
    std::vector<Ability> lost;
    for (const Ability ability : Ability::all())
        if (before.of(ability) == AbilityState::Yes && after.of(ability) != AbilityState::Yes)
            lost.push_back(ability);
    return lost;
}

const Finding* firstCause(const Findings& findings)
{
    if (const Finding* error = firstError(findings))
        return error;
    const auto obstacle = std::ranges::find_if(findings, isObstacle);
    return obstacle != findings.end() ? &*obstacle : nullptr;
}

QString peopleOf(const QStringList& firstNames, size_t count)
{
    const QString names = firstNames.join(", ");
    return count > size_t(firstNames.size()) ? names + ' ' + tr("and %1 more").arg(count - size_t(firstNames.size()))
                                             : names;
}

Finding forPeople(Finding finding, const std::vector<Holder>& first, int count)
{
    QStringList people;
    std::vector<Imei> imeis;
    for (const Holder& holder : first) {
        people.append(holder.person);
        imeis.push_back(holder.imei);
    }
    people.removeDuplicates();
    if (wording() == Wording::Plain) {
        finding.message =
            peopleOf(people, size_t(count) - first.size() + size_t(people.size())) + ": " + finding.message;
        return finding;
    }
    if (size_t(count) > first.size())
        people.append("...");
    if (isObstacle(finding) || finding.code == code::GroupUnchecked || finding.code == code::ProfileDisabled
        || finding.code == code::NoLongerReady)
        finding.message = people.join(", ") + ": " + finding.message;
    return forDevices(std::move(finding), imeis, count);
}

} // namespace mcx

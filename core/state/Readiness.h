#pragma once

#include "base/Imei.h"
#include "workspace/Ability.h"

namespace mcx {

/// From the least to the most telling.
enum class AbilityState { No, Yes, Unknown, Broken };
constexpr auto abilityStateName = names<AbilityState>({{AbilityState::No, "no"},
                                                       {AbilityState::Yes, "yes"},
                                                       {AbilityState::Unknown, "unknown"},
                                                       {AbilityState::Broken, "broken"}});
QString describe(AbilityState state);

/// Whether a handset may be handed to its user. Only a ready one may.
enum class Standing {
    Ready,
    NotReady,
    Suspended, ///< Its user is disabled, by choice.
    Spare,
    Unchecked, ///< It comes from a bundle or a history that does not say.
};
constexpr auto standingName = names<Standing>({{Standing::Ready, "ready"},
                                               {Standing::NotReady, "not-ready"},
                                               {Standing::Suspended, "suspended"},
                                               {Standing::Spare, "spare"},
                                               {Standing::Unchecked, "unchecked"}});
QString describe(Standing standing);

/// What a handset with a certain tree can do. docs/readiness.md has the rules.
struct Readiness {
    Standing standing = Standing::Unchecked;
    std::array<AbilityState, Ability::Count> abilities{};
    Findings findings{};          ///< They name no device, so that all with one cause have the same.
    QList<int> acceptedOnLines{}; ///< Of the workspace's settings: the [[accept]] tables that were needed.

    bool isReady() const { return standing == Standing::Ready; }
    /// Neither ready, nor kept back on purpose.
    bool needsMending() const { return standing == Standing::NotReady || standing == Standing::Unchecked; }
    AbilityState of(Ability ability) const { return abilities[ability.index()]; }

    /// What a ready handset still cannot be relied on for, in sentences.
    QString caveats() const;

    /// With the keys ready, readiness and abilities.
    QJsonObject toJson() const;
    static Readiness fromJson(const QJsonObject& json);
};

/// The abilities that worked, and no longer do.
std::vector<Ability> lostAbilities(const Readiness& before, const Readiness& after);

/// Why a handset is not ready: the first error, or else the first obstacle. Null if there is neither.
const Finding* firstCause(const Findings& findings);

/// "Ann, Bob and 7 more"
QString peopleOf(const QStringList& firstNames, size_t count);

/// Who has a handset.
struct Holder {
    Imei imei;
    QString person;
};
/// A finding that says whom it is about: the first few, and how many handsets there are in all.
Finding forPeople(Finding finding, const std::vector<Holder>& first, int count = 1);

} // namespace mcx

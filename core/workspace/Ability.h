#pragma once

#include "documents/DocumentType.h"

namespace mcx {

/// Something that a profile may promise its user.
struct Ability {
    enum class Kind { EmergencyCall, EmergencyAlert, ImminentPerilCall, EmergencyPrivateCall, OffNetwork };
    static constexpr size_t KindCount = 5;
    static constexpr size_t Count = KindCount * UserServices.size();

    Service service;
    Kind kind;

    /// In the order of index().
    static const std::vector<Ability>& all();
    size_t index() const { return indexOf(service) * KindCount + size_t(kind); }
    /// Such as mcptt-emergency-call.
    QString name() const;
    QString title() const;

    bool operator==(const Ability&) const = default;
};
constexpr auto abilityKindName = names<Ability::Kind>({{Ability::Kind::EmergencyCall, "emergency-call"},
                                                       {Ability::Kind::EmergencyAlert, "emergency-alert"},
                                                       {Ability::Kind::ImminentPerilCall, "imminent-peril-call"},
                                                       {Ability::Kind::EmergencyPrivateCall, "emergency-private-call"},
                                                       {Ability::Kind::OffNetwork, "off-network"}});

/// "MCPTT"
QString serviceTitle(Service service);

} // namespace mcx

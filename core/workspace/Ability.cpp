#include "workspace/Ability.h"

namespace mcx {

const std::vector<Ability>& Ability::all()
{
    static const std::vector<Ability> abilities = [] {
        std::vector<Ability> list;
        for (const Service each : UserServices)
            for (const auto& entry : abilityKindName.entries)
                list.push_back({each, entry.first});
        return list;
    }();
    return abilities;
}

QString Ability::name() const
{
    return serviceName(service) + '-' + abilityKindName(kind);
}

QString Ability::title() const
{
    switch (kind) {
    case Kind::EmergencyCall: return tr("%1 emergency call").arg(serviceTitle(service));
    case Kind::EmergencyAlert: return tr("%1 emergency alert").arg(serviceTitle(service));
    case Kind::ImminentPerilCall: return tr("%1 imminent-peril call").arg(serviceTitle(service));
    case Kind::EmergencyPrivateCall: return tr("%1 private emergency call").arg(serviceTitle(service));
    case Kind::OffNetwork: return tr("%1 off-network use").arg(serviceTitle(service));
    }
    return {};
}

QString serviceTitle(Service service)
{
    return std::array{"MCS", "MCPTT", "MCVideo", "MCData"}[size_t(service)];
}

} // namespace mcx

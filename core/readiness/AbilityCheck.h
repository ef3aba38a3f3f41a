#pragma once

#include "planning/Plan.h"
#include "readiness/FleetFacts.h"
#include "readiness/Procedures.h"
#include "state/Readiness.h"

namespace mcx {

/// Takes the steps that a client and its server take when the user of one profile presses a button.
class AbilityCheck {
public:
    AbilityCheck(const Filled& profile, const Plan& plan, const FleetFacts& facts, const QString& modelFile);

    struct Verdict {
        AbilityState state;
        Findings findings{};
    };
    Verdict check(Ability::Kind kind);

private:
    /// What a group does for this user in this service, whatever they ask of it.
    struct Access {
        const Filled* group;
        Grants grants;
        Findings refusals;
        Findings callRefusals;
    };

    Verdict checkGroupTarget(const Procedure& procedure, bool isCall);
    Verdict checkSelectedGroups(const Procedure& procedure, bool isCall, const Field& usage, Verdict fallback);
    Verdict checkUserTarget(const OutlineNode& entry) const;
    Verdict checkOffNetwork() const;
    /// The error if a target entry lacks a field, or the handset does.
    std::optional<Finding> lackOf(const OutlineNode& node) const;
    Verdict askGroup(const Field& name, const Procedure& procedure, bool isCall);
    Verdict missingGroup(const Field& name) const;
    const Access& accessTo(const Filled& group);
    std::optional<Finding> addressFault(const Filled& group, const OutlineNode& node) const;
    Finding unusable(const Field& field) const;
    Finding dropped(const OutlineNode& node) const;

    const Filled& m_profile;
    const Plan& m_plan;
    const FleetFacts& m_facts;
    const QString& m_modelFile;
    const ServiceProcedures& m_service;
    const Subject m_user;
    const Grants m_grants;
    std::deque<Access> m_accesses;
};

} // namespace mcx

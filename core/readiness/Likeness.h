#pragma once

#include "readiness/DeviceCheck.h"

namespace mcx {

/// Tells which devices are alike in all that readiness looks at, other than who their users are and which of several
/// alike groups they are in. A change to a document that names none of them then does the same to all. Thread-safe.
class Likeness {
public:
    Likeness(const Workspace& workspace, const FleetFacts& facts) : m_workspace(workspace), m_facts(facts) {}

    size_t of(const Device& device, const Plan& plan, const Findings& findings) const;

    /// Hashes of the identities that a device's row puts into its documents, in any letter case.
    QList<size_t> mentionsOf(const Device& device, const Plan& plan) const;
    /// Those of them that stand for the device and its user.
    QList<size_t> namesOf(const Device& device, const Plan& plan) const;
    static size_t mentionOf(const QString& identity);

private:
    size_t ofGroup(const Filled& group, const Plan& plan) const;

    const Workspace& m_workspace;
    const FleetFacts& m_facts;
};

} // namespace mcx

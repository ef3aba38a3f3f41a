#pragma once

#include "virtual-ue/Behaviour.h"

namespace mcx::ue {

/// The faults that spoil what a UE says in one session, though its tree is right.
class Oddities {
public:
    explicit Oddities(const Behaviour& behaviour) : m_behaviour(behaviour), m_faults(behaviour.faults) {}

    bool leavesOn(const dm::Command& command) const;
    /// Alters the results of a Get.
    void read(const QString& uri, std::vector<dm::Item>& results);
    /// Whether the UE never gets past this part of its answer.
    bool isStuckAt(const dm::Command& answer, qint64 size) const;
    /// Alters a message that goes on with an unfinished answer.
    void spill(dm::Message& message);
    QByteArray misspelt(QByteArray message);

private:
    const Behaviour& m_behaviour;
    const Faults& m_faults;
    int m_values = 0;
    bool m_listing = false;
    bool m_spilt = false;
};

} // namespace mcx::ue

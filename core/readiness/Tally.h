#pragma once

#include "readiness/DeviceCheck.h"

namespace mcx {

/// Gathers the findings of many devices, so that a cause common to them is told once, with a count.
class Tally {
public:
    /// Findings in `fleetFile` are at a device's own row, which does not make their cause another.
    explicit Tally(QString fleetFile) : m_fleetFile(std::move(fleetFile)) {}

    void add(const Fleet& fleet, const CheckedDevice& checked);
    void add(const Holder& holder, const Findings& findings);
    /// Leaves out what `known` says already.
    Findings findings(const Findings& known = {}) const;

private:
    struct Count {
        Finding finding;
        std::vector<Holder> first;
        int devices = 0;
        Imei last{};
    };

    size_t slotFor(const Finding& finding);
    void count(size_t slot, const Holder& holder);

    QString m_fleetFile;
    std::vector<Count> m_counts;
    QHash<QString, size_t> m_slots;
    QHash<QString, int> m_causesAtPlace;
    std::map<std::shared_ptr<const Findings>, std::vector<size_t>> m_commonSlots;
};

/// Tells findings apart by all but their message.
QString placeKey(const Finding& finding);

} // namespace mcx

#include "readiness/Tally.h"

namespace mcx {
namespace {

constexpr size_t DevicesNamed = 3;
/// A column that is wrong in every row would otherwise give a finding for each device.
constexpr int MostCausesAtPlace = 50;

} // namespace

QString placeKey(const Finding& finding)
{
    return finding.file + ':' + num(finding.line) + finding.path + codeText(finding.code) + num(int(finding.severity));
}

size_t Tally::slotFor(const Finding& finding)
{
    const QString place =
        finding.file == m_fleetFile ? codeText(finding.code) + num(int(finding.severity)) : placeKey(finding);
    if (const auto known = m_slots.constFind(place + finding.message); known != m_slots.cend())
        return *known;
    const bool isBeyond = ++m_causesAtPlace[place] > MostCausesAtPlace;
    const QString key = isBeyond ? place : place + finding.message;
    if (!m_slots.contains(key)) {
        m_slots.insert(key, m_counts.size());
        Finding& told = m_counts.emplace_back(Count{finding, {}}).finding;
        if (isBeyond) {
            told.message =
                tr("More devices have such a fault here, each with a value of its own. `mcxconf ready IMEI` shows it");
            told.value.clear();
        }
    }
    return m_slots[key];
}

void Tally::count(size_t slot, const Holder& holder)
{
    Count& counted = m_counts[slot];
    if (counted.devices > 0 && counted.last == holder.imei)
        return;
    counted.last = holder.imei;
    if (size_t(counted.devices++) < DevicesNamed)
        counted.first.push_back(holder);
}

void Tally::add(const Holder& holder, const Findings& findings)
{
    for (const Finding& finding : findings)
        count(slotFor(finding), holder);
}

void Tally::add(const Fleet& fleet, const CheckedDevice& checked)
{
    const Holder holder{checked.device->imei, fleet.person(*checked.device)};
    add(holder, checked.rendered.findings);
    add(holder, checked.readiness.findings);
    for (const auto& common : checked.rendered.common) {
        const auto [entry, isNew] = m_commonSlots.try_emplace(common);
        for (size_t i = 0; isNew && i < common->size(); ++i)
            entry->second.push_back(slotFor((*common)[i]));
        for (const size_t slot : entry->second)
            count(slot, holder);
    }
}

Findings Tally::findings(const Findings& known) const
{
    QSet<QString> told;
    for (const Finding& finding : known)
        told.insert(placeKey(finding) + finding.message);
    Findings all;
    for (const Count& each : m_counts)
        if (!told.contains(placeKey(each.finding) + each.finding.message))
            all.push_back(forPeople(each.finding, each.first, each.devices));
    sortByPlace(all);
    return all;
}

} // namespace mcx

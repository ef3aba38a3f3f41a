#include "gui/fleet/FleetColumns.h"

#include "gui/fleet/CellPicker.h"

namespace mcx::gui {
namespace {

/// What the emergency button does, in a few words.
std::pair<QString, Mark> emergencyOf(const Readiness& readiness)
{
    using Kind = Ability::Kind;
    QStringList working;
    QStringList broken;
    bool isSure = true;
    for (const auto& [kind, word] : {std::pair(Kind::EmergencyCall, tr("Call")),
                                     {Kind::EmergencyAlert, tr("Alert")},
                                     {Kind::ImminentPerilCall, tr("Peril")},
                                     {Kind::EmergencyPrivateCall, tr("Private")}}) {
        AbilityState worst = AbilityState::No;
        QStringList services;
        for (const Service service : UserServices)
            if (const AbilityState state = readiness.of({service, kind}); state != AbilityState::No) {
                worst = std::max(worst, state);
                services.append(serviceTitle(service));
            }
        isSure = isSure && worst != AbilityState::Unknown;
        // The button is MCPTT's, so what only another service has must not pass for it.
        if (worst != AbilityState::No)
            (worst == AbilityState::Broken ? broken : working)
                .append(word
                        + (readiness.of({Service::Mcptt, kind}) == AbilityState::No ? " (" + services.join('/') + ')'
                                                                                    : QString())
                        + (worst == AbilityState::Unknown ? "?" : ""));
    }
    if (!broken.isEmpty())
        return {tr("%1: %2").arg(describe(AbilityState::Broken), broken.join(", ")), Mark::Bad};
    const bool calls = readiness.of({Service::Mcptt, Kind::EmergencyCall}) == AbilityState::Yes;
    return {working.isEmpty() ? tr("None") : working.join(", "), calls && isSure ? Mark::Good : Mark::Warning};
}

} // namespace

Mark markOf(Standing standing)
{
    return standing == Standing::Ready ? Mark::Good : standing == Standing::NotReady ? Mark::Bad : Mark::Info;
}

Mark markOf(const DeviceStatus& status)
{
    constexpr Mark marks[] = {Mark::Good, Mark::Warning, Mark::Bad, Mark::Waiting, Mark::Info};
    return status.state == DeviceState::Current && !status.mayBeIssued() ? Mark::Info : marks[int(status.state)];
}

FleetColumns::FleetColumns(Survey shown) : m_survey(std::move(shown)), m_names{column::Name, {}, {}, {}}
{
    if (!m_survey.workspace)
        return;
    QStringList others = m_survey.workspace->fleet().columns();
    others.removeAll(column::Name);
    std::ranges::stable_partition(others,
                                  [this](const QString& name) { return m_survey.choices->cells.contains(name); });
    m_names += others;
}

QString FleetColumns::title(int column) const
{
    return column == StandingColumn    ? tr("Readiness")
           : column == EmergencyColumn ? tr("Emergency")
           : column == StateColumn     ? tr("Handset")
                                       : columnTitle(m_names.value(column));
}

QString FleetColumns::text(size_t row, int column) const
{
    const Fleet& fleet = m_survey.workspace->fleet();
    if (column == NameColumn)
        return fleet.shortName(device(row));
    if (column >= FixedColumns)
        return m_names[column] == column::Imei ? device(row).imei.toString() : fleet.cell(device(row), m_names[column]);
    if (!mark(row, column))
        return {};
    if (column == StateColumn)
        return describe(m_survey.statuses->each[row].state);
    const Readiness& readiness = m_survey.verdicts->readiness.of(device(row)).readiness;
    return column == StandingColumn ? describe(readiness.standing) : emergencyOf(readiness).first;
}

std::optional<Mark> FleetColumns::mark(size_t row, int column) const
{
    if (column == StateColumn && m_survey.statuses && row < m_survey.statuses->each.size())
        return markOf(m_survey.statuses->each[row]);
    if (!m_survey.verdicts || (column != StandingColumn && column != EmergencyColumn))
        return {};
    const FleetReadiness::Verdict& verdict = m_survey.verdicts->readiness.of(device(row));
    if (column == StandingColumn)
        return markOf(verdict.readiness.standing);
    // A handset whose documents have errors gets none of what they promise.
    return verdict.readiness.standing == Standing::Spare || verdict.hasErrors
               ? std::nullopt
               : std::optional(emergencyOf(verdict.readiness).second);
}

} // namespace mcx::gui

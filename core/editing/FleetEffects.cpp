#include "editing/FleetEffects.h"

#include "readiness/Tally.h"

namespace mcx {
namespace {

QStringList lostAbilities(const Readiness& before, const Readiness& after)
{
    QStringList lost;
    for (const Ability ability : Ability::all())
        if (before.of(ability) == AbilityState::Yes && after.of(ability) != AbilityState::Yes)
            lost.append(ability.title());
    return lost;
}

} // namespace

Result<FleetEffects> effectsOf(const Workspace& before, const Fleet& after, const Monitor& monitor)
{
    FleetEffects effects;
    // A fleet may be imported before its documents are written, and then there is nothing to lose.
    if (before.entries().empty())
        return effects;
    QHash<Imei, Readiness> earlier;
    MCX_CHECK(DeviceCheck(before).checkAll(
        [&](const CheckedDevice& each) {
            earlier.insert(each.device->imei, {each.readiness.standing, each.readiness.abilities});
        },
        monitor));

    const QString file = before.folder().fleetFile();
    Tally who(file);
    Tally why(file);
    const WorkspacePtr changed = before.withFleet(after);
    MCX_CHECK(DeviceCheck(*changed).checkAll(
        [&](CheckedDevice& now) {
            const Imei imei = now.device->imei;
            const Readiness was = earlier.value(imei, {Standing::Spare});
            const Device* known = before.fleet().find(imei);
            const Holder holder{imei, known && after.isSpare(*now.device) ? before.fleet().person(*known)
                                                                          : after.person(*now.device)};
            const auto tell = [&](const QString& message) {
                who.add(holder, {warning(code::NoLongerReady, message).in(file)});
            };
            if (was.isReady() && !now.readiness.isReady()) {
                effects.noLongerReady.push_back(imei);
                tell(now.readiness.needsMending() ? tr("No longer ready with this change")
                                                  : tr("No longer ready with this change: its state becomes %1")
                                                        .arg(inQuotes(describe(now.readiness.standing))));
            } else if (was.standing == Standing::Spare && now.readiness.needsMending()) {
                effects.newAndNotReady.push_back(imei);
                tell(tr("New, and not ready yet"));
            } else if (const QStringList lost = lostAbilities(was, now.readiness); !lost.isEmpty()) {
                tell(tr("This change takes away: %1").arg(lost.join(", ")));
            } else if (known && known->cells == now.device->cells.mid(0, known->cells.size())) {
                return;
            }
            // What follows from a value that is itself an error would only hide it.
            if (now.rendered.hasErrors())
                now.readiness.findings.clear();
            why.add(holder, asWarnings(now.findings()));
        },
        monitor));
    effects.findings = who.findings();
    for (Finding& finding : effects.findings)
        finding.endangers = true;
    append(effects.findings, why.findings());
    return effects;
}

} // namespace mcx

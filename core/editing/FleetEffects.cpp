#include "editing/FleetEffects.h"

#include "readiness/Tally.h"

namespace mcx {
namespace {

/// A person's own profiles may be in the folder of their role.
bool losesOwnProfile(const Workspace& before, const Device& was, const Workspace& after, const Device& now)
{
    const auto isSame = [&](const QString& name) {
        return before.fleet().cell(was, name) == after.fleet().cell(now, name);
    };
    return !isSame(column::Role) && isSame(column::User)
           && std::ranges::any_of(documentTypes(), [&](const DocumentType* type) {
                  return type->kind == DocumentType::Kind::Profile && before.profilesOf(was, *type).areOwn
                         && !after.profilesOf(now, *type).areOwn;
              });
}

} // namespace

Result<FleetEffects> effectsOf(const WorkspacePtr& before, const WorkspacePtr& after, const Monitor& monitor)
{
    // A fleet may be imported before its documents are written, and then there is nothing to lose.
    if (before->entries().empty())
        return FleetEffects();
    MCX_TRY(const FleetReadiness earlier, FleetReadiness::of(before, monitor));
    return effectsOf(earlier, after, monitor);
}

Result<FleetEffects> effectsOf(const FleetReadiness& earlier, const WorkspacePtr& after, const Monitor& monitor)
{
    FleetEffects effects;
    const Workspace* before = &earlier.workspace();
    MCX_TRY(const FleetReadiness later, earlier.after(after, monitor));

    const QString file = before->folder().fleetFile();
    Tally who(file);
    Tally why(file);
    for (const Device& device : after->fleet().devices()) {
        const Device* found = before->fleet().find(device.imei);
        const Readiness was =
            found && found->imei == device.imei ? earlier.of(*found).readiness : Readiness{Standing::Spare};
        const auto& [now, findings, hasErrors] = later.of(device);
        const Holder holder{device.imei, found && after->fleet().isSpare(device) ? before->fleet().person(*found)
                                                                                 : after->fleet().person(device)};
        const auto tell = [&](const QString& message) {
            who.add(holder, {warning(code::NoLongerReady, message).in(file)});
        };
        QStringList lost;
        for (const Ability ability : lostAbilities(was, now))
            lost.append(ability.title());

        if (found && losesOwnProfile(*before, *found, *after, device))
            tell(tr("With their role this person loses their own profiles, and the groups and the emergency group in "
                    "them. Give these again with `mcxconf group give`"));
        if (was.isReady() && !now.isReady()) {
            effects.noLongerReady.push_back(device.imei);
            tell(now.needsMending() ? tr("No longer ready with this change")
                                    : tr("No longer ready with this change: its state becomes %1")
                                          .arg(inQuotes(describe(now.standing))));
        } else if (was.standing == Standing::Spare && now.needsMending()) {
            effects.newAndNotReady.push_back(device.imei);
            tell(tr("New, and not ready yet"));
        } else if (!lost.isEmpty()) {
            tell(tr("This change takes away: %1").arg(lost.join(", ")));
        } else if (found && found->cells == device.cells.mid(0, found->cells.size())
                   && findings.size() <= earlier.of(*found).findings.size()) {
            continue;
        }
        // What follows from a value that is itself an error would only hide it.
        why.add(holder, asWarnings({findings.begin(), findings.end() - (hasErrors ? std::ssize(now.findings) : 0)}));
    }
    effects.findings = who.findings();
    for (Finding& finding : effects.findings)
        finding.endangers = true;
    append(effects.findings, why.findings());
    return effects;
}

} // namespace mcx

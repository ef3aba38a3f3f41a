#include "bundle/PendingChanges.h"

#include "mo/Tnds.h"
#include "planning/Fingerprint.h"
#include "planning/TreeChanges.h"
#include "readiness/DeviceCheck.h"
#include "state/Journal.h"

namespace mcx {
namespace {

using Pending = std::optional<PendingChange>;

/// What a device is compared with.
struct Earlier {
    QString user;
    QString fingerprint;
    Readiness readiness{};
    std::optional<mo::Node> mos{}; ///< Where they are known and differ.
    QString doubt{};               ///< Why they are not known.
};

class ChangeFinder {
public:
    ChangeFinder(const Workspace& workspace, const Bundle* since)
        : m_workspace(workspace),
          m_since(since),
          m_journal(workspace.folder().privateFolder()),
          m_check(workspace, Renderer::Output())
    {}

    Result<std::vector<PendingChange>> run(const Monitor& monitor)
    {
        MCX_TRY(const auto history, m_since ? std::vector<JournalEntry>() : m_journal.entries());
        for (const JournalEntry& entry : history)
            if (entry.tellsState() && entry.outcome != Outcome::Restored)
                m_last[entry.imei] = entry;

        std::vector<PendingChange> changes;
        const Fleet& fleet = m_workspace.fleet();
        MCX_CHECK(inParallel(
            fleet.devices().size(), [&](size_t i) { return changeOf(fleet.devices()[i]); },
            [&](size_t, Result<Pending>& result) -> Result<> {
                MCX_TRY(Pending change, std::move(result));
                if (change)
                    changes.push_back(std::move(*change));
                return {};
            },
            monitor));

        const auto noteIfGone = [&](Imei imei, const QString& user, const Readiness& readiness) {
            if (const Device* device = fleet.find(imei); !device || fleet.isSpare(*device))
                changes.push_back(
                    {.holder = {imei, escapeLine(user)},
                     .user = user,
                     .kind = PendingChange::Kind::Removed,
                     .wasReady = readiness.isReady(),
                     .causes = {tr("No longer in service. The handset keeps its settings until it is cleared")}});
        };
        for (size_t i = 0; m_since && i < m_since->members().size(); ++i)
            noteIfGone(m_since->members()[i].imei, m_since->members()[i].user,
                       m_since->readinessOf(m_since->members()[i]));
        for (const auto& [imei, last] : m_last)
            if (last.action != Action::Clear)
                noteIfGone(imei, last.user, {last.standing});
        return changes;
    }

private:
    Result<std::optional<Earlier>> inBundle(Imei imei, const QString& fingerprint) const
    {
        const Bundle::Member* member = m_since->find(imei);
        if (!member)
            return std::optional<Earlier>();
        Earlier earlier{member->user, member->fingerprint, m_since->readinessOf(*member)};
        if (member->fingerprint != fingerprint) {
            MCX_TRY(earlier.mos, m_since->mos(*member));
        }
        return std::optional(std::move(earlier));
    }

    Result<std::optional<Earlier>> asPushed(Imei imei, const QString& fingerprint) const
    {
        const auto found = m_last.find(imei);
        if (found == m_last.end() || found->second.action == Action::Clear)
            return std::optional<Earlier>();
        const JournalEntry& last = found->second;
        if (last.outcome == Outcome::Partial)
            return std::optional(
                Earlier{.user = last.user, .fingerprint = {}, .doubt = tr("Its last push did not finish")});
        Earlier earlier{last.user, last.fingerprint, {last.standing}};
        MCX_TRY(std::optional<Held> held, m_journal.held(imei));
        if (held && held->fingerprint == last.fingerprint) {
            earlier.readiness = held->readiness;
            if (last.fingerprint != fingerprint)
                earlier.mos = std::move(held->mos);
        } else if (last.fingerprint != fingerprint) {
            earlier.doubt = tr("It holds other settings, which were not pushed from here. Compare with the bundle that "
                               "they came from");
        }
        return std::optional(std::move(earlier));
    }

    Result<Pending> changeOf(const Device& device)
    {
        const Fleet& fleet = m_workspace.fleet();
        if (fleet.isSpare(device))
            return Pending();
        const Plan plan = planFor(m_workspace, device);
        const CheckedDevice now = m_check.check(device, plan);
        const QString print = fingerprint(now.rendered.hashes());
        MCX_TRY(const std::optional<Earlier> earlier,
                m_since ? inBundle(device.imei, print) : asPushed(device.imei, print));

        PendingChange change{.holder = {device.imei, fleet.person(device)},
                             .user = fleet.cell(device, column::User),
                             .isReady = now.readiness.isReady()};
        if (!earlier) {
            change.kind = PendingChange::Kind::Added;
            change.causes = {tr("New: it gets all its settings")};
            return Pending(std::move(change));
        }
        const Readiness& was = earlier->readiness;
        change.wasReady = was.isReady();
        change.lost = lostAbilities(was, now.readiness);
        if (std::ranges::count(was.abilities, AbilityState::No) < std::ssize(was.abilities) || earlier->mos)
            change.gained =
                was.standing == Standing::Unchecked ? std::vector<Ability>() : lostAbilities(now.readiness, was);
        if (earlier->user != change.user)
            change.causes.append(tr("It was the handset of %1").arg(escapeLine(earlier->user)));
        if (now.rendered.hasErrors())
            change.causes.append(tr("Its documents have errors, so it cannot be written. `mcxconf ready` shows them"));
        else if (!earlier->doubt.isEmpty())
            change.causes.append(earlier->doubt);
        else if (earlier->mos)
            change.causes += describeChanges(
                *earlier->mos, mapDocuments(plan.documents(), *plan.model, plan.options, plan.across).mos, *plan.model);
        const bool isSame = change.causes.isEmpty() && change.lost.empty() && change.gained.empty()
                            && (change.isReady || !change.wasReady);
        return isSame ? Pending() : Pending(std::move(change));
    }

    const Workspace& m_workspace;
    const Bundle* m_since;
    const Journal m_journal;
    DeviceCheck m_check;
    std::map<Imei, JournalEntry> m_last;
};

QJsonArray namesOf(const std::vector<Ability>& abilities)
{
    QJsonArray names;
    for (const Ability ability : abilities)
        names.append(ability.name());
    return names;
}

} // namespace

QJsonObject PendingChange::toJson() const
{
    return {{"imei", holder.imei.toString()},
            {"user", user},
            {"device", changeKindName(kind)},
            {"ready", isReady},
            {"lost", namesOf(lost)},
            {"gained", namesOf(gained)},
            {"changes", QJsonArray::fromStringList(causes)}};
}

Result<std::vector<PendingChange>> pendingChanges(const Workspace& workspace, const Bundle* since,
                                                  const Monitor& monitor)
{
    if (const Finding* error = firstError(workspace.fleetFindings()))
        return *error;
    MCX_TRY(std::vector<PendingChange> changes, ChangeFinder(workspace, since).run(monitor));
    std::ranges::stable_partition(changes, [](const PendingChange& each) { return !each.lost.empty(); });
    return changes;
}

std::vector<CommonChange> byCause(const std::vector<PendingChange>& changes)
{
    std::vector<CommonChange> common;
    QHash<QString, size_t> places;
    const auto add = [&](const QString& cause, bool harms, const PendingChange& change) {
        if (!places.contains(cause)) {
            places.insert(cause, common.size());
            common.push_back({cause, harms});
        }
        common[places[cause]].devices.push_back(&change);
    };
    for (const PendingChange& change : changes)
        for (const Ability ability : change.lost)
            add(tr("Lost: %1").arg(ability.title()), true, change);
    for (const PendingChange& change : changes) {
        if (!change.isReady && (change.wasReady || change.kind == PendingChange::Kind::Added)
            && change.kind != PendingChange::Kind::Removed)
            add(change.wasReady ? tr("No longer ready with this change") : tr("New, and not ready yet"), true, change);
        for (const Ability ability : change.gained)
            add(tr("Gained: %1").arg(ability.title()), false, change);
        for (const QString& cause : change.causes)
            add(cause, false, change);
    }
    std::ranges::stable_sort(common, std::greater(), [](const CommonChange& each) {
        return each.harms ? std::numeric_limits<size_t>::max() : each.devices.size();
    });
    return common;
}

} // namespace mcx

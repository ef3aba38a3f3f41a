#include "provisioning/Report.h"

#include <QJsonArray>

namespace mcx {

QString describe(Stage stage)
{
    switch (stage) {
    case Stage::Connected: return tr("Connected");
    case Stage::Reading: return tr("Reading");
    case Stage::Writing: return tr("Writing");
    case Stage::Verifying: return tr("Reading back");
    case Stage::Restoring: return tr("Restoring");
    }
    return {};
}

Standing Report::standing() const
{
    if (action == Action::Clear && outcome <= Outcome::Unchanged)
        return Standing::Spare;
    return holdsTarget ? readiness.standing : Standing::NotReady;
}

const Finding* Report::cause() const
{
    return readiness.needsMending() ? firstCause(findings) : firstError(findings);
}

QString Report::verdict() const
{
    if (action == Action::Clear && outcome <= Outcome::Unchanged)
        return tr("Cleared: it holds no settings, and is out of service.");
    if (outcome == Outcome::Partial || !authenticated || action == Action::Probe
        || (outcome == Outcome::Refused && action >= Action::Restore))
        return {};
    if (!holdsTarget && outcome == Outcome::Previewed)
        return readiness.isReady()
                   ? tr("Push it first: it will then be ready.")
                   : tr("Do not issue it. After a push it would be: %1.").arg(describe(readiness.standing));
    if (!holdsTarget)
        return tr("Do not issue it: it is not known to hold what it should.");
    switch (readiness.standing) {
    case Standing::Ready: return (tr("Ready: to be issued.") + ' ' + readiness.caveats()).trimmed();
    case Standing::Suspended: return tr("Suspended: do not issue it.");
    case Standing::Unchecked:
        return tr(
            "Not checked: the bundle does not say whether it is ready. Ask your administrator before you issue it.");
    default: return tr("Not ready: do not issue it. Tell your administrator.");
    }
}

QString Report::summary() const
{
    if (outcome == Outcome::Verified && action == Action::Clear)
        return tr("Leaves deleted, and read back as gone: %1.").arg(deleted);
    if (outcome == Outcome::Verified && action == Action::Restore)
        return tr("Its earlier settings were put back, and read back equal.");
    if (outcome == Outcome::Unchanged && action == Action::Restore)
        return tr("It has those earlier settings already; nothing was written.");
    if (outcome == Outcome::Verified)
        return explain(outcome) + ' ' + tr("Leaves written: %1, deleted: %2.").arg(num(written), num(deleted));
    if (outcome == Outcome::Unchanged && account == AccountState::Replaced)
        return tr("Its settings were already right.");
    if (outcome == Outcome::Previewed && action != Action::Probe)
        return explain(outcome) + ' ' + tr("Leaves that differ: %1.").arg(changes.size());
    return explain(outcome);
}

QJsonObject Report::toJson() const
{
    QJsonObject json{{"event", "result"},
                     {"imei", imei ? imei->toString() : deviceId},
                     {"user", user},
                     {"link", link},
                     {"authenticated", authenticated},
                     {"action", actionName(action)},
                     {"outcome", outcomeName(outcome)},
                     {"written", written},
                     {"deleted", deleted},
                     {"skipped", QJsonArray::fromStringList(skipped)},
                     {"unreadable", QJsonArray::fromStringList(unreadable)},
                     {"findings", mcx::toJson(findings)}};
    json.insert("ready", standing() == Standing::Ready);
    json.insert("readiness", standingName(standing()));
    if (authenticated)
        json.insert("account", accountStateName(account));
    if (authenticated && action != Action::Clear && action != Action::Probe)
        json.insert("target", readiness.toJson());
    if (snapshot > 0)
        json.insert("snapshot", snapshot);
    if (outcome == Outcome::Previewed) {
        QJsonArray changeList;
        for (const LeafChange& change : changes) {
            QJsonObject entry = change.toJson();
            if (change.turnsEmergencyOff)
                entry.insert("emergency_off", true);
            changeList.append(entry);
        }
        json.insert("changes", changeList);
    }
    return json;
}

QString emptyRestoreQuestion(Imei imei)
{
    return tr("The earlier settings of %1 are empty. The handset would be left with none, and could make no call. Put "
              "them back?")
        .arg(imei.toString());
}

int exitCode(Outcome outcome)
{
    return outcome == Outcome::Partial ? 4 : outcome >= Outcome::Restored ? 3 : 0;
}

} // namespace mcx

#include "state/AccountStatus.h"

#include "state/Accounts.h"
#include "state/Database.h"
#include "workspace/Folder.h"

namespace mcx {
namespace {

struct Sightings {
    const JournalEntry* last = nullptr;
    int timesSent = 0;     ///< The last one's new account.
    QStringList origins{}; ///< Of the accounts that have nonces here, which is all that release 0.1.0 kept.
};

AccountState stateOf(const Sightings& seen, const std::vector<dm::Account>& accounts, const Keys& keys, Imei imei)
{
    const dm::Account& newest = accounts.front();
    const auto wasUsed = [&](const dm::Account& account) {
        return seen.last ? seen.last->account == account.fingerprint() : seen.origins.contains(account.origin);
    };
    const bool isFactory = keys.factoryAccounts.value(imei.toString()).fingerprint() == newest.fingerprint();
    if (wasUsed(newest) || (isFactory && !seen.last))
        return isFactory ? AccountState::Factory : AccountState::Current;
    // One that is sent its account a second time did not keep it the first.
    if (seen.last && seen.last->newAccount == newest.fingerprint() && seen.timesSent == 1)
        return AccountState::Replaced;
    const auto wasSent = [&](const dm::Account& account) {
        return seen.timesSent == 1 && seen.last->newAccount == account.fingerprint();
    };
    if (std::ranges::any_of(accounts, wasUsed) || std::ranges::any_of(accounts, wasSent)
        || (seen.last && seen.last->account == MixedAccount))
        return AccountState::Old;
    if (keys.revocations.devices.value(imei.toString()).isEnded())
        return AccountState::Ended;
    return seen.last || !seen.origins.isEmpty() ? AccountState::LockedOut : AccountState::Unseen;
}

} // namespace

Result<std::vector<AccountStatus>> accountStatuses(const Folder& folder, const Keys& keys)
{
    const FleetReading reading = folder.fleet();
    if (const Finding* error = firstError(reading.findings))
        return *error;
    MCX_TRY(const std::vector<JournalEntry> history, Journal(folder.privateFolder()).entries());
    MCX_TRY(const auto nonces, Database::read(folder.privateFolder(), "SELECT imei, origin FROM nonces"));
    QHash<QString, Sightings> sightings;
    for (const QVariantList& row : nonces)
        sightings[row[0].toString()].origins.append(row[1].toString());
    for (const JournalEntry& entry : history)
        if (!entry.account.isEmpty()) {
            Sightings& seen = sightings[entry.imei.toString()];
            const bool again = seen.last && seen.last->newAccount == entry.newAccount;
            seen.timesSent = entry.newAccount.isEmpty() ? 0 : again ? seen.timesSent + 1 : 1;
            seen.last = &entry;
        }

    std::vector<AccountStatus> statuses;
    for (const Device& device : reading.fleet.devices()) {
        const Sightings seen = sightings.value(device.imei.toString());
        const std::vector<dm::Account> accounts = accountsFromKeys(keys, device.imei, folder.serverId, {});
        statuses.push_back({device.imei, reading.fleet.cell(device, column::User),
                            stateOf(seen, accounts, keys, device.imei), seen.last ? seen.last->time : QDateTime(),
                            accounts.size() > 1});
    }
    return statuses;
}

} // namespace mcx

#include "editing/Revocation.h"

#include "state/KeyStore.h"

namespace mcx {
namespace {

/// A warning about the devices in these states, if there are any. The pattern takes their number and the first few.
Findings warnOf(const Folder& folder, const Keys& keys, const std::vector<AccountState>& states, const QString& pattern)
{
    constexpr qsizetype mostNamed = 5;
    // A fleet that cannot be read must not stand in the way of shutting someone out.
    const Result<std::vector<AccountStatus>> statuses = accountStatuses(folder, keys);
    if (!statuses)
        return asWarnings({statuses.error()});
    QStringList imeis;
    for (const AccountStatus& status : *statuses)
        if (std::ranges::count(states, status.state) > 0 && (status.state != AccountState::Unseen || status.mayHaveOld))
            imeis.append(status.imei.toString());
    if (imeis.isEmpty())
        return Findings();
    return Findings{
        warning(code::BadKey, pattern.arg(num(imeis.size()), imeis.mid(0, mostNamed).join(", ")
                                                                 + (imeis.size() > mostNamed ? ", ..." : "")))};
}

Findings warnOfOldAccounts(const Folder& folder, const Keys& keys)
{
    Findings findings = warnOf(
        folder, keys, {AccountState::Old, AccountState::Replaced},
        tr("%1 UE(s) were last seen with an old account: %2. Whoever has that can still configure them, and without "
           "the old key you cannot replace it in a push. Install a new account in each by hand, or take the old key "
           "back from an older backup with `mcxconf keys restore --force`, and push"));
    append(findings, warnOf(folder, keys, {AccountState::Unseen},
                            tr("%1 UE(s) have not been seen, and so may still have an old account: %2")));
    return findings;
}

} // namespace

Result<Findings> rotateKeys(const Folder& folder, const Rotation& rotation)
{
    const Fleet fleet = folder.fleet().fleet;
    Findings findings;
    MCX_CHECK(KeyStore::of(folder).change([&](Keys& keys) -> Result<> {
        for (const Imei named : rotation.imeis) {
            const Device* device = fleet.find(named);
            if (!device)
                findings.push_back(warning(code::UnknownDevice,
                                           tr("IMEI %1 is not in the fleet. Is it mistyped?").arg(named.toString())));
            Revocations::Generations& generations =
                keys.revocations.devices[(device ? device->imei : named).toString()];
            ++generations.current;
            generations.oldest = rotation.dropOld ? generations.current : generations.oldest;
            generations.ended = rotation.asLost ? generations.current : generations.ended;
            keys.backedUp = false;
        }
        if (rotation.signingKey)
            keys.renewSigningKey();
        if (rotation.authority)
            MCX_CHECK(keys.renewAuthority());
        if (!rotation.isOfAll())
            return {};

        if (!keys.lacking.isEmpty() && !rotation.force)
            return failure(code::BadKey, keyReminders(keys).front().message + ". "
                                             + tr("If that is lost, --force retires the missing key"));
        keys.revocations.add({std::exchange(keys.lacking, {}), {}});
        keys.addMaster();
        append(findings,
               warnOf(folder, keys, {AccountState::Factory},
                      tr("%1 UE(s) have a factory account, which stays as it is: %2. Rotate each with --imei")));
        if (rotation.dropOld) {
            append(findings, warnOfOldAccounts(folder, keys));
            keys.retireOld();
        }
        return {};
    }));
    return findings;
}

Findings warnIfLost(const Folder& folder, Imei imei)
{
    if (!KeyStore::of(folder).read().value_or(Keys()).revocations.devices.value(imei.toString()).isEnded())
        return {};
    return {warning(
        code::BadKey,
        tr("This UE's account was ended when it was lost. Give it a new one only if it is back in the right hands"))};
}

Result<Findings> whoWouldBeLockedOut(const Folder& folder)
{
    MCX_TRY(const Keys keys, KeyStore::of(folder).open());
    // Retiring would then end the newest key.
    if (!keys.lacking.isEmpty())
        return failure(code::BadKey, keyReminders(keys).front().message);
    return warnOfOldAccounts(folder, keys);
}

Result<> retireKeys(const Folder& folder)
{
    return KeyStore::of(folder).change([](Keys& keys) {
        keys.retireOld();
        return Result<>();
    });
}

} // namespace mcx

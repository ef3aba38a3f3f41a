#include "state/KeyBackup.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Seal.h"
#include "state/KeyRecord.h"
#include "state/Outputs.h"

#include <QBuffer>
#include <QDateTime>
#include <QFile>

namespace mcx {
namespace {

Result<Keys> readBackup(const QString& file, const std::function<Result<QString>()>& passphrase)
{
    MCX_TRY(QByteArray bytes, readFile(file, limits::FleetFileBytes));
    if (isSealed(bytes)) {
        MCX_TRY(const QString phrase, passphrase());
        QBuffer sealed(&bytes);
        sealed.open(QIODevice::ReadOnly);
        MCX_TRY(bytes, unseal(sealed, phrase).in(file));
    }
    MCX_TRY(Keys keys, Keys::parse(bytes).in(file));
    if (keys.masters.empty())
        return failure(code::BadKey, tr("This file holds no keys of a workspace")).in(file);
    return keys;
}

bool knowsNewestOf(const Keys& keys, const Keys& other)
{
    return keys.knownIds().contains(Keys::idOf(other.masters.front()));
}

/// Whether losing the backup would lose nothing.
bool covers(const Keys& keys, const Keys& backup)
{
    const QStringList known = keys.knownIds();
    const bool hasAccounts = std::ranges::all_of(backup.factoryAccounts.keys(), [&](const QString& imei) {
        const dm::Account account = backup.factoryAccounts[imei];
        return keys.factoryAccounts.value(imei).fingerprint() == account.fingerprint()
               || known.contains(Revocations::idOf(account, imei));
    });
    return hasAccounts && knowsNewestOf(keys, backup) && known.contains(Keys::idOf(backup.signingSeed))
           && known.contains(Keys::idOf(backup.authority.key));
}

/// Whether the keys that are there come after the backup's.
bool isLater(const Keys& present, const Keys& backup)
{
    if (knowsNewestOf(present, backup))
        return true;
    if (knowsNewestOf(backup, present) || !KeyRecord::of(present).recognises(backup))
        return false;
    // One side has dropped the other's key under format 1, which kept no list. The CA is named after the first of all.
    return !link::commonNameOf(present.authority).endsWith(present.masterIds().back());
}

Keys joined(const Keys& later, const Keys& earlier, bool keepsEarlierMasters)
{
    Keys keys = later;
    keys.revocations.add(earlier.revocations);
    for (const QByteArray& master : earlier.masters)
        if (std::ranges::count(keys.masters, master) > 0)
            continue;
        else if (keepsEarlierMasters)
            keys.masters.push_back(master);
        else
            keys.revocations.add({{Keys::idOf(master)}, {}});
    if (keys.isRetired(keys.signingSeed))
        keys.signingSeed = earlier.signingSeed;
    if (keys.isRetired(keys.authority.key)
        || (keys.authority.key == earlier.authority.key && keys.authorityHosts.size() < earlier.authorityHosts.size()))
        std::tie(keys.authority, keys.authorityHosts) = std::tie(earlier.authority, earlier.authorityHosts);
    for (const auto& [imei, account] : earlier.factoryAccounts.asKeyValueRange())
        if (!keys.factoryAccounts.contains(imei)
            || keys.revocations.retired.contains(Revocations::idOf(keys.factoryAccounts[imei], imei)))
            keys.factoryAccounts.insert(imei, account);
    return keys;
}

/// Gives whether anything was retired. The account of a lost handset stays ended.
bool revive(Keys& keys, const Keys& backup)
{
    const Revocations before = keys.revocations;
    const QStringList revived = backup.masterIds();
    keys.revocations.retired.removeIf([&](const QString& id) { return revived.contains(id); });
    std::ranges::copy_if(backup.masters, std::back_inserter(keys.masters),
                         [&](const QByteArray& master) { return std::ranges::count(keys.masters, master) == 0; });
    for (auto each = keys.revocations.devices.begin(); each != keys.revocations.devices.end(); ++each)
        each->oldest = std::max(each->ended, backup.revocations.devices.value(each.key()).oldest);
    return keys.revocations != before;
}

struct Restoration {
    Keys keys;
    Findings warnings;
};

Result<Restoration> restored(const KeyStore& store, const Keys& backup, Restoring how)
{
    const Result<Keys> present = store.readAsStored();
    if (!present && present.error().code == code::NewerFormat)
        return present.error();
    MCX_TRY(const std::optional<KeyRecord> record, KeyRecord::load(store.recordFile()));
    const bool byForce = how == Restoring::ByForce;
    const bool isForeign = record && !record->recognises(backup);
    if (isForeign && !byForce)
        return failure(code::BadKey, tr("These are another workspace's keys. Add --force to take them all the same"));

    Restoration restoration;
    Keys& keys = restoration.keys = !present || present->masters.empty() ? backup
                                    : isLater(*present, backup)          ? joined(*present, backup, backup.format > 1)
                                                                         : joined(backup, *present, true);
    if (!present && store.exists())
        restoration.warnings.push_back(
            warning(
                code::BadKey,
                tr("The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were "
                   "ended or retired after this backup may be admitted again: check `mcxconf keys status`. %1")
                    .arg(present.error().message))
                .in(store.file()));
    if (record && !isForeign)
        record->applyTo(keys);
    if (present && !present->masters.empty() && !KeyRecord::of(*present).recognises(backup))
        restoration.warnings.push_back(
            warning(code::BadKey, tr("These keys have nothing in common with those that were here, and take their "
                                     "place: a push moves each UE over to them. If that is not meant, restore this "
                                     "workspace's own backup before you push")));
    if (byForce && revive(keys, backup))
        restoration.warnings.push_back(
            warning(code::BadKey, tr("Accounts that were retired are admitted again. Push to the handsets that have "
                                     "them, and then run `mcxconf keys retire` again")));
    keys.dropRetired();
    const bool lacksOthers = keys.isRetired(keys.signingSeed) || keys.isRetired(keys.authority.key);
    if (!byForce && (keys.masters.empty() || lacksOthers))
        return failure(code::BadKey, keys.masters.empty()
                                         ? tr("This backup's master keys have since been retired. Restore a newer one. "
                                              "If there is none, --force puts them back in force")
                                         : tr("This backup's signing key or CA has since been replaced. Restore a "
                                              "newer one. If there is none, --force makes a new one"));
    if (lacksOthers)
        restoration.warnings.push_back(
            warning(code::BadKey, tr("A new signing key or CA was made in place of the retired one. Give technicians "
                                     "`mcxconf keys public`, and UEs `mcxconf account --format ca`")));
    MCX_CHECK(keys.complete());
    // The flag is itself a part of the text.
    keys.backedUp = true;
    keys.backedUp = keys.text() == backup.text();
    return restoration;
}

/// A file that can be read is copied, so that there are keys at every moment.
Result<> setAside(const KeyStore& store)
{
    const QString kept = store.privateFolder() + "/keys-replaced-" + num(QDateTime::currentMSecsSinceEpoch()) + ".json";
    const Result<QByteArray> old = readFile(store.file(), limits::FleetFileBytes);
    if (old)
        return writeFile(kept, *old, Access::OwnerOnly);
    if (std::rename(QFile::encodeName(store.file()).constData(), QFile::encodeName(kept).constData()) != 0)
        return old.error();
    return {};
}

} // namespace

Result<> backUpKeys(const KeyStore& store, const QString& file, const QString& passphrase)
{
    MCX_CHECK(checkOutput(file, Replacing::KeyBackup));
    if (holdsKeys(file)) {
        const Result<Keys> earlier = readBackup(file, [&] { return passphrase; });
        const Result<Keys> keys = store.read();
        if (!keys && store.exists())
            return keys.error();
        if (!earlier || !keys || !covers(*keys, *earlier))
            return failure(code::CannotWrite,
                           earlier
                               ? tr("This is a backup of keys that this computer does not have. Choose another name; "
                                    "`mcxconf keys restore` takes them from it")
                               : tr("This backup cannot be opened, so it is not known whose keys it holds. Choose "
                                    "another name"))
                .in(file);
    }
    // Keys that are made now are stored before a backup of them can exist.
    MCX_CHECK(store.open());
    return store.change([&](Keys& keys) -> Result<> {
        keys.backedUp = true;
        MCX_TRY(const QByteArray bytes,
                passphrase.isEmpty() ? Result<QByteArray>(keys.text()) : seal(keys.text(), passphrase, Sealed::Keys));
        return writeFile(file, bytes, Access::OwnerOnly);
    });
}

Result<Findings> restoreKeys(const KeyStore& store, const QString& file,
                             const std::function<Result<QString>()>& passphrase, Restoring how)
{
    MCX_TRY(const Keys backup, readBackup(file, passphrase));
    Findings warnings;
    MCX_CHECK(store.replace([&]() -> Result<Keys> {
        MCX_TRY(const Restoration restoration, restored(store, backup, how).in(file));
        const Keys& keys = restoration.keys;
        warnings = restoration.warnings;
        // Two signing keys or CAs cannot be joined, so the file that held the old ones is kept.
        if (store.exists())
            MCX_CHECK(setAside(store));
        if (std::ranges::any_of(backup.masters, [&](const QByteArray& master) { return keys.isRetired(master); }))
            warnings.push_back(
                warning(code::BadKey, tr("The backup has a key that has since been retired. It stays so")).in(file));
        append(warnings, keyReminders(keys));
        return keys;
    }));
    return warnings;
}

} // namespace mcx

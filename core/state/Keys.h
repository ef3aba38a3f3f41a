#pragma once

#include "base/Imei.h"
#include "dm/Account.h"
#include "link/Certificates.h"

#include <QMap>

namespace mcx {

/// A workspace's secrets, in one file of its private folder. Without them no UE can be reached again.
struct Keys {
    static constexpr int Format = 1;

    std::vector<QByteArray> masters; ///< Newest first. Each device's passwords are derived from one.
    QByteArray signingSeed;          ///< The Ed25519 key for bundles.
    link::TlsIdentity authority;
    QMap<QString, dm::Account> factoryAccounts; ///< By IMEI.
    bool backedUp = false;

    /// Makes the keys on first use.
    static Result<Keys> open(const QString& privateFolder);
    static bool exist(const QString& privateFolder);
    /// Reads, changes and saves the keys while no other mcxconf can.
    static Result<> change(const QString& privateFolder, const std::function<Result<>(Keys&)>& change);

    /// A short name for a master key that gives nothing of it away.
    static QString idOf(const QByteArray& master);
    /// A device's account under a master key, with its first nonces.
    static dm::Account derive(const QByteArray& master, const QString& deviceId, const QString& serverId);
};

/// Writes the keys to a file, encrypted if there is a passphrase, and notes that they are backed up.
Result<> backUpKeys(const QString& privateFolder, const QString& file, const QString& passphrase);
/// Keys that are there already stay in force behind the restored ones, so that no UE is locked out.
Result<> restoreKeys(const QString& privateFolder, const QString& file,
                     const std::function<Result<QString>()>& passphrase);
/// Starts a new master key. The old ones work until their UEs have new accounts, unless they are dropped.
Result<> rotateKeys(const QString& privateFolder, bool dropOld);
Result<> dropOldKeys(const QString& privateFolder);

/// The reminder to give while keys have no backup.
std::optional<Finding> backupReminder(const Keys& keys);

} // namespace mcx

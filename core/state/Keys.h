#pragma once

#include "base/Imei.h"
#include "dm/Account.h"
#include "link/Certificates.h"

#include <QMap>

namespace mcx {

/// What has been done to keys that must not be undone. It holds no secret, and only ever grows.
struct Revocations {
    /// A device gets new passwords from the same master key by counting up.
    struct Generations {
        int current = 0;
        int oldest = 0;  ///< Earlier ones are no longer admitted.
        int factory = 0; ///< If the device has a factory account, the one that it is.
        int ended = 0;   ///< Earlier ones were lost with the handset, and never come back.

        bool isEnded() const { return ended > 0 && ended == current; }
        bool operator==(const Generations&) const = default;
    };

    QStringList retired;                ///< The IDs of keys, and the fingerprints of factory accounts.
    QMap<QString, Generations> devices; ///< By IMEI.

    /// How `retired` names a factory account.
    static QString idOf(const dm::Account& account, const QString& imei) { return account.fingerprint() + '@' + imei; }
    void add(const Revocations& more);
    bool operator==(const Revocations&) const = default;
};

/// A workspace's secrets. Without them no UE can be reached again. A technician's laptop has at most factory accounts.
struct Keys {
    static constexpr int Format = 2;

    std::vector<QByteArray> masters; ///< Newest first. Each device's passwords are derived from one.
    QByteArray signingSeed;          ///< The Ed25519 key for bundles.
    link::TlsIdentity authority;
    QStringList authorityHosts; ///< For which the CA can vouch, beside private addresses and local names.
    QMap<QString, dm::Account> factoryAccounts; ///< By IMEI.
    Revocations revocations;
    bool backedUp = false;
    int format = Format; ///< As it was read. Format 1 does not tell what was retired.
    QStringList lacking; ///< The IDs of master keys that the workspace has, and this computer does not. Not stored.

    static Result<Keys> parse(const QByteArray& bytes);
    QByteArray text() const;

    /// A short name for a key that gives nothing of it away.
    static QString idOf(const QByteArray& key);
    QStringList masterIds() const;
    /// Of all keys that are in force, and of those that are retired.
    QStringList knownIds() const;
    bool isRetired(const QByteArray& key) const { return revocations.retired.contains(idOf(key)); }
    /// Takes out the master keys and factory accounts that are retired.
    void dropRetired();

    // Each retires the one that it replaces. A new master key leaves the old ones in force.
    void renewSigningKey();
    Result<> renewAuthority();
    void addMaster();
    /// Makes whichever of the three is missing.
    Result<> complete();
    /// Leaves only the newest master key, and each device's newest generation.
    void retireOld();

    /// A device's account under a master key, with its first nonces.
    static dm::Account derive(const QByteArray& master, const QString& deviceId, const QString& serverId,
                              int generation = 0);
};

/// What there is to remind of: that the keys have no backup, or are behind the workspace's.
Findings keyReminders(const Keys& keys);

} // namespace mcx

#pragma once

#include "state/Keys.h"

namespace mcx {

class Folder;

/// The file of keys in a private folder, and the rules for making them.
class KeyStore {
public:
    /// Makes keys on first use, unless the workspace records that it has some.
    static KeyStore of(const Folder& folder);
    /// The same with no record, for practice.
    static KeyStore scratch(const QString& privateFolder) { return {privateFolder, {}, true}; }
    /// For pushing from bundles. It has no keys of its own until Keys::complete() is called.
    static KeyStore ofTechnician(const QString& privateFolder) { return {privateFolder, {}, false}; }

    const QString& privateFolder() const { return m_folder; }
    /// Empty if none is kept.
    const QString& recordFile() const { return m_record; }
    QString file() const { return m_folder + "/keys.json"; }
    bool exists() const;

    Result<Keys> open() const;
    /// Writes nothing, and fails if there are no keys.
    Result<Keys> read() const;
    /// The file alone, whatever the record says of it.
    Result<Keys> readAsStored() const;
    /// Reads, changes and saves the keys while no other mcxconf can.
    Result<> change(const std::function<Result<>(Keys&)>& change) const;
    /// The same, for keys that may be missing or damaged.
    Result<> replace(const std::function<Result<Keys>()>& make) const;

    struct Authority {
        link::TlsIdentity identity;
        Findings warnings;
    };
    /// The CA. If it cannot vouch for one of these hosts yet, it gets a new certificate that can.
    Result<Authority> authorityFor(const QStringList& hosts) const;

private:
    KeyStore(QString folder, QString record, bool makesKeys)
        : m_folder(std::move(folder)), m_record(std::move(record)), m_makesKeys(makesKeys)
    {}

    Result<Keys> firstKeys() const;

    QString m_folder;
    QString m_record;
    bool m_makesKeys;
};

/// For a bundle that has no account, where one is needed.
Finding noAccounts();

} // namespace mcx

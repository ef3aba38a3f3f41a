#include "state/KeyStore.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "state/KeyRecord.h"
#include "workspace/Folder.h"

namespace mcx {
namespace {

Finding keysMissing(const QString& record)
{
    return failure(code::BadKey,
                   tr("This workspace's keys are not on this computer, and new ones would fit no UE. Put them "
                      "in with `mcxconf keys restore FILE`. If they are lost for good, delete this file; "
                      "every UE then needs a new account"))
        .in(record);
}

} // namespace

KeyStore KeyStore::of(const Folder& folder)
{
    return {folder.privateFolder(), folder.format >= 2 ? folder.keyRecordFile() : QString(), true};
}

bool KeyStore::exists() const
{
    return isPresent(file());
}

Result<Keys> KeyStore::readAsStored() const
{
    MCX_TRY(const QByteArray bytes, readFile(file(), limits::FleetFileBytes));
    return Keys::parse(bytes).in(file());
}

Result<Keys> KeyStore::read() const
{
    MCX_TRY(Keys keys, readAsStored());
    MCX_TRY(const std::optional<KeyRecord> record, KeyRecord::load(m_record));
    if (record && !record->recognises(keys))
        return keysMissing(m_record);
    if (record)
        record->applyTo(keys);
    if (m_makesKeys && (keys.masters.empty() || keys.isRetired(keys.signingSeed) || keys.isRetired(keys.authority.key)))
        return failure(code::BadKey, tr("The keys on this computer have been retired. Restore the newest backup with "
                                        "`mcxconf keys restore`"))
            .in(file());
    return keys;
}

Result<Keys> KeyStore::firstKeys() const
{
    if (!m_record.isEmpty() && isPresent(m_record))
        return keysMissing(m_record);
    Keys keys;
    if (m_makesKeys)
        MCX_CHECK(keys.complete());
    return keys;
}

Result<Keys> KeyStore::open() const
{
    if (!exists() && !m_makesKeys)
        return Keys();
    if (!exists())
        MCX_CHECK(change([](Keys&) { return Result<>(); }));
    MCX_TRY(Keys keys, read());
    // Keys may be older than the record. A workspace that cannot be written can still be used.
    if (!m_record.isEmpty() && !isPresent(m_record)) [[maybe_unused]]
        const Result<> recorded = KeyRecord::of(keys).save(m_record);
    return keys;
}

Result<> KeyStore::change(const std::function<Result<>(Keys&)>& change) const
{
    return replace([&]() -> Result<Keys> {
        MCX_TRY(Keys keys, exists() ? read() : firstKeys());
        MCX_CHECK(change(keys));
        return keys;
    });
}

Result<> KeyStore::replace(const std::function<Result<Keys>()>& make) const
{
    return withLock(m_folder, "keys", [&]() -> Result<> {
        MCX_TRY(const Keys keys, make());
        // The keys come first: a record that retires the old ones must never be there without the new.
        MCX_CHECK(writeFile(file(), keys.text(), Access::OwnerOnly));
        const KeyRecord record = KeyRecord::of(keys);
        return m_record.isEmpty() || KeyRecord::load(m_record) == std::optional(record) ? Result<>()
                                                                                        : record.save(m_record);
    });
}

Result<KeyStore::Authority> KeyStore::authorityFor(const QStringList& hosts) const
{
    MCX_TRY(const Keys keys, open());
    if (keys.authority.key.isEmpty())
        return failure(
            code::NoAccount,
            tr("The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https "
               "URL, or listen with --cert or --allow-plain-http"));
    QStringList added = hosts;
    added.removeDuplicates();
    added.removeIf([&](const QString& host) { return host.isEmpty() || link::isPermitted(host, keys.authorityHosts); });
    Authority authority{keys.authority, {}};
    if (added.isEmpty() || !link::isConstrained(keys.authority))
        return authority;

    MCX_CHECK(change([&](Keys& now) -> Result<> {
        now.authorityHosts += added;
        MCX_TRY(now.authority, link::reissueAuthority(now.authority, now.authorityHosts));
        authority.identity = now.authority;
        return {};
    }));
    authority.warnings = {
        warning(code::Tls, tr("The CA can now also vouch for %1. A UE that calls there needs the CA certificate "
                              "again, from `mcxconf account --format ca`")
                               .arg(added.join(", ")))};
    return authority;
}

Finding noAccounts()
{
    return failure(code::NoAccount, tr("The bundle holds no accounts, so it cannot reach a UE by itself. Ask the "
                                       "administrator for one that is exported with accounts"));
}

} // namespace mcx

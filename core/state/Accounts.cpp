#include "state/Accounts.h"

#include "base/Crypto.h"
#include "dm/AccountFiles.h"
#include "link/Endpoint.h"
#include "state/AccountStatus.h"
#include "state/Database.h"

#include <QJsonDocument>
#include <QUrl>

namespace mcx {
namespace {

QString originOfGiven(const dm::Account& account)
{
    return "given-" + account.fingerprint();
}

/// A cut between the two writes of a replacement leaves a UE with one account's password for itself, and another's for
/// the server. `sent` is the fingerprint of the last that was sent to it.
QStringList serverPasswordsFor(const dm::Account& account, const std::vector<dm::Account>& all, const QString& sent)
{
    constexpr qsizetype mostTries = 5;
    const auto pending = std::ranges::find(all, sent, &dm::Account::fingerprint);
    const QString& own = account.server.password;
    const QString& first = pending == all.end() ? own : pending->server.password;
    // The first try may meet a stale nonce, and so is made again.
    QStringList passwords = first == own ? QStringList{own, own} : QStringList{first, own, first};
    for (const dm::Account& other : all)
        if (!passwords.contains(other.server.password))
            passwords.append(other.server.password);
    return passwords.mid(0, mostTries);
}

} // namespace

Result<Accounts::Nonces> Accounts::storedNonces(std::optional<Imei> imei) const
{
    MCX_TRY(const auto rows,
            imei ? Database::read(m_source.privateFolder(), "SELECT * FROM nonces WHERE imei = ?", {imei->toString()})
                 : Database::read(m_source.privateFolder(), "SELECT * FROM nonces"));
    Nonces nonces;
    for (const QVariantList& row : rows)
        nonces.insert(row[0].toString() + row[1].toString(), {row[2].toByteArray(), row[3].toByteArray()});
    return nonces;
}

std::vector<dm::Account> accountsFromKeys(const Keys& keys, Imei imei, const QString& serverId, dm::Scheme scheme)
{
    const Revocations::Generations generations = keys.revocations.devices.value(imei.toString());
    const auto factory = keys.factoryAccounts.constFind(imei.toString());
    const bool hasFactory = factory != keys.factoryAccounts.cend();
    std::vector<dm::Account> accounts;
    for (int generation = generations.current; generation >= std::min(generations.oldest, generations.current);
         --generation) {
        if (hasFactory && generation <= generations.factory) {
            accounts.emplace_back(*factory).origin = originOfGiven(*factory);
            break;
        }
        for (const QByteArray& master : keys.masters) {
            const dm::Account derived = Keys::derive(master, imei.deviceId(), serverId, generation);
            // Of a factory account only the passwords can be replaced.
            dm::Account& account = accounts.emplace_back(hasFactory ? *factory : derived);
            account.auth = hasFactory ? factory->auth : scheme;
            account.client.password = derived.client.password;
            account.server.password = derived.server.password;
            account.origin = derived.origin;
        }
    }
    return accounts;
}

std::vector<dm::Account> Accounts::inForce(Imei imei, const Keys& keys, dm::Scheme scheme) const
{
    std::vector<dm::Account> accounts =
        keys.factoryAccounts.contains(imei.toString()) ? std::vector<dm::Account>() : m_source.suppliedAccounts(imei);
    for (dm::Account& account : accounts)
        account.origin = originOfGiven(account);
    if (accounts.empty())
        accounts = accountsFromKeys(keys, imei, m_source.serverId(), scheme);
    for (dm::Account& account : accounts) {
        account.owner = imei;
        if (account.deviceId.isEmpty() || Imei::fromDeviceId(account.deviceId))
            account.deviceId = imei.deviceId();
    }
    return accounts;
}

std::vector<dm::Account> Accounts::withNonces(std::vector<dm::Account> accounts, const Nonces& nonces)
{
    for (auto account = accounts.begin(); account != accounts.end(); ++account) {
        const auto stored = nonces.constFind(account->owner.toString() + account->origin);
        if (stored == nonces.cend())
            continue;
        std::tie(account->client.nonce, account->server.nonce) = *stored;
        // Once a device has used a key, older ones no longer open its door.
        accounts.erase(account + 1, accounts.end());
        break;
    }
    return accounts;
}

Result<dm::Account> Accounts::issue(Imei imei, const QString& url) const
{
    MCX_TRY(const Issuer make, issuer(url));
    MCX_TRY(const DeviceSource::Member member, m_source.member(imei));
    // The model says how the UE logs in, so without it the account could be the wrong one.
    MCX_TRY(const DeviceSource::Target target, m_source.target(imei));
    for (const Finding& finding : target.findings)
        if (finding.code == code::UnknownModel || finding.code == code::NewerFormat || finding.code == code::BadSetting)
            return finding;
    const std::vector<dm::Account> accounts = make(member.imei, member.model->dm.auth);
    if (accounts.empty())
        return noAccounts();
    MCX_CHECK(rememberUrl(m_source.privateFolder(), {member.imei}, url));
    dm::Account account = accounts.front();
    if (Imei::fromDeviceId(account.deviceId))
        account.deviceId = imei.deviceId();
    return account;
}

Result<Accounts::Issuer> Accounts::issuer(const QString& url) const
{
    MCX_CHECK(checkServerUrl(url));
    MCX_TRY(const Keys keys, m_source.keys().open());
    MCX_TRY(const Nonces nonces, storedNonces({}));
    return Issuer([*this, keys, nonces, url](Imei imei, dm::Scheme scheme) {
        std::vector<dm::Account> accounts = withNonces(inForce(imei, keys, scheme), nonces);
        for (dm::Account& account : accounts)
            account.url = url;
        return accounts;
    });
}

/// It covers every address that UEs may be told to call, so that they need it only once.
Result<QByteArray> Accounts::authorityCertificate(const QString& url) const
{
    // A supplied certificate comes with its issuer after it.
    if (const auto supplied = m_source.suppliedCertificate())
        return supplied->certificate.mid(supplied->certificate.lastIndexOf("-----BEGIN"));
    MCX_TRY(const auto issued, issuedUrls());
    QStringList hosts;
    for (const QString& each : issued.keys() + QStringList{url})
        if (const QUrl parsed(each); parsed.scheme() == u"https")
            hosts.append(parsed.host());
    for (const link::Interface& each : link::interfaces())
        if (each.address.protocol() == QAbstractSocket::IPv4Protocol)
            hosts.append(each.address.toString());
    MCX_TRY(const KeyStore::Authority authority, m_source.keys().authorityFor(hosts));
    return authority.identity.certificate;
}

Result<QByteArray> Accounts::issueAs(Imei imei, const QString& url, AccountFormat format) const
{
    if (format == AccountFormat::Authority)
        return authorityCertificate(url);
    MCX_TRY(const dm::Account account, issue(imei, url));
    switch (format) {
    case AccountFormat::Tnds: return dm::accountAsTnds(account);
    case AccountFormat::Bootstrap: return dm::accountAsBootstrap(account);
    case AccountFormat::Provisioning: return dm::accountAsProvisioning(account);
    default: return QJsonDocument(dm::accountToJson(account)).toJson();
    }
}

Result<> Accounts::setFactoryAccount(Imei either, const std::optional<dm::Account>& account) const
{
    MCX_TRY(const DeviceSource::Member member, m_source.member(either));
    const Imei imei = member.imei;
    if (const auto named = account ? Imei::fromDeviceId(account->deviceId) : std::nullopt; named && !member.is(*named))
        return failure(code::BadArgument,
                       tr("This account is for IMEI %1, not for %2").arg(named->toString(), imei.toString()));
    MCX_CHECK(m_source.keys().change([&](Keys& keys) -> Result<> {
        const QString key = imei.toString();
        for (const auto& [other, theirs] : keys.factoryAccounts.asKeyValueRange())
            if (account && other != key && !account->deviceId.isEmpty() && theirs.deviceId == account->deviceId)
                return failure(code::BadArgument,
                               tr("IMEI %1 has the device ID %2 already").arg(other, inQuotes(theirs.deviceId)));
        if (keys.factoryAccounts.contains(key))
            keys.revocations.add({{Revocations::idOf(keys.factoryAccounts.take(key), key)}, {}});
        if (account) {
            keys.factoryAccounts.insert(key, *account);
            keys.revocations.retired.removeAll(Revocations::idOf(*account, key));
        }
        if (const auto generations = keys.revocations.devices.find(key);
            account && generations != keys.revocations.devices.end())
            generations->factory = generations->current;
        keys.backedUp = keys.backedUp && !account;
        return Result<>();
    }));
    return account && checkServerUrl(account->url) ? rememberUrl(m_source.privateFolder(), {imei}, account->url)
                                                   : Result<>();
}

Result<Imei> Accounts::ownerOf(const dm::Caller& caller, const Keys& keys) const
{
    std::optional<Imei> owner = Imei::fromDeviceId(caller.deviceId);
    for (auto each = keys.factoryAccounts.begin(); !owner && each != keys.factoryAccounts.end(); ++each)
        if (each->deviceId == caller.deviceId)
            owner = Imei::fromDeviceId(each.key());
    if (!owner)
        owner = m_source.ownerOf(caller.deviceId);
    // On a cable the UE has told its IMEI before.
    if (!owner)
        owner = Imei::fromDeviceId(caller.expectedDeviceId);
    if (!owner)
        return failure(code::UnknownDevice,
                       tr("The device ID %1 is no IMEI, and no factory account has it. Register the UE's "
                          "account with `mcxconf account IMEI --factory FILE`")
                           .arg(inQuotes(caller.deviceId)));
    return *owner;
}

Result<std::vector<dm::Account>> Accounts::admitted(const dm::Caller& caller, const Keys& keys) const
{
    MCX_TRY(const Imei imei, ownerOf(caller, keys));
    // A lost handset has left the fleet, and the advice to enrol it would be the wrong one.
    if (keys.revocations.devices.value(imei.toString()).isEnded() && !m_source.member(imei))
        return failure(code::Authentication, whyWrong(imei, keys));
    MCX_TRY(const DeviceSource::Member member, m_source.member(imei));
    MCX_TRY(const Nonces nonces, storedNonces(member.imei));
    const std::vector<dm::Account> all = inForce(member.imei, keys, member.model->dm.auth);
    if (all.empty())
        return noAccounts();
    std::vector<dm::Account> accounts = withNonces(all, nonces);
    if (all.size() == 1)
        return accounts;

    // A replacement leaves the UE's nonces as they are, while a new account that is installed brings its own.
    const dm::Account held = accounts.back();
    for (size_t i = accounts.size() - 1; i > 0; --i) {
        dm::Account carried = accounts[i - 1];
        std::tie(carried.client.nonce, carried.server.nonce) = std::tie(held.client.nonce, held.server.nonce);
        accounts.insert(accounts.begin() + qsizetype(i), carried);
    }
    MCX_TRY(const std::vector<JournalEntry> history, Journal(m_source.privateFolder()).entries(member.imei));
    const QString sent = lastSentAccount(history).remove(Unacknowledged);
    for (dm::Account& account : accounts)
        account.serverPasswords = serverPasswordsFor(account, all, sent);
    return accounts;
}

/// Where there is more to say than that a UE's credentials are wrong. They may well be right, and ours the wrong ones.
QString Accounts::whyWrong(Imei imei, const Keys& keys) const
{
    if (keys.revocations.devices.value(imei.toString()).isEnded())
        return tr(
            "This UE's account was ended when it was lost. Give it a new one only if it is back in the right hands");
    if (!keys.lacking.isEmpty())
        return keyReminders(keys).front().message;
    if (!m_source.madeAt() || keys.factoryAccounts.contains(imei.toString()))
        return {};
    if (m_source.suppliedAccounts(imei).empty())
        return tr(
            "The bundle holds no account for this UE, and the UE does not have the one from this computer's own key. "
            "Ask the administrator for a bundle with accounts");
    return tr("The UE has another account than the bundle. If its account was replaced, you need a newer bundle.") + ' '
           + tr("Otherwise: %1").arg(dm::accountAdvice());
}

dm::Host::Admission Accounts::admit(const dm::Caller& caller) const
{
    const Result<Keys> keys = m_source.keys().open();
    const Result<std::vector<dm::Account>> known = keys ? admitted(caller, *keys) : keys.error();
    if (known)
        return {*known, {}, whyWrong(known->front().owner, *keys)};

    // The same stranger always meets the same decoy, as a real device always meets its own account.
    static const QByteArray fallback = randomBytes(32);
    const auto imei = Imei::fromDeviceId(caller.deviceId);
    const QByteArray master = hmacSha256(keys && !keys->masters.empty() ? keys->masters.front() : fallback, "decoy");
    dm::Account decoy = Keys::derive(master, imei ? imei->deviceId() : caller.deviceId, m_source.serverId());
    decoy.auth = m_source.someModel(qHash(decoy.client.password))->dm.auth;
    return {{decoy}, known.error()};
}

Result<> Accounts::storeNonces(const dm::Account& account) const
{
    MCX_CHECK(Database::change(m_source.privateFolder(), "INSERT OR REPLACE INTO nonces VALUES (?, ?, ?, ?)",
                               {account.owner.toString(), account.origin, account.client.nonce, account.server.nonce}));
    return {};
}

Result<dm::Account> Accounts::newest(Imei imei) const
{
    MCX_TRY(const Keys keys, m_source.keys().open());
    const std::vector<dm::Account> accounts = inForce(imei, keys, {});
    return accounts.empty() ? Result<dm::Account>(noAccounts()) : accounts.front();
}

Result<QMap<QString, int>> Accounts::issuedUrls() const
{
    MCX_TRY(const auto rows,
            Database::read(m_source.privateFolder(), "SELECT url, count(*) FROM account_urls GROUP BY url"));
    QMap<QString, int> urls = m_source.suppliedUrls();
    for (const QVariantList& row : rows)
        urls.insert(row[0].toString(), std::max(row[1].toInt(), urls.value(row[0].toString())));
    return urls;
}

Result<> checkServerUrl(const QString& url)
{
    const QUrl parsed(url, QUrl::StrictMode);
    if (!parsed.isValid() || parsed.host().isEmpty() || (parsed.scheme() != u"http" && parsed.scheme() != u"https"))
        return failure(
            code::BadArgument,
            tr("%1 is not an http or https URL. `mcxconf ports` shows the ones for this computer").arg(inQuotes(url)));
    return {};
}

Result<> rememberUrl(const QString& privateFolder, const std::vector<Imei>& imeis, const QString& url)
{
    return Database::write(privateFolder, [&](Database& database) -> Result<> {
        for (const Imei imei : imeis)
            MCX_CHECK(database.run("INSERT OR REPLACE INTO account_urls VALUES (?, ?)", {imei.toString(), url}));
        return {};
    });
}

} // namespace mcx

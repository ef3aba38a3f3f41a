#include "state/Accounts.h"

#include "base/Crypto.h"
#include "dm/AccountFiles.h"
#include "state/Database.h"

#include <QJsonDocument>
#include <QUrl>

namespace mcx {
namespace {

QString originOfGiven(const dm::Account& account)
{
    return "given-" + account.fingerprint();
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

std::vector<dm::Account> Accounts::candidates(Imei imei, const Keys& keys, dm::Scheme scheme,
                                              const Nonces& nonces) const
{
    std::vector<dm::Account> accounts;
    if (keys.factoryAccounts.contains(imei.toString()))
        accounts = {keys.factoryAccounts[imei.toString()]};
    else if (const auto supplied = m_source.suppliedAccount(imei))
        accounts = {*supplied};

    if (accounts.empty())
        for (const QByteArray& master : keys.masters)
            accounts.emplace_back(Keys::derive(master, imei.deviceId(), m_source.serverId())).auth = scheme;
    else
        accounts.front().origin = originOfGiven(accounts.front());
    accounts.front().deviceId = imei.deviceId();

    for (auto account = accounts.begin(); account != accounts.end(); ++account) {
        const auto stored = nonces.constFind(imei.toString() + account->origin);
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
    MCX_CHECK(rememberUrl(m_source.privateFolder(), {member.imei}, url));
    dm::Account account = make(member.imei, member.model->dm.auth);
    account.deviceId = imei.deviceId();
    return account;
}

Result<Accounts::Issuer> Accounts::issuer(const QString& url) const
{
    MCX_CHECK(checkServerUrl(url));
    MCX_TRY(const Keys keys, Keys::open(m_source.privateFolder()));
    MCX_TRY(const Nonces nonces, storedNonces({}));
    return Issuer([*this, keys, nonces, url](Imei imei, dm::Scheme scheme) {
        dm::Account account = candidates(imei, keys, scheme, nonces).front();
        account.url = url;
        return account;
    });
}

Result<QByteArray> Accounts::issueAs(Imei imei, const QString& url, AccountFormat format) const
{
    if (format == AccountFormat::Authority) {
        MCX_TRY(const Keys keys, Keys::open(m_source.privateFolder()));
        // A supplied certificate comes with its issuer after it.
        const auto supplied = m_source.suppliedCertificate();
        return supplied ? supplied->certificate.mid(supplied->certificate.lastIndexOf("-----BEGIN"))
                        : keys.authority.certificate;
    }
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
    MCX_CHECK(Keys::change(m_source.privateFolder(), [&](Keys& keys) {
        if (account)
            keys.factoryAccounts.insert(imei.toString(), *account);
        else
            keys.factoryAccounts.remove(imei.toString());
        keys.backedUp = keys.backedUp && !account;
        return Result<>();
    }));
    return account && checkServerUrl(account->url) ? rememberUrl(m_source.privateFolder(), {imei}, account->url)
                                                   : Result<>();
}

dm::Host::Admission Accounts::admit(const dm::Caller& caller) const
{
    const QString& deviceId = caller.deviceId;
    const auto keys = Keys::open(m_source.privateFolder());
    const auto imei = Imei::fromDeviceId(deviceId);
    const auto known = [&]() -> Result<std::vector<dm::Account>> {
        if (!keys)
            return keys.error();
        if (!imei)
            return failure(code::UnknownDevice, tr("The device ID %1 is not an IMEI").arg(inQuotes(deviceId)));
        MCX_TRY(const DeviceSource::Member member, m_source.member(*imei));
        MCX_TRY(const Nonces nonces, storedNonces(member.imei));
        return candidates(member.imei, *keys, member.model->dm.auth, nonces);
    }();
    if (known)
        return {*known};

    // The same stranger always meets the same decoy, as a real device always meets its own account.
    const QByteArray master = hmacSha256(keys ? keys->masters.front() : randomBytes(32), "decoy");
    dm::Account decoy = Keys::derive(master, imei ? imei->deviceId() : deviceId, m_source.serverId());
    decoy.auth = m_source.someModel(qHash(decoy.client.password))->dm.auth;
    return {{decoy}, known.error()};
}

Result<> Accounts::storeNonces(const dm::Account& account) const
{
    MCX_CHECK(Database::change(m_source.privateFolder(), "INSERT OR REPLACE INTO nonces VALUES (?, ?, ?, ?)",
                               {Imei::fromDeviceId(account.deviceId).value_or(Imei()).toString(), account.origin,
                                account.client.nonce, account.server.nonce}));
    return {};
}

std::optional<Finding> Accounts::checkIsCurrent(const dm::Account& account) const
{
    const auto keys = Keys::open(m_source.privateFolder());
    if (!keys || account.origin == originOfGiven(account) || account.origin == Keys::idOf(keys->masters.front()))
        return {};
    return warning(
        code::BadKey,
        tr("This UE's account comes from an old key. Install its new account before the old keys are retired"));
}

Result<QMap<QString, int>> Accounts::issuedUrls() const
{
    MCX_TRY(const auto rows,
            Database::read(m_source.privateFolder(), "SELECT url, count(*) FROM account_urls GROUP BY url"));
    QMap<QString, int> urls;
    for (const QVariantList& row : rows)
        urls.insert(row[0].toString(), row[1].toInt());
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

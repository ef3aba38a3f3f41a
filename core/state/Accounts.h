#pragma once

#include "dm/Host.h"
#include "state/DeviceSource.h"

namespace mcx {

enum class AccountFormat { Json, Tnds, Bootstrap, Provisioning, Authority };
constexpr auto accountFormatName = names<AccountFormat>({{AccountFormat::Json, "json"},
                                                         {AccountFormat::Tnds, "tnds"},
                                                         {AccountFormat::Bootstrap, "bootstrap"},
                                                         {AccountFormat::Provisioning, "cp"},
                                                         {AccountFormat::Authority, "ca"}});

/// The DM accounts of a source's devices, with their current nonces.
class Accounts {
public:
    explicit Accounts(DeviceSource& source) : m_source(source) {}

    /// The account to install in a UE. Its URL is remembered, to warn of a push that listens elsewhere.
    Result<dm::Account> issue(Imei imei, const QString& url) const;
    /// Makes accounts for many devices, with the keys and nonces read once. The URL is not remembered. Each device's
    /// newest comes first, and then those that it may still have.
    using Issuer = std::function<std::vector<dm::Account>(Imei, dm::Scheme)>;
    Result<Issuer> issuer(const QString& url) const;
    Result<QByteArray> issueAs(Imei imei, const QString& url, AccountFormat format) const;
    /// Uses the account that a UE came with, in place of a derived one. Nothing goes back to the derived one.
    Result<> setFactoryAccount(Imei either, const std::optional<dm::Account>& account) const;

    dm::Host::Admission admit(const dm::Caller& caller) const;
    Result<> storeNonces(const dm::Account& account) const;
    /// The account that a device should have.
    Result<dm::Account> newest(Imei imei) const;

    /// The URLs that issued accounts name, with the number of devices for each.
    Result<QMap<QString, int>> issuedUrls() const;

private:
    using Nonces =
        QHash<QString, std::pair<QByteArray, QByteArray>>; ///< By IMEI and origin: the client's, the server's.
    Result<Nonces> storedNonces(std::optional<Imei> imei) const;
    Result<std::vector<dm::Account>> admitted(const dm::Caller& caller, const Keys& keys) const;
    Result<Imei> ownerOf(const dm::Caller& caller, const Keys& keys) const;
    std::vector<dm::Account> inForce(Imei imei, const Keys& keys, dm::Scheme scheme) const;
    static std::vector<dm::Account> withNonces(std::vector<dm::Account> accounts, const Nonces& nonces);
    QString whyWrong(Imei imei, const Keys& keys) const;
    Result<QByteArray> authorityCertificate(const QString& url) const;

    DeviceSource& m_source;
};

/// A device's accounts that the keys have in force, newest first, with their first nonces.
std::vector<dm::Account> accountsFromKeys(const Keys& keys, Imei imei, const QString& serverId, dm::Scheme scheme);

Result<> checkServerUrl(const QString& url);
/// Notes the URL that devices' accounts name.
Result<> rememberUrl(const QString& privateFolder, const std::vector<Imei>& imeis, const QString& url);

} // namespace mcx

#pragma once

#include "dm/Host.h"
#include "state/DeviceSource.h"
#include "state/Keys.h"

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
    /// Makes accounts for many devices, with the keys and nonces read once. The URL is not remembered.
    using Issuer = std::function<dm::Account(Imei, dm::Scheme)>;
    Result<Issuer> issuer(const QString& url) const;
    Result<QByteArray> issueAs(Imei imei, const QString& url, AccountFormat format) const;
    /// Uses the account that a UE came with, in place of a derived one. Nothing goes back to the derived one.
    Result<> setFactoryAccount(Imei either, const std::optional<dm::Account>& account) const;

    dm::Host::Admission admit(const dm::Caller& caller) const;
    Result<> storeNonces(const dm::Account& account) const;
    /// A warning if the account comes from a key that has since been rotated.
    std::optional<Finding> checkIsCurrent(const dm::Account& account) const;

    /// The URLs that issued accounts name, with the number of devices for each.
    Result<QMap<QString, int>> issuedUrls() const;

private:
    using Nonces =
        QHash<QString, std::pair<QByteArray, QByteArray>>; ///< By IMEI and origin: the client's, the server's.
    Result<Nonces> storedNonces(std::optional<Imei> imei) const;
    std::vector<dm::Account> candidates(Imei imei, const Keys& keys, dm::Scheme scheme, const Nonces& nonces) const;

    DeviceSource& m_source;
};

Result<> checkServerUrl(const QString& url);
/// Notes the URL that devices' accounts name.
Result<> rememberUrl(const QString& privateFolder, const std::vector<Imei>& imeis, const QString& url);

} // namespace mcx

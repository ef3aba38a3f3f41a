#include "state/ListenSettings.h"

#include "link/TlsTrouble.h"

namespace mcx {

Result<ListenSettings::Prepared> ListenSettings::prepare(DeviceSource& source, qint64 bodyLimit) const
{
    link::HttpServer::Options options{.endpoint = endpoint, .bodyLimit = bodyLimit};
    if (!usesTls())
        return Prepared{options, {}};
    if (certificateFile.isEmpty()) {
        options.tls = source.suppliedCertificate();
    } else {
        MCX_TRY(options.tls, link::TlsIdentity::load(certificateFile, keyFile.isEmpty() ? certificateFile : keyFile));
    }
    if (options.tls)
        return Prepared{options, link::certificateWarnings(*options.tls, endpoint)};

    QStringList hosts = hostNames;
    if (!endpoint.isEveryAddress())
        hosts.append(endpoint.address.toString());
    MCX_TRY(const KeyStore::Authority authority, source.keys().authorityFor(hosts));
    MCX_TRY(const Keys keys, source.keys().open());
    // One address that the CA cannot vouch for would spoil the certificate for all.
    for (const link::Interface& each : endpoint.isEveryAddress() ? link::interfaces() : std::vector<link::Interface>())
        if (!link::isConstrained(keys.authority) || link::isPermitted(each.address.toString(), keys.authorityHosts))
            hosts.append(each.address.toString());
    if (endpoint.address.isLoopback() || endpoint.isEveryAddress())
        hosts.append("localhost");
    MCX_TRY(options.tls, link::issueCertificate(authority.identity, hosts));
    return Prepared{options, authority.warnings};
}

} // namespace mcx

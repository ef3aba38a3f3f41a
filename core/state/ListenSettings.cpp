#include "state/ListenSettings.h"

#include "state/Keys.h"

namespace mcx {

Result<link::HttpServer::Options> ListenSettings::serverOptions(DeviceSource& source, qint64 bodyLimit) const
{
    link::HttpServer::Options options{.endpoint = endpoint, .bodyLimit = bodyLimit};
    if (!usesTls())
        return options;
    if (!certificateFile.isEmpty()) {
        MCX_TRY(options.tls, link::TlsIdentity::load(certificateFile, keyFile.isEmpty() ? certificateFile : keyFile));
        return options;
    }
    options.tls = source.suppliedCertificate();
    if (options.tls)
        return options;

    QStringList hosts = hostNames;
    for (const link::Interface& each : endpoint.isEveryAddress() ? link::interfaces() : std::vector<link::Interface>())
        hosts.append(each.address.toString());
    hosts.append(endpoint.address.toString());
    if (endpoint.address.isLoopback() || endpoint.isEveryAddress())
        hosts.append("localhost");
    MCX_TRY(const Keys keys, Keys::open(source.privateFolder()));
    MCX_TRY(options.tls, link::issueCertificate(keys.authority, hosts));
    return options;
}

} // namespace mcx

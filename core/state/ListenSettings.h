#pragma once

#include "link/HttpServer.h"
#include "state/DeviceSource.h"

namespace mcx {

constexpr quint16 DefaultDmPort = 7484;
constexpr quint16 DefaultXcapPort = 7485;
constexpr quint16 DefaultSipPort = 5060;

/// Where and how one of our servers is to listen.
struct ListenSettings {
    link::Endpoint endpoint;
    bool allowPlainHttp = false; ///< Also beyond loopback.
    bool forceTls = false;       ///< Also on loopback.
    QString certificateFile{};
    QString keyFile{};
    QStringList hostNames{}; ///< To put into the certificate, beside the address.

    bool usesTls() const
    {
        return forceTls || !certificateFile.isEmpty() || !(allowPlainHttp || endpoint.address.isLoopback());
    }
    struct Prepared {
        link::HttpServer::Options options;
        Findings warnings;
    };
    /// With the user's certificate, the source's, or one made now under the workspace's CA.
    Result<Prepared> prepare(DeviceSource& source, qint64 bodyLimit) const;
};

} // namespace mcx

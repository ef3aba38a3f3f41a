#pragma once

#include "link/Certificates.h"
#include "link/Endpoint.h"
#include "sip/EventPackage.h"

#include <thread>

namespace mcx::sip {

/// Takes subscriptions to one event package (RFC 6665 clause 4.2), on a thread of its own.
class Notifier {
public:
    /// With `tls` it speaks only that. Otherwise it speaks UDP and TCP.
    static Result<std::unique_ptr<Notifier>> start(const link::Endpoint& endpoint,
                                                   const std::optional<link::TlsIdentity>& tls, EventPackage package);

    /// With the port that was picked, if 0 was asked for.
    const link::Endpoint& endpoint() const { return m_endpoint; }

private:
    link::Endpoint m_endpoint;
    std::jthread m_thread; ///< Before it ends, it tells each subscriber to subscribe again.
};

} // namespace mcx::sip

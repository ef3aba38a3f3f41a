#pragma once

#include "link/Certificates.h"
#include "link/Endpoint.h"

struct gnutls_session_int;

namespace mcx::link {

/// What UEs will hold against a server's certificate: its dates, and that it is not for the address.
Findings certificateWarnings(const TlsIdentity& identity, const Endpoint& endpoint);

/// Follows the handshake of a connection that has a thread of its own, to tell afterwards why it failed.
class HandshakeWatch {
public:
    explicit HandshakeWatch(gnutls_session_int* session);
    Q_DISABLE_COPY_MOVE(HandshakeWatch)

    /// For a caller of this address that left without a request, once its thread has ended. Many clients give no
    /// reason, so the certificate is asked too.
    Finding failure(const TlsIdentity& identity, const QHostAddress& called) const;

    struct Seen {
        bool hello = false;
        bool certificateSent = false;
        int alert = 0;
        QString serverName;
    };

private:
    Seen m_seen;
};

} // namespace mcx::link

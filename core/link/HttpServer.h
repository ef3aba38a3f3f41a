#pragma once

#include "link/Certificates.h"
#include "link/Endpoint.h"

#include <QMap>

#include <chrono>
#include <functional>

namespace mcx::link {

enum class DigestVerdict { Right, Wrong, StaleNonce };

struct HttpRequest {
    QByteArray method;
    QByteArray path; ///< As it was sent, still percent-encoded.
    QByteArray query;
    QMap<QByteArray, QByteArray> headers; ///< By lower-case name.
    QByteArray body;
    QString peer;
    QString origin;     ///< The scheme, host and port by which the client reached us.
    QString digestUser; ///< If it carries an HTTP Digest login.
    /// Checks that login against the MD5 of "user:realm:password". It uses the nonce up.
    std::function<DigestVerdict(const QByteArray& realm, const QByteArray& hash)> checkDigest;
};

struct HttpResponse {
    struct DigestOffer {
        QByteArray realm;
        bool wasStale;
    };

    int status = 200;
    QByteArray type{};
    QByteArray body{};
    std::vector<std::pair<QByteArray, QByteArray>> headers{};
    std::optional<DigestOffer> digest{}; ///< With status 401.

    static HttpResponse text(int status, const QString& message);
};

/// HTTP and HTTPS through libmicrohttpd, with the limits on connections and size.
class HttpServer {
public:
    /// Called on a thread of the connection's own.
    using Handler = std::function<HttpResponse(const HttpRequest&)>;

    struct Options {
        Endpoint endpoint;
        std::optional<TlsIdentity> tls{};
        qint64 bodyLimit = 0;
        std::chrono::seconds idleTimeout{30};
        /// A lower limit for one request, of which all but the body is known.
        std::function<qint64(const HttpRequest&)> bodyLimitFor{};
        /// For a caller that never reached the handler. The finding's file is its address.
        std::function<void(const Finding&)> onTrouble{};
    };

    static Result<std::unique_ptr<HttpServer>> start(Options options, Handler handler);
    /// Lets answers that are under way reach their clients, and then closes every connection.
    ~HttpServer();

    /// With the port that was picked, if 0 was asked for.
    const Endpoint& endpoint() const;
    QString url(const QString& path) const;

private:
    struct Daemon;
    explicit HttpServer(std::unique_ptr<Daemon> daemon);

    std::unique_ptr<Daemon> m_daemon;
};

} // namespace mcx::link

#include "link/HttpServer.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "base/Owned.h"
#include "link/TlsTrouble.h"

#include <QRegularExpression>
#include <QtEndian>

#include <microhttpd.h>
#include <netinet/in.h>

#include <atomic>
#include <condition_variable>
#include <linux/tcp.h>
#include <mutex>

namespace mcx::link {
namespace {

/// Connections past the limit are still accepted for a moment, to be told so.
constexpr unsigned SpareConnections = 64;
constexpr std::chrono::seconds LongestFarewell{2};
constexpr unsigned NonceSeconds = 300;
constexpr int OpenNonces = 1024;

struct Exchange {
    HttpRequest request;
    bool begun = false;
    bool answering = false;
    qint64 received = 0;
    qint64 limit = 0;
};

struct Connection {
    bool isPastLimit = false;
    Endpoint called;
    bool hadRequest = false;
    std::optional<HandshakeWatch> handshake{};
};

Connection& factsOf(MHD_Connection* connection)
{
    return *static_cast<Connection*>(
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context);
}

QString peerOf(MHD_Connection* connection)
{
    return QHostAddress(MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr)
        .toString();
}

bool hasSentAnything(MHD_Connection* connection)
{
    tcp_info facts{};
    socklen_t length = sizeof facts;
    const int socket = MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    // The end of the stream counts as one byte.
    return getsockopt(socket, IPPROTO_TCP, TCP_INFO, &facts, &length) == 0 && facts.tcpi_bytes_received > 1;
}

Endpoint calledEndpoint(MHD_Connection* connection)
{
    sockaddr_storage local{};
    socklen_t length = sizeof local;
    getsockname(MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd,
                reinterpret_cast<sockaddr*>(&local), &length);
    return {QHostAddress(reinterpret_cast<sockaddr*>(&local)),
            qFromBigEndian(reinterpret_cast<sockaddr_in&>(local).sin_port)};
}

sockaddr_storage socketAddress(const Endpoint& endpoint)
{
    sockaddr_storage storage{};
    if (endpoint.address.protocol() == QAbstractSocket::IPv6Protocol) {
        auto& address = reinterpret_cast<sockaddr_in6&>(storage);
        address.sin6_family = AF_INET6;
        address.sin6_port = qToBigEndian(endpoint.port);
        std::memcpy(&address.sin6_addr, endpoint.address.toIPv6Address().c, sizeof address.sin6_addr);
    } else {
        auto& address = reinterpret_cast<sockaddr_in&>(storage);
        address.sin_family = AF_INET;
        address.sin_port = qToBigEndian(endpoint.port);
        address.sin_addr.s_addr = qToBigEndian(endpoint.address.toIPv4Address());
    }
    return storage;
}

MHD_Result queue(MHD_Connection* connection, const HttpResponse& answer)
{
    const Owned<MHD_Response, MHD_destroy_response> response(MHD_create_response_from_buffer(
        size_t(answer.body.size()), const_cast<char*>(answer.body.constData()), MHD_RESPMEM_MUST_COPY));
    if (!response)
        return MHD_NO;
    if (!answer.type.isEmpty())
        MHD_add_response_header(response.get(), MHD_HTTP_HEADER_CONTENT_TYPE, answer.type.constData());
    for (const auto& [name, value] : answer.headers)
        MHD_add_response_header(response.get(), name.constData(), value.constData());
    if (answer.digest)
        return MHD_queue_auth_fail_response2(connection, answer.digest->realm.constData(), "mcxconf", response.get(),
                                             answer.digest->wasStale ? MHD_YES : MHD_NO, MHD_DIGEST_ALG_MD5);
    return MHD_queue_response(connection, unsigned(answer.status), response.get());
}

void describeDigest(HttpRequest& request, MHD_Connection* connection)
{
    const Owned<char, MHD_free> user(MHD_digest_auth_get_username(connection));
    request.digestUser = user.get();
    request.checkDigest = [connection, name = QByteArray(user.get())](const QByteArray& realm, const QByteArray& hash) {
        const int verdict = hash.size() != MHD_MD5_DIGEST_SIZE
                                ? MHD_NO
                                : MHD_digest_auth_check_digest2(connection, realm.constData(), name.constData(),
                                                                reinterpret_cast<const uint8_t*>(hash.constData()),
                                                                MHD_MD5_DIGEST_SIZE, NonceSeconds, MHD_DIGEST_ALG_MD5);
        return verdict == MHD_YES             ? DigestVerdict::Right
               : verdict == MHD_INVALID_NONCE ? DigestVerdict::StaleNonce
                                              : DigestVerdict::Wrong;
    };
}

MHD_Result keepHeader(void* headers, MHD_ValueKind, const char* name, const char* value)
{
    QByteArray& kept = (*static_cast<QMap<QByteArray, QByteArray>*>(headers))[QByteArray(name).toLower()];
    kept += (kept.isEmpty() ? "" : ", ") + QByteArray(value).trimmed();
    return MHD_YES;
}

} // namespace

struct HttpServer::Daemon {
    Options options;
    Handler handler;
    MHD_Daemon* daemon = nullptr;
    std::atomic<int> connections = 0;
    std::atomic<bool> stopping = false;
    std::mutex mutex{};
    std::condition_variable idle{};
    int answering = 0;
    QString lastComplaint{};
    QByteArray nonceKey = randomBytes(32);

    // libmicrohttpd hands the handler a decoded path without its query, so the URI is taken here as it came.
    static void* onUri(void*, const char* uri, MHD_Connection* connection)
    {
        factsOf(connection).hadRequest = true;
        auto* exchange = new Exchange;
        const QByteArray text(uri);
        const qsizetype mark = text.indexOf('?');
        exchange->request.path = mark < 0 ? text : text.left(mark);
        exchange->request.query = mark < 0 ? QByteArray() : text.mid(mark + 1);
        return exchange;
    }

    static void onCompleted(void* self, MHD_Connection*, void** context, MHD_RequestTerminationCode)
    {
        const std::unique_ptr<Exchange> exchange(static_cast<Exchange*>(std::exchange(*context, nullptr)));
        auto& server = *static_cast<Daemon*>(self);
        const std::scoped_lock lock(server.mutex);
        if (exchange && exchange->answering && --server.answering == 0)
            server.idle.notify_all();
    }

    static void onConnection(void* self, MHD_Connection* connection, void** context,
                             MHD_ConnectionNotificationCode event)
    {
        auto& server = *static_cast<Daemon*>(self);
        const Options& options = server.options;
        if (event == MHD_CONNECTION_NOTIFY_STARTED) {
            auto* facts = new Connection{++server.connections > limits::Connections, calledEndpoint(connection)};
            *context = facts;
            if (options.tls && options.onTrouble)
                facts->handshake.emplace(static_cast<gnutls_session_int*>(
                    MHD_get_connection_info(connection, MHD_CONNECTION_INFO_GNUTLS_SESSION)->tls_session));
            return;
        }
        --server.connections;
        const std::unique_ptr<Connection> facts(static_cast<Connection*>(std::exchange(*context, nullptr)));
        if (facts->handshake && !facts->hadRequest && !server.stopping)
            options.onTrouble(facts->handshake->failure(*options.tls, facts->called.address).in(peerOf(connection)));
        else if (options.onTrouble && !facts->hadRequest && !server.stopping && hasSentAnything(connection))
            options.onTrouble(failure(code::Tls, tr("A UE called, and did not speak plain HTTP. If the URL in its "
                                                    "account starts with https:, listen with TLS"))
                                  .in(peerOf(connection)));
    }

    static void onComplaint(void* self, const char* format, va_list arguments)
    {
        auto& server = *static_cast<Daemon*>(self);
        const std::scoped_lock lock(server.mutex);
        server.lastComplaint = QString::vasprintf(format, arguments).trimmed();
    }

    static MHD_Result onRequest(void* self, MHD_Connection* connection, const char*, const char* method, const char*,
                                const char* data, size_t* size, void** context)
    {
        auto& server = *static_cast<Daemon*>(self);
        auto& exchange = *static_cast<Exchange*>(*context);
        const Options& options = server.options;
        qint64& limit = exchange.limit;
        const auto refuseSize = [&](double size) {
            const Finding why = tooLarge(size > double(options.bodyLimit) ? options.bodyLimit : limit);
            if (options.onTrouble)
                options.onTrouble(why.in(exchange.request.peer));
            return queue(connection, HttpResponse::text(MHD_HTTP_CONTENT_TOO_LARGE, why.message));
        };

        if (!std::exchange(exchange.begun, true)) {
            server.describe(exchange.request, connection, method);
            limit = options.bodyLimitFor ? options.bodyLimitFor(exchange.request) : options.bodyLimit;
            if (factsOf(connection).isPastLimit)
                return queue(connection,
                             HttpResponse::text(MHD_HTTP_SERVICE_UNAVAILABLE,
                                                tr("More than the limit of %1 connections").arg(limits::Connections)));
            const double announced = exchange.request.headers.value("content-length").toDouble();
            return announced > double(limit) ? refuseSize(announced) : MHD_YES;
        }
        if (*size > 0) {
            // No answer can be given in the middle of a chunked body, so a moderate excess is read and thrown away.
            exchange.received += qint64(*size);
            if (exchange.received <= limit)
                exchange.request.body.append(data, qsizetype(*size));
            *size = 0;
            return exchange.received > 4 * options.bodyLimit ? MHD_NO : MHD_YES;
        }
        if (exchange.received > limit)
            return refuseSize(double(exchange.received));
        {
            const std::scoped_lock lock(server.mutex);
            server.answering += std::exchange(exchange.answering, true) ? 0 : 1;
        }
        return queue(connection, server.handler(exchange.request));
    }

    void describe(HttpRequest& request, MHD_Connection* connection, const char* method)
    {
        request.method = method;
        MHD_get_connection_values(connection, MHD_HEADER_KIND, keepHeader, &request.headers);
        request.peer = peerOf(connection);
        describeDigest(request, connection);

        const Endpoint& called = factsOf(connection).called;
        // A real client leaves the port out of Host.
        static const QRegularExpression form(R"(\A([\w.-]+|\[[\w:.%]+\])(:\d+)?\z)");
        const auto host = form.match(QString::fromLatin1(request.headers.value("host")));
        request.origin = (options.tls ? "https://" : "http://")
                         + (!host.hasMatch()         ? called.authority()
                            : host.capturedLength(2) ? host.captured()
                                                     : host.captured() + ':' + num(called.port));
    }
};

HttpResponse HttpResponse::text(int status, const QString& message)
{
    return {status, "text/plain; charset=utf-8", message.toUtf8() + '\n', {{"X-Content-Type-Options", "nosniff"}}};
}

HttpServer::HttpServer(std::unique_ptr<Daemon> daemon) : m_daemon(std::move(daemon)) {}

Result<std::unique_ptr<HttpServer>> HttpServer::start(Options options, Handler handler)
{
    std::unique_ptr<Daemon> server(new Daemon{std::move(options), std::move(handler)});
    Endpoint& endpoint = server->options.endpoint;
    unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_INTERNAL_POLLING_THREAD | MHD_USE_AUTO | MHD_USE_ITC
                     | MHD_USE_ERROR_LOG;
    if (endpoint.address.protocol() == QAbstractSocket::IPv6Protocol)
        flags |= endpoint.isEveryAddress() ? MHD_USE_DUAL_STACK : MHD_USE_IPv6;

    sockaddr_storage address = socketAddress(endpoint);
    std::vector<MHD_OptionItem> settings{
        {MHD_OPTION_SOCK_ADDR, 0, &address},
        {MHD_OPTION_CONNECTION_LIMIT, limits::Connections + SpareConnections, nullptr},
        {MHD_OPTION_CONNECTION_TIMEOUT, server->options.idleTimeout.count(), nullptr},
        {MHD_OPTION_DIGEST_AUTH_RANDOM, server->nonceKey.size(), server->nonceKey.data()},
        {MHD_OPTION_NONCE_NC_SIZE, OpenNonces, nullptr}};
    if (auto& tls = server->options.tls) {
        flags |= MHD_USE_TLS;
        settings.push_back({MHD_OPTION_HTTPS_MEM_CERT, 0, tls->certificate.data()});
        settings.push_back({MHD_OPTION_HTTPS_MEM_KEY, 0, tls->key.data()});
        settings.push_back(
            {MHD_OPTION_HTTPS_PRIORITIES, 0, const_cast<char*>("NORMAL:-VERS-ALL:+VERS-TLS1.3:+VERS-TLS1.2")});
    }
    settings.push_back({MHD_OPTION_END, 0, nullptr});

    Daemon* self = server.get();
    server->daemon =
        MHD_start_daemon(flags, endpoint.port, nullptr, nullptr, &Daemon::onRequest, self, MHD_OPTION_EXTERNAL_LOGGER,
                         &Daemon::onComplaint, self, MHD_OPTION_URI_LOG_CALLBACK, &Daemon::onUri, self,
                         MHD_OPTION_NOTIFY_COMPLETED, &Daemon::onCompleted, self, MHD_OPTION_NOTIFY_CONNECTION,
                         &Daemon::onConnection, self, MHD_OPTION_ARRAY, settings.data(), MHD_OPTION_END);
    if (!server->daemon)
        return failure(code::Link, tr("Cannot listen on %1 (%2). `mcxconf ports` lists this computer's addresses; if "
                                      "the port is in use, stop the other program")
                                       .arg(endpoint.authority(), server->lastComplaint));
    endpoint.port = MHD_get_daemon_info(server->daemon, MHD_DAEMON_INFO_BIND_PORT)->port;
    return std::unique_ptr<HttpServer>(new HttpServer(std::move(server)));
}

HttpServer::~HttpServer()
{
    {
        std::unique_lock lock(m_daemon->mutex);
        m_daemon->idle.wait_for(lock, LongestFarewell, [&] { return m_daemon->answering == 0; });
    }
    m_daemon->stopping = true;
    MHD_stop_daemon(m_daemon->daemon);
}

const Endpoint& HttpServer::endpoint() const
{
    return m_daemon->options.endpoint;
}

QString HttpServer::url(const QString& path) const
{
    return endpoint().url(m_daemon->options.tls.has_value(), path);
}

} // namespace mcx::link

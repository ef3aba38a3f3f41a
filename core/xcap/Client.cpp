#include "xcap/Client.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "link/HttpReply.h"
#include "xcap/Refusal.h"

#include <QAuthenticator>
#include <QSslConfiguration>

namespace mcx::xcap {
namespace {

constexpr int MostRedirects = 5;
constexpr int SilenceMs = 30'000;

QUrl originOf(const QUrl& url)
{
    QUrl origin = url.adjusted(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment);
    origin.setPort(url.port(url.scheme() == u"https" ? 443 : 80));
    return origin;
}

} // namespace

Client::Client(RemoteServer remote) : m_remote(std::move(remote))
{
    m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    m_network.setTransferTimeout(SilenceMs);
    QObject::connect(&m_network, &QNetworkAccessManager::authenticationRequired,
                     [this](QNetworkReply* reply, QAuthenticator* login) {
                         if (m_offersDigest && isOurs(reply->url()) && !settings().digestUser.isEmpty()
                             && m_logins++ == 0) {
                             login->setUser(settings().digestUser);
                             login->setPassword(m_remote.digestPassword);
                         }
                     });
}

Result<std::unique_ptr<Client>> Client::open(RemoteServer remote)
{
    if (remote.settings.root.isEmpty())
        return failure(code::BadArgument, tr("Give the server's XCAP root URI with --url, or as root in xcap.toml"));
    if (remote.settings.groupRoot.isEmpty())
        remote.settings.groupRoot = remote.settings.root;
    if (std::ranges::any_of(remote.token, [](char letter) { return letter <= ' ' || letter > '~'; }))
        return failure(code::BadArgument, tr("The token must be one word"));
    std::unique_ptr<Client> client(new Client(std::move(remote)));
    const Settings& settings = client->settings();
    MCX_CHECK(client->checkUrl(settings.root));
    MCX_CHECK(client->checkUrl(settings.groupRoot));
    if (!settings.authorityFile.isEmpty()) {
        MCX_TRY(const QByteArray bytes, readFile(settings.authorityFile, limits::SettingsFileBytes));
        client->m_authorities = QSslCertificate::fromData(bytes, bytes.contains("-----BEGIN") ? QSsl::Pem : QSsl::Der);
        if (client->m_authorities.isEmpty())
            return failure(code::BadKey, tr("This file holds no certificate")).in(settings.authorityFile);
    }
    return client;
}

Result<> Client::checkUrl(const QUrl& url) const
{
    const QString shown = url.toString(QUrl::RemoveUserInfo | QUrl::RemoveQuery);
    if (!url.isValid() || url.host().isEmpty() || !url.userInfo().isEmpty()
        || (url.scheme() != u"https" && url.scheme() != u"http"))
        return failure(code::BadArgument,
                       tr("%1 must be an http or https URL with no password in it").arg(inQuotes(shown)));
    if (url.scheme() == u"http" && !m_remote.allowPlainHttp && url.host() != u"localhost"
        && !QHostAddress(url.host()).isLoopback())
        return failure(code::Link, tr("%1 has no TLS. Use https, or give --allow-plain-http").arg(shown));
    return {};
}

QList<QSslCertificate> Client::authorities() const
{
    return m_authorities.isEmpty() ? QSslConfiguration::systemCaCertificates() : m_authorities;
}

bool Client::isOurs(const QUrl& url) const
{
    return originOf(url) == originOf(settings().root) || originOf(url) == originOf(settings().groupRoot);
}

QUrl Client::urlOf(const Location& location) const
{
    const bool isGroup = location.type() && location.type()->kind == DocumentType::Kind::Group;
    const QByteArray root =
        QUrl(isGroup ? settings().groupRoot : settings().root).toEncoded(QUrl::RemoveQuery | QUrl::RemoveFragment);
    return QUrl::fromEncoded((root.endsWith('/') ? root : root + '/') + location.path());
}

Result<Client::Reply> Client::send(const QByteArray& method, QUrl url, const Headers& headers, const QByteArray& body)
{
    bool hasRetried = false;
    for (int redirects = 0; redirects <= MostRedirects; ++redirects) {
        MCX_CHECK(checkUrl(url));
        QNetworkRequest request(url);
        for (const auto& [name, value] : headers.asKeyValueRange())
            request.setRawHeader(name, value);
        // A compressed answer has another entity tag than the document.
        request.setRawHeader("Accept-Encoding", "identity");
        request.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
        if (isOurs(url) && !m_remote.token.isEmpty())
            request.setRawHeader("Authorization", "Bearer " + m_remote.token);
        if (!m_authorities.isEmpty()) {
            QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
            tls.setCaCertificates(m_authorities);
            request.setSslConfiguration(tls);
        }

        m_logins = 0;
        const std::unique_ptr<QNetworkReply> reply(method == "GET"   ? m_network.get(request)
                                                   : method == "PUT" ? m_network.put(request, body)
                                                                     : m_network.deleteResource(request));
        bool overflowed = false;
        QObject::connect(reply.get(), &QNetworkReply::readyRead, [&] {
            if (overflowed = reply->bytesAvailable() > limits::XmlFileBytes; overflowed)
                reply->abort();
        });
        link::waitFor(*reply);

        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        const QString place = url.toString(QUrl::RemoveQuery);
        if (overflowed)
            return tooLarge(limits::XmlFileBytes).in(place);
        // Qt would answer Basic too, which sends the password itself, so it gets the password only after a Digest
        // challenge.
        if (!m_offersDigest && isOurs(url) && !settings().digestUser.isEmpty()
            && reply->rawHeader("WWW-Authenticate").toLower().contains("digest ")) {
            m_offersDigest = true;
            continue;
        }
        // Qt takes a new nonce for a wrong password, unless the server calls the old one stale.
        if (m_offersDigest && isOurs(url) && reply->error() == QNetworkReply::AuthenticationRequiredError
            && !std::exchange(hasRetried, true)) {
            m_network.clearAccessCache();
            continue;
        }
        if (status == 401 || reply->error() == QNetworkReply::AuthenticationRequiredError)
            return failure(code::Authentication, tr("The server did not accept the token or password")).in(place);
        if (status == 0 || (status / 100 == 2 && reply->error() != QNetworkReply::NoError))
            return failure(code::Link, tr("Cannot talk to %1: %2").arg(place, reply->errorString()));
        if (status / 100 != 3 || !reply->hasRawHeader("Location"))
            return Reply{status, reply->readAll(), reply->rawHeader("ETag")};

        const QUrl next = url.resolved(QUrl::fromEncoded(reply->rawHeader("Location")));
        if ((method != "GET" && !isOurs(next)) || (url.scheme() == u"https" && next.scheme() != u"https"))
            return failure(code::Link,
                           tr("The server redirects to %1, which is not followed").arg(originOf(next).toString()))
                .in(place);
        url = next;
    }
    return failure(code::Link, tr("The server redirects too often")).in(url.toString(QUrl::RemoveQuery));
}

Result<QByteArray> fetchResource(const RemoteServer& remote, const QString& path)
{
    MCX_TRY(const auto client, Client::open(remote));
    // A selector may be given as it is read, or percent-encoded already. Its query follows the last step.
    const QByteArray given = path.toUtf8();
    const qsizetype mark = given.indexOf("?xmlns");
    const SplitPath split(mark < 0 ? given : given.left(mark));
    const std::optional<Location> location = Location::parse(split.document);
    if (!location)
        return failure(code::BadArgument,
                       tr("%1 is not the path of an MCS document, such as AUID/users/XUI/NAME").arg(inQuotes(path)));
    QByteArray encoded = client->urlOf(*location).toEncoded();
    if (split.selector)
        encoded += "/~~/" + QUrl::toPercentEncoding(*split.selector, "/@:*=");
    if (mark >= 0)
        encoded += '?' + QByteArray::fromPercentEncoding(given.mid(mark + 1)).toPercentEncoding("()=:/");
    const QUrl url = QUrl::fromEncoded(encoded);
    MCX_TRY(const Client::Reply reply, client->send("GET", url));
    if (reply.status == 403 || reply.status == 404)
        return failure(code::XcapMissing,
                       tr("The server has no document for %1, or does not let you read it").arg(path));
    return reply.isOk() ? Result<QByteArray>(reply.body) : refusalOf(reply, url);
}

Finding refusalOf(const Client::Reply& reply, const QUrl& url)
{
    return readXcapError(reply.body)
        .value_or(failure(
            code::XcapRefused,
            tr("The server answered %1 with status %2").arg(url.toString(QUrl::RemoveQuery), num(reply.status))));
}

} // namespace mcx::xcap

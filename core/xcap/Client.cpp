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

Finding refusalOf(const Client::Reply& reply, const QUrl& url)
{
    return readXcapError(reply.body)
        .value_or(failure(
            code::XcapRefused,
            tr("The server answered %1 with status %2").arg(url.toString(QUrl::RemoveQuery), num(reply.status))));
}

} // namespace mcx::xcap

#pragma once

#include "xcap/Location.h"
#include "xcap/Settings.h"

#include <QNetworkAccessManager>
#include <QSslCertificate>

namespace mcx::xcap {

/// An online CMS and GMS, and how to log in to them.
struct RemoteServer {
    Settings settings;
    QByteArray token{};
    QString digestPassword{};
    bool allowPlainHttp = false; ///< Also beyond loopback.
};

/// Requests to a remote. It blocks, and belongs to the thread that made it.
class Client {
public:
    struct Reply {
        int status;
        QByteArray body;
        QByteArray tag;

        bool isOk() const { return status / 100 == 2; }
    };
    using Headers = QMap<QByteArray, QByteArray>;

    static Result<std::unique_ptr<Client>> open(RemoteServer remote);

    const Settings& settings() const { return m_remote.settings; }
    /// The CA of the settings, or else the system's.
    QList<QSslCertificate> authorities() const;
    /// Below the GMS's root for a group, and the CMS's for all else.
    QUrl urlOf(const Location& location) const;

    /// Fails if there is no answer, or the server does not accept the login.
    Result<Reply> send(const QByteArray& method, QUrl url, const Headers& headers = {}, const QByteArray& body = {});

private:
    explicit Client(RemoteServer remote);
    bool isOurs(const QUrl& url) const;
    Result<> checkUrl(const QUrl& url) const;

    const RemoteServer m_remote;
    QList<QSslCertificate> m_authorities;
    QNetworkAccessManager m_network;
    bool m_offersDigest = false;
    int m_logins = 0;
};

/// A document, an element or an attribute, by its path below the XCAP root (TS 24.484 clause 5.1).
Result<QByteArray> fetchResource(const RemoteServer& remote, const QString& path);

/// What an answer that is no success means. A 409's xcap-error is spelt out.
Finding refusalOf(const Client::Reply& reply, const QUrl& url);

} // namespace mcx::xcap

#include "link/TlsTrouble.h"

#include <QDateTime>
#include <QSslCertificate>

#include <gnutls/gnutls.h>
#include <sys/socket.h>

namespace mcx::link {
namespace {

constexpr int DaysOfNotice = 30;

QString day(const QDateTime& time)
{
    return time.date().toString(Qt::ISODate);
}

QStringList hostsOf(const QSslCertificate& certificate)
{
    return certificate.subjectAlternativeNames().values();
}

bool isFor(const QSslCertificate& certificate, const QString& host)
{
    const QHostAddress address(host.section('%', 0, 0));
    return std::ranges::any_of(hostsOf(certificate), [&](const QString& each) {
        return address.isNull() ? each.compare(host, Qt::CaseInsensitive) == 0 || each == "*." + host.section('.', 1)
                                : address.isEqual(QHostAddress(each)) || (address.isLoopback() && each == u"localhost");
    });
}

/// Nothing while it is valid.
QString dateFault(const QSslCertificate& certificate)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (certificate.expiryDate() < now)
        return tr("The server's certificate expired on %1. Get a new bundle or certificate, or set this computer's "
                  "clock")
            .arg(day(certificate.expiryDate()));
    if (certificate.effectiveDate() > now)
        return tr("The server's certificate is not valid before %1").arg(day(certificate.effectiveDate()));
    return {};
}

QString addressFault(const QSslCertificate& certificate, const QString& host)
{
    return tr("The server's certificate is for %1, and not for %2. UEs must call an address that it names")
        .arg(hostsOf(certificate).join(", "), host);
}

HandshakeWatch::Seen& seenIn(gnutls_session_t session)
{
    return *static_cast<HandshakeWatch::Seen*>(gnutls_db_get_ptr(session));
}

/// In TLS 1.3, OpenSSL refuses a certificate with an alert in the clear, which GnuTLS only fails to decrypt. So the
/// last bytes that came on this thread's connection are kept.
thread_local std::array<quint8, 7> lastRecord{};

ssize_t receive(gnutls_transport_ptr_t socket, void* data, size_t size)
{
    const ssize_t count = recv(int(reinterpret_cast<intptr_t>(socket)), data, size, 0);
    const ssize_t kept = std::clamp<ssize_t>(count, 0, std::ssize(lastRecord));
    std::shift_left(lastRecord.begin(), lastRecord.end(), kept);
    std::copy_n(static_cast<const quint8*>(data) + std::max<ssize_t>(count - kept, 0), kept, lastRecord.end() - kept);
    return count;
}

int lastAlert(gnutls_session_t session)
{
    constexpr std::array<quint8, 6> fatalAlert{21, 3, 3, 0, 2, 2};
    return std::equal(fatalAlert.begin(), fatalAlert.end(), lastRecord.begin()) ? lastRecord.back()
                                                                                : int(gnutls_alert_get(session));
}

/// libmicrohttpd tells of a closed connection only after it has freed the session, and GnuTLS has no hook for alerts.
/// So the last alert is taken as the connection's thread ends.
struct LastWords {
    gnutls_session_t session = nullptr;

    ~LastWords()
    {
        std::array<char, 256> name{};
        size_t size = name.size() - 1;
        unsigned type = 0;
        seenIn(session).alert = lastAlert(session);
        if (gnutls_server_name_get(session, name.data(), &size, &type, 0) == 0)
            seenIn(session).serverName = escapeLine(QString::fromLatin1(name.data()));
    }
};

int onHandshakeMessage(gnutls_session_t session, unsigned type, unsigned, unsigned, const gnutls_datum_t*)
{
    thread_local const LastWords lastWords{session};
    seenIn(session).hello = true;
    seenIn(session).certificateSent |= type == GNUTLS_HANDSHAKE_SERVER_HELLO;
    return 0;
}

QString plainAddress(const QHostAddress& address)
{
    bool isIpv4 = false;
    const quint32 ipv4 = address.toIPv4Address(&isIpv4);
    return (isIpv4 ? QHostAddress(ipv4) : address).toString();
}

QString causeOf(const HandshakeWatch::Seen& seen, const QSslCertificate& certificate, const QString& host)
{
    const QString authorityAdvice = tr("Give it the certificate from `mcxconf account --format ca`");
    const int alert = seen.alert;
    if (!seen.hello)
        return tr("It called without TLS. If the URL in its account starts with http:, give it a new account, or "
                  "listen with --allow-plain-http");
    if (!seen.certificateSent)
        return tr("It offers neither TLS 1.2 nor 1.3 with a cipher that fits the server's certificate");
    if (alert == GNUTLS_A_UNKNOWN_CA)
        return tr("It does not trust the server's CA.") + ' ' + authorityAdvice;
    if (const QString fault = dateFault(certificate); !fault.isEmpty())
        return fault;
    if (alert == GNUTLS_A_CERTIFICATE_EXPIRED)
        return tr("It finds the server's certificate expired, though that is valid until %1. Set the UE's clock")
            .arg(day(certificate.expiryDate()));
    if (!isFor(certificate, host))
        return addressFault(certificate, host);
    return tr("It gave no reason. Most likely it lacks the server's CA, or its clock is far ahead.") + ' '
           + authorityAdvice;
}

} // namespace

Findings certificateWarnings(const TlsIdentity& identity, const Endpoint& endpoint)
{
    const QSslCertificate certificate(identity.certificate);
    Findings findings;
    if (const QString fault = dateFault(certificate); !fault.isEmpty())
        findings.push_back(warning(code::Tls, fault));
    else if (QDateTime::currentDateTimeUtc().daysTo(certificate.expiryDate()) < DaysOfNotice)
        findings.push_back(
            warning(code::Tls, tr("The server's certificate expires on %1").arg(day(certificate.expiryDate()))));

    QStringList here;
    for (const Interface& each : interfaces())
        if (endpoint.isEveryAddress())
            here.append(each.address.toString());
    if (here.isEmpty())
        here.append(endpoint.address.toString());
    if (std::ranges::none_of(here, [&](const QString& host) { return isFor(certificate, host); })) {
        // Whether a name leads here is known only to the UEs' network.
        const bool hasName = certificate.subjectAlternativeNames().contains(QSsl::DnsEntry);
        findings.push_back(
            {hasName ? Severity::Advice : Severity::Warning, code::Tls, addressFault(certificate, here.join(", "))});
    }
    return findings;
}

HandshakeWatch::HandshakeWatch(gnutls_session_int* session)
{
    // No sessions are stored for resumption, so that pointer is free.
    gnutls_db_set_ptr(session, &m_seen);
    gnutls_transport_set_pull_function(session, receive);
    gnutls_transport_set_pull_timeout_function(
        session, [](gnutls_transport_ptr_t socket, unsigned ms) { return gnutls_system_recv_timeout(socket, ms); });
    gnutls_handshake_set_hook_function(session, GNUTLS_HANDSHAKE_ANY, GNUTLS_HOOK_PRE, onHandshakeMessage);
}

Finding HandshakeWatch::failure(const TlsIdentity& identity, const QHostAddress& called) const
{
    const QString host = m_seen.serverName.isEmpty() ? plainAddress(called) : m_seen.serverName;
    return mcx::failure(code::Tls, tr("A UE called, and left before TLS was set up.") + ' '
                                       + causeOf(m_seen, QSslCertificate(identity.certificate), host));
}

} // namespace mcx::link

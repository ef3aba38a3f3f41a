#include "sip/Subscriber.h"

#include "base/Crypto.h"
#include "base/Limits.h"
#include "sip/Sofia.h"

#include <QDeadlineTimer>
#include <QRegularExpression>
#include <QSslConfiguration>
#include <QSslSocket>
#include <QUdpSocket>
#include <atomic>
#include <bit>

namespace mcx::sip {
namespace {

using Kind = Subscriber::News::Kind;

struct Hop {
    QString host;
    quint16 port;
    bool isSecure;
};

Result<Hop> hopOf(const QString& uri)
{
    static const QRegularExpression form(
        R"(\A(sips?):(?:[^\s@<>]+@)?(?|\[([0-9a-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?(;[^\s<>]*)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(uri);
    if (!match.hasMatch())
        return failure(code::BadArgument, tr("%1 is no SIP URI, such as sip:cms@example.org:5060").arg(inQuotes(uri)));
    const bool isSecure = match.captured(1).size() == 4;
    return Hop{match.captured(2), match.hasCaptured(3) ? match.captured(3).toUShort() : quint16(isSecure ? 5061 : 5060),
               isSecure};
}

/// The address of ours from which a host is reached. Connecting a UDP socket sends nothing.
Result<QHostAddress> addressTowards(const Hop& hop)
{
    QUdpSocket socket;
    socket.connectToHost(hop.host, hop.port);
    if (!socket.waitForConnected())
        return failure(code::Link, tr("Cannot talk to %1: %2").arg(hop.host, socket.errorString()));
    return socket.localAddress();
}

/// The library takes a certificate that it refuses for silence, and cannot match an IP address in one.
Result<> checkCertificate(const Hop& hop, const QByteArray& authorities)
{
    QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
    tls.setCaCertificates(QSslCertificate::fromData(authorities));
    QSslSocket socket;
    socket.setSslConfiguration(tls);
    socket.connectToHostEncrypted(hop.host, hop.port);
    if (!socket.waitForEncrypted())
        return failure(code::Tls,
                       tr("Cannot talk to %1: %2").arg(hop.host + ':' + num(hop.port), socket.errorString()));
    return {};
}

QString reasonOf(int status, const char* phrase, const sip_t* message)
{
    const QString warning =
        message && message->sip_warning ? QString::fromUtf8(message->sip_warning->w_text) : QString();
    return escapeLine(num(status) + ' ' + phrase + (warning.isEmpty() ? QString() : " (" + warning + ')'));
}

} // namespace

struct Subscriber::Stack {
    Options options;
    CertificateFolder certificates{};
    EventLoop loop{};
    nua_t* agent = nullptr;
    nua_handle_t* handle = nullptr;
    QByteArray address{}; ///< Ours, as a SIP URI.
    std::vector<News> news{};
    bool isAccepted = false;
    bool hasShutDown = false;
    Stack* abandonedBefore = nullptr; ///< Stacks that could not be destroyed stay reachable.

    void drop()
    {
        if (handle)
            nua_handle_destroy(std::exchange(handle, nullptr));
    }

    void takeAnswer(int status, const char* phrase, const sip_t* response)
    {
        if (status / 100 == 2 && !std::exchange(isAccepted, true))
            news.push_back({Kind::Accepted});
        if (status < 300)
            return;
        // After a failed refresh, only a new SUBSCRIBE can tell (RFC 6665 clause 4.1.2.2).
        const bool mayPass = isAccepted || status == 408 || status == 480 || status == 481
                             || (status >= 500 && status < 600) || status >= 900;
        const sip_retry_after_t* wait = response ? response->sip_retry_after : nullptr;
        news.push_back({mayPass ? Kind::Lost : Kind::Refused,
                        {},
                        reasonOf(status, phrase, response),
                        std::chrono::seconds(wait ? wait->af_delta : 0)});
        drop();
    }

    void takeNotification(const sip_t& request)
    {
        for (const Part& part : partsOf(request).value_or(Parts()))
            if (part.type == options.accept)
                news.push_back({Kind::Notified, part.content});
        const sip_subscription_state_t* state = request.sip_subscription_state;
        if (!state || QByteArray(state->ss_substate).toLower() != "terminated")
            return;
        const QString reason = QString::fromUtf8(state->ss_reason).toLower();
        news.push_back(
            {QStringList{"rejected", "noresource", "invariant"}.contains(reason) ? Kind::Refused : Kind::Lost,
             {},
             escapeLine("terminated: " + reason),
             std::chrono::seconds(QByteArray(state->ss_retry_after).toUInt())});
        drop();
    }

    static void onEvent(nua_event_t event, int status, const char* phrase, nua_t*, void* self, nua_handle_t* about,
                        nua_hmagic_t*, const sip_t* message, tagi_t* tags)
    {
        auto& stack = *static_cast<Stack*>(self);
        if (const tagi_t* own = event == nua_r_get_params ? tl_find(tags, ntatag_contact) : nullptr)
            stack.address =
                textOf(std::bit_cast<const sip_contact_t*>(own->t_value)->m_url).section(';', 0, 0).toUtf8();
        else if (event == nua_r_shutdown)
            stack.hasShutDown = status >= 200;
        else if (about && about != stack.handle && nua_event_is_incoming_request(event) && event != nua_i_notify)
            nua_handle_destroy(about);
        else if (about && about == stack.handle && event == nua_r_subscribe)
            stack.takeAnswer(status, phrase, message);
        else if (about && about == stack.handle && event == nua_i_notify && message)
            stack.takeNotification(*message);
        else if (about && about == stack.handle && event == nua_i_notify)
            stack.takeAnswer(408, phrase, nullptr);
    }
};

Subscriber::Subscriber(std::unique_ptr<Stack> stack) : m_stack(std::move(stack)) {}

Result<std::unique_ptr<Subscriber>> Subscriber::open(Options options)
{
    MCX_CHECK(hopOf(options.notifier));
    const QString first = options.proxy.isEmpty() ? options.notifier : options.proxy;
    MCX_TRY(const Hop hop, hopOf(first));
    // The body holds the token.
    if (!hop.isSecure && !options.allowsPlain && hop.host != u"localhost" && !QHostAddress(hop.host).isLoopback())
        return failure(code::Link, tr("%1 has no TLS. Use sips:, or allow plain connections").arg(first));
    MCX_TRY(const QHostAddress own, addressTowards(hop));
    std::unique_ptr<Stack> stack(new Stack{std::move(options)});
    if (hop.isSecure) {
        MCX_CHECK(checkCertificate(hop, stack->options.authorities));
        // The library also listens, and needs a certificate for that. Nobody is to trust it.
        MCX_TRY(const link::TlsIdentity identity, link::makeAuthority("subscriber", {}));
        MCX_CHECK(stack->certificates.fill(identity, stack->options.authorities));
    }
    // For an IP address a private CA's word must do from here on, and a public one's will not.
    const bool checksName = QHostAddress(hop.host).isNull() || !stack->options.isPrivateAuthority;
    const QByteArray proxy = stack->options.proxy.toUtf8();
    stack->agent =
        nua_create(stack->loop.root(), Stack::onEvent, stack.get(),
                   NUTAG_URL(listeningUrl({own, 0}, hop.isSecure ? "tls" : "").constData()),
                   TAG_IF(!proxy.isEmpty(), NUTAG_PROXY(proxy.constData())),
                   TAG_IF(hop.isSecure, NUTAG_CERTIFICATE_DIR(stack->certificates.path().constData())),
                   TPTAG_TLS_VERIFY_POLICY(checksName ? TPTLS_VERIFY_SUBJECTS_OUT : TPTLS_VERIFY_OUT),
                   NTATAG_MAXSIZE(limits::SipMessageBytes), NUTAG_MEDIA_ENABLE(0), SIPTAG_ALLOW_STR("NOTIFY, OPTIONS"),
                   SIPTAG_SUPPORTED(nullptr), SIPTAG_USER_AGENT_STR("mcxconf"), TAG_END());
    if (!stack->agent)
        return failure(code::Link, tr("Cannot talk to %1: %2").arg(first, qt_error_string(errno)));
    // The library would leave feature tags out of a Contact of its own making.
    nua_get_params(stack->agent, TAG_ANY(), TAG_END());
    for (const QDeadlineTimer patience(std::chrono::seconds(10)); stack->address.isEmpty() && !patience.hasExpired();)
        stack->loop.step(std::chrono::milliseconds(20));
    if (first.contains(u";transport=tcp", Qt::CaseInsensitive))
        stack->address += ";transport=tcp";
    return std::unique_ptr<Subscriber>(new Subscriber(std::move(stack)));
}

Subscriber::~Subscriber()
{
    m_stack->drop();
    nua_shutdown(m_stack->agent);
    // With a notifier that has gone, the library would wait for half a minute. It cannot be destroyed before then.
    for (const QDeadlineTimer patience(std::chrono::seconds(3)); !m_stack->hasShutDown && !patience.hasExpired();)
        m_stack->loop.step(std::chrono::milliseconds(20));
    if (m_stack->hasShutDown) {
        nua_destroy(m_stack->agent);
    } else {
        static std::atomic<Stack*> lastAbandoned;
        Stack* stack = m_stack.release();
        stack->abandonedBefore = lastAbandoned.exchange(stack);
    }
}

void Subscriber::subscribe(const Parts& body)
{
    const Options& options = m_stack->options;
    const QByteArray boundary = randomBytes(12).toHex();
    QByteArray text;
    for (const Part& part : body)
        text += "--" + boundary + "\r\nContent-Type: " + part.type + "\r\n\r\n" + part.content + "\r\n";
    text += "--" + boundary + "--\r\n";
    const QByteArray target = options.notifier.toUtf8();
    const QByteArray from =
        '<' + (hopOf(options.from) ? options.from.toUtf8() : "sip:anonymous@anonymous.invalid") + '>';
    const QByteArray contact =
        '<' + m_stack->address + ">;+g.3gpp.icsi-ref=\"" + options.service.toPercentEncoding() + '"';

    m_stack->drop();
    m_stack->isAccepted = false;
    m_stack->handle = nua_handle(m_stack->agent, nullptr, SIPTAG_TO_STR(('<' + target + '>').constData()),
                                 SIPTAG_FROM_STR(from.constData()), TAG_END());
    nua_subscribe(m_stack->handle, NUTAG_URL(target.constData()), SIPTAG_EVENT_STR(options.event.constData()),
                  SIPTAG_ACCEPT_STR(options.accept.constData()), SIPTAG_EXPIRES_STR("3600"),
                  SIPTAG_CONTACT_STR(contact.constData()),
                  SIPTAG_HEADER_STR(("P-Preferred-Service: " + options.service).constData()),
                  SIPTAG_CONTENT_TYPE_STR(("multipart/mixed;boundary=" + boundary).constData()),
                  SIPTAG_PAYLOAD_STR(text.constData()), TAG_END());
}

std::vector<Subscriber::News> Subscriber::wait(std::chrono::milliseconds longest)
{
    m_stack->loop.step(longest);
    return std::exchange(m_stack->news, {});
}

} // namespace mcx::sip

#include "sip/Notifier.h"

#include "base/Limits.h"
#include "base/Untranslated.h"
#include "sip/Dialog.h"

#include <sofia-sip/msg_addr.h>
#include <sofia-sip/sip_parser.h>
#include <sofia-sip/sip_status.h>

#include <future>

namespace mcx::sip {
namespace {

constexpr std::chrono::milliseconds Tick{50};
constexpr std::chrono::milliseconds BetweenLooks{400};
constexpr std::chrono::milliseconds LongestFarewell{500};
constexpr unsigned IdleConnectionMs = 60'000;
constexpr unsigned LongestQueue = 1000;
/// Many handsets do not listen by TCP, so a long notification goes as the subscription came, as far as UDP can.
constexpr unsigned LargestDatagram = 60'000;

bool accepts(const sip_t& request, const QByteArray& type)
{
    const QByteArrayList fitting{type, "application/*", "*/*"};
    for (const sip_accept_t* each = request.sip_accept; each; each = each->ac_next)
        if (fitting.contains(QByteArray(each->ac_type).toLower()))
            return true;
    return !request.sip_accept;
}

/// The NTA layer leaves each notification's body to us. NUA would send the last one again after a refresh.
class Agent {
public:
    explicit Agent(EventPackage package) : m_package(std::move(package)) {}

    /// Gives the port.
    Result<quint16> listen(const link::Endpoint& endpoint, const std::optional<link::TlsIdentity>& tls)
    {
        static const msg_mclass_t* const headers = sip_extend_mclass(nullptr);
        CertificateFolder certificates;
        if (tls)
            MCX_CHECK(certificates.fill(*tls, tls->certificate));
        // UDP comes first, as the default for a URI that names no transport. A port free for it may be taken for TCP.
        for (int tries = endpoint.port == 0 ? 20 : 1; tries > 0 && !m_agent; --tries) {
            m_agent.reset(nta_agent_create(
                m_loop.root(), URL_STRING_MAKE(listeningUrl(endpoint, tls ? "tls" : "udp").constData()), nullptr,
                nullptr, NTATAG_MCLASS(headers), NTATAG_UA(1), NTATAG_MAXSIZE(limits::SipMessageBytes),
                NTATAG_UDP_MTU(LargestDatagram), NTATAG_USE_NAPTR(0), TPTAG_IDLE(IdleConnectionMs),
                TPTAG_TIMEOUT(IdleConnectionMs), TPTAG_QUEUESIZE(LongestQueue),
                TAG_IF(tls, TPTAG_CERTIFICATE(certificates.path().constData())), TAG_END()));
            const QByteArray tcp = m_agent && !tls ? listeningUrl({endpoint.address, port()}, "tcp") : QByteArray();
            if (!tcp.isEmpty()
                && nta_agent_add_tport(m_agent.get(), URL_STRING_MAKE(tcp.constData()), TPTAG_IDLE(IdleConnectionMs),
                                       TPTAG_TIMEOUT(IdleConnectionMs), TPTAG_QUEUESIZE(LongestQueue), TAG_END())
                       < 0)
                m_agent.reset();
        }
        if (!m_agent)
            return failure(code::Link,
                           tr("Cannot listen on %1 (%2). `mcxconf ports` lists this computer's addresses; if "
                              "the port is in use, stop the other program")
                               .arg(endpoint.authority(), "SIP"));
        m_newcomers.reset(nta_leg_tcreate(m_agent.get(), onRequest, this, NTATAG_NO_DIALOG(1), TAG_END()));
        return port();
    }

    void run(const std::stop_token& stop)
    {
        for (QDeadlineTimer look(BetweenLooks), tick(Tick); !stop.stop_requested();) {
            m_loop.step(Tick);
            if (look.hasExpired()) {
                if (!m_dialogs.empty() && m_package.hasChanged())
                    for (const auto& [leg, dialog] : m_dialogs)
                        dialog->noticeChange();
                look.setRemainingTime(BetweenLooks);
            }
            if (tick.hasExpired()) {
                advance();
                tick.setRemainingTime(Tick);
            }
        }
        m_newcomers.reset();
        for (const auto& [leg, dialog] : m_dialogs)
            dialog->end("deactivated");
        for (const QDeadlineTimer farewell(LongestFarewell); !m_dialogs.empty() && !farewell.hasExpired();
             m_loop.step(Tick / 5))
            advance();
    }

private:
    quint16 port() const
    {
        return QByteArray(tport_name(tport_primaries(nta_agent_tports(m_agent.get())))->tpn_port).toUShort();
    }

    /// For a while only, and then on from there, so that requests are still answered while thousands are told.
    void advance()
    {
        std::erase_if(m_dialogs, [](const auto& each) { return each.second->hasEnded(); });
        const QDeadlineTimer enough(2 * Tick);
        auto next = m_dialogs.lower_bound(m_resumeAt);
        for (; next != m_dialogs.end() && !enough.hasExpired(); ++next)
            next->second->advance();
        m_resumeAt = next == m_dialogs.end() ? nullptr : next->first;
    }

    static int onRequest(void* self, nta_leg_t* leg, nta_incoming_t* transaction, const sip_t* request)
    {
        auto& agent = *static_cast<Agent*>(self);
        const Owned<nta_incoming_t, nta_incoming_destroy> owned(transaction);
        if (request->sip_request->rq_method == sip_method_ack)
            return 0;
        const QByteArray method = request->sip_request->rq_method_name;
        const QByteArray uri = textOf(request->sip_request->rq_url).toUtf8();
        const std::optional<Rejection> rejection = agent.handle(leg, transaction, *request);
        if (rejection)
            agent.reject(transaction, *request, *rejection);
        if (agent.m_package.onAnswer)
            agent.m_package.onAnswer(method, uri, rejection ? rejection->status : 200);
        return 0;
    }

    void reject(nta_incoming_t* transaction, const sip_t& request, const Rejection& rejection) const
    {
        static const QRegularExpression unfit(R"([^ !#-\[\]-~])");
        const QByteArray warning = "399 mcxconf \"" + QString(rejection.why).remove(unfit).left(300).toLatin1() + '"';
        nta_incoming_treply(transaction, rejection.status, sip_status_phrase(rejection.status),
                            TAG_IF(!rejection.why.isEmpty(), SIPTAG_WARNING_STR(warning.constData())),
                            SIPTAG_ALLOW_STR("SUBSCRIBE, OPTIONS"), SIPTAG_ALLOW_EVENTS_STR(m_package.name.constData()),
                            TAG_IF(rejection.status == 420, SIPTAG_UNSUPPORTED(request.sip_require)),
                            TAG_IF(rejection.status == 503, SIPTAG_RETRY_AFTER_STR("40")), TAG_END());
    }

    std::optional<Rejection> check(const sip_t& request) const
    {
        if (request.sip_request->rq_method != sip_method_subscribe)
            return Rejection{request.sip_request->rq_method == sip_method_options ? 200 : 405, {}};
        if (!request.sip_event || m_package.name != request.sip_event->o_type)
            return Rejection{489, {}};
        if (request.sip_require)
            return Rejection{420, {}};
        if (!accepts(request, m_package.mediaType))
            return Rejection{406, tr("Notifications are of the type %1").arg(m_package.mediaType)};
        return {};
    }

    std::optional<Subscribe> read(nta_incoming_t* transaction, const sip_t& request) const
    {
        std::optional<Parts> parts = partsOf(request);
        if (!parts)
            return {};
        const Owned<msg_t, msg_destroy> message(nta_incoming_getrequest(transaction));
        const Owned<tport_t, tport_unref> transport(nta_incoming_transport(m_agent.get(), transaction, nullptr));
        Subscribe read{textOf(request.sip_request->rq_url),
                       std::move(*parts),
                       {},
                       QHostAddress(msg_addrinfo(message.get())->ai_addr),
                       localNameOf(transport.get()).tpn_host};
        for (const sip_p_asserted_identity_t* each = sip_p_asserted_identity(&request); each; each = each->paid_next)
            read.assertedIdentities.append(textOf(each->paid_url));
        return read;
    }

    std::optional<Rejection> checkRoomFor(const QString& caller) const
    {
        if (m_dialogs.size() >= limits::Subscriptions)
            return Rejection{503, tr("More than the limit of %1 subscriptions").arg(limits::Subscriptions)};
        const auto isTheirs = [&](const auto& each) {
            return !each.second->hasEnded() && each.second->watch().caller() == caller;
        };
        if (!caller.isEmpty()
            && size_t(std::ranges::count_if(m_dialogs, isTheirs)) >= limits::SubscriptionsOfOneCaller) {
            // An app that keeps restarting leaves its old ones behind. Those will have failed by the time it tries
            // again.
            for (const auto& each : m_dialogs)
                if (isTheirs(each))
                    each.second->probe();
            return Rejection{
                503, tr("More than the limit of %1 subscriptions of one user").arg(limits::SubscriptionsOfOneCaller)};
        }
        return {};
    }

    std::optional<Rejection> handle(nta_leg_t* leg, nta_incoming_t* transaction, const sip_t& request)
    {
        if (std::optional<Rejection> rejection = check(request))
            return rejection;
        const auto known = m_dialogs.find(leg);
        if (known == m_dialogs.end() ? request.sip_to->a_tag != nullptr : known->second->isEnding())
            return Rejection{481, {}};
        // RFC 6665 clause 4.5.2.
        if (known != m_dialogs.end() && !known->second->isMeantBy(request))
            return Rejection{403, tr("Each subscription needs a dialog of its own")};
        const std::optional<Subscribe> subscribe = read(transaction, request);
        if (!subscribe)
            return Rejection{400, tr("The parts of the body cannot be told apart")};
        if (known != m_dialogs.end()) {
            // Whatever it brings, a subscriber may always leave.
            std::optional<Rejection> rejection = known->second->watch().take(*subscribe);
            if (rejection && !(request.sip_expires && request.sip_expires->ex_delta == 0))
                return rejection;
            known->second->accept(transaction, request);
            return {};
        }

        if (!request.sip_contact)
            return Rejection{400, tr("A subscription needs a Contact")};
        std::unique_ptr<Watch> watch = m_package.watch();
        if (std::optional<Rejection> rejection = watch->take(*subscribe))
            return rejection;
        if (std::optional<Rejection> rejection = checkRoomFor(watch->caller()))
            return rejection;
        auto made = std::make_unique<Dialog>(m_agent.get(), m_package, std::move(watch), request);
        if (!made->leg())
            return Rejection{400, {}};
        nta_leg_bind(made->leg(), onRequest, this);
        const nta_leg_t* own = made->leg();
        Dialog& dialog = *(m_dialogs[own] = std::move(made));
        dialog.accept(transaction, request);
        return {};
    }

    const EventPackage m_package;
    EventLoop m_loop;
    Owned<nta_agent_t, nta_agent_destroy> m_agent;
    Owned<nta_leg_t, nta_leg_destroy> m_newcomers;
    std::map<const nta_leg_t*, std::unique_ptr<Dialog>> m_dialogs;
    const nta_leg_t* m_resumeAt = nullptr;
};

} // namespace

Result<std::unique_ptr<Notifier>> Notifier::start(const link::Endpoint& endpoint,
                                                  const std::optional<link::TlsIdentity>& tls, EventPackage package)
{
    std::promise<Result<quint16>> promised;
    std::future<Result<quint16>> listening = promised.get_future();
    auto notifier = std::make_unique<Notifier>();
    notifier->m_thread = std::jthread(
        [=, package = std::move(package), promised = std::move(promised)](const std::stop_token& stop) mutable {
            Agent agent(std::move(package));
            const Result<quint16> port = agent.listen(endpoint, tls);
            promised.set_value(port);
            if (const Untranslated inEnglish; port)
                agent.run(stop);
        });
    MCX_TRY(const quint16 port, listening.get());
    notifier->m_endpoint = {endpoint.address, port};
    return notifier;
}

} // namespace mcx::sip

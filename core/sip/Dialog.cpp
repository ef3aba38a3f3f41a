#include "sip/Dialog.h"

namespace mcx::sip {
namespace {

using namespace std::chrono_literals;

/// The default of RFC 5875 clause 4.5. It is also the longest, so that a handset that has gone is soon forgotten.
constexpr sip_time_t UsualSeconds = 3600;
/// RFC 5875 clause 4.10 asks for this pause between notifications. The first few changes do not wait for it.
constexpr auto Pause = 5s;
constexpr int Burst = 4;

QByteArray eventOf(const sip_t& request)
{
    const sip_event_t& event = *request.sip_event;
    return event.o_id ? QByteArray(event.o_type) + ";id=" + event.o_id : QByteArray(event.o_type);
}

} // namespace

const tp_name_t& localNameOf(const tport_t* transport)
{
    return *tport_name(tport_is_secondary(transport) ? tport_parent(transport) : transport);
}

Dialog::Dialog(nta_agent_t* agent, const EventPackage& package, std::unique_ptr<Watch> watch, const sip_t& first)
    : m_agent(agent),
      m_package(package),
      m_watch(std::move(watch)),
      m_event(eventOf(first)),
      m_leg(nta_leg_tcreate(agent, nullptr, nullptr, SIPTAG_CALL_ID(first.sip_call_id), SIPTAG_FROM(first.sip_to),
                            SIPTAG_TO(first.sip_from), NTATAG_REMOTE_CSEQ(first.sip_cseq->cs_seq), TAG_END()))
{
    if (m_leg)
        nta_leg_tag(leg(), nullptr);
}

bool Dialog::isMeantBy(const sip_t& request) const
{
    return eventOf(request) == m_event;
}

void Dialog::accept(nta_incoming_t* transaction, const sip_t& request)
{
    const sip_time_t seconds =
        request.sip_expires ? std::min(request.sip_expires->ex_delta, UsualSeconds) : UsualSeconds;
    m_expiry.setRemainingTime(std::chrono::seconds(seconds));
    m_owesWholeState = true;
    m_transport.reset(nta_incoming_transport(m_agent, transaction, nullptr));
    const tp_name_t& own = localNameOf(m_transport.get());
    m_contact = QByteArray(tport_has_tls(m_transport.get()) ? "<sips:" : "<sip:") + own.tpn_host + ':' + own.tpn_port
                + (tport_is_reliable(m_transport.get()) ? ";transport=tcp>" : ">");
    if (request.sip_contact)
        nta_leg_server_route(leg(), request.sip_record_route, request.sip_contact);
    nta_incoming_tag(transaction, nta_leg_get_tag(leg()));
    nta_incoming_treply(transaction, 200, "OK", SIPTAG_EXPIRES_STR(QByteArray::number(qulonglong(seconds)).constData()),
                        SIPTAG_CONTACT_STR(m_contact.constData()), SIPTAG_ALLOW_EVENTS_STR(m_package.name.constData()),
                        TAG_END());
    advance();
}

void Dialog::probe()
{
    if (!m_nextProbe.hasExpired())
        return;
    m_nextProbe.setRemainingTime(1min);
    m_owesWholeState = true;
}

void Dialog::end(const char* reason)
{
    if (m_endReason.isEmpty())
        m_endReason = reason;
}

void Dialog::advance()
{
    if (m_expiry.hasExpired())
        end("timeout");
    // RFC 5875 clause 4.7: one at a time, so that none overtakes another.
    if (m_unanswered || m_hasEnded)
        return;
    const auto now = std::chrono::steady_clock::now();
    Watch::Update update;
    if (m_owesWholeState || (m_mayHaveChanged && m_paidUntil < now + (Burst - 1) * Pause)) {
        update = m_watch->next(m_owesWholeState);
        if (!m_owesWholeState && !update.body.isEmpty())
            m_paidUntil = std::max(m_paidUntil, now) + Pause;
        m_owesWholeState = m_mayHaveChanged = false;
    }
    if (update.isRevoked)
        end("rejected");
    if (!update.body.isEmpty() || !m_endReason.isEmpty())
        notify(update.body);
}

void Dialog::notify(const QByteArray& body)
{
    m_hasToldEnd = !m_endReason.isEmpty();
    const QByteArray state =
        m_hasToldEnd ? "terminated;reason=" + m_endReason
                     : "active;expires=" + QByteArray::number(std::max<qint64>(1, m_expiry.remainingTime() / 1000));
    // A handset behind a NAT, or with no certificate, can be reached only on the connection that it opened.
    tport_t* connection =
        tport_is_reliable(m_transport.get()) && !tport_is_closed(m_transport.get()) ? m_transport.get() : nullptr;
    // On a new one we could not tell who answers.
    if (!connection && tport_has_tls(m_transport.get())) {
        m_hasEnded = true;
        return;
    }
    m_unanswered.reset(
        nta_outgoing_tcreate(leg(), onResponse, this, nullptr, SIP_METHOD_NOTIFY, nullptr,
                             SIPTAG_EVENT_STR(m_event.constData()), SIPTAG_SUBSCRIPTION_STATE_STR(state.constData()),
                             SIPTAG_CONTACT_STR(m_contact.constData()), TAG_IF(connection, NTATAG_TPORT(connection)),
                             TAG_IF(!body.isEmpty(), SIPTAG_CONTENT_TYPE_STR(m_package.mediaType.constData())),
                             TAG_IF(!body.isEmpty(), SIPTAG_PAYLOAD_STR(body.constData())), TAG_END()));
    m_hasEnded = !m_unanswered;
}

int Dialog::onResponse(void* self, nta_outgoing_t* transaction, const sip_t*)
{
    auto& dialog = *static_cast<Dialog*>(self);
    const int status = nta_outgoing_status(transaction);
    if (status < 200)
        return 0;
    if (dialog.m_package.onAnswer)
        dialog.m_package.onAnswer("NOTIFY", textOf(nta_outgoing_request_uri(transaction)).toUtf8(), status);
    // A subscriber that missed one is out of step, and must subscribe anew.
    dialog.m_hasEnded = status >= 300 || dialog.m_hasToldEnd;
    dialog.m_unanswered.reset();
    return 0;
}

} // namespace mcx::sip

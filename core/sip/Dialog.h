#pragma once

#include "base/Owned.h"
#include "sip/EventPackage.h"
#include "sip/Sofia.h"

#include <QDeadlineTimer>

namespace mcx::sip {

/// The notifier's side of one subscription: when it is told what, and when it ends.
class Dialog {
public:
    Dialog(nta_agent_t* agent, const EventPackage& package, std::unique_ptr<Watch> watch, const sip_t& first);

    nta_leg_t* leg() const { return m_leg.get(); }
    Watch& watch() const { return *m_watch; }
    bool hasEnded() const { return m_hasEnded; }
    bool isEnding() const { return m_hasEnded || !m_endReason.isEmpty(); }
    /// Whether a later SUBSCRIBE in this dialog is for this subscription.
    bool isMeantBy(const sip_t& request) const;

    /// Answers a SUBSCRIBE that the watch has taken.
    void accept(nta_incoming_t* transaction, const sip_t& request);
    void noticeChange() { m_mayHaveChanged = true; }
    /// Tells the whole state again, to find out whether the subscriber is still there.
    void probe();
    /// `reason` is one of RFC 6665 clause 4.1.3.
    void end(const char* reason);
    /// Sends what is due.
    void advance();

private:
    static int onResponse(void* self, nta_outgoing_t* transaction, const sip_t* response);
    void notify(const QByteArray& body);

    nta_agent_t* m_agent;
    const EventPackage& m_package;
    std::unique_ptr<Watch> m_watch;
    QByteArray m_event;
    Owned<nta_leg_t, nta_leg_destroy> m_leg;
    Owned<tport_t, tport_unref> m_transport;
    Owned<nta_outgoing_t, nta_outgoing_destroy> m_unanswered;
    QByteArray m_contact;
    QDeadlineTimer m_expiry;
    QDeadlineTimer m_nextProbe;
    std::chrono::steady_clock::time_point m_paidUntil;
    QByteArray m_endReason;
    bool m_owesWholeState = false;
    bool m_mayHaveChanged = false;
    bool m_hasToldEnd = false;
    bool m_hasEnded = false;
};

/// Our own end of the transport by which a request came.
const tp_name_t& localNameOf(const tport_t* transport);

} // namespace mcx::sip

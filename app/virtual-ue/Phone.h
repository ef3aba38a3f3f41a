#pragma once

#include "link/Obex.h"
#include "virtual-ue/Client.h"

namespace mcx::ue {

/// A phone's modem port: AT commands, and an OBEX server with the DM client behind it. Bytes in, bytes out.
class Phone {
public:
    explicit Phone(Handset& handset) : m_handset(handset), m_inObex(handset.behaviour.obexCommand.isEmpty()) {}

    QByteArray receive(const QByteArray& bytes);

    bool isInObex() const { return m_inObex; }
    int aborts() const { return m_aborts; }
    bool hasDropped() const { return m_client && m_client->hasDropped(); }
    /// How each session ended.
    std::function<void(const Result<SessionFacts>&)> onSession;

private:
    QByteArray answerAt(const QString& command);
    std::optional<link::obex::Packet> answerObex(const link::obex::Packet& request);
    link::obex::Opcode takeObject();
    void offer(const dm::Packet& packet);

    Handset& m_handset;
    bool m_inObex;
    bool m_echo = true;
    bool m_numeric = m_handset.behaviour.faults.numeric;
    int m_aborts = 0;
    QByteArray m_input;
    quint16 m_maxPacket = link::obex::SmallestPacket;
    QByteArray m_putType;
    link::obex::Object m_put;
    std::deque<link::obex::Packet> m_offered;
    std::optional<Client> m_client;
};

} // namespace mcx::ue

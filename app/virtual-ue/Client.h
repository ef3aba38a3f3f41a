#pragma once

#include "virtual-ue/Oddities.h"
#include "virtual-ue/TreeAccess.h"

#include <deque>

namespace mcx::ue {

struct SessionFacts {
    int messages = 0; ///< Round trips.
    int writeCommands = 0;
    int unfinishedMessages = 0; ///< Ours without Final.
};

/// The client's side of one DM session: messages in, messages out.
class Client {
public:
    /// `calledWith` is the session ID of the package 0 that asked for the session, if one did.
    explicit Client(Handset& handset, std::optional<quint16> calledWith = {});
    ~Client();
    Q_DISABLE_COPY_MOVE(Client)

    dm::Packet start();
    /// The answer to a server's message, or nothing if the session is over.
    Result<std::optional<dm::Packet>> receive(const dm::Packet& packet);

    /// Where the next message goes.
    const QString& url() const { return m_url; }
    SessionFacts facts() const { return {m_received, m_tree.writeCommands(), m_unfinished}; }
    /// Whether a fault has ended the session by holding the link open, or by dropping it.
    bool isSilent() const { return m_received > 0 && m_received == m_faults.silent; }
    bool hasDropped() const { return m_received > 0 && m_received == m_faults.drop; }

private:
    dm::Message nextMessage();
    void queuePackage1();
    Result<bool> takeVerdict(const dm::Message& message);
    dm::Status judgeServer(const dm::Message& message, const dm::Packet& packet, dm::Message& reply);
    void run(const dm::Header& header, const dm::Command& command);
    void runAtomic(const dm::Header& header, const dm::Command& atomic);
    dm::Status write(dm::Verb verb, dm::Item item);
    void queueStatus(const dm::Header& header, const dm::Command& command, dm::Status status);
    Result<dm::Packet> send(dm::Message message);

    Handset& m_handset;
    TreeAccess m_tree;
    const std::optional<quint16> m_calledWith;
    const QString m_sessionId;
    QString m_url;
    dm::Scheme m_scheme;
    const Faults& m_faults;
    Oddities m_oddities;
    std::deque<dm::Command> m_queue;
    std::vector<dm::Command> m_lastSent;
    std::optional<dm::Item> m_partial;
    int m_sent = 0;
    int m_received = 0;
    int m_unfinished = 0;
    int m_refusals = 0;
    int m_distrusted = 0;    ///< The server's messages in a row that did not prove it.
    bool m_accepted = false; ///< The server has said 212.
    bool m_serverProved = false;
};

} // namespace mcx::ue

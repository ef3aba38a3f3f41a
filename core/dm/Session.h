#pragma once

#include "dm/Host.h"

namespace mcx::dm {

/// The header of the server's answer to a message.
Message replyTo(const Header& incoming, int msgId);

/// The server's side of one session with an authenticated client: messages in, messages out.
class Session {
public:
    /// How a message showed that it belongs to the session.
    enum class Proof { RespUri, Credentials };

    struct Start {
        Caller caller;
        Account account;
        Scheme scheme;
        Syntax syntax;
        QString respUri;
        int messagesSent;
    };

    Session(Host& host, Start start);
    ~Session();
    Q_DISABLE_COPY_MOVE(Session)

    /// `messagesSent` counts the challenges that went out in the session's name meanwhile, if any did.
    Packet respond(const Message& message, Proof proof, int messagesSent);
    /// If the client now goes silent, this is the likely cause.
    void suspect(Finding why) { m_suspicion = std::move(why); }
    const std::optional<Finding>& suspicion() const { return m_suspicion; }
    /// Ends the session without a word to the client. The job learns why.
    void lose(Finding why);

    bool isOver() const { return m_over; }
    int messagesSent() const { return m_start.messagesSent; }
    Scheme scheme() const { return m_start.scheme; }
    const Account& account() const { return m_start.account; }
    const Caller& caller() const { return m_start.caller; }
    const QStringList& secretLeaves() const { return m_conversation.secretLeaves; }

private:
    void answerHeader(const Message& message, Proof proof, Message& reply);
    bool takeVerdict(const Message& message, bool isOnChallenge);
    void tryNextPassword(bool isNewChallenge);
    void startWith(const QString& password);
    Packet sign(Message message) const;
    void answerCommands(const Message& message, bool accepted, Message& reply);
    Status answerAlert(const Command& alert);
    void store();

    Host& m_host;
    Start m_start;
    Scheme m_serverScheme;
    QStringList m_passwords; ///< The one in use, and those to try if it is refused.
    std::optional<Finding> m_suspicion;
    Conversation m_conversation;
    std::optional<Task<Done>> m_job;
    bool m_first = true;
    bool m_over = false;
    bool m_abortedByClient = false;
    int m_refusals = 0;
    int m_interruptions = 0;
    int m_idleMessages = 0;
};

} // namespace mcx::dm

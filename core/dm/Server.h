#pragma once

#include "dm/Gate.h"
#include "dm/Session.h"

#include <atomic>

namespace mcx::dm {

/// An OMA DM 1.2 server with no I/O of its own: a transport hands it each message and sends what it answers.
/// It serves many devices at once, from any threads.
class Server {
public:
    struct Incoming {
        Packet packet;
        QString link;
        QString token{};   ///< From the RespURI that the message came to, or from the last answer on this cable.
        QString baseUri{}; ///< Where the client reached us. Empty on a cable, which needs no RespURI.
        QString expectedDeviceId{};
    };
    struct Outgoing {
        Packet packet;
        QString token{};
        bool isLast = false; ///< The client will send nothing more.
    };

    /// The query parameter of a RespURI that holds the token.
    static constexpr QStringView TokenParameter = u"s";

    explicit Server(Host& host) : m_host(host), m_gate(host) {}
    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    /// Fails with code::Authentication once a caller has had all its tries, and otherwise if the message is unreadable.
    Result<Outgoing> receive(const Incoming& incoming);

    /// The largest message that is taken. It is small until the caller has proved itself.
    qint64 limitFor(const QString& token, const QString& link) const;

    /// Ends the sessions that have been silent for longer than this.
    void expire(std::chrono::milliseconds silence);
    void close(const QString& token, const Finding& why);
    void closeAll(const Finding& why);
    void forgetChallenges(const QString& link) { m_gate.forget(link); }
    /// Lets running sessions finish, and starts no new one.
    void stopAdmitting() { m_admitting = false; }
    int sessionCount() const;

private:
    struct Entry;
    using EntryPtr = std::shared_ptr<Entry>;

    Result<Outgoing> dispatch(const Message& message, const Incoming& incoming, const Caller& caller);
    EntryPtr open(const Message& message, const Incoming& incoming, const Caller& caller, const Gate::Pass& pass);
    std::optional<Outgoing> deliver(Entry& entry, const Message& message, const Packet& packet, Session::Proof proof,
                                    int messagesSent = 0);
    Finding refuseUnreadable(const Incoming& incoming, const Finding& fault);
    std::vector<EntryPtr> entries(const std::function<bool(const Entry&)>& wanted) const;
    void end(Entry& entry, const Finding& why);
    void forget(const Entry& entry);

    Host& m_host;
    Gate m_gate;
    mutable std::mutex m_mutex;
    std::map<QString, EntryPtr> m_sessions;
    std::atomic<bool> m_admitting = true;
};

} // namespace mcx::dm

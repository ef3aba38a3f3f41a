#pragma once

#include "dm/Message.h"
#include "dm/Task.h"

#include <deque>
#include <map>
#include <set>

namespace mcx::dm {

/// One command with one item, the only form that every client accepts.
struct Request {
    Verb verb;
    Item item;
    qint64 expectedBytes = 0; ///< For a Get, how long the value may be.
};

struct Reply {
    Status status = Status::Missing;
    std::vector<Item> items{};
    QString doubt{}; ///< Why the answer to a Get cannot be believed. It then has no items.
};
using Replies = std::vector<Reply>;

Finding passwordRefused();
/// What to do about a UE whose account is not the one that we have.
QString accountAdvice();

/// A job's view of a session: it sends any number of requests and gets their replies. How they are packed into
/// messages, cut into chunks and sent again is decided here.
class Conversation {
public:
    struct Manner {
        bool atomic = false;
        bool singly = false; ///< Each in a message of its own.
        /// Once this is true of a reply, the requests that are still unsent end as NotRun.
        std::function<bool(size_t index, Status status)> stopAfter{};
    };

    /// What the client was busy with when the session was lost.
    struct Unanswered {
        std::vector<Request> requests;
        bool atomic = false;
        bool stuckAtFirst = false; ///< It is the only one, or the client had answered up to it.
    };

    struct Wait {
        Conversation* conversation;
        bool await_ready() const { return conversation->m_unsent.empty(); }
        void await_suspend(std::coroutine_handle<> job) const { conversation->m_job = job; }
        Replies await_resume() const { return std::move(conversation->m_replies); }
    };

    // For the job.
    Wait send(std::vector<Request> requests);
    Wait send(std::vector<Request> requests, Manner manner);
    /// Why the session is over, if it is. Requests then end at once, with no status.
    const std::optional<Finding>& lost() const { return m_lost; }
    const Unanswered& unanswered() const { return m_unanswered; }
    /// Whether a request fits one message, and whether it can be sent at all.
    bool fitsMessage(const Request& request) const;
    bool canSend(const Request& request) const;

    Syntax syntax = Syntax::Xml;
    QMap<QString, QString> devInfo; ///< The leaves of ./DevInfo, by name.
    qint64 maxMsgSize = 16384;      ///< The client's. This much is assumed of one that does not say.
    std::optional<qint64> maxObjSize;
    int maxCommands = Options().maxCommands;
    bool largeObjects = false;
    QString serverPassword;                         ///< The first that the client accepted.
    QStringList secretLeaves{"Key", "AAuthSecret"}; ///< Names of leaves to mask in traces.
    std::function<void(int done, int total)> onProgress;

    // For the session.
    /// Adds the next commands to a message that has its header and statuses, and with them is `size` bytes when signed.
    /// If not even one fits, the session is lost.
    void fill(Message& message, qint64 size);
    void takeStatus(const Command& status);
    /// Gives the status to answer with, if the Results need one.
    std::optional<Status> takeResults(const Command& results);
    /// Whether the client is waiting for the next slice of a large object.
    bool isSendingChunks() const { return m_chunkOffset > 0; }
    /// The client has not run the last commands, or has dropped the large object.
    void sendAgain();
    /// Results may be missing from this package, for this reason.
    void noteDamage(const QString& why) { m_damage = why; }
    /// The client has answered all that it will. The job goes on if it has every reply.
    void endPackage();
    void lose(Finding why);
    /// Grows with every status and byte of results, so that a client that only repeats itself can be told.
    qint64 received() const { return m_received; }

private:
    using Reference = std::pair<QString, QString>; ///< MsgID and CmdID.

    Command commandFor(size_t index) const;
    qint64 replySize(const Request& request) const;
    void addChunk(Message& message, qint64 room);
    bool takeItem(size_t index, const Item& item);
    void doubt(size_t index, const QString& why);
    void loseForSize(const Request& request);
    void resumeJob();

    std::vector<Request> m_requests;
    Replies m_replies;
    Manner m_manner;
    std::deque<size_t> m_unsent;
    std::map<Reference, size_t> m_sent;
    std::optional<Reference> m_atomic;
    QString m_lastMsgId;
    qsizetype m_chunkOffset = 0;
    std::optional<size_t> m_openResult; ///< The request whose last item still lacks slices.
    qint64 m_received = 0;
    qint64 m_buffered = 0;
    qint64 m_largestHeader = 0;
    int m_unauthorised = 0; ///< Packages in a row with commands that were refused for our credentials.
    std::set<std::pair<size_t, QString>> m_sources; ///< Of this package's results, by request.
    QString m_damage;
    std::coroutine_handle<> m_job;
    std::optional<Finding> m_lost;
    Unanswered m_unanswered;
};

} // namespace mcx::dm

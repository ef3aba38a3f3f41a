#pragma once

#include "dm/Host.h"

#include <chrono>
#include <list>
#include <mutex>

namespace mcx::dm {

using Clock = std::chrono::steady_clock;

/// Decides whether a message proves who sent it, and challenges those that do not. Thread-safe.
class Gate {
public:
    struct Pass {
        Account account;
        Scheme scheme;
        int messagesSent; ///< Up to our last challenge, which the session's MsgID continues from.
    };
    /// Either a pass, or a challenge to send. With neither, the caller has had all its tries.
    struct Verdict {
        std::optional<Pass> pass;
        std::optional<Packet> challenge;
    };

    explicit Gate(Host& host) : m_host(host) {}

    /// `messagesSent` is what the session has sent so far, if the message claims to belong to one.
    Verdict check(const Message& message, const Packet& packet, const Caller& caller, int messagesSent);
    /// Reports the callers who were challenged before a time and never came back.
    void expire(Clock::time_point before);
    /// For a link that has failed, whose callers could not have come back.
    void forget(const QString& link);

private:
    struct Attempt {
        Caller caller;
        QString sessionId;
        int sentBefore = 0;
        int count = 0;
        QByteArray nonce{};
        Clock::time_point time{};
        bool reported = false;
        Finding failure{};
        QByteArray lastRequest{}; ///< Its hash.
    };

    std::optional<Pass> verify(const Message& message, const Packet& packet, const Host::Admission& admission);
    static Packet refuse(const Message& message, const Packet& packet, Account account, const Challenge& challenge,
                         int msgId);

    Host& m_host;
    std::mutex m_mutex;
    std::list<Attempt> m_attempts;
};

} // namespace mcx::dm

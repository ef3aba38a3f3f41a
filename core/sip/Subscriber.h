#pragma once

#include "base/Result.h"
#include "sip/Part.h"

#include <chrono>
#include <memory>

namespace mcx::sip {

/// Holds one subscription, and refreshes it (RFC 6665 clause 4.1). It belongs to the thread that made it.
class Subscriber {
public:
    struct Options {
        QString notifier; ///< The Request-URI.
        QString proxy{};  ///< Where requests go, if not straight there.
        QString from{};
        QByteArray event;
        QByteArray accept;
        QByteArray service;       ///< An IMS communication service identifier.
        QByteArray authorities{}; ///< As PEM, for sips:.
        bool isPrivateAuthority = false;
        bool allowsPlain = false; ///< Do without TLS also beyond loopback.
    };
    struct News {
        enum class Kind {
            Accepted,
            Notified,
            Lost,    ///< It may be had again later.
            Refused, ///< Asking again would not help.
        };
        Kind kind;
        QByteArray body{};
        QString why{};
        std::chrono::seconds retryAfter{}; ///< As the notifier asks.
    };

    static Result<std::unique_ptr<Subscriber>> open(Options options);
    /// Ends the subscription.
    ~Subscriber();

    /// In place of any earlier subscription.
    void subscribe(const Parts& body);
    std::vector<News> wait(std::chrono::milliseconds longest);

private:
    struct Stack;
    explicit Subscriber(std::unique_ptr<Stack> stack);

    std::unique_ptr<Stack> m_stack;
};

} // namespace mcx::sip

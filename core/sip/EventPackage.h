#pragma once

#include "sip/Part.h"

#include <QHostAddress>

#include <functional>
#include <memory>
#include <optional>

/// What an event package (RFC 6665 clause 5) decides, and the notifier leaves to it. All runs on the notifier's thread.
namespace mcx::sip {

struct Subscribe {
    QString uri; ///< The Request-URI.
    Parts parts;
    QStringList assertedIdentities; ///< As the sender claims them.
    QHostAddress peer;
    QString calledHost;
};

struct Rejection {
    int status;
    QString why;
};

/// The state of one subscription.
class Watch {
public:
    struct Update {
        QByteArray body{};      ///< Empty if there is nothing to tell.
        bool isRevoked = false; ///< The subscriber may no longer be told anything.
    };

    virtual ~Watch() = default;
    /// For the first SUBSCRIBE and each later one. After a rejection, all is as it was.
    virtual std::optional<Rejection> take(const Subscribe& request) = 0;
    /// Whose share of the subscriptions it counts against. Empty for nobody's.
    virtual QString caller() const = 0;
    /// The whole state, or what has changed since the last update.
    virtual Update next(bool isWhole) = 0;
};

struct EventPackage {
    QByteArray name;
    QByteArray mediaType; ///< Of its notifications.
    std::function<std::unique_ptr<Watch>()> watch;
    /// Whether anything may have changed since this was last asked.
    std::function<bool()> hasChanged;
    std::function<void(const QByteArray& method, const QByteArray& uri, int status)> onAnswer{};
};

} // namespace mcx::sip

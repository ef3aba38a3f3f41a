#pragma once

#include "documents/DocumentType.h"

namespace mcx::xcap {

/// Who sent a request.
struct Principal {
    enum class Kind {
        Anonymous,
        User,
        Server, ///< On the authorised MCS server list (TS 24.484 clause 6.2.4.1).
        Administrator
    };

    Kind kind = Kind::Anonymous;
    QStringList identities{};
    QMap<Service, QString> lackedScopes{}; ///< The services that its token does not open, with a scope that would.

    bool isAnonymous() const { return kind == Kind::Anonymous; }
    bool isAdministrator() const { return kind == Kind::Administrator; }
    bool readsEveryUser() const { return kind >= Kind::Server; }
};

} // namespace mcx::xcap

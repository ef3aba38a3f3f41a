#pragma once

#include "dm/Account.h"
#include "dm/Conversation.h"

namespace mcx::dm {

/// Who is calling, and over what.
struct Caller {
    QString deviceId;
    QString link;               ///< An address or a serial port, for reports.
    QString expectedDeviceId{}; ///< On a cable, what the device said before the session.
};

/// What the session engine needs from the program around it. Calls come from any thread.
class Host {
public:
    struct Admission {
        /// Those that the device may use, newest first. Never empty: an unknown device gets one that nothing can
        /// match, so that it is answered exactly as a wrong secret is.
        std::vector<Account> accounts;
        std::optional<Finding> refusal{};
        QString ifWrong{}; ///< What to say if none of them fits, where there is more to say than that.
    };

    virtual ~Host() = default;

    virtual Admission admit(const Caller& caller) = 0;
    /// Called before a new nonce is sent, and after one is received.
    virtual Result<> storeNonces(const Account& account) = 0;
    /// The work to do on an authenticated device. It runs to its end, also if the session is lost.
    virtual Task<Done> serve(Conversation& conversation, Caller caller, Account account) = 0;
    virtual void turnedAway(const Caller& caller, const Finding& why) = 0;
    /// About a message that belongs to no device.
    virtual void notice(const Finding& finding) = 0;
    virtual void trace(const Caller& caller, bool fromDevice, const QByteArray& message,
                       const QStringList& secretLeaves) = 0;
};

} // namespace mcx::dm

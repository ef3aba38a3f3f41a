#pragma once

#include "dm/Message.h"

#include <chrono>

namespace mcx::ue {

/// Ways in which a virtual UE can misbehave. A count of 0 is off.
struct Faults {
    bool corrupt = false; ///< Answers 200, and stores another value.
    bool forget = false;  ///< Answers 200, and stores nothing.
    bool refuseDelete = false;
    bool refuseExt = false;
    bool writeOnlyKey = false;
    bool omitStatus = false; ///< Runs write commands, and gives no status for them.
    bool ignoreRespUri = false;
    int refuse = 0; ///< Refuses the Nth write command.
    int full = 0;   ///< Has room for so many more nodes.
    int silent = 0; ///< Does not answer the server's Nth message.
    int drop = 0;   ///< Drops the link at the server's Nth message.
    QString lack{}; ///< Has no node of this name.

    // Reading.
    bool spillEmpty = false;   ///< Splits its replies early, and empties the first value after the split.
    int blankRead = 0;         ///< Gives the Nth value of a session as empty, with no Size.
    bool brokenCdata = false;  ///< Puts values into CDATA without regard for a "]]>" in them.
    bool rawAmpersand = false; ///< Does not escape "&".
    bool stallLarge = false;   ///< Never sends a value that is larger than its MaxMsgSize, nor anything after it.

    // Options and schema.
    bool leaveOnTnds = false;
    bool leaveOnAtomic = false;
    bool garbageList = false; ///< Cuts its answer to a ?list= short.
    bool endlessList = false; ///< Repeats it for ever.
    bool fixedRoot = false;   ///< Answers 500 to a new node at the top of its tree.
    bool listsOnly = false;   ///< In the MOs of profiles and groups, takes every name for a list entry.
    bool noTypes = false;     ///< Tells no MO's identifier.

    // Session and account.
    bool twoRefusals = false;  ///< Refuses a wrong server password twice with 407, and leaves.
    int loseReply = 0;         ///< Misses the server's third message so many times, and its last once.
    bool keepAccount = false;  ///< Ignores a bootstrap for an account node that exists, and reports success.
    bool binBootstrap = false; ///< Takes a bootstrap only if its Format is bin.
    bool eagerAccount = false; ///< Uses a new password at once, and not from the next session on.
    bool fixedAccount = false; ///< Does not let its passwords be replaced.

    // The serial port.
    bool noisy = false;        ///< Unsolicited lines, and answers in pieces.
    bool numeric = false;      ///< Was left in ATV0.
    bool serialNumber = false; ///< Answers AT+CGSN with a serial number of 15 digits.
    bool holdGet = false;      ///< Does not answer the GET after a call that it does not believe.
    bool obexPassword = false;
    int baud = 0; ///< Hears only at this speed.

    /// Turns on one, written as on the command line: "forget", "refuse=3".
    Result<> enable(const QString& text);
    static QString help();
};

/// What kind of DM client a virtual UE has.
struct Behaviour {
    dm::Syntax syntax = dm::Syntax::Xml;
    int maxMsgSize = 16384;
    bool plain =
        false; ///< Lacks all that is optional: ?list=, TNDS, Atomic, large objects, and replies in several messages.
    int maxUriLength = 0;
    std::chrono::milliseconds delay{0};         ///< Before each message.
    std::chrono::milliseconds patience{15'000}; ///< Before it repeats a message whose reply was lost.
    QString obexCommand = "AT+CPROT=0";         ///< Empty for a port that speaks OBEX at once.
    Faults faults{};
};

} // namespace mcx::ue

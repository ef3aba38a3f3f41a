#pragma once

#include "dm/Status.h"
#include "mo/DmOptions.h"
#include "mo/Node.h"
#include "mo/Wbxml.h"

namespace mcx::dm {

using mo::Syntax;

struct Item {
    QString target{};
    QString source{};
    std::optional<mo::Format> format{};
    QString type{};
    std::optional<qint64> size{};
    std::optional<xml::Markup> data{}; ///< The Data element, with its text or with an inline TNDS document.
    bool moreData = false;

    QByteArray bytes() const { return data ? data->text : QByteArray(); }
    void setBytes(const QByteArray& bytes) { data = xml::Markup{"Data", bytes}; }
    /// The value as a leaf holds it: binary as base64.
    QString value() const;
    /// Whether the data is as long as its Size says, by any of the ways in which clients count.
    bool matchesSize() const;
};

struct Credential {
    std::optional<Scheme> scheme; ///< Nothing if it is one that we do not know.
    QByteArray data;
};

struct Challenge {
    std::optional<Scheme> scheme;
    QByteArray nonce; ///< Raw bytes.
};

enum class Verb { Status, Results, Alert, Add, Replace, Delete, Get, Copy, Exec, Atomic, Sequence };
constexpr auto verbName = names<Verb>({{Verb::Status, "Status"},
                                       {Verb::Results, "Results"},
                                       {Verb::Alert, "Alert"},
                                       {Verb::Add, "Add"},
                                       {Verb::Replace, "Replace"},
                                       {Verb::Delete, "Delete"},
                                       {Verb::Get, "Get"},
                                       {Verb::Copy, "Copy"},
                                       {Verb::Exec, "Exec"},
                                       {Verb::Atomic, "Atomic"},
                                       {Verb::Sequence, "Sequence"}});

struct Command {
    Verb verb = Verb::Status;
    QString id{};
    std::vector<Item> items{};
    std::vector<Command> inner{};
    Alert alert = Alert::None;

    // For Status and Results: what is answered.
    QString msgRef{};
    QString cmdRef{};
    QString cmd{};
    QString targetRef{};
    QString sourceRef{};
    Status status = Status::Missing;
    std::optional<Challenge> challenge{};

    bool answersHeader() const { return verb == Verb::Status && (cmdRef == u"0" || cmd == u"SyncHdr"); }
};

struct Header {
    QString verDtd = "1.2";
    QString verProto = "DM/1.2";
    QString sessionId{};
    QString msgId{};
    QString target{};
    QString source{};
    QString sourceName{};
    QString respUri{};
    std::optional<Credential> credential{};
    std::optional<qint64> maxMsgSize{};
    std::optional<qint64> maxObjSize{};
};

struct Message {
    Header header;
    std::vector<Command> body{};
    bool final = true;
    QString damage{}; ///< If it came as broken XML, the fault. The Results that held it may be missing.

    const Command* headerStatus() const;
    bool hasAlert(Alert alert) const;
    /// Whether this is the start of a package 1.
    bool opensSession() const { return hasAlert(Alert::ClientStarted) || hasAlert(Alert::ServerStarted); }

    /// Appends a command and numbers it, and those inside it.
    Command& add(Command command);
    /// Appends the Status for another message's header, or for one of its commands.
    Command& answer(const Header& answered, Status status);
    Command& answer(const Header& answered, const Command& command, Status status);

private:
    int m_lastId = 0;
};

/// A message on its way: the bytes, and the x-syncml-hmac header that may travel beside them.
struct Packet {
    QByteArray body;
    QByteArray hmac{};
};

QByteArray messageMediaType(Syntax syntax);
QString tndsMediaType(Syntax syntax);

} // namespace mcx::dm

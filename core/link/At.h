#pragma once

#include "base/Imei.h"
#include "link/Channel.h"

#include <functional>

/// The few AT commands (TS 27.007) that identify a phone and switch its port to OBEX.
namespace mcx::link {

struct AtAnswer {
    enum class Verdict { Ok, Connect, Error, Numeric };

    Verdict verdict;
    QStringList lines; ///< Without the echo and unsolicited lines.
};

/// Collects the answer to one command from bytes that come in any pieces.
class AtParser {
public:
    explicit AtParser(QString command) : m_command(std::move(command)) {}

    std::optional<AtAnswer> feed(const QByteArray& bytes);

private:
    std::optional<AtAnswer::Verdict> takeLine(const QString& line);

    QString m_command;
    QByteArray m_pending;
    QStringList m_lines;
};

struct PhoneIdentity {
    Imei imei;
    QString maker;
    QString model;
};

class AtPort {
public:
    AtPort(Channel& channel, Milliseconds timeout) : m_channel(channel), m_timeout(timeout) {}

    /// Whether the port answers AT. One that another program has left in ATV0 or ATQ1 is set right.
    Result<bool> answers();
    /// Gets a port to answer AT, also one that an earlier run left in OBEX.
    Result<> wake();
    /// Prefers an IMEI that is known, since AT+CGSN may give a serial number that looks like one.
    Result<PhoneIdentity> identify(const std::function<bool(Imei)>& isKnown = {});
    Result<> enterObex(const QString& command);

private:
    /// Nothing if the phone stays silent.
    Result<std::optional<AtAnswer>> ask(const QString& command, Milliseconds timeout);
    Result<> drain(Milliseconds quiet);
    Milliseconds patience() const;

    Channel& m_channel;
    Milliseconds m_timeout;
};

} // namespace mcx::link

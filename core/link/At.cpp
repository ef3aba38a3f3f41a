#include "link/At.h"

#include "link/Obex.h"

#include <QDeadlineTimer>
#include <QRegularExpression>

namespace mcx::link {
namespace {

using namespace std::chrono_literals;

constexpr qsizetype LongestLine = 4096;
constexpr qsizetype MostLines = 64;

} // namespace

std::optional<AtAnswer> AtParser::feed(const QByteArray& bytes)
{
    for (const char byte : bytes) {
        if (byte != '\r' && byte != '\n') {
            if (m_pending.size() < LongestLine && uchar(byte) >= ' ' && uchar(byte) < 0x7F)
                m_pending += byte;
        } else if (const auto verdict = takeLine(QString::fromLatin1(std::exchange(m_pending, {})).trimmed())) {
            return AtAnswer{*verdict, m_lines};
        }
    }
    return {};
}

std::optional<AtAnswer::Verdict> AtParser::takeLine(const QString& line)
{
    static const QRegularExpression error(R"(^(ERROR|\+CM[ES] ERROR.*|COMMAND NOT SUPPORT)$)");
    if (line == u"OK")
        return AtAnswer::Verdict::Ok;
    // V.250 clause 6.2.6. Other commands may have 0 for their answer.
    if (line == u"0" && m_command == u"AT")
        return AtAnswer::Verdict::Numeric;
    if (line.startsWith(u"CONNECT"))
        return AtAnswer::Verdict::Connect;
    if (line.contains(error))
        return AtAnswer::Verdict::Error;

    // An answer may repeat its command's name. A line with any other such name is unsolicited, like RING.
    static const QRegularExpression named(R"(^([+^*$%#][A-Z0-9]+)(?::\s*(.*))?$)");
    const auto match = named.match(line);
    const bool unsolicited =
        line == u"RING" || line == u"NO CARRIER" || (match.hasMatch() && !m_command.contains(match.captured(1)));
    if (!line.isEmpty() && line != m_command && !unsolicited && m_lines.size() < MostLines)
        m_lines.append((match.hasMatch() ? match.captured(2) : QString(line)).remove('"'));
    return {};
}

Result<std::optional<AtAnswer>> AtPort::ask(const QString& command, Milliseconds timeout)
{
    MCX_CHECK(m_channel.write(command.toLatin1() + '\r'));
    AtParser parser(command);
    for (const QDeadlineTimer deadline(timeout); !deadline.hasExpired();) {
        MCX_TRY(const QByteArray bytes, m_channel.read(Milliseconds(deadline.remainingTime())));
        if (auto answer = parser.feed(bytes))
            return answer;
    }
    return std::optional<AtAnswer>();
}

Result<> AtPort::drain(Milliseconds quiet)
{
    for (const QDeadlineTimer deadline(m_timeout); !deadline.hasExpired();) {
        MCX_TRY(const QByteArray bytes, m_channel.read(quiet));
        if (bytes.isEmpty())
            break;
    }
    return {};
}

Milliseconds AtPort::patience() const
{
    return std::min<Milliseconds>(m_timeout / 2, 1500ms);
}

Result<bool> AtPort::answers()
{
    for (const char* command : {"AT", "ATQ0V1"}) {
        MCX_CHECK(drain(20ms));
        MCX_TRY(const auto answer, ask(command, patience()));
        if (answer && (answer->verdict == AtAnswer::Verdict::Ok || answer->verdict == AtAnswer::Verdict::Error)) {
            MCX_CHECK(drain(20ms));
            return true;
        }
    }
    return false;
}

Result<> AtPort::wake()
{
    // The escape sequence needs a second of silence on each side, which the unanswered probe and the pause give it.
    for (const QByteArray& escape : {QByteArray(), QByteArray("+++"), obex::encode({obex::Disconnect})}) {
        if (!escape.isEmpty()) {
            MCX_CHECK(m_channel.write(escape));
            MCX_CHECK(drain(patience()));
        }
        MCX_TRY(const bool isAwake, answers());
        if (isAwake)
            return {};
    }
    return failure(code::Link, tr("Nothing answers AT commands on this port. Check that the UE is on and in its modem "
                                  "mode, or try its other ports"));
}

Result<PhoneIdentity> AtPort::identify(const std::function<bool(Imei)>& isKnown)
{
    const auto linesOf = [&](const char* command) -> Result<QStringList> {
        MCX_TRY(const auto answer, ask(command, m_timeout));
        if (!answer)
            return failure(code::Link, tr("The UE does not answer %1").arg(command));
        return answer->verdict == AtAnswer::Verdict::Ok ? answer->lines : QStringList();
    };
    MCX_TRY(const QStringList maker, linesOf("AT+CGMI"));
    MCX_TRY(const QStringList model, linesOf("AT+CGMM"));
    static const QRegularExpression digits(R"((?<!\d)\d{14,16}(?!\d))");
    std::optional<Imei> likeliest;
    for (const char* command : {"AT+CGSN", "AT+CGSN=1"}) {
        const Result<QStringList> lines = linesOf(command);
        if (!lines && !likeliest)
            return lines.error();
        for (const auto& match : digits.globalMatch(lines.value_or(QStringList()).join('\n').remove('-'))) {
            const auto imei = Imei::fromDeviceId(match.captured());
            // Neither a serial number nor the zeros of a modem that has none is an IMEI.
            const bool isValid = Imei::parseLeniently(match.captured()).has_value();
            if (imei && (isKnown ? isKnown(*imei) : isValid))
                return PhoneIdentity{*imei, maker.value(0), model.value(0)};
            if (isValid)
                likeliest = imei;
        }
    }
    if (likeliest)
        return PhoneIdentity{*likeliest, maker.value(0), model.value(0)};
    return failure(code::Link, tr("The UE does not tell its IMEI. Give it with --imei"));
}

Result<> AtPort::enterObex(const QString& command)
{
    MCX_TRY(const auto answer, ask(command, m_timeout));
    if (!answer || answer->verdict == AtAnswer::Verdict::Error)
        return failure(
            code::Link,
            tr("The UE does not switch to OBEX on %1. Set obex_command in its device model, or use USB networking")
                .arg(command));
    // The line feed after CONNECT must not be taken for a packet, and phones need a moment to switch.
    return drain(200ms);
}

} // namespace mcx::link

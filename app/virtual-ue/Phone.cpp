#include "virtual-ue/Phone.h"

#include "base/Imei.h"

namespace mcx::ue {
namespace {

namespace obex = link::obex;

constexpr quint16 PhoneMaxPacket = 4096;

} // namespace

QByteArray Phone::receive(const QByteArray& bytes)
{
    QByteArray output = !m_inObex && m_echo ? bytes : QByteArray();
    m_input += bytes;
    if (m_inObex && m_input.endsWith("+++") && m_input.size() == bytes.size() + m_input.indexOf("+++")
        && !m_handset.behaviour.obexCommand.isEmpty()) {
        m_inObex = false;
        m_input.clear();
        return "\r\nOK\r\n";
    }
    while (!m_inObex && m_input.contains('\r')) {
        const QString line = QString::fromLatin1(m_input.left(m_input.indexOf('\r'))).toUpper();
        m_input.remove(0, line.size() + 1);
        if (line.contains(u"AT"))
            output += answerAt(line.mid(line.indexOf(u"AT")).trimmed());
    }
    while (m_inObex) {
        const auto request = obex::takePacket(m_input, false);
        if (!request)
            m_input.clear();
        if (!request || !*request)
            break;
        if (const auto response = answerObex(**request))
            output += obex::encode(*response);
    }
    return output;
}

QByteArray Phone::answerAt(const QString& command)
{
    const QByteArray noise =
        m_handset.behaviour.faults.noisy ? "\r\nRING\r\n\r\n+CLIP: \"491711234567890\",145\r\n" : "";
    if (command.endsWith(u"V1"))
        m_numeric = false;
    // V.250 clause 6.2.6: a numeric result has no line feed.
    const auto result = [&](const char* word, const char* number) -> QByteArray {
        return m_numeric ? QByteArray(number) + '\r' : "\r\n" + QByteArray(word) + "\r\n";
    };
    const auto ok = [&](const QString& line = {}) -> QByteArray {
        return noise + (line.isEmpty() ? "" : "\r\n" + line.toUtf8() + "\r\n") + result("OK", "0");
    };
    if (command == m_handset.behaviour.obexCommand.toUpper()) {
        m_inObex = true;
        return noise + result("CONNECT", "1");
    }
    if (command == u"ATE0" || command == u"ATE1")
        m_echo = command == u"ATE1";
    if (command == u"AT" || command.startsWith(u"ATE") || command.endsWith(u"V1"))
        return ok();
    if (command == u"AT+CGMI" || command == u"AT+CGMM")
        return ok(m_handset.tree.find(command == u"AT+CGMI" ? "DevInfo/Man" : "DevInfo/Mod")->value);
    const QString imei = Imei::fromDeviceId(m_handset.account.deviceId).value_or(Imei()).toString();
    if (command == u"AT+CGSN")
        return ok(m_handset.behaviour.faults.serialNumber ? "202611050004217" : imei);
    if (command == u"AT+CGSN=1")
        return ok("+CGSN: \"" + imei + '"');
    return result("ERROR", "4");
}

std::optional<obex::Packet> Phone::answerObex(const obex::Packet& request)
{
    switch (request.code) {
    case obex::Connect:
        m_client.reset();
        m_maxPacket = std::clamp(request.maxPacket.value_or(0), obex::SmallestPacket, PhoneMaxPacket);
        if (m_handset.behaviour.faults.obexPassword)
            return obex::Packet{obex::Unauthorized, {}, PhoneMaxPacket};
        if (request.header(obex::Target) != obex::DmTarget)
            return obex::Packet{obex::Forbidden, {}, PhoneMaxPacket};
        return obex::Packet{
            obex::Success, {{obex::ConnectionId, obex::fourBytes(1)}, {obex::Who, obex::DmTarget}}, PhoneMaxPacket};
    case obex::Disconnect: m_inObex = m_handset.behaviour.obexCommand.isEmpty(); [[fallthrough]];
    case obex::Abort:
        m_aborts += request.code == obex::Abort ? 1 : 0;
        m_client.reset();
        m_offered.clear();
        m_put = {};
        m_putType.clear();
        return obex::Packet{obex::Success};
    case obex::Put:
    case obex::PutLast:
        m_putType += request.header(obex::Type);
        m_put.take(request);
        return obex::Packet{request.code == obex::Put ? obex::Continue : takeObject()};
    case obex::GetLast: {
        if (m_offered.empty()) {
            const bool holds = m_client ? m_client->isSilent() : m_handset.behaviour.faults.holdGet;
            return holds ? std::nullopt : std::optional(obex::Packet{obex::NotFound});
        }
        const obex::Packet part = m_offered.front();
        m_offered.pop_front();
        return part;
    }
    default: return obex::Packet{obex::BadRequest};
    }
}

obex::Opcode Phone::takeObject()
{
    const obex::Object object = std::exchange(m_put, {});
    if (std::exchange(m_putType, {}).startsWith(dm::TriggerMediaType)) {
        m_handset.takeNewPasswords();
        dm::Account fallback = m_handset.account;
        fallback.server.nonce = dm::FallbackNonce;
        const auto sessionId = dm::readTrigger(object.body, m_handset.account);
        const auto orFallback = sessionId ? sessionId : dm::readTrigger(object.body, fallback);
        if (orFallback)
            offer(m_client.emplace(m_handset, orFallback).start());
        return obex::Success;
    }
    if (!m_client)
        return obex::UnsupportedType;
    const auto answer = m_client->receive({object.body, object.hmac});
    if (answer && *answer)
        offer(**answer);
    else if (onSession)
        onSession(answer ? Result<SessionFacts>(m_client->facts()) : answer.error());
    return obex::Success;
}

void Phone::offer(const dm::Packet& packet)
{
    const auto parts = obex::Object{packet.body, packet.hmac}.split({}, obex::Continue, obex::Success, m_maxPacket);
    m_offered.assign(parts.begin(), parts.end());
}

} // namespace mcx::ue

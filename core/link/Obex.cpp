#include "link/Obex.h"

#include "base/Files.h"
#include "base/Limits.h"

#include <QDeadlineTimer>
#include <QtEndian>

namespace mcx::link::obex {
namespace {

constexpr qsizetype PrefixBytes = 3;
constexpr quint16 OurMaxPacket = 8192;
constexpr QByteArrayView HmacLine = "x-syncml-hmac:";

QByteArray twoBytes(qsizetype value)
{
    return fourBytes(quint32(value)).right(2);
}

/// The top two bits of an id give the size of the value, or 0 if a length comes first.
qsizetype fixedSize(quint8 id)
{
    return id >> 6 == 2 ? 1 : id >> 6 == 3 ? 4 : 0;
}

QString meaningOf(quint8 response)
{
    switch (response) {
    case BadRequest: return tr("it does not understand the request");
    case Unauthorized:
        return tr("it asks for an OBEX password, which mcxconf cannot give. Turn that off in the UE, or use USB "
                  "networking or WLAN");
    case Forbidden: return tr("it forbids the request");
    case NotFound: return tr("it has no message to give");
    case TooLarge: return tr("the message is too large for it");
    case UnsupportedType: return tr("it does not take this type of message");
    default: return tr("it gives no reason");
    }
}

Finding refusal(quint8 response)
{
    return failure(response == Unauthorized ? code::Authentication : code::CommandFailed,
                   tr("The UE refused an OBEX request with the code %1: %2")
                       .arg(QString::number(response, 16).toUpper(), meaningOf(response)));
}

} // namespace

QByteArray Packet::header(quint8 id) const
{
    QByteArray joined;
    for (const auto& [each, value] : headers)
        if (each == id)
            joined += value;
    return joined;
}

QByteArray fourBytes(quint32 value)
{
    QByteArray bytes(4, 0);
    qToBigEndian(value, bytes.data());
    return bytes;
}

QByteArray encode(const Packet& packet)
{
    QByteArray rest = packet.maxPacket ? QByteArray::fromHex("1000") + twoBytes(*packet.maxPacket) : QByteArray();
    for (const auto& [id, value] : packet.headers)
        rest += char(id) + (fixedSize(id) ? QByteArray() : twoBytes(value.size() + PrefixBytes)) + value;
    return char(packet.code) + twoBytes(rest.size() + PrefixBytes) + rest;
}

Result<std::optional<Packet>> takePacket(QByteArray& buffer, bool answersConnect)
{
    const auto lengthAt = [](const QByteArray& bytes, qsizetype at) {
        return qsizetype(qFromBigEndian<quint16>(bytes.constData() + at));
    };
    if (buffer.size() < PrefixBytes || buffer.size() < lengthAt(buffer, 1))
        return std::optional<Packet>();
    const QByteArray bytes = buffer.left(lengthAt(buffer, 1));
    const Finding malformed = failure(code::Link, tr("The UE sent a malformed OBEX packet"));
    if (bytes.size() < PrefixBytes)
        return malformed;
    buffer.remove(0, bytes.size());

    Packet packet{quint8(bytes[0])};
    qsizetype at = PrefixBytes;
    if ((answersConnect || packet.code == Connect) && bytes.size() >= at + 4) {
        packet.maxPacket = quint16(lengthAt(bytes, at + 2));
        at += 4;
    }
    while (at < bytes.size()) {
        const auto id = quint8(bytes[at]);
        const qsizetype prefix = fixedSize(id) ? 1 : PrefixBytes;
        if (at + prefix > bytes.size())
            return malformed;
        const qsizetype size = fixedSize(id) ? fixedSize(id) : lengthAt(bytes, at + 1) - PrefixBytes;
        if (size < 0 || at + prefix + size > bytes.size())
            return malformed;
        packet.headers.emplace_back(id, bytes.mid(at + prefix, size));
        at += prefix + size;
    }
    return std::optional(packet);
}

void Object::take(const Packet& packet)
{
    body += packet.header(Body) + packet.header(EndOfBody);
    for (const QByteArray& line : packet.header(Http).split('\n'))
        if (line.toLower().startsWith(HmacLine))
            hmac = line.mid(HmacLine.size()).trimmed();
}

std::vector<Packet> Object::split(Packet first, quint8 more, quint8 last, quint16 maxPacket) const
{
    first.headers.emplace_back(Length, fourBytes(quint32(body.size())));
    if (!hmac.isEmpty())
        first.headers.emplace_back(Http, HmacLine.toByteArray() + ' ' + hmac + "\r\n");
    std::vector<Packet> packets{std::move(first)};
    for (qsizetype at = 0;; packets.emplace_back()) {
        Packet& packet = packets.back();
        const QByteArray slice = body.mid(at, std::max<qsizetype>(0, maxPacket - encode(packet).size() - PrefixBytes));
        at += slice.size();
        packet.code = at < body.size() ? more : last;
        packet.headers.emplace_back(at < body.size() ? Body : EndOfBody, slice);
        if (at == body.size())
            return packets;
    }
}

Result<> Client::connect()
{
    MCX_TRY(const Packet response, exchange({Connect, {{Target, DmTarget}}, OurMaxPacket}, m_timeout));
    if (response.code == Unauthorized)
        return refusal(response.code);
    if (response.code != Success)
        return failure(code::Link,
                       tr("The UE speaks OBEX but offers no OMA DM on this port. Use USB networking or WLAN"));
    m_connectionId = response.header(ConnectionId).left(4);
    m_maxPacket = std::clamp(response.maxPacket.value_or(SmallestPacket), SmallestPacket, OurMaxPacket);
    return {};
}

Result<> Client::put(const QByteArray& type, const Object& object)
{
    for (const Packet& packet : object.split(firstPacket(Put, type), Put, PutLast, m_maxPacket)) {
        MCX_TRY(const Packet response, exchange(packet, m_timeout));
        if (response.code != (packet.code == Put ? Continue : Success))
            return refusal(response.code);
    }
    return {};
}

Result<Object> Client::get(const QByteArray& type)
{
    constexpr int mostEmptyParts = 64;
    Object object;
    int emptyParts = 0;
    // The response code ends the object: one stack sends the last part as Body, not as End of Body.
    for (Packet request = firstPacket(GetLast, type); emptyParts < mostEmptyParts; request = {GetLast}) {
        MCX_TRY(const Packet response, exchange(request, m_timeout));
        if (response.code != Continue && response.code != Success)
            return refusal(response.code);
        const qsizetype before = object.body.size();
        object.take(response);
        emptyParts += object.body.size() == before ? 1 : 0;
        if (object.body.size() > limits::DmMessageBytes)
            return tooLarge(limits::DmMessageBytes);
        if (response.code == Success)
            return object;
    }
    return failure(code::Link, tr("The UE keeps sending empty OBEX packets"));
}

Result<> Client::abort()
{
    return say(Abort);
}

Result<> Client::disconnect()
{
    return say(Disconnect);
}

Result<> Client::say(quint8 code)
{
    m_buffer.clear();
    MCX_CHECK(exchange(firstPacket(code), std::min(m_timeout, Milliseconds(2000))));
    return {};
}

Packet Client::firstPacket(quint8 code, const QByteArray& type) const
{
    Packet packet{code};
    if (!m_connectionId.isEmpty())
        packet.headers.emplace_back(ConnectionId, m_connectionId);
    if (!type.isEmpty())
        packet.headers.emplace_back(Type, type + '\0');
    return packet;
}

Result<Packet> Client::exchange(const Packet& request, Milliseconds timeout)
{
    MCX_CHECK(m_channel.write(encode(request)));
    for (const QDeadlineTimer deadline(timeout);;) {
        // Every response code has its top bit set, so what comes before is left over from AT mode.
        while (!m_buffer.isEmpty() && !(m_buffer[0] & 0x80))
            m_buffer.remove(0, 1);
        MCX_TRY(auto response, takePacket(m_buffer, request.code == Connect));
        if (response)
            return std::move(*response);
        if (deadline.hasExpired())
            return failure(code::Link, tr("The UE went silent. Check the cable, and connect it again"));
        MCX_TRY(const QByteArray bytes, m_channel.read(Milliseconds(deadline.remainingTime())));
        m_buffer += bytes;
    }
}

} // namespace mcx::link::obex

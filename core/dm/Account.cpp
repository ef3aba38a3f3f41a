#include "dm/Account.h"

#include "base/Crypto.h"
#include "dm/Codec.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QtEndian>

namespace mcx::dm {
namespace {

constexpr int DigestBytes = 16;

QByteArray md5(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

} // namespace

QByteArray Secret::key() const
{
    return md5((name + ':' + password).toUtf8()).toBase64();
}

QByteArray Secret::credential(Scheme scheme) const
{
    return (scheme == Scheme::Basic ? (name + ':' + password).toUtf8() : md5(key() + ':' + nonce)).toBase64();
}

QByteArray Secret::mac(const QByteArray& body) const
{
    return md5(key() + ':' + nonce + ':' + md5(body).toBase64());
}

Packet Secret::sign(Message message, Scheme scheme, Syntax syntax) const
{
    message.header.sourceName = name;
    if (scheme != Scheme::Hmac)
        message.header.credential = {scheme, credential(scheme)};
    Packet packet{encode(message, syntax)};
    if (scheme == Scheme::Hmac)
        packet.hmac = "algorithm=MD5, username=\"" + name.toUtf8().toPercentEncoding(" !#$&'()*+,/:;<=>?@[]^`{|}")
                      + "\", mac=" + mac(packet.body).toBase64();
    return packet;
}

bool Secret::verifies(const Message& message, const Packet& packet) const
{
    const auto scheme = offeredScheme(message, packet);
    if (scheme != Scheme::Hmac)
        return scheme && sameSecret(message.header.credential->data, credential(*scheme));
    static const QRegularExpression parameter(R"((?:^|[,\s])mac\s*=\s*"?([A-Za-z0-9+/=]+))",
                                              QRegularExpression::CaseInsensitiveOption);
    return sameSecret(parameter.match(QString::fromLatin1(packet.hmac)).captured(1).toLatin1(),
                      mac(packet.body).toBase64());
}

std::optional<Scheme> offeredScheme(const Message& message, const Packet& packet)
{
    if (!packet.hmac.isEmpty())
        return Scheme::Hmac;
    const auto& credential = message.header.credential;
    return credential && credential->scheme != Scheme::Hmac ? credential->scheme : std::nullopt;
}

Challenge freshChallenge(Scheme scheme)
{
    return {scheme, scheme == Scheme::Basic ? QByteArray() : randomBytes(DigestBytes)};
}

QString Account::fingerprint() const
{
    return QString::fromLatin1(sha256(client.key() + server.key()).left(4).toHex());
}

QByteArray makeTrigger(const Account& account, quint16 sessionId)
{
    // Version 11, in the background, started by the server; then 27 reserved bits.
    QByteArray trigger = QByteArray::fromHex("02d8000000");
    const QByteArray serverId = account.serverId.toUtf8();
    trigger.append(char(sessionId >> 8)).append(char(sessionId & 0xFF)).append(char(serverId.size())).append(serverId);
    return Secret{account.serverId, account.server.password, account.server.nonce}.mac(trigger) + trigger;
}

std::optional<quint16> readTrigger(const QByteArray& package, const Account& account)
{
    constexpr int sessionIdAt = DigestBytes + 5;
    const Secret server{account.serverId, account.server.password, account.server.nonce};
    if (package.size() < sessionIdAt + 3
        || !sameSecret(package.left(DigestBytes), server.mac(package.mid(DigestBytes))))
        return {};
    return qFromBigEndian<quint16>(package.constData() + sessionIdAt);
}

} // namespace mcx::dm

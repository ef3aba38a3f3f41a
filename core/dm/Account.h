#pragma once

#include "base/Imei.h"
#include "dm/Message.h"

namespace mcx::dm {

/// What one side proves itself with.
struct Secret {
    QString name;
    QString password;
    QByteArray nonce; ///< Raw bytes, issued by the other side.

    /// B64(MD5(name:password)), from which every digest is made.
    QByteArray key() const;
    /// The Data of a Cred, for Basic or MD5.
    QByteArray credential(Scheme scheme) const;
    /// MD5(key:nonce:B64(MD5(body))), raw. The specification calls it an HMAC, though it is not that of RFC 2104.
    QByteArray mac(const QByteArray& body) const;

    /// Encodes a message with the proof that a scheme asks for.
    Packet sign(Message message, Scheme scheme, Syntax syntax) const;
    bool verifies(const Message& message, const Packet& packet) const;
};

/// The scheme by which a message tries to prove itself, if any that we know.
std::optional<Scheme> offeredScheme(const Message& message, const Packet& packet);

/// A challenge with a fresh nonce, or with none for Basic.
Challenge freshChallenge(Scheme scheme);

/// What a UE and its server must both know.
struct Account {
    QString deviceId;
    QString serverId;
    QString url;
    Scheme auth = Scheme::Md5;
    Secret client;
    Secret server;
    QString origin{}; ///< Which key it comes from, so that its nonces are stored apart. Not sent to the UE.
    Imei owner{};     ///< The device of the fleet, whatever its device ID is. Not sent either.
    /// While an account is being replaced, the UE may expect any of these of the server. The likeliest comes first.
    QStringList serverPasswords{};

    /// Tells this account's passwords from another's, and gives nothing of them away.
    QString fingerprint() const;
};

/// Package 0, by which a server asks a client to open a session.
QByteArray makeTrigger(const Account& account, quint16 sessionId);
/// The session ID, if the package is for this account and its digest is right.
std::optional<quint16> readTrigger(const QByteArray& package, const Account& account);
/// The nonce that both sides fall back on when the digest of a package 0 fails.
inline const QByteArray FallbackNonce(4, '\0');
inline const QByteArray TriggerMediaType = QByteArrayLiteral("application/vnd.syncml.notification");

} // namespace mcx::dm

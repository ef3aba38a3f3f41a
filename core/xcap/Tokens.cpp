#include "xcap/Tokens.h"

#include "base/Crypto.h"
#include "documents/Values.h"
#include "state/Database.h"

#include <QJsonDocument>
#include <jwt/jwt.hpp>

namespace mcx::xcap {
namespace {

constexpr int IdBytes = 4;
constexpr int SecretBytes = 32;

QString tokenHash(const QByteArray& token)
{
    return sha256(token).toHex();
}

} // namespace

Result<QByteArray> Tokens::issue(const QString& user, const QDateTime& expires) const
{
    const QByteArray id = randomBytes(IdBytes).toHex();
    const QByteArray token = id + '_' + urlSafeBase64(randomBytes(SecretBytes));
    MCX_CHECK(Database::change(m_folder, "INSERT INTO xcap_tokens VALUES (?, ?, ?, ?)",
                               {QString(id), tokenHash(token), user, expires.toUTC().toString(Qt::ISODateWithMs)}));
    return token;
}

Result<std::vector<Tokens::Entry>> Tokens::list() const
{
    MCX_TRY(const auto rows, Database::read(m_folder, "SELECT id, user, expires FROM xcap_tokens ORDER BY expires"));
    std::vector<Entry> entries;
    entries.reserve(rows.size());
    for (const QVariantList& row : rows)
        entries.push_back(
            {row[0].toString(), row[1].toString(), QDateTime::fromString(row[2].toString(), Qt::ISODateWithMs)});
    return entries;
}

Result<> Tokens::revoke(const QString& id) const
{
    MCX_TRY(const auto gone,
            Database::change(m_folder, "DELETE FROM xcap_tokens WHERE id = ? RETURNING id", {id.section('_', 0, 0)}));
    return gone.empty()
               ? failure(code::BadArgument, tr("There is no such token. `mcxconf xcap token --list` shows their IDs"))
               : Result<>();
}

std::optional<Principal> Tokens::check(const QByteArray& token) const
{
    const auto rows =
        Database::read(m_folder, "SELECT user, expires FROM xcap_tokens WHERE hash = ?", {tokenHash(token)});
    if (!rows || rows->empty()
        || QDateTime::fromString(rows->front()[1].toString(), Qt::ISODateWithMs) <= QDateTime::currentDateTimeUtc())
        return {};
    const QString user = rows->front()[0].toString();
    return user.isEmpty() ? Principal{true} : Principal{false, {user}};
}

std::optional<Principal> checkAccessToken(const QByteArray& token, const Settings::Identity& identity)
{
    if (identity.publicKey.isEmpty())
        return {};
    QJsonObject claims;
    try {
        // Only signatures by a private key: with HS256 or "none", anyone who has the public key could make a token.
        using namespace jwt::params;
        const auto decoded =
            jwt::decode(token.toStdString(), algorithms({"RS256", "RS384", "RS512", "ES256", "ES384", "ES512"}),
                        secret(identity.publicKey.toStdString()), verify(true));
        claims =
            QJsonDocument::fromJson(QByteArray::fromStdString(decoded.payload().create_json_obj().dump())).object();
    } catch (const std::exception&) {
        return {};
    }

    const auto allows = [&](const QString& claim, const QString& wanted) {
        const QJsonValue value = claims.value(claim);
        return wanted.isEmpty() || value == wanted || value.toArray().contains(wanted)
               || (claim == u"scope" && value.toString().split(' ').contains(wanted));
    };
    if (claims.value("exp").toDouble() <= double(QDateTime::currentSecsSinceEpoch()) || !allows("iss", identity.issuer)
        || !allows("aud", identity.audience) || !allows("scope", identity.scope))
        return {};

    Principal principal;
    for (const char* claim : {"mcptt_id", "mcvideo_id", "mcdata_id"})
        if (const QString id = claims.value(claim).toString(); !id.isEmpty()) {
            principal.identities.append(id);
            for (const QString& administrator : identity.administrators)
                principal.isAdministrator = principal.isAdministrator || sameIdentity(administrator, id);
        }
    return principal.isAnonymous() ? std::nullopt : std::optional(principal);
}

} // namespace mcx::xcap

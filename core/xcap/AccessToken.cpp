#include "xcap/AccessToken.h"

#include "base/Json.h"
#include "base/Limits.h"

#include <QDateTime>
#include <QJsonArray>
#include <jwt/jwt.hpp>

namespace mcx::xcap {
namespace {

constexpr qsizetype LongestToken = 16 * limits::KiB;

auto invalid(const QString& why)
{
    return refused(Refusal::invalidToken(why));
}

std::optional<QJsonObject> jsonIn(const QByteArray& part)
{
    const Result<QJsonObject> object = parseJsonObject(QByteArray::fromBase64(part, QByteArray::Base64UrlEncoding));
    return object ? std::optional(*object) : std::nullopt;
}

/// Only signatures by a private key: with HS256 or "none", anyone who has the public key could make a token.
bool isSigned(const QByteArray& token, const QString& algorithm, const QByteArray& publicKey)
{
    using namespace jwt::algo;
    static const QHash<QString, jwt::verify_func_t> checks{
        {"RS256", jwt::PEMSign<RS256>::verify}, {"RS384", jwt::PEMSign<RS384>::verify},
        {"RS512", jwt::PEMSign<RS512>::verify}, {"ES256", jwt::PEMSign<ES256>::verify},
        {"ES384", jwt::PEMSign<ES384>::verify}, {"ES512", jwt::PEMSign<ES512>::verify}};
    const qsizetype dot = token.lastIndexOf('.');
    try {
        return checks.contains(algorithm)
               && checks[algorithm](publicKey.toStdString(), token.left(dot).toStdString(),
                                    token.mid(dot + 1).toStdString())
                      .first;
    } catch (const std::exception&) {
        return false;
    }
}

Answer<QJsonObject> signedClaims(const QByteArray& token, const QByteArray& publicKey)
{
    // cpp-jwt aborts on a byte outside Base64 and takes no type but "JWT", so it gets only the signature to check.
    static const QRegularExpression form(R"(\A[A-Za-z0-9_-]++\.[A-Za-z0-9_-]++\.[A-Za-z0-9_-]++\z)");
    const QByteArrayList parts = token.split('.');
    const bool hasForm = token.size() <= LongestToken && form.match(QString::fromLatin1(token)).hasMatch()
                         && parts.back().size() % 4 != 1;
    const std::optional<QJsonObject> header = hasForm ? jsonIn(parts[0]) : std::nullopt;
    const std::optional<QJsonObject> claims = hasForm ? jsonIn(parts[1]) : std::nullopt;
    if (!header || !claims)
        return invalid(tr("The token is not a signed JWT"));
    const QString type = header->value("typ").toString("jwt").toLower().remove("application/");
    if ((type != u"jwt" && type != u"at+jwt") || header->contains("crit"))
        return invalid(tr("The token is of another type than JWT or at+jwt"));
    if (!isSigned(token, header->value("alg").toString(), publicKey))
        return invalid(tr("The token is not signed by the identity server"));
    return *claims;
}

QMap<Service, QString> lackedScopes(const QJsonValue& claim, const Settings::Identity& identity)
{
    const QStringList given = claim.isArray() ? claim.toVariant().toStringList() : claim.toString().split(' ');
    QMap<Service, QString> lacked;
    for (const Service service : UserServices) {
        const QStringList opening = identity.scopes.value(service) + identity.scope;
        if ((!identity.scope.isEmpty() || !identity.scopes.isEmpty())
            && std::ranges::find_first_of(given, opening) == given.end())
            lacked.insert(service, opening.value(0, serviceName(service)));
    }
    return lacked;
}

} // namespace

Answer<Principal> checkAccessToken(const QByteArray& token, const Settings::Identity& identity)
{
    if (identity.publicKey.isEmpty())
        return invalid(tr("This server knows no identity server"));
    MCX_ASK(const QJsonObject claims, signedClaims(token, identity.publicKey));
    const auto now = double(QDateTime::currentSecsSinceEpoch());
    if (claims["exp"].toDouble() <= now)
        return invalid(tr("The token has expired, or names no end"));
    if (claims["nbf"].toDouble() > now)
        return invalid(tr("The token is not valid yet"));
    for (const auto& [name, wanted] : {std::pair("iss", identity.issuer), {"aud", identity.audience}})
        if (!wanted.isEmpty() && claims[name] != wanted && !claims[name].toArray().contains(wanted))
            return invalid(tr("The token has another %1 than this server expects").arg(name));

    Principal principal{Principal::Kind::User, {}, lackedScopes(claims["scope"], identity)};
    for (const char* name : {"mcptt_id", "mcvideo_id", "mcdata_id"})
        if (const QString id = claims[name].toString(); !id.isEmpty())
            principal.identities.append(id);
    if (principal.identities.isEmpty())
        return invalid(tr("The token names no user in mcptt_id, mcvideo_id or mcdata_id"));
    if (size_t(principal.lackedScopes.size()) == UserServices.size())
        return refused(Refusal::lacksScope(principal.lackedScopes.first()));
    return principal;
}

} // namespace mcx::xcap

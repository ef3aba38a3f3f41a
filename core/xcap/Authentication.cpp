#include "xcap/Authentication.h"

namespace mcx::xcap {

Principal Authentication::withRights(Principal user) const
{
    if (user.kind == Principal::Kind::User && overlap(user.identities, m_settings.permissions.servers))
        user.kind = Principal::Kind::Server;
    return user;
}

Principal Authentication::holderOf(const Tokens::Entry& entry) const
{
    return entry.user.isEmpty() ? Principal{Principal::Kind::Administrator}
                                : withRights({Principal::Kind::User, {entry.user}});
}

Refusal Authentication::challenge() const
{
    Refusal refusal{401, tr("A valid bearer token is needed")};
    if (m_tokens.hasLogins())
        refusal.digest = {Realm, false};
    return refusal;
}

Answer<Principal> Authentication::ofToken(const QByteArray& token) const
{
    if (!token.contains('.')) {
        const std::optional<Tokens::Entry> entry = m_tokens.check(token);
        if (!entry)
            return refused(Refusal::invalidToken(tr("The token is unknown, revoked or expired")));
        return holderOf(*entry);
    }
    MCX_ASK(Principal user, checkAccessToken(token, m_settings.identity));
    if (overlap(user.identities, m_settings.identity.administrators))
        user.kind = Principal::Kind::Administrator;
    return withRights(std::move(user));
}

Answer<Principal> Authentication::of(const link::HttpRequest& request) const
{
    const QByteArray header = request.headers.value("authorization").trimmed();
    if (header.toLower().startsWith("bearer "))
        return ofToken(header.mid(header.indexOf(' ')).trimmed());
    if (request.digestUser.isEmpty())
        return refused(challenge());

    // An unknown name is checked like any other, so that the answer does not tell which names exist.
    const std::optional<Tokens::Login> login = m_tokens.login(request.digestUser);
    constexpr int hashBytes = 16;
    const link::DigestVerdict verdict = request.checkDigest(Realm, login ? login->hash : QByteArray(hashBytes, 0));
    if (login && verdict == link::DigestVerdict::Right)
        return holderOf(login->entry);
    return refused({.status = 401,
                    .message = tr("The name or the password is wrong"),
                    .digest = {{Realm, verdict == link::DigestVerdict::StaleNonce}}});
}

} // namespace mcx::xcap

#include "xcap/Tokens.h"

#include "base/Crypto.h"
#include "state/Database.h"
#include "xcap/Refusal.h"

#include <QCryptographicHash>

namespace mcx::xcap {
namespace {

constexpr int IdBytes = 4;
constexpr int SecretBytes = 32;

QString tokenHash(const QByteArray& token)
{
    return sha256(token).toHex();
}

/// A login's row has "digest NAME HASH" where a token's has its hash.
QString loginPrefix(const QString& name)
{
    return "digest " + name + ' ';
}

/// The bounds of all text that starts so, which an index can find.
QVariantList startingWith(const QString& prefix)
{
    return {prefix, prefix.chopped(1) + QChar(prefix.back().unicode() + 1)};
}

Tokens::Entry entryOf(const QVariantList& row)
{
    return {row[0].toString(), row[1].toString(), QDateTime::fromString(row[2].toString(), Qt::ISODateWithMs)};
}

bool hasValid(const Result<Database::Rows>& rows)
{
    return rows && !rows->empty() && entryOf(rows->front()).expires > QDateTime::currentDateTimeUtc();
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
        entries.push_back(entryOf(row));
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

std::optional<Tokens::Entry> Tokens::check(const QByteArray& token) const
{
    const auto rows =
        Database::read(m_folder, "SELECT id, user, expires FROM xcap_tokens WHERE hash = ?", {tokenHash(token)});
    return hasValid(rows) ? std::optional(entryOf(rows->front())) : std::nullopt;
}

Result<QByteArray> Tokens::issueLogin(const QString& user, const QDateTime& expires) const
{
    // Clients cut a login at its first colon, so the name is the identity without its scheme.
    const QByteArray name = user.isEmpty() ? "admin" : user.section(':', 1).toUtf8().toPercentEncoding("@+");
    const QByteArray password = urlSafeBase64(randomBytes(SecretBytes));
    const QByteArray hash = QCryptographicHash::hash(name + ':' + Realm + ':' + password, QCryptographicHash::Md5);
    MCX_CHECK(Database::write(m_folder, [&](Database& database) -> Result<> {
        MCX_CHECK(database.run(
            "DELETE FROM xcap_tokens WHERE hash >= ? AND hash < ? AND coalesce(user, '') = coalesce(?, '')",
            startingWith(loginPrefix(name)) << user));
        MCX_TRY(const auto others, database.run("SELECT user FROM xcap_tokens WHERE hash >= ? AND hash < ?",
                                                startingWith(loginPrefix(name))));
        if (!others.empty())
            return failure(code::BadArgument, tr("Someone else has the login name %1").arg(inQuotes(name)));
        MCX_CHECK(database.run("INSERT INTO xcap_tokens VALUES (?, ?, ?, ?)",
                               {QString(randomBytes(IdBytes).toHex()), loginPrefix(name) + hash.toHex(), user,
                                expires.toUTC().toString(Qt::ISODateWithMs)}));
        return {};
    }));
    return name + ':' + password;
}

std::optional<Tokens::Login> Tokens::login(const QString& name) const
{
    const auto rows =
        Database::read(m_folder, "SELECT id, user, expires, hash FROM xcap_tokens WHERE hash >= ? AND hash < ?",
                       startingWith(loginPrefix(name)));
    if (!hasValid(rows))
        return {};
    return Login{entryOf(rows->front()), QByteArray::fromHex(rows->front()[3].toString().section(' ', -1).toLatin1())};
}

bool Tokens::hasLogins() const
{
    const auto rows = Database::read(m_folder, "SELECT 1 FROM xcap_tokens WHERE hash >= ? AND hash < ? LIMIT 1",
                                     startingWith("digest "));
    return rows && !rows->empty();
}

} // namespace mcx::xcap

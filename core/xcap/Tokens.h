#pragma once

#include "workspace/Folder.h"

#include <QDateTime>

namespace mcx::xcap {

/// The bearer tokens and Digest logins of a workspace. Only their hashes are stored.
class Tokens {
public:
    struct Entry {
        QString id;
        QString user; ///< Empty for an administrator.
        QDateTime expires;
    };

    explicit Tokens(const Folder& folder) : m_folder(folder.privateFolder()) {}

    /// The token starts with its ID.
    Result<QByteArray> issue(const QString& user, const QDateTime& expires) const;
    Result<std::vector<Entry>> list() const;
    /// By its ID, or by the whole token.
    Result<> revoke(const QString& id) const;
    /// Nothing for a token that is unknown, revoked or expired.
    std::optional<Entry> check(const QByteArray& token) const;

    struct Login {
        Entry entry;
        QByteArray hash; ///< The MD5 of "name:realm:password", which is all that Digest needs.
    };
    /// Gives "name:password". It takes the place of an earlier login of that name.
    Result<QByteArray> issueLogin(const QString& user, const QDateTime& expires) const;
    /// Nothing for a name that is unknown, revoked or expired.
    std::optional<Login> login(const QString& name) const;
    bool hasLogins() const;

private:
    QString m_folder;
};

} // namespace mcx::xcap

#pragma once

#include "state/Database.h"
#include "xcap/Client.h"

/// What pull and publish share: the record of each document as both sides last had it.
namespace mcx::xcap {

struct Tracked {
    QUrl url;
    QString file; ///< Relative to the workspace.
    QByteArray tag;
    QByteArray content;

    /// Whether the server still has this version.
    bool matches(const Client::Reply& reply) const;
};

/// A file as a record names it.
QString relativeTo(const Folder& folder, const QString& file);
/// Those of the client's servers.
Result<std::vector<Tracked>> trackedDocuments(const Folder& folder, const Client& client);
Result<> track(Database& database, const Tracked& document);
Result<> untrack(Database& database, const QUrl& url);

/// Which side wins where both have changed a document.
enum class Prefer { Neither, Workspace, Server };

/// What a pull or publish did.
struct Exchange {
    enum class Kind { Created, Replaced, Deleted, Unchanged };
    struct Item {
        Kind kind;
        QString file;
        QUrl url;
    };
    std::vector<Item> items{};
    Findings findings{};

    QString summary() const;
};
constexpr auto exchangeKindName = names<Exchange::Kind>({{Exchange::Kind::Created, "created"},
                                                         {Exchange::Kind::Replaced, "replaced"},
                                                         {Exchange::Kind::Deleted, "deleted"},
                                                         {Exchange::Kind::Unchanged, "unchanged"}});

/// The values that differ between two versions, one a line, with secrets masked. An empty version is a deleted one.
QStringList valueDifferences(const QByteArray& ours, const QByteArray& theirs);
Finding changedOnBothSides(const QString& file, const QByteArray& ours, const QByteArray& theirs);

} // namespace mcx::xcap

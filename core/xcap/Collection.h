#pragma once

#include "xcap/Catalogue.h"

namespace mcx::xcap {

/// A folder of the XCAP tree, with all that is below it (RFC 5875 clause 4.1).
struct Collection {
    QString auid;
    std::optional<QString> xui{}; ///< Empty for the global tree, and nothing for both trees.
    bool isUsersTree = false;     ///< With no `xui`: that of every user.
    QStringList folders{};

    /// Nothing for a path that can only be a document's. It need not end in a slash, since MCOP leaves that out.
    static std::optional<Collection> parse(const QByteArray& path);

    /// Where the principal may find documents in it, each under its usual name. For one who reads every user, it stops
    /// soon after `most`.
    std::vector<Location> locations(const Catalogue& catalogue, qsizetype most) const;
};

/// For the directory: a user's documents, each under one name.
Answer<std::vector<std::pair<Location, Served>>> documentsOf(const Catalogue& catalogue, const QString& xui);

/// What a device is called in a path.
QString ueNameOf(const Fleet& fleet, const Device& device);

} // namespace mcx::xcap

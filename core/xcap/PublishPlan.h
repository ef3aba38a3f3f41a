#pragma once

#include "xcap/Tracking.h"

namespace mcx::xcap {

/// One document as the server is to hold it.
struct Outgoing {
    QUrl url;
    QString file;
    const DocumentType* type; ///< Null to delete.
    QByteArray content;
    std::optional<Tracked> base;
};

/// For these files, or with none for the whole workspace and what was deleted from it.
Result<std::vector<Outgoing>> planPublishing(const Folder& folder, const Client& client, const QStringList& files,
                                             Findings& findings);

} // namespace mcx::xcap

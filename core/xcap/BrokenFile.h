#pragma once

#include "workspace/Workspace.h"

namespace mcx::xcap {

/// What can still be told of a file that is no document, so that it is missed only by those who would get it.
struct BrokenFile {
    /// `earlier` is its text when it last could be told, if that is known.
    BrokenFile(const Workspace::Entry& entry, const Folder& folder, const QString& earlier);

    bool mayBe(const DocumentType& type) const { return types.empty() || std::ranges::count(types, &type) > 0; }
    /// Whether it is a document of one of these users, rather than a template or a shared one.
    bool isOwnOf(const QStringList& identities) const;
    /// False only if it names UEs, and not this one.
    bool mayBeFor(Imei imei, const QString& instanceId) const;

    Finding error;
    QString file;
    QString role;
    QString text;
    std::vector<const DocumentType*> types; ///< None if it could be of any.
    QString owner;                          ///< A profile's user, or the one in whose XCAP tree it is.
    QString group;                          ///< As an identityKey().
};

} // namespace mcx::xcap

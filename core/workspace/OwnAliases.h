#pragma once

#include "documents/Filled.h"

#include <map>

namespace mcx {

/// The aliases that users gave themselves by XCAP. They lie over a template's, so that all else still follows it.
class OwnAliases {
public:
    static constexpr int Format = 1;
    static inline const QString FileName = QStringLiteral("aliases.toml");

    struct Overlay {
        QString user;
        const DocumentType* type;
        int index;
        QString xml; ///< All between the tags of the element that holds the aliases.
        int line = 0;
    };

    static Result<std::shared_ptr<const OwnAliases>> parse(const QByteArray& bytes, const QString& file);

    /// The file, as it was read.
    const QByteArray& bytes() const { return m_bytes; }
    const QMap<QString, Overlay>& all() const { return m_overlays; }
    /// For a template that is filled for one user. Null if they have none.
    const Overlay* find(const Filled& profile) const;
    /// That template with the overlay's aliases in place of its own.
    Result<Filled> apply(const Overlay& overlay, const Filled& profile, const Filled::Columns& columns) const;
    /// The file once the user of that template has the aliases of `written`.
    QByteArray bytesWith(const Filled& profile, const Document& written) const;

private:
    QByteArray m_bytes;
    QMap<QString, Overlay> m_overlays;
    mutable std::mutex m_mutex;
    mutable std::map<std::pair<DocumentPtr, QString>, Result<DocumentPtr>> m_shapes;
};

/// The element of a profile that holds its aliases, if it has one.
const xml::Element* aliasHolder(const Document& profile);

} // namespace mcx

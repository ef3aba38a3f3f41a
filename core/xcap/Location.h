#pragma once

#include "documents/Filled.h"
#include "workspace/Folder.h"

namespace mcx::xcap {

inline const QString CapsAuid = QStringLiteral("xcap-caps");
inline const QString DirectoryAuid = QStringLiteral("org.openmobilealliance.xcap-directory");

/// A document selector (RFC 4825 clause 6.2): where a document is below an XCAP root.
struct Location {
    QString auid;
    QString xui{};      ///< Empty in the global tree.
    QStringList name{}; ///< The folders, if any, and then the document's name.

    /// From decoded segments. Those before the first AUID that we know are the root.
    static std::optional<Location> parse(const QStringList& segments);
    /// From a URL's path, as it is sent.
    static std::optional<Location> parse(const QByteArray& path);
    /// From a type's pattern, such as "users/{user}/user-profile". Nothing if it needs a value that is not given.
    static std::optional<Location> fromPattern(const DocumentType& type, const QString& pattern,
                                               const QMap<QString, QString>& values);
    /// The reverse of fileIn().
    static std::optional<Location> ofFile(const Folder& folder, const QString& file);

    const DocumentType* type() const;
    /// Whether it has just the name that one of the type's patterns gives, and with an index the numbered one.
    bool hasUsualName(const QString& index = {}) const;
    bool isGroupById() const { return xui.isEmpty() && name.size() == 2 && name.front() == u"byGroupID"; }
    /// Percent-encoded, with no slash at either end.
    QByteArray path() const;
    /// The file for a document that came by XCAP. Whatever the names are, it is inside documents/.
    QString fileIn(const Folder& folder) const;

    bool operator==(const Location&) const = default;
};

/// A path cut where its node selector begins.
struct SplitPath {
    explicit SplitPath(const QByteArray& path);

    QByteArray document;
    std::optional<QString> selector; ///< Decoded.
};

/// A profile's index, as its name on a server has it.
QString profileNumber(const Filled& profile, int fallback = 0);

/// What makes two documents versions of one: a group's URI, or a profile's owner and index. Empty for a UE document.
QString documentKey(const Filled& document);

/// A document as XCAP carries it, which is always in UTF-8.
QByteArray asUtf8(QString text);
inline QByteArray asUtf8(const xml::Source& source)
{
    return asUtf8(source.text());
}

} // namespace mcx::xcap

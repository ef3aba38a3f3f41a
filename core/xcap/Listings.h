#pragma once

#include "xcap/Catalogue.h"

/// The documents that the server makes about itself.
namespace mcx::xcap {

inline const QString CapsNamespace = QStringLiteral("urn:ietf:params:xml:ns:xcap-caps");
inline const QString DirectoryNamespace = QStringLiteral("urn:oma:xml:xdm:xcap-directory");

/// The schema's, and the others in which such documents come. TS 24.484 itself gives each UE document two.
QStringList namespacesOf(const DocumentType& type);
const QStringList& advertisedNamespaces();
/// RFC 4825 clause 12.
QByteArray capabilities();
/// OMA XDM Core clause 6.7.2. `root` ends in a slash.
QByteArray directory(const std::vector<std::pair<Location, Served>>& documents, const QString& root);

/// With its quotation marks. It comes from the content, so an edit in any program changes it.
QByteArray entityTag(const QByteArray& content);

} // namespace mcx::xcap

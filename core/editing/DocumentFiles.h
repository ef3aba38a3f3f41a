#pragma once

#include "workspace/Folder.h"

/// Making, copying and renaming a workspace's documents. None of these ever replaces a file.
namespace mcx {

/// The file for a name that a user gave, in the folder of a role or of the general documents.
QString documentFileFor(const Folder& folder, const QString& name, const QString& role);

Result<> createDocument(const QString& file, const QByteArray& bytes);
/// The starter of a type, with the workspace's own domain.
QByteArray starterFor(const Folder& folder, const DocumentType& type);
/// Refuses what is no document, and gives the new file.
Result<QString> importDocument(const Folder& folder, const QString& source);
/// Copies every XML file below a folder, under the same names. Gives a warning for each that is left out.
Result<Findings> importFolder(const Folder& folder, const QString& source);
Result<> renameDocument(const QString& file, const QString& to);

} // namespace mcx

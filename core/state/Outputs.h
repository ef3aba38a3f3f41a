#pragma once

#include "base/Files.h"

/// For files that the user names as an output. A slip there must not cost keys or a part of a workspace.
namespace mcx {

/// What an output may take the place of, beside files of no special kind.
enum class Replacing { Nothing, Document, Model, Bundle, KeyBackup };

Result<> checkOutput(const QString& path, Replacing allowed = Replacing::Nothing);
Result<> writeOutput(const QString& path, const QByteArray& bytes, Access access = Access::Shared,
                     Replacing allowed = Replacing::Nothing);

/// Whether a file is a backup of keys, encrypted or not.
bool holdsKeys(const QString& path);

} // namespace mcx

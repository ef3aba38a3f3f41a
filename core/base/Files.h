#pragma once

#include "base/Limits.h"
#include "base/Result.h"

#include <QByteArray>
#include <QStringList>
#include <functional>

class QSaveFile;

namespace mcx {

enum class Access { Shared, OwnerOnly };

using ByteSink = std::function<Result<>(QByteArrayView)>;
/// Content that is too large to hold, and so is handed on piece by piece.
using ByteSource = std::function<Result<>(const ByteSink&)>;

/// False only if the path is certainly not there. One behind a closed folder or a dangling link must be read, and fail.
bool isPresent(const QString& path);
/// Says why a file or folder that is present cannot be read.
Result<> checkReadable(const QString& path);

Result<QByteArray> readFile(const QString& path, qint64 limit);

/// Replaces the file in one step: a reader sees all of the old content or all of the new, also after a power cut.
Result<> writeFile(const QString& path, const QByteArray& bytes, Access access = Access::Shared);
Result<> streamFile(const QString& path, const ByteSource& content, Access access);

/// The steps of writeFile(), for content that is streamed. Without the last, the file stays as it was.
Result<> beginWriting(QSaveFile& file, Access access);
Result<> writeMore(QSaveFile& file, QByteArrayView bytes);
Result<> finishWriting(QSaveFile& file);

/// Stores all that has been written to the folder's file system, for files that are too many to sync each.
Result<> syncFileSystem(const QString& folder);

Result<> makeFolder(const QString& path, Access access = Access::Shared);

/// The files below a folder whose names end in `suffix`, in any letter case, sorted. Hidden ones are left out.
/// A folder or link that cannot be followed is listed too, since it may stand for such files. Reading it tells why.
QStringList filesBelow(const QString& folder, const QString& suffix);

/// A file compiled into the program. Its absence is a fault of the build.
QByteArray builtIn(const QString& path);

/// Users' text as one harmless file name.
QString safeFileName(const QString& text);

/// The finding for an input that is past one of the limits on size.
Finding tooLarge(qint64 limit);
/// The finding for an input with more items than limits::mostItems().
Finding tooDense(const QString& items, qint64 bytesEach);
/// The finding for a stored format that a later release wrote.
Finding newerFormat(const QString& what, qint64 found, int supported);

} // namespace mcx

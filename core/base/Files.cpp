#include "base/Files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace mcx {
namespace {

Finding cannotWrite(const QFileDevice& file)
{
    return failure(code::CannotWrite, tr("Cannot write the file: %1").arg(file.errorString())).in(file.fileName());
}

/// A file system that cannot sync, such as some network ones, is used as it is.
Result<> synced(int result, const QString& path)
{
    if (result == 0 || errno == EINVAL || errno == ENOTSUP)
        return {};
    return failure(code::CannotWrite,
                   tr("The disk did not confirm that it has stored this: %1").arg(qt_error_string(errno)))
        .in(path);
}

Result<> syncFolder(const QString& folder, const QString& path, int (*sync)(int))
{
    // A folder that may be written but not read, as a drop box, cannot be synced.
    const int descriptor = open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0)
        return {};
    Result<> outcome = synced(sync(descriptor), path);
    close(descriptor);
    return outcome;
}

/// A new name lasts only once the folder that holds it is on disk.
Result<> syncName(const QString& path)
{
    return syncFolder(QFileInfo(QFileInfo(path).canonicalFilePath()).path(), path, fsync);
}

void collectFiles(const QString& folder, const QString& suffix, QStringList above, QStringList& files)
{
    const QString real = QFileInfo(folder).canonicalFilePath();
    if (!checkReadable(folder))
        return files.append(folder);
    if (above.contains(real))
        return;
    above.append(real);
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot, QDir::NoSort))
        if (entry.isDir())
            collectFiles(entry.filePath(), suffix, above, files);
        else if (!entry.exists() || entry.fileName().endsWith(suffix, Qt::CaseInsensitive))
            files.append(entry.filePath());
}

} // namespace

bool isPresent(const QString& path)
{
    struct stat facts{};
    if (lstat(QFile::encodeName(path).constData(), &facts) == 0 || errno != ENOENT)
        return true;
    const QFileInfo parent(QFileInfo(path).path());
    return parent.exists() ? path.startsWith(':') && QFileInfo::exists(path)
                           : parent.filePath() != path && isPresent(parent.filePath());
}

Result<> checkReadable(const QString& path)
{
    const QFileInfo info(path);
    if (path.startsWith(u":/") || access(QFile::encodeName(path).constData(), info.isDir() ? R_OK | X_OK : R_OK) == 0)
        return {};
    const QString why = qt_error_string(errno);
    return failure(code::CannotRead,
                   info.isSymLink() && !info.exists()
                       ? tr("This is a link to %1, which cannot be reached: %2").arg(info.symLinkTarget(), why)
                   : info.isDir() ? tr("Cannot read the folder: %1").arg(why)
                                  : tr("Cannot read the file: %1").arg(why))
        .in(path);
}

Result<QByteArray> readFile(const QString& path, qint64 limit)
{
    MCX_CHECK(checkReadable(path));
    if (QFileInfo(path).isDir())
        return failure(code::CannotRead, tr("This is a folder, not a file")).in(path);
    QFile file(path);
    const auto cannotRead = [&] {
        return failure(code::CannotRead, tr("Cannot read the file: %1").arg(file.errorString())).in(path);
    };
    if (!file.open(QIODevice::ReadOnly))
        return cannotRead();
    if (file.size() > limit)
        return tooLarge(limit).in(path);

    // A pipe has no size, so the limit is also checked while reading.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more; bytes.size() <= limit && !(more = file.read(65536)).isEmpty();)
        bytes += more;
    if (file.error() != QFile::NoError)
        return cannotRead();
    if (bytes.size() > limit)
        return tooLarge(limit).in(path);
    return bytes;
}

Result<> writeFile(const QString& path, const QByteArray& bytes, Access access)
{
    return streamFile(path, [&](const ByteSink& sink) { return sink(bytes); }, access);
}

Result<> streamFile(const QString& path, const ByteSource& content, Access access)
{
    // Renaming over a device or a pipe, such as /dev/stdout, would destroy it.
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir()) {
        QFile device(path);
        const auto write = [&](QByteArrayView bytes) {
            return device.write(bytes.data(), bytes.size()) == bytes.size() ? Result<>() : cannotWrite(device);
        };
        if (!device.open(QIODevice::WriteOnly) || !content(write) || !device.flush())
            return cannotWrite(device);
        return {};
    }
    QSaveFile file(path);
    MCX_CHECK(beginWriting(file, access));
    MCX_CHECK(content([&](QByteArrayView bytes) { return writeMore(file, bytes); }));
    return finishWriting(file);
}

Result<> beginWriting(QSaveFile& file, Access access)
{
    if (!file.open(QIODevice::WriteOnly))
        return cannotWrite(file);
    // A file system without permissions, such as a USB stick's, refuses this and is used as it is.
    if (access == Access::OwnerOnly)
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    return {};
}

Result<> writeMore(QSaveFile& file, QByteArrayView bytes)
{
    // Qt takes a short write, as on a full disk, for no error. Writing the rest brings out the reason.
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) {
            const Finding error = cannotWrite(file);
            file.cancelWriting();
            return error;
        }
        bytes = bytes.sliced(written);
    }
    return {};
}

Result<> finishWriting(QSaveFile& file)
{
    // commit() in Qt 6.4 misses a write that fails while it flushes its buffer, and would keep a short file.
    if (!file.flush() || file.error() != QFile::NoError) {
        const Finding error = cannotWrite(file);
        file.cancelWriting();
        return error;
    }
    // Nor does it heed the result of its own sync.
    if (const Result<> stored = synced(fsync(file.handle()), file.fileName()); !stored) {
        file.cancelWriting();
        return stored;
    }
    if (!file.commit())
        return cannotWrite(file);
    return syncName(file.fileName());
}

Result<> syncFileSystem(const QString& folder)
{
    return syncFolder(folder, folder, syncfs);
}

Result<> makeFolder(const QString& path, Access access)
{
    QStringList made;
    for (QFileInfo each(QFileInfo(path).absoluteFilePath()); !each.exists() && !each.isRoot();
         each = QFileInfo(each.path()))
        made.append(each.filePath());
    if (QFileInfo(path).isSymLink())
        MCX_CHECK(checkReadable(path));
    if (!QDir().mkpath(path))
        return failure(code::CannotWrite, tr("Cannot create the folder")).in(path);
    if (access == Access::OwnerOnly)
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    for (const QString& each : made)
        MCX_CHECK(syncName(each));
    return {};
}

QStringList filesBelow(const QString& folder, const QString& suffix)
{
    QStringList files;
    if (isPresent(folder))
        collectFiles(folder, suffix, {}, files);
    files.sort();
    return files;
}

QByteArray builtIn(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("%s was not compiled in", qPrintable(path));
    return file.readAll();
}

QString safeFileName(const QString& text)
{
    constexpr qsizetype longest = 60;
    QString name = text.left(longest);
    for (QChar& letter : name)
        if (!letter.isLetterOrNumber() && !QStringView(u"-_.@+").contains(letter))
            letter = '_';
    return name.isEmpty() || name.startsWith('.') || name.startsWith('-') ? '_' + name : name;
}

Finding tooLarge(qint64 limit)
{
    return failure(code::LimitExceeded, limit < limits::MiB
                                            ? tr("Larger than the limit of %1 KiB").arg(limit / limits::KiB)
                                            : tr("Larger than the limit of %1 MiB").arg(limit / limits::MiB));
}

Finding tooDense(const QString& items, qint64 bytesEach)
{
    return failure(code::LimitExceeded, tr("There are more %1 than the limit of %2, and one more for each %3 bytes")
                                            .arg(items, num(limits::FreeItems), num(bytesEach)));
}

Finding newerFormat(const QString& what, qint64 found, int supported)
{
    return failure(code::NewerFormat,
                   tr("This %1 has format %2, and this mcxconf reads up to format %3. Install a newer mcxconf")
                       .arg(what, num(found), num(supported)));
}

} // namespace mcx

#include "base/Files.h"

#include "base/Limits.h"

#include <QDir>
#include <QDirIterator>
#include <QFileInfo>
#include <QSaveFile>

namespace mcx {
namespace {

Finding cannotWrite(const QFileDevice& file)
{
    return failure(code::CannotWrite, tr("Cannot write the file: %1").arg(file.errorString())).in(file.fileName());
}

} // namespace

Result<QByteArray> readFile(const QString& path, qint64 limit)
{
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
    // Renaming over a device or a pipe, such as /dev/stdout, would destroy it.
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir()) {
        QFile device(path);
        if (!device.open(QIODevice::WriteOnly) || device.write(bytes) != bytes.size() || !device.flush())
            return cannotWrite(device);
        return {};
    }
    QSaveFile file(path);
    MCX_CHECK(beginWriting(file, access));
    MCX_CHECK(writeMore(file, bytes));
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
    if (!file.commit())
        return cannotWrite(file);
    return {};
}

Result<> makeFolder(const QString& path, Access access)
{
    if (!QDir().mkpath(path))
        return failure(code::CannotWrite, tr("Cannot create the folder")).in(path);
    if (access == Access::OwnerOnly)
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return {};
}

QStringList filesBelow(const QString& folder, const QString& suffix)
{
    QStringList files;
    // System adds broken links, which must be reported and not passed over.
    QDirIterator walk(folder, QDir::Files | QDir::System, QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
    while (walk.hasNext())
        if (const QString path = walk.next(); path.endsWith(suffix, Qt::CaseInsensitive))
            files.append(path);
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

Finding newerFormat(const QString& what, qint64 found, int supported)
{
    return failure(code::NewerFormat,
                   tr("This %1 has format %2, and this mcxconf reads up to format %3. Install a newer mcxconf")
                       .arg(what, num(found), num(supported)));
}

} // namespace mcx

#include "state/Outputs.h"

#include "base/Limits.h"
#include "base/Seal.h"
#include "workspace/Folder.h"

#include <QDir>

namespace mcx {
namespace {

QByteArray beginningOf(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(4 * limits::KiB) : QByteArray();
}

bool isPrivate(const QFileInfo& file)
{
    return file.dir().dirName() == u".mcxconf"
           || (file.dir().exists("state.sqlite") && file.dir().exists(".gitignore"));
}

bool isPartOfWorkspace(const QString& path, Replacing allowed)
{
    const std::optional<QString> workspace = Folder::around(path);
    const QString name = workspace ? QDir(*workspace).relativeFilePath(path) : QString();
    const auto isIn = [&](QStringView folder, QStringView suffix) {
        return name.startsWith(folder) && name.endsWith(suffix, Qt::CaseInsensitive);
    };
    return QStringList{"workspace.toml", "fleet.csv", "xcap.toml", "key-ids.toml", OwnAliases::FileName}.contains(name)
           || (isIn(u"documents/", u".xml") && allowed != Replacing::Document)
           || (isIn(u"models/", u".toml") && allowed != Replacing::Model);
}

} // namespace

bool holdsKeys(const QString& path)
{
    const QByteArray start = beginningOf(path);
    // Without its zeros, UTF-16 reads as ASCII.
    const QByteArray text = QByteArray(start).replace('\0', QByteArrayView());
    // The CA's certificate comes before its key, and may be long.
    return isSealed(start) ? contentOfSealed(start, QFileInfo(path).size()) == Sealed::Keys
                           : text.contains("\"ca_key\"") || text.contains("\"ca_certificate\"");
}

Result<> checkOutput(const QString& path, Replacing allowed)
{
    const QFileInfo given(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    if (!given.isFile())
        return {};
    const auto refuse = [&](const QString& what) {
        return failure(code::CannotWrite, what + ' ' + tr("Choose another name for the output")).in(path);
    };
    for (const QFileInfo& file : {given, QFileInfo(given.canonicalFilePath())})
        if (isPrivate(file))
            return refuse(tr("This file holds a workspace's keys or history."));
        else if (isPartOfWorkspace(file.filePath(), allowed))
            return refuse(tr("This file is part of a workspace."));
    if (!given.isReadable())
        return refuse(tr("This file cannot be read, so it is not known what it holds."));
    if (holdsKeys(path) ? allowed != Replacing::KeyBackup : isSealed(beginningOf(path)) && allowed != Replacing::Bundle)
        return refuse(tr("This file is a backup of keys, or may be one."));
    return {};
}

Result<> writeOutput(const QString& path, const QByteArray& bytes, Access access, Replacing allowed)
{
    MCX_CHECK(checkOutput(path, allowed));
    return writeFile(path, bytes, access);
}

} // namespace mcx

#include "bundle/Extract.h"

#include "base/Files.h"

#include <QDir>
#include <QTemporaryDir>

namespace mcx {
namespace {

Result<> extractMember(const Bundle& bundle, const Bundle::Member& member, const QDir& into)
{
    const QString folder = into.filePath(member.imei.toString());
    if (!QDir().mkdir(folder))
        return failure(code::CannotWrite, tr("Cannot create the folder")).in(folder);
    // The files become visible together, when their folder is renamed, so each needs no safe-saving of its own.
    const auto copy = [&](const QByteArray& name, const QString& target) -> Result<> {
        MCX_TRY(const QByteArray bytes, bundle.read(name));
        QFile file(folder + '/' + target);
        if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly) || file.write(bytes) != bytes.size() || !file.flush())
            return failure(code::CannotWrite, tr("Cannot write the file: %1").arg(file.errorString()))
                .in(file.fileName());
        if (bundle.encrypted)
            file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
        return {};
    };
    for (const QByteArray& name : member.files) {
        const DocumentType* type = findType(QString::fromUtf8(name).section('/', 1, 1));
        MCX_CHECK(copy(name, (type ? type->name : "all") + (name.endsWith(".wbxml") ? ".wbxml" : ".xml")));
    }
    for (const char* suffix : {".json", ".xml"})
        if (bundle.contains(entry::account(member.imei, suffix)))
            MCX_CHECK(copy(entry::account(member.imei, suffix), QString("account") + suffix));
    return {};
}

} // namespace

Result<> extractBundle(const Bundle& bundle, const QString& folder, const Monitor& monitor)
{
    const QDir target(QDir::cleanPath(QFileInfo(folder).absoluteFilePath()));
    if (QFileInfo::exists(target.path())
        && !(target.exists() && target.isEmpty(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot)))
        return failure(code::CannotWrite,
                       tr("This folder is not empty. Choose a new one, so that no old file is flashed by mistake"))
            .in(folder);
    const bool isNew = !target.exists();
    MCX_CHECK(makeFolder(target.path(), bundle.encrypted ? Access::OwnerOnly : Access::Shared));
    const auto removeIfEmpty = qScopeGuard([&] {
        if (isNew)
            QDir().rmdir(target.path());
    });

    const QTemporaryDir staging(target.filePath(".extracting"));
    if (!staging.isValid())
        return failure(code::CannotWrite, tr("Cannot create the folder")).in(folder);
    const auto& members = bundle.members();
    MCX_CHECK(inParallel(
        members.size(), [&](size_t i) { return extractMember(bundle, members[i], staging.path()); },
        [](size_t, const Result<>& written) { return written; }, monitor));
    MCX_CHECK(syncFileSystem(staging.path()));
    for (const Bundle::Member& member : members)
        if (!QDir().rename(staging.filePath(member.imei.toString()), target.filePath(member.imei.toString())))
            return failure(code::CannotWrite, tr("Cannot create the folder"))
                .in(target.filePath(member.imei.toString()));
    return syncFileSystem(target.path());
}

} // namespace mcx

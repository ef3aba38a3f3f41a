#include "workspace/FileEdit.h"

#include "base/Files.h"
#include "base/Json.h"

#include <QDir>
#include <QJsonDocument>

// Before the first file changes, the whole edit is stored as pending. It is done once its record exists, and an undo
// once the record is gone. Whoever finds a pending edit that is not done puts its files back.
namespace mcx {
namespace {

using Content = std::optional<QByteArray>;

constexpr qsizetype MostRecords = 50;
/// The fleet's own changes take the same one.
const QString EditLock = QStringLiteral("fleet");

QString editsFolder(const Folder& folder)
{
    return folder.privateFolder() + "/edits";
}

QString pendingFile(const Folder& folder)
{
    return editsFolder(folder) + "/pending";
}

QString recordFile(const Folder& folder, qint64 number)
{
    return editsFolder(folder) + '/' + num(number) + ".json";
}

/// Oldest first.
QList<qint64> recordNumbers(const Folder& folder)
{
    QList<qint64> numbers;
    for (const QString& name : QDir(editsFolder(folder)).entryList({"*.json"}, QDir::Files))
        if (const qint64 number = name.section('.', 0, 0).toLongLong(); number > 0)
            numbers.append(number);
    std::ranges::sort(numbers);
    return numbers;
}

struct Stored {
    FileEdit edit;
    qint64 record = 0;
    bool undoes = false;

    QByteArray text() const
    {
        const auto packed = [](const Content& content) {
            return content ? QJsonValue(QString::fromLatin1(qCompress(*content, 1).toBase64())) : QJsonValue();
        };
        QJsonArray files;
        for (const auto& [name, before, after] : edit.files)
            files.append(QJsonObject{{"name", name}, {"before", packed(before)}, {"after", packed(after)}});
        return QJsonDocument(QJsonObject{{"format", FileEdit::Format},
                                         {"title", edit.title},
                                         {"record", record},
                                         {"undoes", undoes},
                                         {"files", files}})
            .toJson();
    }
};

/// A private folder may have come from someone else, and must not reach beyond the workspace's own files.
bool isEditable(const QString& name)
{
    return QStringList{"workspace.toml", "fleet.csv", "xcap.toml", OwnAliases::FileName}.contains(name)
           || (name.startsWith(u"documents/") && name.endsWith(u".xml", Qt::CaseInsensitive)
               && QDir::cleanPath(name) == name);
}

Result<Stored> readStored(const QString& file)
{
    MCX_TRY(const QByteArray bytes, readFile(file, limits::FleetFileBytes));
    MCX_TRY(const QJsonObject json, parseJsonObject(bytes).in(file));
    MCX_CHECK(checkFormat(json, tr("record of a change"), FileEdit::Format).in(file));
    Stored stored{{json["title"].toString()}, json["record"].toInteger(), json["undoes"].toBool()};
    bool isSound = true;
    const auto unpacked = [&](const QJsonValue& value) -> Content {
        if (!value.isString())
            return {};
        const QByteArray packed = QByteArray::fromBase64(value.toString().toLatin1());
        const QByteArray content = qUncompress(packed);
        isSound = isSound && (!content.isEmpty() || packed == qCompress(QByteArray()));
        return content;
    };
    for (const QJsonValue each : json["files"].toArray()) {
        const QString name = each["name"].toString();
        stored.edit.files.push_back({name, unpacked(each["before"]), unpacked(each["after"])});
        if (!isSound || !isEditable(name))
            return failure(code::BadSetting, tr("This record of a change is damaged. Compare the workspace with your "
                                                "backup, and delete the record"))
                .in(file);
    }
    return stored;
}

Result<Content> contentAt(const QString& file)
{
    if (!isPresent(file))
        return Content();
    MCX_TRY(QByteArray bytes, readFile(file, limits::FleetFileBytes));
    return Content(std::move(bytes));
}

Result<> put(const Folder& folder, const QString& name, const Content& content)
{
    const QString file = folder.filePath(name);
    if (content) {
        MCX_CHECK(makeFolder(QFileInfo(file).path()));
        return writeFile(file, *content);
    }
    if (QFile gone(file); isPresent(file) && !gone.remove())
        return failure(code::CannotWrite, tr("Cannot remove the file: %1").arg(gone.errorString())).in(file);
    for (QString above = QFileInfo(name).path(); above.contains('/') && QDir().rmdir(folder.filePath(above));)
        above = QFileInfo(above).path();
    return syncFileSystem(folder.documentsFolder());
}

Result<> removeStored(const Folder& folder, const QString& file)
{
    if (QFile gone(file); !gone.remove())
        return failure(code::CannotWrite, tr("Cannot remove the file: %1").arg(gone.errorString())).in(file);
    return syncFileSystem(editsFolder(folder));
}

/// A file that someone has changed again since is theirs, and stays.
Result<> takeBack(const Folder& folder, const FileEdit& edit)
{
    for (const auto& [name, before, after] : edit.files) {
        MCX_TRY(const Content now, contentAt(folder.filePath(name)));
        if (now == after)
            MCX_CHECK(put(folder, name, before));
    }
    return {};
}

/// With the lock held.
Result<> settle(const Folder& folder)
{
    if (!QFileInfo::exists(pendingFile(folder)))
        return {};
    MCX_TRY(const Stored pending, readStored(pendingFile(folder)));
    if (isPresent(recordFile(folder, pending.record)) == pending.undoes)
        MCX_CHECK(takeBack(folder, pending.edit));
    return removeStored(folder, pendingFile(folder));
}

Result<> carryOut(const Folder& folder, const Stored& stored)
{
    for (const auto& [name, before, after] : stored.edit.files) {
        MCX_TRY(const Content now, contentAt(folder.filePath(name)));
        if (now != before)
            return failure(
                       code::CannotChange,
                       stored.undoes
                           ? tr("This file has been changed since, and undoing would lose that. Nothing was changed")
                           : tr("This file has been changed meanwhile. Nothing was changed; try again"))
                .in(folder.filePath(name));
    }
    MCX_CHECK(makeFolder(editsFolder(folder), Access::OwnerOnly));
    const QByteArray text = stored.text();
    MCX_CHECK(writeFile(pendingFile(folder), text, Access::OwnerOnly));
    Result<> done;
    for (auto file = stored.edit.files.begin(); done && file != stored.edit.files.end(); ++file)
        done = put(folder, file->name, file->after);
    if (done)
        done = stored.undoes ? removeStored(folder, recordFile(folder, stored.record))
                             : writeFile(recordFile(folder, stored.record), text, Access::OwnerOnly);
    const Result<> settled = settle(folder);
    if (!done)
        done.error().message +=
            ". " + (settled ? tr("Nothing was changed") : tr("The next command puts the other files back"));
    return done;
}

Result<Stored> lastStored(const Folder& folder)
{
    const QList<qint64> numbers = recordNumbers(folder);
    if (numbers.isEmpty())
        return failure(code::CannotChange, tr("There is no change to undo")).in(folder.path());
    MCX_TRY(Stored stored, readStored(recordFile(folder, numbers.back())));
    stored.record = numbers.back();
    return stored;
}

} // namespace

Result<> applyEdit(const Folder& folder, const FileEdit& edit)
{
    return withLock(folder.privateFolder(), EditLock, [&]() -> Result<> {
        MCX_CHECK(settle(folder));
        const QList<qint64> numbers = recordNumbers(folder);
        MCX_CHECK(carryOut(folder, {edit, numbers.isEmpty() ? 1 : numbers.back() + 1}));
        for (qsizetype i = 0; i + MostRecords <= numbers.size(); ++i)
            QFile::remove(recordFile(folder, numbers[i]));
        return {};
    });
}

Result<FileEdit> lastEdit(const Folder& folder)
{
    MCX_TRY(Stored stored, lastStored(folder));
    return std::move(stored.edit);
}

Result<> undoEdit(const Folder& folder)
{
    return withLock(folder.privateFolder(), EditLock, [&]() -> Result<> {
        MCX_CHECK(settle(folder));
        MCX_TRY(Stored stored, lastStored(folder));
        stored.undoes = true;
        for (FileEdit::File& file : stored.edit.files)
            std::swap(file.before, file.after);
        return carryOut(folder, stored);
    });
}

Result<> settleEdits(const Folder& folder)
{
    if (!QFileInfo::exists(pendingFile(folder)))
        return {};
    return withLock(folder.privateFolder(), EditLock, [&] { return settle(folder); });
}

QStringList editMark(const Folder& folder)
{
    return QDir(editsFolder(folder)).entryList(QDir::Files, QDir::Name);
}

} // namespace mcx

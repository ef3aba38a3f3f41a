#include "editing/DocumentFiles.h"

#include "base/Files.h"
#include "documents/Changes.h"

#include <QDir>
#include <QFileInfo>

namespace mcx {
namespace {

Result<> makeRoomFor(const QString& file)
{
    if (QFileInfo::exists(file))
        return failure(code::CannotWrite, tr("A document of this name exists already")).in(file);
    return makeFolder(QFileInfo(file).path());
}

} // namespace

QString documentFileFor(const Folder& folder, const QString& name, const QString& role)
{
    const QString base = safeFileName(name.endsWith(u".xml", Qt::CaseInsensitive) ? name.chopped(4) : name);
    // A role's folder must spell the role as the fleet does, spaces and all.
    const QString roleFolder = QString(role).replace(QRegularExpression(R"(^\.|[/\\])"), "_");
    return folder.documentsFolder() + (role.isEmpty() ? QString() : "/roles/" + roleFolder) + '/' + base + ".xml";
}

Result<> createDocument(const QString& file, const QByteArray& bytes)
{
    MCX_CHECK(makeRoomFor(file));
    return writeFile(file, bytes);
}

QByteArray starterFor(const Folder& folder, const DocumentType& type)
{
    const OutlineNode* domain = type.find(Role::Domain);
    const Result<DocumentPtr> starter = Document::parse(type.starter(), {});
    if (!domain || folder.domains.isEmpty() || !starter)
        return type.starter();
    return xml::applied((*starter)->source().text(),
                        Changes().set(extended({}, *domain), folder.domains.front()).edit(**starter))
        .toUtf8();
}

Result<QString> importDocument(const Folder& folder, const QString& source)
{
    MCX_TRY(const DocumentPtr document, Document::load(source));
    const QString file = documentFileFor(folder, QFileInfo(source).fileName(), {});
    MCX_CHECK(createDocument(file, document->source().bytes()));
    return file;
}

Result<Findings> importFolder(const Folder& folder, const QString& source)
{
    Findings leftOut;
    for (const QString& file : filesBelow(source, ".xml")) {
        const Result<DocumentPtr> document = Document::load(file);
        if (document)
            MCX_CHECK(createDocument(folder.documentsFolder() + '/' + QDir(source).relativeFilePath(file),
                                     (*document)->source().bytes()));
        else
            leftOut.push_back(document.error());
    }
    return asWarnings(leftOut);
}

Result<> renameDocument(const QString& file, const QString& to)
{
    MCX_CHECK(makeRoomFor(to));
    return QFile::rename(file, to) ? Result<>() : failure(code::CannotWrite, tr("Cannot rename the file")).in(file);
}

} // namespace mcx

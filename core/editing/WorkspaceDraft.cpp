#include "editing/WorkspaceDraft.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "sheets/Csv.h"

#include <QDir>

namespace mcx {

Finding cannotChange(const QString& why)
{
    return failure(code::CannotChange, why);
}

Result<WorkspacePtr> workspaceAfter(const WorkspacePtr& workspace, const FileEdit& edit)
{
    WorkspaceDraft draft(workspace);
    for (const auto& [name, before, after] : edit.files) {
        const QString file = draft.folder().filePath(name);
        draft.remove(file);
        if (after && name.startsWith(u"documents/")) {
            MCX_CHECK(draft.create(file, *after));
        } else if (after && file == draft.folder().fleetFile()) {
            MCX_TRY(const Sheet sheet, readCsv(*after, headerScore(), {}).in(file));
            draft.setFleet(readFleet(sheet, guessHeader(sheet)).fleet);
        } else if (after) {
            MCX_CHECK(draft.setSettings(name, before.value_or(QByteArray()), *after));
        }
    }
    return draft.workspace();
}

WorkspaceDraft::WorkspaceDraft(WorkspacePtr base) : m_base(std::move(base)), m_folder(m_base->folder())
{
    for (const Workspace::Entry& entry : m_base->entries())
        m_documents.insert(entry.file, entry.document);
}

Result<> WorkspaceDraft::checkReadable() const
{
    if (const Finding* error = firstError(m_base->fleetFindings()))
        return *error;
    if (!m_base->unreadable().empty())
        return m_base->unreadable().front()->document.error();
    return {};
}

WorkspacePtr WorkspaceDraft::workspace() const
{
    std::vector<Workspace::Entry> entries;
    for (const auto& [file, document] : m_documents.asKeyValueRange())
        entries.push_back({file, m_folder.roleOf(file), document});
    auto changed =
        std::make_shared<const Workspace>(m_folder, std::move(entries), FleetReading{fleet(), {}}, m_base->models());
    return m_folder.domains == m_base->folder().domains ? changed : changed->withFolder(m_folder);
}

std::vector<DocumentPtr> WorkspaceDraft::documents(std::optional<DocumentType::Kind> kind) const
{
    std::vector<DocumentPtr> found;
    for (const Result<DocumentPtr>& document : m_documents)
        if (document && (!kind || (*document)->type().kind == *kind))
            found.push_back(*document);
    return found;
}

Result<> WorkspaceDraft::change(const QString& file, const Changes& changes)
{
    return splice(file, changes.edit(*document(file)));
}

Result<> WorkspaceDraft::splice(const QString& file, const xml::Edit& edit)
{
    if (edit.empty())
        return {};
    MCX_TRY(DocumentPtr edited, document(file)->edited(edit));
    replace(std::move(edited));
    return {};
}

void WorkspaceDraft::replace(DocumentPtr document)
{
    const QString file = document->file();
    m_documents.insert(file, std::move(document));
}

Result<> WorkspaceDraft::create(const QString& file, const QByteArray& bytes)
{
    if (m_documents.contains(file))
        return failure(code::CannotWrite, tr("A document of this name exists already")).in(file);
    MCX_TRY(DocumentPtr created, Document::parse(bytes, file, m_folder.checkContext()));
    replace(std::move(created));
    return {};
}

Result<> WorkspaceDraft::setSettings(const QString& name, const QByteArray& before, const QByteArray& after)
{
    if (m_folder.filePath(name) == m_folder.settingsFile()) {
        const auto aliases = m_folder.aliases;
        MCX_TRY(m_folder, Folder::withSettings(m_folder.path(), after));
        m_folder.aliases = aliases;
    } else if (name == OwnAliases::FileName) {
        MCX_TRY(m_folder.aliases, OwnAliases::parse(after, m_folder.aliasesFile()));
    }
    if (before != after)
        m_settings.push_back({name, before, after});
    return {};
}

void WorkspaceDraft::note(const Finding& finding)
{
    if (std::ranges::count(m_notes, finding) == 0)
        m_notes.push_back(finding);
}

Result<Proposal> WorkspaceDraft::propose(const QString& title) const
{
    FileEdit edit{title, m_settings};
    const auto nameOf = [&](const QString& file) { return "documents" + file.mid(m_folder.documentsFolder().size()); };
    const auto bytesOf = [](const DocumentPtr& each) {
        return each ? std::optional(each->source().bytes()) : std::nullopt;
    };
    QMap<QString, DocumentPtr> earlier;
    for (const Workspace::Entry& entry : m_base->entries())
        earlier.insert(entry.file, entry.document.value_or(nullptr));
    QStringList files = earlier.keys() + m_documents.keys();
    files.sort();
    files.removeDuplicates();
    for (const QString& file : std::as_const(files))
        if (const DocumentPtr old = earlier.value(file);
            old != document(file) && bytesOf(old) != bytesOf(document(file)))
            edit.files.push_back({nameOf(file), bytesOf(old), bytesOf(document(file))});
    MCX_CHECK(checkLinks(edit));

    if (m_fleet && m_fleet->toCsv() != m_base->fleet().toCsv()) {
        MCX_TRY(const QByteArray bytes, readFile(m_folder.fleetFile(), limits::FleetFileBytes));
        if (sha256(bytes) != m_base->fleetHash())
            return cannotChange(tr("This file has been changed meanwhile. Nothing was changed; try again"))
                .in(m_folder.fleetFile());
        edit.files.push_back({"fleet.csv", bytes, m_fleet->toCsv()});
    }
    return Proposal{std::move(edit), m_base, workspace(), m_notes};
}

/// One file may serve two roles through a link, and then cannot change for only one of them.
Result<> WorkspaceDraft::checkLinks(const FileEdit& edit) const
{
    QHash<QString, const FileEdit::File*> byTarget;
    for (const FileEdit::File& file : edit.files)
        if (file.before)
            byTarget.insert(QFileInfo(m_folder.filePath(file.name)).canonicalFilePath(), &file);
    for (size_t i = 0; !byTarget.isEmpty() && i < m_base->entries().size(); ++i) {
        const QString& file = m_base->entries()[i].file;
        const FileEdit::File* changed = byTarget.value(QFileInfo(file).canonicalFilePath());
        const DocumentPtr now = changed ? document(file) : nullptr;
        if (changed && changed->after != (now ? std::optional(now->source().bytes()) : std::nullopt))
            return cannotChange(tr("This is the same file as %1, through a link, and the change is meant for only one "
                                   "of them. Replace the link with a copy")
                                    .arg(changed->name))
                .in(file);
    }
    return {};
}

} // namespace mcx

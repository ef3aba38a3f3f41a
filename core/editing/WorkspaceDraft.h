#pragma once

#include "documents/Changes.h"
#include "workspace/FileEdit.h"
#include "workspace/Workspace.h"

namespace mcx {

/// A change across files that has been worked out, and not yet made.
struct Proposal {
    FileEdit edit;
    WorkspacePtr before;
    WorkspacePtr after;
    Findings notes; ///< What the user should know of it.
};

/// A workspace in memory that changes are made to, one after the other. Files are named as in Workspace::Entry.
class WorkspaceDraft {
public:
    explicit WorkspaceDraft(WorkspacePtr base);

    const Workspace& base() const { return *m_base; }
    const Folder& folder() const { return m_folder; }
    /// Fails if the fleet or a document cannot be read, since it may hold what the change is about.
    Result<> checkReadable() const;
    /// With the changes so far.
    WorkspacePtr workspace() const;

    DocumentPtr document(const QString& file) const { return m_documents.value(file).value_or(nullptr); }
    /// In the order of their files.
    std::vector<DocumentPtr> documents(std::optional<DocumentType::Kind> kind = {}) const;
    Result<> change(const QString& file, const Changes& changes);
    Result<> splice(const QString& file, const xml::Edit& edit);
    void replace(DocumentPtr document);
    /// Fails if the file exists.
    Result<> create(const QString& file, const QByteArray& bytes);
    void remove(const QString& file) { m_documents.remove(file); }

    const Fleet& fleet() const { return m_fleet ? *m_fleet : m_base->fleet(); }
    void setFleet(Fleet fleet) { m_fleet = std::move(fleet); }
    /// For workspace.toml and xcap.toml.
    Result<> setSettings(const QString& name, const QByteArray& before, const QByteArray& after);

    void note(const Finding& finding);
    Result<Proposal> propose(const QString& title) const;

private:
    Result<> checkLinks(const FileEdit& edit) const;

    WorkspacePtr m_base;
    Folder m_folder;
    QMap<QString, Result<DocumentPtr>> m_documents;
    std::optional<Fleet> m_fleet;
    std::vector<FileEdit::File> m_settings;
    Findings m_notes;
};

/// The workspace as an edit of its files would leave it.
Result<WorkspacePtr> workspaceAfter(const WorkspacePtr& workspace, const FileEdit& edit);

/// The failure for a change that is refused.
Finding cannotChange(const QString& why);

} // namespace mcx

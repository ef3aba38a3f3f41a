#pragma once

#include "workspace/Workspace.h"

namespace mcx::gui {

/// "MCPTT user profile: firefighter". `role` is that of the document's folder.
QString titleOf(const DocumentPtr& document, const QString& role);

/// Says where in a workspace something is, in the words of the window.
class Places {
public:
    /// With no workspace, files are called by their names.
    explicit Places(const WorkspacePtr& workspace);

    void add(const DocumentPtr& document, const QString& role)
    {
        m_documents.insert(document->file(), {document, role});
    }
    QString titleOf(const QString& file) const;
    /// The document and the field's label.
    QString of(const Finding& finding) const;

private:
    QHash<QString, Workspace::Candidate> m_documents;
    QHash<QString, QString> m_others;
};

} // namespace mcx::gui

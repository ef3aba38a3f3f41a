#pragma once

#include "gui/common/WorkspaceWatch.h"

#include <QTreeWidget>

namespace mcx::gui {

/// A workspace's documents by service, type and role, each with a badge for its worst finding.
class DocumentTree : public QTreeWidget {
public:
    DocumentTree();

    void display(const Workspace& workspace);
    void mark(const Findings& findings, const QSet<QString>& modified);
    void search(const QString& text);
    /// Empty if a heading is current.
    QString currentFile() const;
    void setCurrentFile(const QString& file);

private:
    bool showMatching(QTreeWidgetItem* item, bool parentMatches);

    QHash<QString, QTreeWidgetItem*> m_items;
    std::vector<std::pair<QString, DocumentPtr>> m_listed;
    QString m_search;
};

} // namespace mcx::gui

#pragma once

#include "gui/documents/DocumentTree.h"
#include "gui/documents/FindingsPanel.h"
#include "gui/documents/ValueSearch.h"

#include <QStackedWidget>
#include <QUndoGroup>

namespace mcx::gui {

/// The administrator's screen: the documents, an editor for each that is open, and the findings.
class DocumentsPage : public QWidget {
    Q_OBJECT

public:
    /// With no workspace it holds one loose file.
    DocumentsPage(WorkspaceWatch* workspace, Prompts& prompts, QUndoGroup& undo);

    Editor* open(const QString& file);
    void showFinding(const Finding& finding);
    /// Null while none is open.
    Editor* current() const { return qobject_cast<Editor*>(m_editors->currentWidget()); }
    bool isModified() const { return !modifiedFiles().isEmpty(); }

    bool saveAll();
    /// Asks what to do with unsaved work. False if the user wants to go on with it.
    bool settleUnsaved();
    void importFiles(const QStringList& files);
    /// The commands for documents, which the menu shows too.
    const QList<QAction*>& commands() const { return m_commands; }

signals:
    void modifiedChanged();
    /// Unsaved work from before a crash has been opened.
    void recovered();
    /// A finding that is in no document was clicked.
    void otherFileChosen(const mcx::Finding& finding);

private:
    QWidget* buildBrowser();
    void addCommands();
    QSet<QString> modifiedFiles() const;
    void commitOpenCells();
    void showWorkspace();
    void showFindings();
    /// The workspace's documents, with the edits that are not saved.
    Workspace::Candidates documentsNow() const;
    void checkUnsaved();
    void recover();
    void close(const QString& file);
    Result<> createAndOpen(const QString& file, const QByteArray& bytes);
    void compare();
    void create();
    void duplicate();
    void rename();
    void remove();

    WorkspaceWatch* m_workspace;
    Prompts& m_prompts;
    QUndoGroup& m_undo;
    DocumentTree* m_tree = nullptr;
    QStackedWidget* m_editors = new QStackedWidget;
    FindingsPanel* m_findings = new FindingsPanel;
    QMap<QString, Editor*> m_open;
    QList<QAction*> m_commands;
    bool m_hasRecovered = false;
    QTimer m_pause;
    /// Of the workspace as it would be with the unsaved edits. Null while there are none.
    std::shared_ptr<const Findings> m_unsavedFindings;
    bool m_areUnsavedCurrent = false;
    Latest m_unsavedCheck;
};

} // namespace mcx::gui

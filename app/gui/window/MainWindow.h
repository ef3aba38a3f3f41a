#pragma once

#include "bundle/Bundle.h"
#include "gui/window/WorkspaceScreens.h"

#include <QMainWindow>

namespace mcx::gui {

/// Holds one open thing at a time: a workspace, a loose document, a TNDS file or a bundle.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// What is open, so that a window in another language can open it again.
    struct Place {
        QString path{};
        QString document{};
        WorkspaceScreens::Page page{};
        BundlePtr bundle{};
    };

    explicit MainWindow(Prompts& prompts);
    ~MainWindow() override;

    /// Tells by its content what the path is.
    void open(const QString& path);
    /// The user's own copy of the example, made on first use, with a virtual UE.
    void openExample();
    Place place() const;
    void goTo(const Place& place);

signals:
    /// The window has closed, to be made again in the new language.
    void languageChanged();

private:
    void buildFileMenu();
    void buildEditMenu();
    void buildOtherMenus();
    void buildBars();
    void fillMenusAndBars();
    void showStatus();
    void offerUndo();
    bool undoesDocuments() const;
    void setUp();
    bool mayLeave();
    void display(QWidget* content, const QString& path, const QString& title);
    void showStart();
    WorkspaceScreens* openWorkspace(const Result<Folder>& folder);
    void openFile(const QString& file);
    void showBundle(const BundlePtr& bundle);

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    WorkspaceScreens* screens() const { return dynamic_cast<WorkspaceScreens*>(centralWidget()); }
    template <typename Page>
    Page* page() const
    {
        return findChild<Page*>();
    }

    Prompts& m_prompts;
    QUndoGroup m_undo;
    QString m_path;
    BundlePtr m_bundle;
    QList<QAction*> m_startCommands;
    QAction* m_save = nullptr;
    QAction* m_undoAction = nullptr;
    QAction* m_redoAction = nullptr;
    QAction* m_details = nullptr;
    QToolBar* m_toolBar = nullptr;
    QLabel* m_status = named(plainLabel(), "status");
    QMenu* m_documentMenu = nullptr;
    QMenu* m_workspaceMenu = nullptr;
};

} // namespace mcx::gui

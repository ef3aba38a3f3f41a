#pragma once

#include "gui/documents/DocumentsPage.h"
#include "gui/fleet/FleetPage.h"
#include "gui/push/PushPage.h"
#include "gui/push/XcapDialogs.h"

#include <QActionGroup>

namespace mcx::gui {

/// An open workspace: its five pages, and the tasks that any of them may offer.
class WorkspaceScreens : public QStackedWidget {
    Q_OBJECT

public:
    enum class Page { Overview, People, Groups, Documents, Push };

    WorkspaceScreens(const Folder& folder, Prompts& prompts, QUndoGroup& undo);
    ~WorkspaceScreens() override;

    WorkspaceWatch& watch() { return m_watch; }
    WorkspaceEdits& edits() { return m_edits; }
    XcapSwitch& xcap() { return m_xcap; }
    DocumentsPage& documents() { return *m_documents; }
    PushPage& push() { return *m_push; }

    Page page() const { return Page(currentIndex()); }
    void showPage(Page which) { setCurrentIndex(int(which)); }
    QList<QAction*> pageActions() const { return m_pages.actions(); }
    QAction* task(Task which) const { return m_tasks.at(which); }
    void importSheet(const QString& file);

private:
    void addPage(QWidget* content, const QString& name, const char* glyph, const QString& title);
    void addTask(Task which, const QString& name, const char* glyph, const QString& text,
                 const std::function<void()>& act);
    void addServiceTasks();
    void addWorkspaceTasks();
    void showCause(const Finding& finding);
    /// Offers to save first, since only what is saved gets pushed, exported or published.
    bool offerToSave();

    WorkspaceWatch m_watch;
    WorkspaceEdits m_edits{m_watch, [this] { return m_documents->settleUnsaved(); }};
    const OpenWorkspace m_open;
    XcapSwitch m_xcap{m_open};
    QActionGroup m_pages{nullptr};
    std::map<Task, QAction*> m_tasks;
    DocumentsPage* m_documents = nullptr;
    FleetPage* m_people = nullptr;
    PushPage* m_push = nullptr;
};

} // namespace mcx::gui

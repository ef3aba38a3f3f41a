#include "gui/window/MainWindow.h"

#include <QMenu>
#include <QStatusBar>
#include <QToolBar>

namespace mcx::gui {

void MainWindow::buildBars()
{
    m_toolBar = named(addToolBar(tr("Toolbar")), "toolBar");
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    m_toolBar->toggleViewAction()->setVisible(false);

    auto* details = named(new QCheckBox(m_details->text()), "technicalSwitch");
    details->setChecked(m_details->isChecked());
    connect(details, &QCheckBox::clicked, m_details, &QAction::trigger);
    connect(m_details, &QAction::toggled, details, &QCheckBox::setChecked);
    m_status->setWordWrap(false);
    m_status->setContentsMargins(0, 0, 12, 0);
    statusBar()->addPermanentWidget(m_status);
    statusBar()->addPermanentWidget(details);
}

void MainWindow::fillMenusAndBars()
{
    const auto* documents = page<DocumentsPage>();
    m_documentMenu->clear();
    m_workspaceMenu->clear();
    m_toolBar->clear();
    statusBar()->clearMessage();
    m_save->setEnabled(documents != nullptr);
    m_toolBar->setVisible(documents != nullptr);
    m_documentMenu->menuAction()->setVisible(documents != nullptr);
    m_workspaceMenu->menuAction()->setVisible(screens() != nullptr);
    if (documents)
        m_documentMenu->addActions(documents->commands());

    const auto addTool = [this](QAction* command, Qt::ToolButtonStyle style) {
        m_toolBar->addAction(command);
        auto* shown = named(static_cast<QToolButton*>(m_toolBar->widgetForAction(command)), command->objectName());
        shown->setFocusPolicy(Qt::TabFocus);
        shown->setToolButtonStyle(style);
    };
    for (QAction* shows : screens() ? screens()->pageActions() : QList<QAction*>())
        addTool(shows, Qt::ToolButtonTextBesideIcon);
    m_toolBar->addSeparator();
    for (QAction* command : {m_save, m_undoAction, m_redoAction})
        addTool(command, Qt::ToolButtonIconOnly);
    offerUndo();
    showStatus();
    if (!screens())
        return;

    m_toolBar->addSeparator();
    addTool(screens()->task(Task::Export), Qt::ToolButtonTextBesideIcon);
    using Tasks = std::initializer_list<Task>;
    for (const Tasks& part :
         {Tasks{Task::AddPerson, Task::ImportPeople, Task::AddGroup, Task::AddRole, Task::ChangeServer,
                Task::MembersFromFleet},
          Tasks{Task::Export, Task::Report}, Tasks{Task::Pull, Task::Publish, Task::ServeXcap, Task::Tokens},
          Tasks{Task::Models, Task::Keys, Task::BackUpKeys, Task::Settings, Task::Upgrade}}) {
        m_workspaceMenu->addSeparator();
        for (const Task task : part)
            m_workspaceMenu->addAction(screens()->task(task));
    }
    connect(screens(), &QStackedWidget::currentChanged, this, &MainWindow::offerUndo);
    connect(&screens()->watch(), &WorkspaceWatch::surveyed, this, &MainWindow::showStatus);
    connect(&screens()->xcap(), &XcapSwitch::switched, this, &MainWindow::showStatus);
    connect(&screens()->edits(), &WorkspaceEdits::changed, this, [this](const QString& what) {
        statusBar()->showMessage(what);
        offerUndo();
    });
}

void MainWindow::showStatus()
{
    QStringList facts;
    if (screens() && !screens()->xcap().url().isEmpty())
        facts.append(tr("Serving by XCAP"));
    if (screens()) {
        const auto& verdicts = screens()->watch().survey().verdicts;
        facts.append(verdicts ? tr("%1 of %2 handsets ready").arg(num(verdicts->ready), num(verdicts->inService))
                     : screens()->watch().unreadable() ? tr("Cannot be read")
                                                       : tr("Checking"));
    }
    if (screens() && isWindowModified())
        facts.append(tr("as saved"));
    m_status->setText(facts.join("  ·  "));
}

} // namespace mcx::gui

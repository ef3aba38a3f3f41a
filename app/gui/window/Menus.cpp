#include "base/Version.h"
#include "gui/common/Theme.h"
#include "gui/window/MainWindow.h"
#include "gui/window/StartPage.h"
#include "language/Language.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>

namespace mcx::gui {
namespace {

/// A menu of choices for one stored setting.
void addSetting(QMenu* menu, const QString& key, const QList<std::pair<QString, QString>>& choices,
                const std::function<void(const QString&)>& changed)
{
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = menu->addAction(choice.second, menu, [=] {
            QSettings().setValue(key, choice.first);
            changed(choice.first);
        });
        group->addAction(named(action, key + ':' + choice.first))->setCheckable(true);
        action->setChecked(QSettings().value(key, choices.front().first) == choice.first);
    }
}

} // namespace

void MainWindow::buildFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    const auto addStart = [&](const QString& name, const QString& text, const QString& help, const QKeySequence& key,
                              const std::function<void()>& act) {
        m_startCommands.emplace_back(named(file->addAction(text, key, this, act), name))->setToolTip(help);
    };
    addStart("openExample", tr("Try the example"), tr("A small fire service, with a virtual UE to push to."), {},
             [this] { openExample(); });
    addStart("openWorkspace", tr("Open a workspace…"), tr("A folder with documents and a fleet."),
             QKeySequence("Ctrl+Shift+O"), [this] { open(m_prompts.folder(this, tr("Open a workspace…"))); });
    addStart("openFile", tr("Open a file or bundle…"), tr("A bundle to push from, one XML document, or a TNDS file."),
             QKeySequence::Open, [this] {
                 open(m_prompts.filesToOpen(this, tr("Open a file or bundle…"), "XML, TNDS, ZIP (*.xml *.wbxml *.zip)")
                          .value(0));
             });
    addStart("newWorkspace", tr("New workspace…"), tr("Start from nothing, in an empty folder."),
             QKeySequence("Ctrl+Shift+N"), [this] {
                 if (const QString path = m_prompts.folder(this, tr("New workspace…")); !path.isEmpty() && mayLeave())
                     openWorkspace(Folder::create(path));
             });
    QMenu* recent = file->addMenu(tr("Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentPaths())
            recent->addAction(withoutMnemonic(path), this, [this, path] { open(path); });
    });
    file->addSeparator();
    m_save = named(file->addAction(tr("Save"), QKeySequence::Save, this, [this] { page<DocumentsPage>()->saveAll(); }),
                   "save");
    named(file->addAction(tr("Close"), QKeySequence::Close, this,
                          [this] {
                              if (mayLeave())
                                  showStart();
                          }),
          "close");
    file->addAction(tr("Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::buildOtherMenus()
{
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = named(m_undo.createUndoAction(this, tr("Undo")), "undo");
    QAction* redo = named(m_undo.createRedoAction(this, tr("Redo")), "redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    edit->addActions({undo, redo});
    // An edit that is still on its way is the one to undo.
    undo->disconnect(&m_undo);
    connect(undo, &QAction::triggered, this, [this] {
        if (auto* documents = page<DocumentsPage>(); documents && documents->current())
            documents->current()->buffer().settle();
        m_undo.undo();
    });

    m_documentMenu = menuBar()->addMenu(tr("&Document"));
    m_workspaceMenu = menuBar()->addMenu(tr("&Workspace"));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    addSetting(view->addMenu(tr("Colours")), "theme",
               {{themeName(Theme::System), tr("As the system")},
                {themeName(Theme::Light), tr("Light")},
                {themeName(Theme::Dark), tr("Dark")}},
               [](const QString& name) { applyTheme(*themeName.parse(name)); });
    QList<std::pair<QString, QString>> languages{{QString(), tr("As the system")}};
    for (const auto& [code, name] : Language::available().asKeyValueRange())
        languages.append({code, code == u"en" ? name : tr("%1 (model-translated)").arg(name)});
    addSetting(view->addMenu(tr("Language")), "language", languages, [this](const QString&) {
        if (close())
            emit languageChanged();
    });

    menuBar()->addMenu(tr("&Help"))->addAction(tr("About mcxconf"), this, [this] {
        m_prompts.tell(this, {Severity::Advice,
                              {},
                              "mcxconf " + version() + "\n\n"
                                  + tr("The MO layout follows the text of TS 24.483 V18.2.0, not 3GPP's DDF files, "
                                       "and no real MC handset has been tried.")});
    });
}

} // namespace mcx::gui

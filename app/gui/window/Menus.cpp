#include "base/Version.h"
#include "gui/bundles/OpenBundle.h"
#include "gui/common/Details.h"
#include "gui/common/Theme.h"
#include "gui/window/MainWindow.h"
#include "gui/window/Manual.h"
#include "gui/window/StartPage.h"
#include "language/Language.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>

namespace mcx::gui {
namespace {

/// A menu of choices for one stored setting. `change` gives whether it was made.
void addSetting(QMenu* menu, const QString& key, const QList<std::pair<QString, QString>>& choices,
                const std::function<bool(const QString&)>& change)
{
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = menu->addAction(choice.second, menu, [=] {
            if (change(choice.first))
                QSettings().setValue(key, choice.first);
            for (QAction* each : group->actions())
                each->setChecked(each->data() == QSettings().value(key, choices.front().first));
        });
        action->setData(choice.first);
        group->addAction(named(action, key + ':' + choice.first))->setCheckable(true);
        action->setChecked(QSettings().value(key, choices.front().first) == choice.first);
    }
}

} // namespace

void MainWindow::buildFileMenu()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    const auto addStart = [&](const QString& name, const char* glyph, const QString& text, const QString& help,
                              const QKeySequence& key, const std::function<void()>& act) {
        m_startCommands.emplace_back(named(file->addAction(icon(glyph), text, key, this, act), name))->setToolTip(help);
    };
    addStart("newWorkspace", "add_circle_outline", tr("Set up a new service…"),
             tr("From a few questions, a vendor's files, or an online server."), QKeySequence("Ctrl+Shift+N"),
             [this] { setUp(); });
    addStart("openWorkspace", "folder_open", tr("Open a workspace…"), tr("A folder with documents and a fleet."),
             QKeySequence("Ctrl+Shift+O"), [this] { open(m_prompts.folder(this, tr("Open a workspace…"))); });
    addStart(
        "openFile", "install_mobile", tr("Open a bundle or a file…"),
        tr("A bundle from your administrator to push from, or one XML file."), QKeySequence::Open, [this] {
            open(
                m_prompts.filesToOpen(this, tr("Open a bundle or a file…"), "ZIP, XML (*.zip *.xml *.wbxml)").value(0));
        });
    addStart("openExample", "school", tr("Try the example"),
             tr("A small fire service, with a pretend handset to push to."), {}, [this] { openExample(); });
    QMenu* recent = file->addMenu(tr("Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentPaths())
            recent->addAction(withoutMnemonic(path), this, [this, path] { open(path); });
    });
    file->addSeparator();
    file->addAction(
        action("compareBundles", tr("Compare two bundles…"), this, [this] { compareTwoBundles(this, m_prompts); }));
    file->addAction(
        action("trustedSigners", tr("Trusted signers…"), this, [this] { showTrustedSigners(this, m_prompts); }));
    file->addSeparator();
    m_save = named(file->addAction(icon("save"), tr("Save"), QKeySequence::Save, this,
                                   [this] { page<DocumentsPage>()->saveAll(); }),
                   "save");
    named(file->addAction(tr("Close"), QKeySequence::Close, this,
                          [this] {
                              if (mayLeave())
                                  showStart();
                          }),
          "close");
    file->addAction(tr("Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::buildEditMenu()
{
    const auto tellFailure = [this](const Result<>& done) { m_prompts.passes(this, done); };
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    m_undoAction =
        named(edit->addAction(icon("undo"), tr("Undo"), QKeySequence::Undo, this,
                              [=, this] {
                                  if (!undoesDocuments())
                                      return screens()->edits().undo(screens(), tellFailure);
                                  // An edit that is still on its way is the one to undo.
                                  if (auto* documents = page<DocumentsPage>(); documents && documents->current())
                                      documents->current()->buffer().settle();
                                  m_undo.undo();
                              }),
              "undo");
    m_redoAction =
        named(edit->addAction(
                  icon("redo"), tr("Redo"), this,
                  [=, this] { undoesDocuments() ? m_undo.redo() : screens()->edits().redo(screens(), tellFailure); }),
              "redo");
    m_redoAction->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    connect(&m_undo, &QUndoGroup::indexChanged, this, &MainWindow::offerUndo);
}

bool MainWindow::undoesDocuments() const
{
    return !screens() || screens()->page() == WorkspaceScreens::Page::Documents;
}

void MainWindow::offerUndo()
{
    const auto offer = [](QAction* command, const QString& word, bool isPossible, const QString& what) {
        command->setEnabled(isPossible);
        command->setText(what.isEmpty() ? word : withoutMnemonic(tr("%1: %2").arg(word, what)));
        command->setToolTip(plainToolTip(what.isEmpty() ? word : tr("%1: %2").arg(word, what)));
    };
    const QString back = undoesDocuments() ? m_undo.undoText() : screens()->edits().undoTitle();
    const QString forward = undoesDocuments() ? m_undo.redoText() : screens()->edits().redoTitle();
    offer(m_undoAction, tr("Undo"), undoesDocuments() ? m_undo.canUndo() : !back.isEmpty(), back);
    offer(m_redoAction, tr("Redo"), undoesDocuments() ? m_undo.canRedo() : !forward.isEmpty(), forward);
}

void MainWindow::buildOtherMenus()
{
    m_workspaceMenu = menuBar()->addMenu(tr("&Workspace"));
    m_documentMenu = menuBar()->addMenu(tr("&Document"));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    m_details = named(view->addAction(tr("Technical details"), QKeySequence("Ctrl+T"), this,
                                      [](bool on) {
                                          QSettings().setValue("technical", on);
                                          setTechnical(on);
                                      }),
                      "technical");
    m_details->setCheckable(true);
    m_details->setChecked(isTechnical());
    addSetting(view->addMenu(tr("Colours")), "theme",
               {{themeName(Theme::System), tr("As the system")},
                {themeName(Theme::Light), tr("Light")},
                {themeName(Theme::Dark), tr("Dark")}},
               [](const QString& name) {
                   applyTheme(*themeName.parse(name));
                   return true;
               });
    QList<std::pair<QString, QString>> languages{{QString(), tr("As the system")}};
    for (const auto& [code, name] : Language::available().asKeyValueRange())
        languages.append({code, code == u"en" ? name : tr("%1 (model-translated)").arg(name)});
    addSetting(view->addMenu(tr("Language")), "language", languages, [this](const QString&) {
        const bool isServing = (page<PushPage>() && page<PushPage>()->stations().isRunning())
                               || (screens() && !screens()->xcap().url().isEmpty());
        if ((isServing
             && !m_prompts.ask(this, tr("The window starts anew in the other language, which stops the link."),
                               {tr("Stop")}))
            || !close())
            return false;
        emit languageChanged();
        return true;
    });

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    QAction* manual =
        named(help->addAction(icon("help_outline"), tr("Manual"), Qt::Key_F1, this,
                              [this] {
                                  const bool isPushing =
                                      m_bundle || (screens() && screens()->page() == WorkspaceScreens::Page::Push);
                                  showManual(this, isPushing ? "technicians.md" : "administrators.md");
                              }),
              "manual");
    manual->setShortcutContext(Qt::ApplicationShortcut);
    help->addAction(tr("About mcxconf"), this, [this] {
        m_prompts.tell(
            this, {Severity::Advice,
                   {},
                   "mcxconf " + version() + "\n\n"
                       + tr("The layout of the settings follows the text of TS 24.483 V18.2.0, not 3GPP's DDF files, "
                            "and no real MC handset has been tried.")});
    });
}

} // namespace mcx::gui

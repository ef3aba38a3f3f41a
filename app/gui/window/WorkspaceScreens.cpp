#include "gui/window/WorkspaceScreens.h"

#include "gui/bundles/ExportDialog.h"
#include "gui/documents/ExchangeDialog.h"
#include "gui/fleet/ImportDialog.h"
#include "gui/fleet/PersonDialogs.h"
#include "gui/groups/GroupDialogs.h"
#include "gui/groups/GroupsPage.h"
#include "gui/overview/OverviewPage.h"
#include "gui/settings/KeysDialog.h"
#include "gui/settings/ModelsDialog.h"
#include "gui/settings/SettingsDialogs.h"
#include "state/Outputs.h"

namespace mcx::gui {
namespace {

void saveReport(QWidget* parent, const OpenWorkspace& open)
{
    const QString file = open.prompts.fileToSave(parent, tr("Save the report as .html or .csv"), "fleet-report.html");
    if (!file.isEmpty())
        open.prompts.passes(parent,
                            withProgress(parent, tr("Checking"),
                                         [&, path = open.watch.folder().path()](const Monitor& monitor) -> Result<> {
                                             MCX_TRY(const WorkspacePtr workspace, Workspace::load(path));
                                             MCX_TRY(const auto statuses, fleetStatus(*workspace, monitor));
                                             return writeOutput(file, file.endsWith(u".csv", Qt::CaseInsensitive)
                                                                          ? reportAsCsv(*workspace, statuses)
                                                                          : reportAsHtml(*workspace, statuses));
                                         }));
}

} // namespace

WorkspaceScreens::WorkspaceScreens(const Folder& folder, Prompts& prompts, QUndoGroup& undo)
    : m_watch(folder),
      m_open{m_watch,
             m_edits,
             prompts,
             [this](Task which) { return task(which); },
             [this](const Finding& finding) { showCause(finding); },
             [this](const std::vector<Imei>& imeis) {
                 showPage(Page::People);
                 m_people->showOnly(imeis);
             }}
{
    setObjectName("screens");
    addServiceTasks();
    addWorkspaceTasks();
    addPage(new OverviewPage(m_open), "pageOverview", "dashboard", tr("Overview"));
    addPage(m_people = new FleetPage(m_open), "pagePeople", "people", tr("People and handsets"));
    addPage(new GroupsPage(m_open), "pageGroups", "forum", tr("Talk groups"));
    addPage(m_documents = new DocumentsPage(&m_watch, prompts, undo), "pageDocuments", "description", tr("Documents"));
    addPage(m_push = new PushPage(m_open), "pagePush", "install_mobile", tr("Push"));
    pageActions().front()->setChecked(true);
    connect(this, &QStackedWidget::currentChanged, this, [this](int index) {
        pageActions().at(index)->setChecked(true);
        if (page() == Page::Push)
            offerToSave();
    });
    connect(m_documents, &DocumentsPage::recovered, this, [this] { showPage(Page::Documents); });
    connect(m_documents, &DocumentsPage::otherFileChosen, this, &WorkspaceScreens::showCause);
    connect(&m_watch, &WorkspaceWatch::loaded, this,
            [this] { task(Task::Upgrade)->setVisible(m_watch.folder().format < Folder::Format); });
}

WorkspaceScreens::~WorkspaceScreens()
{
    // Pages and dialogs use the members, which would go before them.
    disconnect(this, &QStackedWidget::currentChanged, nullptr, nullptr);
    hide();
    while (auto* child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly))
        delete child;
}

void WorkspaceScreens::addPage(QWidget* content, const QString& name, const char* glyph, const QString& title)
{
    const int index = addWidget(content);
    QAction* shows = m_pages.addAction(action(name, title, this, [this, index] { setCurrentIndex(index); }));
    shows->setIcon(icon(glyph));
    shows->setCheckable(true);
    shows->setShortcut(QKeySequence("Ctrl+" + num(index + 1)));
}

void WorkspaceScreens::addTask(Task which, const QString& name, const char* glyph, const QString& text,
                               const std::function<void()>& act)
{
    (m_tasks[which] = action(name, text, this, [this, act] { m_watch.whenLoaded(this, act); }))->setIcon(icon(glyph));
}

void WorkspaceScreens::addServiceTasks()
{
    addTask(Task::AddPerson, "addPerson", "person_add", tr("Add a person…"), [this] { askToAddPerson(this, m_open); });
    addTask(Task::ImportPeople, "importFleet", "upload_file", tr("Import people…"),
            [this] { importSheet(sheetToImport(this, m_open.prompts)); });
    addTask(Task::AddGroup, "addGroup", "add_comment", tr("New talk group…"), [this] { askToAddGroup(this, m_open); });
    addTask(Task::AddRole, "addRole", "badge", tr("New role…"), [this] { askToAddRole(this, m_open); });
    addTask(Task::ChangeServer, "changeServer", "dns", tr("Change a server's address…"),
            [this] { askToChangeServer(this, m_open); });
    addTask(Task::MembersFromFleet, "membersFromFleet", "groups", tr("Take members from the fleet…"),
            [this] { askForMembersFromFleet(this, m_open); });
    addTask(Task::Export, "export", "archive", tr("Export a bundle…"), [this] {
        if (offerToSave())
            new ExportDialog(m_open, m_people->selected(), this);
    });
    addTask(Task::Report, "saveReport", "summarize", tr("Save a report…"), [this] { saveReport(this, m_open); });
    addTask(Task::Push, "goToPush", "install_mobile", tr("Go to Push"), [this] { showPage(Page::Push); });
    addTask(Task::Documents, "goToDocuments", "description", tr("Go to Documents"),
            [this] { showPage(Page::Documents); });
}

void WorkspaceScreens::addWorkspaceTasks()
{
    const auto exchanging = [this](ExchangeDialog::Direction direction) {
        return [=, this] {
            if (offerToSave())
                (new ExchangeDialog(direction, m_watch, m_open.prompts, this))->open();
        };
    };
    const auto probe = [this] {
        showPage(Page::Push);
        m_push->explainProbing();
    };
    addTask(Task::Settings, "settings", "settings", tr("Workspace settings…"),
            [this] { askForSettings(this, m_open); });
    addTask(Task::Upgrade, "upgrade", "upgrade", tr("Upgrade the workspace…"), [this] { askToUpgrade(this, m_open); });
    addTask(Task::Models, "models", "smartphone", tr("Device models…"),
            [=, this] { (new ModelsDialog(m_open, probe, this))->open(); });
    addTask(Task::Keys, "keys", "vpn_key", tr("Keys and accounts…"),
            [this] { (new KeysDialog(m_open, this))->open(); });
    addTask(Task::BackUpKeys, "backUpKeys", "save_alt", tr("Back up the keys…"),
            [this] { askToBackUpKeys(this, m_open); });
    addTask(Task::Pull, "pull", "cloud_download", tr("Pull from the online CMS…"),
            exchanging(ExchangeDialog::Direction::Pull));
    addTask(Task::Publish, "publish", "cloud_upload", tr("Publish to the online CMS…"),
            exchanging(ExchangeDialog::Direction::Publish));
    addTask(Task::ServeXcap, "xcapServer", "lan", tr("Serve by XCAP…"), [this] { m_xcap.showDialog(this); });
    addTask(Task::Tokens, "tokens", "password", tr("Tokens…"), [this] { showTokens(this, m_open); });
}

void WorkspaceScreens::importSheet(const QString& file)
{
    m_watch.whenLoaded(this, [=, this] { importPeople(this, m_open, file); });
}

void WorkspaceScreens::showCause(const Finding& finding)
{
    const Folder& folder = m_watch.folder();
    if (finding.file.endsWith(u".xml", Qt::CaseInsensitive)) {
        showPage(Page::Documents);
        m_documents->showFinding(finding);
        return;
    }
    if (finding.file == folder.fleetFile() && m_watch.workspace()) {
        const std::vector<Device>& devices = m_watch.workspace()->fleet().devices();
        const auto row = std::ranges::find(devices, finding.line, &Device::line);
        if (row != devices.end() || finding.line == 0)
            return m_open.showPeople(row != devices.end() ? std::vector{row->imei} : std::vector<Imei>());
    }
    if (finding.file == folder.settingsFile() && !m_watch.unreadable())
        task(Task::Settings)->trigger();
    else if (finding.file.startsWith(folder.filePath("models/")))
        task(Task::Models)->trigger();
    else
        m_open.prompts.tell(this, finding);
}

bool WorkspaceScreens::offerToSave()
{
    const std::optional<int> answer =
        m_documents->isModified()
            ? m_open.prompts.ask(this,
                                 tr("Some documents have changes that are not saved. Only what is saved is used."),
                                 {tr("Save"), tr("Go on without them")})
            : 1;
    return answer == 1 || (answer == 0 && m_documents->saveAll());
}

} // namespace mcx::gui

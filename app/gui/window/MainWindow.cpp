#include "gui/window/MainWindow.h"

#include "example/Example.h"
#include "gui/bundles/OpenBundle.h"
#include "gui/common/Details.h"
#include "gui/documents/MoFilePage.h"
#include "gui/setup/SetupAssistant.h"
#include "gui/window/StartPage.h"
#include "mapping/Convert.h"

#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QSettings>

namespace mcx::gui {

MainWindow::MainWindow(Prompts& prompts) : m_prompts(prompts)
{
    setWindowIcon(QIcon(":/icons/mcxconf.png"));
    setAcceptDrops(true);
    setTechnical(QSettings().value("technical").toBool());
    buildFileMenu();
    buildEditMenu();
    buildOtherMenus();
    buildBars();
    fitToScreen(this, {1340, 800});
    restoreGeometry(QSettings().value("layout/window").toByteArray());
    showStart();
}

MainWindow::~MainWindow()
{
    m_undo.disconnect();
    delete takeCentralWidget();
}

bool MainWindow::mayLeave()
{
    if (page<PushPage>() && !page<PushPage>()->mayStop())
        return false;
    return !page<DocumentsPage>() || page<DocumentsPage>()->settleUnsaved();
}

void MainWindow::display(QWidget* content, const QString& path, const QString& title)
{
    if (QWidget* old = takeCentralWidget()) {
        old->hide();
        old->disconnect(this);
        old->deleteLater();
    }
    setCentralWidget(content);
    m_undo.setActiveStack(nullptr);
    m_path = path;
    m_bundle = nullptr;
    if (!path.isEmpty())
        noteRecent(path);
    setWindowTitle(title.isEmpty() ? "mcxconf[*]" : QString(title).replace("[*]", "[*][*]") + "[*] – mcxconf");
    setWindowModified(false);
    fillMenusAndBars();
    content->setFocus();
    if (auto* documents = page<DocumentsPage>())
        connect(documents, &DocumentsPage::modifiedChanged, this, [this] {
            setWindowModified(page<DocumentsPage>() && page<DocumentsPage>()->isModified());
            showStatus();
        });
}

MainWindow::Place MainWindow::place() const
{
    const auto* documents = page<DocumentsPage>();
    return {m_path, documents && documents->current() ? documents->current()->buffer().file() : QString(),
            screens() ? screens()->page() : WorkspaceScreens::Page(), m_bundle};
}

void MainWindow::goTo(const Place& place)
{
    place.bundle ? showBundle(place.bundle) : open(place.path);
    if (!screens())
        return;
    if (!place.document.isEmpty())
        screens()->documents().open(place.document);
    screens()->showPage(place.page);
}

void MainWindow::showStart()
{
    display(startPage(m_startCommands, [this](const QString& path) { open(path); }), {}, {});
}

void MainWindow::open(const QString& path)
{
    if (path.isEmpty())
        return;
    const QString file = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    const auto [isFolder, around, isBundle] = offThread(this, [&] {
        const bool isDir = QFileInfo(file).isDir();
        return std::tuple(isDir, isDir ? std::nullopt : Folder::around(file), !isDir && Bundle::looksLikeOne(file));
    });
    const bool isDocument = around && file.startsWith(*around + "/documents/");
    const bool isOpenAlready = isDocument && screens() && m_path == *around;
    if (!isOpenAlready && !mayLeave())
        return;
    if (isFolder || isDocument || file.endsWith(u"/workspace.toml")) {
        const QString folder = around.value_or(file);
        if ((isOpenAlready || openWorkspace(offThread(this, [&] { return Folder::open(folder); }))) && isDocument) {
            screens()->showPage(WorkspaceScreens::Page::Documents);
            screens()->documents().open(file);
        }
    } else if (!isBundle) {
        openFile(file);
    } else if (const BundlePtr bundle = openBundle(this, m_prompts, file, Checking::Everything);
               bundle && isTrusted(this, m_prompts, *bundle)) {
        showBundle(bundle);
    }
}

WorkspaceScreens* MainWindow::openWorkspace(const Result<Folder>& folder)
{
    if (!m_prompts.passes(this, folder))
        return nullptr;
    display(new WorkspaceScreens(*folder, m_prompts, m_undo), folder->path(), folder->name);
    return screens();
}

void MainWindow::openExample()
{
    const QString path = userDataFolder() + "/example";
    const auto example = [&] { return QDir(path).exists("workspace.toml") ? Folder::open(path) : createExample(path); };
    if (WorkspaceScreens* opened = mayLeave() ? openWorkspace(offThread(this, example)) : nullptr)
        opened->push().startVirtualUe();
}

void MainWindow::setUp()
{
    const auto goOn = [this](const SetupAssistant::Made& made) {
        WorkspaceScreens* opened = openWorkspace(made.folder);
        opened->importSheet(made.sheet);
        if (made.origin == SetupAssistant::Origin::OnlineCms)
            opened->task(Task::Pull)->trigger();
        if (!made.leftOut.empty())
            showFindings(this, tr("Import"), tr("These files are no documents that mcxconf knows, and were left out."),
                         made.leftOut);
    };
    if (mayLeave())
        (new SetupAssistant(m_prompts, goOn, this))->open();
}

void MainWindow::openFile(const QString& file)
{
    // What is neither a document nor a TNDS file opens as text if it can, to be mended.
    inBackground(
        this, [file] { return Document::load(file) ? Mapped() : convertFiles({file}, *Model::standard()); },
        [this, file](const Mapped& mapped) {
            const Finding* error = firstError(mapped.findings);
            if (!mapped.mos.children().empty()) {
                display(new MoFilePage(mapped, Model::standard(), m_prompts), file, QFileInfo(file).fileName());
            } else if (error && error->code != code::MalformedXml) {
                m_prompts.tell(this, *error);
            } else {
                auto* documents = new DocumentsPage(nullptr, m_prompts, m_undo);
                display(documents, file, QFileInfo(file).fileName());
                documents->open(file);
            }
        });
}

void MainWindow::showBundle(const BundlePtr& bundle)
{
    display(new PushPage(bundle, m_prompts), bundle->file,
            bundle->name + " (" + QFileInfo(bundle->file).fileName() + ')');
    m_bundle = bundle;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(mayLeave());
    QSettings().setValue("layout/window", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList files;
    for (const QUrl& url : event->mimeData()->urls())
        files.append(url.toLocalFile());
    // Dialogs must wait until the drag has ended.
    QTimer::singleShot(0, this, [this, files] {
        const QString first = files.value(0);
        const QString suffix = QFileInfo(first).suffix().toLower();
        if (screens() && QStringList{"csv", "tsv", "xlsx"}.contains(suffix)) {
            screens()->importSheet(first);
        } else if (screens() && suffix == u"xml" && !offThread(this, [&] { return Folder::around(first); })) {
            screens()->showPage(WorkspaceScreens::Page::Documents);
            screens()->documents().importFiles(files);
        } else {
            open(first);
        }
    });
}

} // namespace mcx::gui

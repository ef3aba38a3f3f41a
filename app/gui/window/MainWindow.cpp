#include "gui/window/MainWindow.h"

#include "bundle/BundleSource.h"
#include "example/Example.h"
#include "gui/common/Background.h"
#include "gui/documents/MoFilePage.h"
#include "gui/window/StartPage.h"
#include "mapping/Convert.h"

#include <QCloseEvent>
#include <QDir>
#include <QMenu>
#include <QMimeData>
#include <QSettings>

namespace mcx::gui {

MainWindow::MainWindow(Prompts& prompts) : m_prompts(prompts)
{
    setWindowIcon(QIcon(":/icons/mcxconf.png"));
    setAcceptDrops(true);
    buildFileMenu();
    buildOtherMenus();
    resize(1340, 720);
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
    m_documentMenu->clear();
    m_workspaceMenu->clear();
    if (QWidget* old = takeCentralWidget()) {
        old->hide();
        old->deleteLater();
    }
    setCentralWidget(content);
    m_undo.setActiveStack(nullptr);
    m_path = path;
    if (!path.isEmpty())
        noteRecent(path);
    setWindowTitle(title.isEmpty() ? "mcxconf[*]" : QString(title).replace("[*]", "[*][*]") + "[*] – mcxconf");
    setWindowModified(false);

    auto* documents = page<DocumentsPage>();
    m_save->setEnabled(documents != nullptr);
    m_documentMenu->menuAction()->setVisible(documents != nullptr);
    m_workspaceMenu->menuAction()->setVisible(screens() != nullptr);
    if (documents) {
        m_documentMenu->addActions(documents->commands());
        connect(documents, &DocumentsPage::modifiedChanged, this,
                [=, this] { setWindowModified(isAncestorOf(documents) && documents->isModified()); });
    }
    if (screens())
        m_workspaceMenu->addActions(screens()->commands());
}

void MainWindow::showStart()
{
    display(startPage(m_startCommands, [this](const QString& path) { open(path); }), {}, {});
}

void MainWindow::open(const QString& path)
{
    if (path.isEmpty())
        return;
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    const std::optional<QString> around = info.isDir() ? std::nullopt : Folder::around(info.filePath());
    const bool isDocument = around && info.filePath().startsWith(*around + "/documents/");
    if (isDocument && screens() && m_path == *around) {
        screens()->setCurrentWidget(screens()->documents);
        screens()->documents->open(info.filePath());
    } else if (!mayLeave()) {
        return;
    } else if (info.isDir() || isDocument || info.fileName() == u"workspace.toml") {
        if (WorkspaceScreens* opened = openWorkspace(Folder::open(around.value_or(info.filePath())));
            opened && isDocument)
            opened->documents->open(info.filePath());
    } else if (Bundle::looksLikeOne(info.filePath())) {
        openBundle(info.filePath());
    } else {
        openFile(info.filePath());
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
    WorkspaceScreens* opened =
        mayLeave() ? openWorkspace(QDir(path).exists("workspace.toml") ? Folder::open(path) : createExample(path))
                   : nullptr;
    if (!opened)
        return;
    connect(&opened->watch(), &WorkspaceWatch::loaded, opened->push, &PushPage::startVirtualUe,
            Qt::SingleShotConnection);
    if (const QString profile = path + "/documents/roles/firefighter/mcptt-profile.xml"; QFile::exists(profile))
        opened->documents->open(profile);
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

void MainWindow::openBundle(const QString& file, const std::optional<QString>& passphrase)
{
    const Finding locked = failure(code::NeedsEncryption, {});
    withProgress(
        this, tr("Checking the bundle"),
        [=](const Monitor& monitor) -> Result<BundlePtr> {
            MCX_TRY(const BundlePtr bundle,
                    Bundle::open(file, [&] { return passphrase ? Result<QString>(*passphrase) : locked; }));
            MCX_CHECK(bundle->verify(monitor));
            return bundle;
        },
        [=, this](const Result<BundlePtr>& bundle) {
            if (!bundle && bundle.error().code == locked.code && !passphrase) {
                if (const std::optional<QString> given = m_prompts.secret(this, tr("The bundle's passphrase:")))
                    openBundle(file, given);
            } else if (m_prompts.passes(this, bundle)) {
                showBundle(*bundle);
            }
        });
}

void MainWindow::showBundle(const BundlePtr& bundle)
{
    const QString question = tr("This computer does not know who signed this bundle. Trust the signer only if your "
                                "administrator gave you the same key by another way:")
                             + "\n\n" + bundle->signer.text();
    const Result<> trusted = bundle->checkTrust();
    if (!trusted && wasDistrusted(bundle->signer))
        return m_prompts.tell(this, trusted.error());
    if (!trusted
        && !(m_prompts.ask(this, question, {tr("Trust this signer")}) && m_prompts.passes(this, trust(bundle->signer))))
        return;
    const auto devices = [bundle] {
        std::vector<Imei> imeis;
        std::ranges::transform(bundle->members(), std::back_inserter(imeis), &Bundle::Member::imei);
        return imeis;
    };
    display(new PushPage(std::make_shared<BundleSource>(bundle), nullptr, devices, m_prompts), bundle->file,
            bundle->name + " (" + QFileInfo(bundle->file).fileName() + ')');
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
        if (screens() && QStringList{"csv", "tsv", "xlsx"}.contains(suffix))
            screens()->fleet->importFile(first);
        else if (screens() && suffix == u"xml" && !Folder::around(first))
            screens()->documents->importFiles(files);
        else
            open(first);
    });
}

} // namespace mcx::gui

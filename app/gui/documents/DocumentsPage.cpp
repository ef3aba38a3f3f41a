#include "gui/documents/DocumentsPage.h"

#include "editing/DocumentFiles.h"
#include "gui/common/Places.h"
#include "gui/documents/Comparison.h"
#include "gui/documents/NameDialog.h"
#include "readiness/Validation.h"

#include <QFileInfo>
#include <QMenu>
#include <QToolButton>

namespace mcx::gui {

DocumentsPage::DocumentsPage(WorkspaceWatch* workspace, Prompts& prompts, QUndoGroup& undo)
    : m_workspace(workspace), m_prompts(prompts), m_undo(undo)
{
    addCommands();
    QLabel* empty =
        hintLabel(tr("Choose a document on the left, make one with New, or drop XML files here to import them."));
    empty->setAlignment(Qt::AlignCenter);
    m_editors->addWidget(empty);

    QWidget* right = inColumn({m_editors, m_findings});
    static_cast<QVBoxLayout*>(right->layout())->setStretch(0, 1);
    auto* whole = new QSplitter;
    if (workspace)
        whole->addWidget(buildBrowser());
    whole->addWidget(right);
    if (workspace) {
        whole->setStretchFactor(1, 1);
        whole->setSizes({235, 1100});
        remember(whole, "documents");
        connect(workspace, &WorkspaceWatch::loaded, this, &DocumentsPage::showWorkspace);
        connect(workspace, &WorkspaceWatch::surveyed, this, &DocumentsPage::showFindings);
        m_pause.setSingleShot(true);
        m_pause.setInterval(300);
        m_pause.callOnTimeout(this, &DocumentsPage::checkUnsaved);
    }
    setLayout(inRow({whole}));
    layout()->setContentsMargins(6, 6, 6, 6);

    connect(m_findings, &FindingsPanel::chosen, this, &DocumentsPage::showFinding);
}

void DocumentsPage::showFinding(const Finding& finding)
{
    if (finding.file.endsWith(u".xml", Qt::CaseInsensitive) || m_open.contains(finding.file))
        open(finding.file)->jumpTo(finding);
    else
        emit otherFileChosen(finding);
}

void DocumentsPage::addCommands()
{
    const auto add = [this](const QString& name, const QString& text, const QKeySequence& key,
                            const std::function<void()>& act) {
        QAction* action = m_commands.emplace_back(named(new QAction(text, this), name));
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, act);
    };
    const auto onCurrent = [this](void (DocumentsPage::*act)()) {
        return [=, this] {
            current() ? (this->*act)()
                      : m_prompts.tell(this, {Severity::Advice, code::BadArgument, tr("Open a document first")});
        };
    };
    if (m_workspace) {
        add("newDocument", tr("New…"), QKeySequence::New, [this] { create(); });
        add("importDocuments", tr("Import…"), QKeySequence("Ctrl+I"),
            [this] { importFiles(m_prompts.filesToOpen(this, tr("Import"), "XML (*.xml)")); });
        add("duplicateDocument", tr("Duplicate…"), QKeySequence("Ctrl+D"), onCurrent(&DocumentsPage::duplicate));
        add("renameDocument", tr("Rename…"), {}, onCurrent(&DocumentsPage::rename));
        add("deleteDocument", tr("Delete…"), {}, onCurrent(&DocumentsPage::remove));
    }
    add("compareDocument", tr("Compare…"), {}, onCurrent(&DocumentsPage::compare));
    add("findField", tr("Find a field"), QKeySequence::Find, [this] {
        if (auto* search = current() ? current()->findChild<QLineEdit*>("fieldSearch") : nullptr)
            search->setFocus();
    });
}

QWidget* DocumentsPage::buildBrowser()
{
    m_tree = new DocumentTree;
    m_tree->addActions(m_commands.first(m_commands.size() - 1));
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this] {
        if (const QString file = m_tree->currentFile(); !file.isEmpty())
            open(file);
    });
    QLineEdit* search = filterBox("documentSearch", tr("Search names and values"));
    auto* values = new ValueSearch;
    connect(search, &QLineEdit::textChanged, this, [=, this](const QString& text) {
        m_tree->search(text.trimmed());
        values->search(text.trimmed(), documentsNow());
    });
    connect(values, &ValueSearch::chosen, this, &DocumentsPage::showFinding);
    QWidget* browser = inColumn({search, m_tree, values});
    static_cast<QVBoxLayout*>(browser->layout())->setStretchFactor(values, 2);
    static_cast<QVBoxLayout*>(browser->layout())->setStretchFactor(m_tree, 1);
    QHBoxLayout* buttons = inRow({});
    for (QAction* command : m_commands.first(2))
        buttons->addWidget(button({}, command->text(), this, [command] { command->trigger(); }));
    static_cast<QVBoxLayout*>(browser->layout())->addLayout(buttons);
    return browser;
}

Editor* DocumentsPage::open(const QString& file)
{
    Editor*& editor = m_open[file];
    if (!editor) {
        editor = new Editor(file, m_workspace, m_prompts);
        m_editors->addWidget(editor);
        m_undo.addStack(&editor->buffer().history());
        connect(&editor->buffer(), &Buffer::verdictChanged, this, &DocumentsPage::showFindings);
        connect(&editor->buffer(), &Buffer::documentChanged, this, [this, buffer = &editor->buffer()] {
            m_areUnsavedCurrent = false;
            m_unsavedCheck.next();
            if (m_workspace)
                m_pause.start();
            if (buffer->unreadable())
                showFindings();
        });
        connect(&editor->buffer().history(), &QUndoStack::cleanChanged, this, &DocumentsPage::showFindings);
    }
    m_editors->setCurrentWidget(editor);
    m_undo.setActiveStack(&editor->buffer().history());
    if (m_tree)
        m_tree->setCurrentFile(file);
    showFindings();
    return editor;
}

void DocumentsPage::close(const QString& file)
{
    if (Editor* editor = m_open.take(file)) {
        editor->discard();
        m_editors->setCurrentIndex(0);
        delete editor;
    }
    m_workspace->refresh();
    showFindings();
}

QSet<QString> DocumentsPage::modifiedFiles() const
{
    QSet<QString> files;
    for (Editor* editor : m_open)
        if (editor->buffer().isModified())
            files.insert(editor->buffer().file());
    return files;
}

void DocumentsPage::showWorkspace()
{
    m_tree->display(*m_workspace->workspace());
    if (!std::exchange(m_hasRecovered, true))
        recover();
    m_areUnsavedCurrent = false;
    checkUnsaved();
    if (current())
        m_tree->setCurrentFile(current()->buffer().file());
    showFindings();
}

void DocumentsPage::recover()
{
    inBackground(
        this,
        [workspace = m_workspace->workspace()] {
            QStringList files;
            for (const Workspace::Entry& entry : workspace->entries())
                if (QFile::exists(BufferFile::recoveryFile(entry.file)))
                    files.append(entry.file);
            return files;
        },
        [this](QStringList files) {
            files.removeIf([this](const QString& file) { return m_open.contains(file); });
            for (const QString& file : std::as_const(files))
                open(file);
            if (!files.isEmpty())
                emit recovered();
        });
}

Workspace::Candidates DocumentsPage::documentsNow() const
{
    Workspace::Candidates documents;
    if (const WorkspacePtr& workspace = m_workspace->workspace())
        for (const Workspace::Entry& entry : workspace->entries()) {
            Editor* editor = m_open.value(entry.file);
            if (DocumentPtr now = editor && editor->buffer().isModified() ? editor->buffer().document()
                                                                          : entry.document.value_or(nullptr))
                documents.push_back({std::move(now), entry.role});
        }
    return documents;
}

void DocumentsPage::checkUnsaved()
{
    std::vector<DocumentPtr> edited;
    for (Editor* editor : m_open)
        if (editor->buffer().isModified() && editor->buffer().document())
            edited.push_back(editor->buffer().document());
    m_unsavedCheck.next();
    if (edited.empty() || !m_workspace->workspace()) {
        if (std::exchange(m_unsavedFindings, nullptr))
            showFindings();
        return;
    }
    m_unsavedCheck.run(
        this,
        [edited, saved = m_workspace->workspace()](const Monitor& monitor) {
            WorkspaceDraft draft(saved);
            for (const DocumentPtr& document : edited)
                draft.replace(document->checked().value_or(document));
            Findings findings = saved->fleetFindings();
            append(findings, checkWorkspace(*draft.workspace(), monitor));
            return freedInBackground(std::make_shared<const Findings>(std::move(findings)));
        },
        [this](std::shared_ptr<const Findings> findings) {
            m_unsavedFindings = std::move(findings);
            m_areUnsavedCurrent = true;
            showFindings();
        });
}

void DocumentsPage::showFindings()
{
    emit modifiedChanged();
    // Until the whole workspace has been checked with an edit, the edited document's own findings stand in.
    const QSet<QString> modified = modifiedFiles();
    QSet<QString> ownFindings;
    Findings findings;
    Places places = m_workspace && m_workspace->workspace() ? *m_workspace->survey().places : Places(nullptr);
    for (Editor* editor : m_open)
        if (const Buffer& buffer = editor->buffer();
            !m_workspace || (buffer.isModified() && (!m_areUnsavedCurrent || buffer.unreadable()))) {
            ownFindings.insert(buffer.file());
            append(findings, editor->findings());
            if (buffer.document() && !m_workspace)
                places.add(buffer.document(), {});
        }
    if (m_workspace)
        std::ranges::copy_if(m_unsavedFindings ? *m_unsavedFindings : m_workspace->findings(),
                             std::back_inserter(findings),
                             [&](const Finding& each) { return !ownFindings.contains(each.file); });
    if (m_tree)
        m_tree->mark(findings, modified);
    m_findings->display(findings, std::move(places), current());
}

void DocumentsPage::commitOpenCells()
{
    // A cell of a list is committed when it loses the focus, which a shortcut does not take.
    for (Input* cell : findChildren<Input*>("cell"))
        cell->focusProxy()->clearFocus();
}

bool DocumentsPage::saveAll()
{
    commitOpenCells();
    bool saved = true;
    for (Editor* editor : m_open.values())
        saved = (!editor->buffer().isModified() || editor->save()) && saved;
    if (m_workspace)
        m_workspace->refresh();
    return saved;
}

bool DocumentsPage::settleUnsaved()
{
    commitOpenCells();
    QStringList names;
    for (const QString& file : modifiedFiles())
        names.append(QFileInfo(file).fileName());
    const std::optional<int> answer =
        names.isEmpty()
            ? 1
            : m_prompts.ask(this, tr("These documents have changes that are not saved: %1").arg(names.join(", ")),
                            {tr("Save"), tr("Discard")});
    if (answer == 1)
        for (Editor* editor : m_open.values())
            editor->discard();
    return answer == 1 || (answer == 0 && saveAll());
}

void DocumentsPage::importFiles(const QStringList& files)
{
    for (const QString& source : files)
        if (const Result<QString> file =
                offThread(this, [&, folder = m_workspace->folder()] { return importDocument(folder, source); });
            m_prompts.passes(this, file))
            open(*file);
    m_workspace->refresh();
}

Result<> DocumentsPage::createAndOpen(const QString& file, const QByteArray& bytes)
{
    MCX_CHECK(offThread(this, [&] { return createDocument(file, bytes); }));
    open(file);
    m_workspace->refresh();
    return {};
}

void DocumentsPage::create()
{
    askName(this, *m_workspace, {.title = tr("New document"), .asksType = true},
            [this](const QString& file, const DocumentType& type) {
                return createAndOpen(file, starterFor(m_workspace->folder(), type));
            });
}

void DocumentsPage::duplicate()
{
    Buffer& buffer = current()->buffer();
    buffer.settle();
    askName(this, *m_workspace,
            {tr("Duplicate"), QFileInfo(buffer.file()).completeBaseName() + "-2",
             m_workspace->folder().roleOf(buffer.file())},
            [this, bytes = buffer.bytes()](const QString& file, const DocumentType&) {
                return createAndOpen(file, bytes);
            });
}

void DocumentsPage::rename()
{
    const QString old = current()->buffer().file();
    const QString role = m_workspace->folder().roleOf(old);
    if (settleUnsaved())
        askName(this, *m_workspace, {tr("Rename"), QFileInfo(old).completeBaseName(), role},
                [=, this](QString file, const DocumentType&) -> Result<> {
                    if (m_workspace->folder().roleOf(file) == role)
                        file = QFileInfo(old).path() + '/' + QFileInfo(file).fileName();
                    MCX_CHECK(offThread(this, [&] { return renameDocument(old, file); }));
                    close(old);
                    open(file);
                    return {};
                });
}

void DocumentsPage::remove()
{
    const QString file = current()->buffer().file();
    if (!m_prompts.ask(this, tr("Delete %1? Handsets will no longer get it.").arg(QFileInfo(file).fileName()),
                       {tr("Delete")}))
        return;
    if (offThread(this, [&] { return QFile::moveToTrash(file) || QFile::remove(file) || !QFile::exists(file); }))
        close(file);
    else
        m_prompts.tell(this, failure(code::CannotWrite, tr("Cannot delete the file")).in(file));
}

void DocumentsPage::compare()
{
    current()->buffer().settle();
    if (const DocumentPtr document = current()->buffer().document())
        compareWith(this, m_prompts, offThread(this, [&] { return document->checked().value_or(document); }),
                    m_workspace);
}

} // namespace mcx::gui

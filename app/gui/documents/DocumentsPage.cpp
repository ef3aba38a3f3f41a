#include "gui/documents/DocumentsPage.h"

#include "editing/DocumentFiles.h"
#include "gui/documents/Comparison.h"
#include "gui/documents/NameDialog.h"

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

    auto* right = new QSplitter(Qt::Vertical);
    right->addWidget(m_editors);
    right->addWidget(m_findings);
    right->setStretchFactor(0, 1);
    right->setSizes({560, 110});
    remember(right, "findings");
    auto* whole = new QSplitter;
    if (workspace)
        whole->addWidget(buildBrowser());
    whole->addWidget(right);
    if (workspace) {
        whole->setStretchFactor(1, 1);
        whole->setSizes({235, 1100});
        remember(whole, "documents");
        connect(workspace, &WorkspaceWatch::loaded, this, &DocumentsPage::showWorkspace);
        connect(workspace, &WorkspaceWatch::checked, this, &DocumentsPage::showFindings);
    }
    setLayout(inRow({whole}));
    layout()->setContentsMargins(6, 6, 6, 6);

    connect(m_findings, &FindingsPanel::chosen, this, [this](const Finding& finding) {
        if (finding.file.endsWith(u".xml", Qt::CaseInsensitive) || m_open.contains(finding.file))
            open(finding.file)->jumpTo(finding);
        else
            m_prompts.tell(this, finding);
    });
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
    QLineEdit* search = filterBox("documentSearch", tr("Search documents"));
    connect(search, &QLineEdit::textChanged, m_tree, &DocumentTree::search);
    QWidget* browser = inColumn({search, m_tree});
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
        for (const Workspace::Entry& entry : m_workspace->workspace()->entries())
            if (QFile::exists(BufferFile::recoveryFile(entry.file)))
                open(entry.file);
    if (current())
        m_tree->setCurrentFile(current()->buffer().file());
    showFindings();
}

void DocumentsPage::showFindings()
{
    // For a document with edits, what is on disk no longer counts. The open one's findings come first.
    const QSet<QString> modified = modifiedFiles();
    Findings findings;
    for (const Finding& finding : m_workspace ? m_workspace->findings() : Findings())
        if (!modified.contains(finding.file))
            findings.push_back(finding);
    for (Editor* editor : m_open)
        if (!m_workspace || modified.contains(editor->buffer().file()))
            append(findings, editor->findings());
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
    std::ranges::stable_partition(findings, [file = current() ? current()->buffer().file() : QString()](
                                                const Finding& each) { return each.file == file; });
    if (m_tree)
        m_tree->mark(findings, modified);
    m_findings->display(std::move(findings), current());
    emit modifiedChanged();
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
    for (Editor* editor : m_open)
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
        for (Editor* editor : m_open)
            editor->discard();
    return answer == 1 || (answer == 0 && saveAll());
}

void DocumentsPage::importFiles(const QStringList& files)
{
    for (const QString& source : files)
        if (const Result<QString> file = importDocument(m_workspace->folder(), source); m_prompts.passes(this, file))
            open(*file);
    m_workspace->refresh();
}

Result<> DocumentsPage::createAndOpen(const QString& file, const QByteArray& bytes)
{
    MCX_CHECK(createDocument(file, bytes));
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
                    MCX_CHECK(renameDocument(old, file));
                    close(old);
                    open(file);
                    return {};
                });
}

void DocumentsPage::remove()
{
    const QString file = current()->buffer().file();
    if (!m_prompts.ask(this, tr("Delete %1? Devices will no longer get it.").arg(QFileInfo(file).fileName()),
                       {tr("Delete")}))
        return;
    if (QFile::moveToTrash(file) || QFile::remove(file) || !QFile::exists(file))
        close(file);
    else
        m_prompts.tell(this, failure(code::CannotWrite, tr("Cannot delete the file")).in(file));
}

void DocumentsPage::compare()
{
    current()->buffer().settle();
    if (const DocumentPtr document = current()->buffer().document())
        compareWith(this, m_prompts, document->checked().value_or(document), m_workspace);
}

} // namespace mcx::gui

#include "gui/editor/Editor.h"

#include "documents/Fix.h"
#include "gui/common/Details.h"
#include "gui/common/Places.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace mcx::gui {

Editor::Editor(const QString& file, const WorkspaceWatch* workspace, Prompts& prompts)
    : m_workspace(workspace),
      m_prompts(prompts),
      m_buffer(file, workspace ? workspace->folder().checkContext() : CheckContext())
{
    named(m_side, "side", tr("Management object"))->addTab(m_tree, tr("What the UE gets"));
    m_side->addTab(m_source, "XML");
    m_splitter->addWidget(m_formHolder);
    m_splitter->addWidget(m_side);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({740, 340});
    remember(m_splitter, "editor");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    m_showsXml = tool("showXml", "code", tr("Show the XML"), this,
                      [this] { m_showsXml->isChecked() ? showSource() : showSide(); });
    m_showsXml->setCheckable(true);
    m_title->setText(QFileInfo(file).fileName());
    m_title->setToolTip(plainToolTip(file));
    layout->addLayout(inRow({m_title, m_showsXml}));
    layout->addWidget(m_notice);
    layout->addWidget(named(m_broken, "broken"));
    layout->addWidget(m_splitter, 1);

    connect(&m_buffer, &Buffer::documentChanged, this, &Editor::showDocument);
    connect(&m_buffer, &Buffer::verdictChanged, this, &Editor::showVerdict);
    const auto tellFailure = [this](const Finding& why) { m_notice->tell(why.message, {{tr("Close"), [] {}}}); };
    connect(&m_buffer, &Buffer::editRefused, this, tellFailure);
    connect(&m_file, &BufferFile::failed, this, tellFailure);
    connect(&m_file, &BufferFile::recovered, this, [this](bool fileIsNewer) {
        m_notice->tell(tr("Work that was not saved has been recovered.")
                           + (fileIsNewer ? ' ' + tr("Another program has changed this file.") : QString()),
                       {{tr("Keep it"), [] {}}, {tr("Discard it"), [this] { m_file.reload(); }}});
    });
    connect(&m_file, &BufferFile::changedOnDisk, this, [this] {
        m_notice->tell(tr("Another program has changed this file."),
                       {{tr("Load that version"), [this] { m_file.reload(); }}, {tr("Keep mine"), [] {}}});
    });
    connect(m_tree, &MoTree::picked, this, &Editor::pickLeaf);
    connect(m_source, &SourceView::picked, this, &Editor::pickOffset);
    onTechnical(this, [this] { showSide(); });
    showSide();
    if (workspace) {
        const auto followSettings = [this] { m_buffer.setSendsExtensions(m_workspace->folder().extensions); };
        followSettings();
        connect(workspace, &WorkspaceWatch::loaded, this, followSettings);
    }
    m_file.open();
}

void Editor::showSide()
{
    m_side->setTabVisible(m_side->indexOf(m_tree), isTechnical());
    if (isTechnical() && !m_showsXml->isChecked())
        m_side->setCurrentWidget(m_tree);
    m_side->setVisible(isTechnical() || m_showsXml->isChecked());
}

void Editor::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    // Side by side, a narrow form would cut its values short.
    constexpr int widthForBoth = 900;
    m_splitter->setOrientation(width() < widthForBoth ? Qt::Vertical : Qt::Horizontal);
}

void Editor::showSource()
{
    m_showsXml->setChecked(true);
    showSide();
    m_side->setCurrentWidget(m_source);
}

Editor::~Editor()
{
    // The views use the buffer, which as a member would go before them.
    m_isSelecting = true;
    delete m_splitter;
}

void Editor::showDocument()
{
    const std::optional<Finding>& unreadable = m_buffer.unreadable();
    m_broken->tell(
        unreadable
            ? tr("The form waits until the XML is mended. Line %1: %2").arg(num(unreadable->line), unreadable->message)
            : QString());
    m_formHolder->setEnabled(!unreadable);
    if (unreadable)
        showSource();
    else
        m_title->setText(
            titleOf(m_buffer.document(), m_workspace ? m_workspace->folder().roleOf(m_buffer.file()) : QString()));
    if (const DocumentPtr& document = m_buffer.document();
        document && (!m_form || &m_form->type() != &document->type())) {
        delete std::exchange(m_form, nullptr);
        m_form = new Form(m_buffer, m_workspace);
        m_formHolder->layout()->addWidget(m_form);
        connect(m_form, &Form::selected, this, [this](const Address& address) { select(address, View::Form); });
    } else if (m_form) {
        m_form->refresh();
    }
    if (const std::optional<Finding> finding = std::exchange(m_jumpWhenRead, {}))
        jumpTo(*finding);
}

void Editor::showVerdict()
{
    m_tree->display(m_buffer.verdict()->outline);
    if (const bool hasMarks = !m_buffer.verdict()->worstByPath.isEmpty();
        std::exchange(m_hasMarks, hasMarks) || hasMarks)
        m_form->refresh();
}

Findings Editor::findings() const
{
    return m_buffer.unreadable() ? Findings{*m_buffer.unreadable()}
           : m_buffer.verdict()  ? m_buffer.verdict()->mapped.findings
                                 : Findings();
}

bool Editor::save()
{
    if (m_buffer.isModified() && m_file.hasChangedOnDisk()
        && !m_prompts.ask(
            this,
            tr("Another program has changed %1. Save over its changes?").arg(QFileInfo(m_buffer.file()).fileName()),
            {tr("Save over them")}))
        return false;
    m_notice->hide();
    return m_prompts.passes(this, m_file.save());
}

void Editor::select(const Address& address, View from)
{
    if (m_isSelecting || !m_form)
        return;
    const QScopedValueRollback selecting(m_isSelecting, true);
    if (QWidget* control = from == View::Form ? nullptr : m_form->reveal(address); control && from == View::None)
        control->setFocus();
    if (const Verdict* verdict = m_buffer.verdict().get(); verdict && from != View::Mo)
        m_tree->select(
            verdict->mapped.placements.value(fieldAt(verdict->document->root(), address), {Fate::NotInMo}).leaf);
    if (const Field* field = fieldAt(m_buffer.document()->root(), address); field && from != View::Source)
        m_source->select(field->attribute           ? field->attribute->valueSpan
                         : field->node->valueType() ? field->element->outer
                                                    : field->element->nameSpan);
}

void Editor::pickLeaf(const QString& path)
{
    const auto& placements = m_buffer.verdict()->mapped.placements;
    for (auto each = placements.begin(); each != placements.end(); ++each)
        if (each->leaf == path && each->fate == Fate::Mapped) {
            select(addressOf(*each.key()), View::Mo);
            return;
        }
    // A leaf that holds a default comes from no field.
    if (const Layout* layout = Model::standard()->layoutAt(path); layout && layout->isLeaf())
        select(extended({}, *Table::standard(m_form->type()).row(layout->rows.front()).node), View::Mo);
}

void Editor::pickOffset(int offset)
{
    if (!m_form || m_buffer.unreadable() || m_buffer.text().size() != m_buffer.document()->source().text().size())
        return;
    const xml::Element* element = &m_buffer.document()->source().elementAt(offset);
    const Field* best = nullptr;
    for (const Field& field : m_buffer.document()->fields())
        if (field.element == element
            && (field.attribute
                    ? xml::Span{field.attribute->nameSpan.begin, field.attribute->valueSpan.end + 1}.contains(offset)
                    : !best || !best->attribute))
            best = &field;
    if (best)
        select(addressOf(*best), View::Source);
}

void Editor::jumpTo(const Finding& finding)
{
    if (!m_form && !m_buffer.unreadable()) {
        m_jumpWhenRead = finding;
        return;
    }
    if (!m_buffer.unreadable()) {
        const Document& document = *m_buffer.document();
        const auto isIt = [&](const Field& field) {
            return field.line() == finding.line && (finding.path.isEmpty() || field.path() == finding.path);
        };
        if (const auto field = std::ranges::find_if(document.fields(), isIt); field != document.fields().end()) {
            Address address = addressOf(*field);
            // For what is missing, the place is the control that would give it.
            for (const OutlineNode* child : field->node->children)
                if (!field->child(child) && finding.message.contains(child->shown())
                    && address.size() == addressOf(*field).size())
                    address.push_back({child});
            select(address, View::None);
            if (!address.empty())
                return;
        }
    }
    if (finding.line == 0)
        return;
    showSource();
    m_source->goToLine(finding.line);
}

const Fault* Editor::faultBehind(const Finding& finding) const
{
    if (m_buffer.isJudged() && !m_buffer.unreadable() && finding.file == m_buffer.file())
        for (const Fault& fault : m_buffer.verdict()->document->faults())
            if (fault.repair && fault.finding.code == finding.code && fault.finding.path == finding.path
                && fault.finding.line == finding.line)
                return &fault;
    return nullptr;
}

void Editor::mend(const Finding& finding)
{
    if (const Fault* fault = faultBehind(finding))
        m_buffer.change(tr("Fix"), [fault, seen = m_buffer.verdict()->document](const Document& document) {
            return &document.source() == &seen->source() ? repairOf(*seen, *fault) : xml::Edit();
        });
}

void Editor::mendAll()
{
    m_buffer.change(tr("Fix all"), [](const Document& document) {
        const Result<DocumentPtr> copy = document.checked();
        const Result<Fixed> fixed = copy ? fix(*copy) : copy.error();
        return fixed ? xml::Edit{xml::difference(document.source().text(), fixed->document->source().text())}
                     : xml::Edit();
    });
}

} // namespace mcx::gui

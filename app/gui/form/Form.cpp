#include "gui/form/Form.h"

#include "gui/common/Details.h"
#include "gui/form/Fields.h"
#include "gui/form/StrayList.h"
#include "mapping/Table.h"

#include <QApplication>
#include <QCompleter>
#include <QStandardItemModel>

namespace mcx::gui {

Form::Form(Buffer& buffer, const WorkspaceWatch* workspace)
    : m_type(buffer.document()->type()),
      m_context{buffer, workspace,
                [this](const Address& address) {
                    explain(address.empty() ? nullptr : address.back().node);
                    emit selected(address);
                }},
      m_sections(m_type.sections())
{
    named(m_tabs, "sections", tr("Sections"));
    for (qsizetype i = 0; i <= m_sections.size(); ++i) {
        m_tabs->addItem(i < m_sections.size() ? translated(m_sections[i]) : tr("Other content"));
        m_tabs->item(int(i))->setSizeHint(
            {fontMetrics().horizontalAdvance(m_tabs->item(int(i))->text()) + 16, fontMetrics().height() + 12});
        auto* scroller = new QScrollArea;
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        m_pages->addWidget(scroller);
    }
    m_tabs->setFixedWidth(m_tabs->sizeHintForColumn(0) + 6);
    m_tabs->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(0);
    grid->addWidget(m_search, 0, 0, 1, 2);
    grid->addWidget(m_tabs, 1, 0, 2, 1);
    grid->addWidget(m_pages, 1, 1);
    grid->addWidget(m_help, 2, 1);
    grid->setRowStretch(1, 1);
    m_help->setContentsMargins(12, 2, 4, 0);
    m_help->setAlignment(Qt::AlignTop);
    m_help->setMinimumHeight(2 * m_help->fontMetrics().lineSpacing() + 4);
    explain(nullptr);
    onTechnical(this, [this] { explain(m_explained); });

    connect(m_tabs, &QListWidget::currentRowChanged, this, &Form::refresh);
    connect(m_search, &QLineEdit::textEdited, this, &Form::offerFields, Qt::SingleShotConnection);
    m_tabs->setCurrentRow(0);
}

Form::~Form()
{
    // The parts use the context, also while they lose the focus.
    hide();
    delete m_pages;
}

void Form::explain(const OutlineNode* node)
{
    m_explained = node;
    const QString leaf = node ? leafText(*node, m_context.buffer.sendsExtensions()) : QString();
    m_help->setText(!node ? tr("Select a field to see its help.")
                          : tr("%1: %2").arg(labelOf(*node), translated(node->help)) + (leaf.isEmpty() ? "" : "\n")
                                + leaf);
}

FormPart* Form::page(int section)
{
    auto* scroller = static_cast<QScrollArea*>(m_pages->widget(section));
    if (!scroller->widget()) {
        FormPart* part = section < m_sections.size()
                             ? static_cast<FormPart*>(new Fields(m_context, m_type.root(), m_sections[section]))
                             : new StrayList(m_context, m_type.root());
        part->display({});
        scroller->setWidget(part);
    }
    return static_cast<FormPart*>(scroller->widget());
}

void Form::refresh()
{
    page(m_tabs->currentRow())->display({});
    m_pages->setCurrentIndex(m_tabs->currentRow());
}

QWidget* Form::reveal(Address address)
{
    for (; !address.empty(); address.pop_back()) {
        // All that is in a list is on the list's page.
        const auto list = std::ranges::find_if(address, [](const Step& step) { return step.node->repeats; });
        const auto section = int(m_sections.indexOf((list == address.end() ? address.back() : *list).node->section));
        if (section < 0)
            continue;
        m_tabs->setCurrentRow(section);
        if (QWidget* control = page(section)->reveal(address)) {
            auto* scroller = static_cast<QScrollArea*>(m_pages->currentWidget());
            // The place is known only once the layouts have run.
            QTimer::singleShot(0, control, [scroller, control] {
                QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                scroller->ensureWidgetVisible(control, 0, 90);
            });
            return control;
        }
    }
    return nullptr;
}

void Form::offerFields()
{
    auto* fields = new QStandardItemModel(this);
    for (const OutlineNode& node : m_type.nodes)
        if (node.parent && isShown(node) && !node.label.isEmpty()) {
            const OutlineNode* above = node.parent;
            while (above->parent && above->label.isEmpty())
                above = above->parent;
            const Row* row = Table::standard(m_type).leafRow(node);
            auto* item = new QStandardItem(
                (above->parent ? labelOf(*above) : translated(node.section)) + " › " + labelOf(node)
                + (isTechnical() ? "   <" + node.name + '>' + (row ? "   → " + row->path.back().name : QString())
                                 : QString()));
            item->setData(item->text() + ' ' + node.name + ' ' + (row ? row->path.back().name : QString()),
                          Qt::UserRole + 2);
            item->setData(node.id);
            fields->appendRow(item);
        }
    auto* completer = new QCompleter(fields, this);
    completer->setCompletionRole(Qt::UserRole + 2);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setMaxVisibleItems(14);
    m_search->setCompleter(completer);
    const auto goTo = [this](const QModelIndex& index) {
        const size_t id = index.data(Qt::UserRole + 1).toUInt();
        QTimer::singleShot(0, this, [this, id] {
            m_search->clear();
            if (QWidget* control = reveal(extended({}, m_type.nodes[id])))
                control->setFocus();
        });
    };
    connect(completer, qOverload<const QModelIndex&>(&QCompleter::activated), this, goTo);
    connect(m_search, &QLineEdit::returnPressed, this, [=, this] {
        if (!m_search->text().isEmpty() && completer->completionCount() > 0
            && !completer->popup()->currentIndex().isValid())
            goTo(completer->completionModel()->index(0, 0));
    });
}

} // namespace mcx::gui

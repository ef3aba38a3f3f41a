#include "gui/form/ListEditor.h"

#include "gui/form/Fields.h"
#include "sheets/Csv.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <set>

namespace mcx::gui {

constexpr int MostRows = 10;

/// Edits a cell with its node's own control.
class ListEditor::Cells : public QStyledItemDelegate {
public:
    explicit Cells(ListEditor* list) : QStyledItemDelegate(list), m_list(*list) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        auto* input = named(
            new Input(*m_list.m_model->columns()[size_t(index.column())], m_list.m_context.workspace, parent), "cell");
        input->setAutoFillBackground(true);
        // The keys and the focus are the inner control's, and the delegate watches only the editor itself.
        const auto commit = [self = const_cast<Cells*>(this), input] {
            emit self->commitData(input);
            emit self->closeEditor(input);
        };
        if (auto* line = input->findChild<QLineEdit*>(); line && line == input->focusProxy())
            connect(line, &QLineEdit::editingFinished, input, commit);
        else if (auto* stepper = input->findChild<QAbstractSpinBox*>())
            connect(stepper, &QAbstractSpinBox::editingFinished, input, commit);
        else
            connect(input, &Input::edited, input, commit);
        connect(input, &Input::edited, input, [this] { m_isEdited = true; });
        m_isEdited = false;
        return input;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (m_isEdited)
            return;
        static_cast<Input*>(editor)->setValue(
            valueAt(m_list.m_model->fieldIn(m_list.m_filtered->mapToSource(index).row(), index.column())));
        if (auto* line = editor->findChild<QLineEdit*>())
            line->selectAll();
    }

    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const override
    {
        const Value value = static_cast<Input*>(editor)->value();
        if (std::exchange(m_isEdited, false))
            m_list.fill(
                [&](int column) {
                    return column == index.column() ? std::optional<Value>(std::in_place, value) : std::nullopt;
                },
                index);
    }

private:
    ListEditor& m_list;
    mutable bool m_isEdited = false;
};

ListEditor::ListEditor(const FormContext& context, const OutlineNode& node)
    : FormPart(context, node), m_model(new ListModel(context, node, this)), m_title(headingLabel(labelOf(node)))
{
    setObjectName("list:" + node.path);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 4);
    layout->setSpacing(3);
    m_needEntry = {tool("remove", "delete_outline", tr("Remove"), this, [this] { removeEntries(); }),
                   tool("up", "arrow_upward", tr("Move up"), this, [this] { move(-1); }),
                   tool("down", "arrow_downward", tr("Move down"), this, [this] { move(1); })};
    m_title->setToolTip(plainToolTip(translated(node.help)));

    QHBoxLayout* bar = inRow({});
    bar->addWidget(m_title, 1);
    layout->addLayout(bar);
    if (m_model->columns().empty()) {
        m_chooser = named(new QComboBox, "chooser", labelOf(node));
        m_chooser->setModel(m_model);
        m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        bar->addWidget(m_chooser);
        connect(m_chooser, &QComboBox::activated, this, &ListEditor::makeCurrent);
    } else {
        buildTable(layout);
        bar->addWidget(m_filter);
        bar->addWidget(tool("paste", "content_paste", tr("Add rows from a spreadsheet"), this,
                            [this] { paste(m_model->rowCount(), 0); }));
    }
    QToolButton* add = tool("add", "add", tr("Add"), this, [this] { addEntry(); });
    add->setText(tr("Add"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addWidget(add);
    for (QWidget* each : m_needEntry)
        bar->addWidget(each);
}

void ListEditor::buildTable(QVBoxLayout* layout)
{
    m_filtered->setSourceModel(m_model);
    m_filtered->setFilterKeyColumn(-1);
    m_filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter = filterBox("filter", tr("Filter"));
    m_filter->setMaximumWidth(140);
    connect(m_filter, &QLineEdit::textChanged, m_filtered, &QSortFilterProxyModel::setFilterFixedString);

    m_table = setUpTable(named(new QTableView, "table", labelOf(m_node)), m_filtered);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setItemDelegate(new Cells(this));
    m_table->setShowGrid(true);
    layout->addWidget(m_table);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (m_isRefreshing || !index.isValid())
            return;
        m_current = m_filtered->mapToSource(index).row();
        showCurrent();
        m_context.onSelected(m_model->addressOfCell(m_current, index.column()));
    });

    const auto command = [this](const QString& text, QKeySequence::StandardKey key, const std::function<void()>& act) {
        m_table->addAction(text, key, this, act)->setShortcutContext(Qt::WidgetShortcut);
    };
    command(tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    command(tr("Paste"), QKeySequence::Paste, [this] {
        const QModelIndex at = m_filtered->mapToSource(m_table->currentIndex());
        paste(at.isValid() ? at.row() : m_model->rowCount(), std::max(0, at.column()));
    });
    command(tr("Unset"), QKeySequence::Delete, [this] {
        fill([this](int column) {
            return std::optional<Value>(std::in_place, storedValue(*m_model->columns()[size_t(column)], {}));
        });
    });
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ListEditor::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);

    m_model->follow(m_address);
    const int count = m_model->rowCount();
    if (!m_context.buffer.hasWaitingEdits())
        m_current = std::clamp(m_current, 0, std::max(0, count - 1));
    for (QWidget* each : m_needEntry)
        each->setEnabled(count > 0);
    if (m_table) {
        m_title->setText(labelOf(m_node) + " (" + num(count) + ')');
        fitTable();
        repaintChangedCells();
    }
    makeCurrent(m_current);
    if (!m_context.buffer.hasWaitingEdits() && std::exchange(m_hasAdded, false) && m_detail)
        focusEntry();
}

void ListEditor::focusEntry()
{
    // The entry's fields are visible only once the layouts have run.
    QTimer::singleShot(0, this, [this] {
        const QList<Input*> inputs = m_detail->findChildren<Input*>();
        const auto first = std::ranges::find_if(inputs, &QWidget::isVisible);
        if (first == inputs.end())
            return;
        (*first)->setFocus();
        for (QWidget* above = parentWidget(); above; above = above->parentWidget())
            if (auto* scroller = qobject_cast<QScrollArea*>(above))
                scroller->ensureWidgetVisible(*first);
    });
}

// Painting text is most of what an edit costs this thread.
void ListEditor::repaintChangedCells()
{
    const auto before = std::exchange(m_painted, {});
    const QRect view = m_table->viewport()->rect();
    const int first = std::max(0, m_table->rowAt(0));
    for (int row = first; row < std::min(first + MostRows + 2, m_filtered->rowCount()); ++row)
        for (int column = std::max(0, m_table->columnAt(0));
             column < m_filtered->columnCount() && m_table->columnViewportPosition(column) < view.width(); ++column) {
            const QModelIndex cell = m_filtered->index(row, column);
            const QString content = cell.data().toString() + '\n' + cell.data(Qt::ToolTipRole).toString();
            m_painted.insert({row, column}, content);
            if (content != before.value({row, column}))
                m_table->update(cell);
        }
}

void ListEditor::fitTable()
{

    constexpr int widestColumn = 300;
    const int count = m_model->rowCount();
    if (std::exchange(m_fittedRows, count) == count)
        return;
    QHeaderView* header = m_table->horizontalHeader();
    for (int column = 0; column < header->count(); ++column) {
        int width = std::max(header->sectionSizeHint(column), column == 0 ? 160 : 0);
        for (int row = 0; row < std::min(count, MostRows); ++row)
            width = std::max(
                width, std::min(widestColumn,
                                36 + fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString())));
        header->resizeSection(column, width);
    }
    m_table->setFixedHeight(header->sizeHint().height() + m_table->horizontalScrollBar()->sizeHint().height() + 4
                            + std::min(count, MostRows) * m_table->verticalHeader()->defaultSectionSize());
    m_table->setVisible(count > 0);
}

void ListEditor::makeCurrent(int row)
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    m_current = row;
    if (m_chooser)
        m_chooser->setCurrentIndex(row);
    else if (m_filtered->mapToSource(m_table->currentIndex()).row() != row)
        m_table->setCurrentIndex(m_filtered->mapFromSource(m_model->index(row, 0)));
    showCurrent();
}

void ListEditor::showCurrent()
{
    // The fields of a first entry that is not there yet create it.
    const bool isShown = m_current < m_model->rowCount() || m_isRevealing
                         || (m_chooser && (m_node.required || m_node.role == Role::Rule));
    if (isShown && !m_detail) {
        m_detail = new Fields(m_context, m_node);
        m_detail->setContentsMargins(12, 0, 0, 0);
        layout()->addWidget(m_detail);
    }
    if (isShown)
        m_detail->display(m_model->addressOfEntry(m_current));
    if (m_detail)
        m_detail->setVisible(isShown);
}

QWidget* ListEditor::reveal(const Address& address)
{
    if (!leadsHere(address))
        return nullptr;
    const QScopedValueRollback revealing(m_isRevealing, true);
    const int row = std::min(std::ranges::find(address, &m_node, &Step::node)->index, m_model->rowCount());
    if (m_filter && !m_filtered->mapFromSource(m_model->index(row, 0)).isValid())
        m_filter->clear();
    makeCurrent(row);
    QWidget* inner = m_detail->reveal(address);
    return inner || address.back().node != &m_node ? inner : m_table ? static_cast<QWidget*>(m_table) : m_chooser;
}

std::vector<int> ListEditor::selectedRows() const
{
    std::set<int> rows;
    for (const QModelIndex& index : m_table ? m_table->selectionModel()->selectedIndexes() : QModelIndexList())
        rows.insert(m_filtered->mapToSource(index).row());
    return rows.empty() ? std::vector{m_current} : std::vector(rows.begin(), rows.end());
}

void ListEditor::addEntry()
{
    if (m_filter)
        m_filter->clear();
    m_context.buffer.change(tr("Add to %1").arg(labelOf(m_node)), [list = m_address](const Document& document) {
        const Field* parent = fieldAt(document.root(), {list.begin(), list.end() - 1});
        Address next = list;
        next.back().index = parent ? int(parent->all(list.back().node).size()) : 0;
        return Changes().add(next).edit(document);
    });
    m_current = std::numeric_limits<int>::max();
    m_hasAdded = true;
}

void ListEditor::removeEntries()
{
    Changes changes;
    for (const int row : selectedRows())
        changes.remove(m_model->addressOfEntry(row));
    m_context.buffer.change(tr("Remove from %1").arg(labelOf(m_node)), changes);
}

void ListEditor::move(int by)
{
    const int from = std::min(m_current, m_model->rowCount() - 1);
    if (from + by < 0 || from + by >= m_model->rowCount())
        return;
    m_context.buffer.change(tr("Reorder %1").arg(labelOf(m_node)),
                            Changes().swap(m_model->addressOfEntry(from), m_model->addressOfEntry(from + by)));
    m_current = from + by;
}

void ListEditor::fill(const std::function<std::optional<Value>(int column)>& valueFor, const QModelIndex& edited)
{
    const QModelIndexList selected = m_table->selectionModel()->selectedIndexes();
    Changes changes;
    for (const QModelIndex& index : edited.isValid() && !selected.contains(edited) ? QModelIndexList{edited} : selected)
        if (const std::optional<Value> value = valueFor(index.column()))
            addChange(changes, m_model->addressOfCell(m_filtered->mapToSource(index).row(), index.column()), *value);
    m_context.buffer.change(labelOf(m_node), changes);
}

void ListEditor::copy() const
{
    std::map<int, std::map<int, QString>> cells;
    for (const QModelIndex& index : m_table->selectionModel()->selectedIndexes())
        cells[index.row()][index.column()] = index.data().toString();
    QString text;
    for (const auto& [row, columns] : cells) {
        QStringList line;
        for (const auto& [column, cell] : columns)
            line.append(cell);
        text += pastedLine(line);
    }
    QApplication::clipboard()->setText(text);
}

void ListEditor::paste(int firstRow, int firstColumn)
{
    const Result<Sheet> sheet = readPasted(QApplication::clipboard()->text());
    if (!sheet) {
        emit m_context.buffer.editRefused(sheet.error());
        return;
    }
    const auto valueFor = [this](int column, const QString& text) {
        return storedValue(*m_model->columns()[size_t(column)], text);
    };
    if (firstRow < m_model->rowCount() && sheet->rows.size() == 1 && sheet->rows.front().cells.size() == 1) {
        fill([&](int column) {
            return std::optional<Value>(std::in_place, valueFor(column, sheet->rows.front().cells.front()));
        });
        return;
    }
    if (!m_filter->text().isEmpty() && firstRow < m_model->rowCount() && sheet->rows.size() > 1) {
        emit m_context.buffer.editRefused(
            failure(code::BadArgument,
                    tr("Nothing was pasted: clear the filter first, since it hides rows that would be written")));
        return;
    }
    m_filter->clear();
    Changes changes;
    int row = firstRow;
    for (const Sheet::Row& pasted : sheet->rows) {
        if (firstColumn + pasted.cells.size() > m_model->columnCount()) {
            emit m_context.buffer.editRefused(
                failure(code::BadArgument,
                        tr("Nothing was pasted: row %1 has more cells than the table has columns").arg(pasted.line)));
            return;
        }
        for (int i = 0; i < pasted.cells.size(); ++i)
            addChange(changes, m_model->addressOfCell(row, firstColumn + i),
                      valueFor(firstColumn + i, pasted.cells[i]));
        ++row;
    }
    m_context.buffer.change(tr("Paste"), changes);
}

} // namespace mcx::gui

#include "gui/common/Rows.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTimer>

namespace mcx::gui {

class Rows::Cells : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(rows.size()); }
    int columnCount(const QModelIndex& = {}) const override { return int(headers.size()); }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        return role == Qt::DisplayRole ? headers.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Row& row = rows[size_t(index.row())];
        if (role == Qt::DecorationRole && index.column() == 0 && row.mark)
            return iconOf(*row.mark);
        const QString text = row.cells.value(index.column());
        return role == Qt::DisplayRole ? text : role == Qt::ToolTipRole ? plainToolTip(text) : QVariant();
    }

    void reset(std::vector<Row> others)
    {
        beginResetModel();
        rows = std::move(others);
        endResetModel();
    }

    void put(int at, const Row& row)
    {
        if (at == rowCount()) {
            beginInsertRows({}, at, at);
            rows.push_back(row);
            endInsertRows();
        }
        rows[size_t(at)] = row;
        emit dataChanged(index(at, 0), index(at, columnCount() - 1));
    }

    QStringList headers;
    std::vector<Row> rows;
};

Rows* Rows::create(const QString& name, const QStringList& headers, const QString& whenEmpty)
{
    auto* view = new Rows;
    view->m_cells = new Cells(view);
    view->m_cells->headers = headers;
    view->m_whenEmpty = whenEmpty;
    setUpTable(named(view, name, headers.join(", ")), view->m_cells);
    view->setSelectionMode(SingleSelection);
    view->fitColumns();
    return view;
}

void Rows::setRows(std::vector<Row> rows)
{
    if (rows == m_cells->rows)
        return;
    m_cells->reset(std::move(rows));
    fitColumns();
}

void Rows::setRow(int index, const Row& row)
{
    m_cells->put(index, row);
    fitColumns();
}

void Rows::fitColumns()
{
    const int widest = wordWrap() ? std::max(160, width() / 3) : 560;
    for (int column = 0; column + 1 < m_cells->columnCount(); ++column)
        setColumnWidth(
            column,
            std::min(widest, 12 + std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column))));
    fitRows();
}

Rows* Rows::wrapped()
{
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] { fitRows(); });
    return this;
}

void Rows::fitRows()
{
    constexpr int mostWrapped = 40;
    const int top = std::max(0, rowAt(0));
    for (int row = top; wordWrap() && isVisible() && row < std::min(top + mostWrapped, m_cells->rowCount()); ++row)
        setRowHeight(row, std::max(verticalHeader()->defaultSectionSize(), sizeHintForRow(row) + 6));
}

void Rows::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (wordWrap() && event->size().width() != event->oldSize().width())
        QTimer::singleShot(0, this, [this] { fitColumns(); });
}

int Rows::selectedRow() const
{
    return selectionModel()->selectedRows().value(0).row();
}

void Rows::onSelection(QObject* context, const std::function<void()>& changed)
{
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, context, changed);
}

void Rows::enablesWhenSelected(QWidget* command)
{
    const auto follow = [this, command] { command->setEnabled(selectedRow() >= 0); };
    onSelection(command, follow);
    connect(m_cells, &QAbstractItemModel::modelReset, command, follow);
    follow();
}

void Rows::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_cells->rows.empty()) {
        QPainter painter(viewport());
        painter.setPen(palette().placeholderText().color());
        painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, m_whenEmpty);
    }
}

QString describe(Severity severity)
{
    return severity == Severity::Error ? tr("Error") : severity == Severity::Warning ? tr("Warning") : tr("Advice");
}

Rows* findingRows(const QString& name, const QString& whenEmpty)
{
    return Rows::create(name, {tr("Severity"), tr("Place"), tr("Finding")}, whenEmpty)->wrapped();
}

std::vector<Rows::Row> rowsOf(const Findings& findings)
{
    std::vector<Rows::Row> rows;
    rows.reserve(findings.size());
    for (const Finding& finding : findings)
        rows.push_back({{describe(finding.severity),
                         QFileInfo(finding.file).fileName() + (finding.line > 0 ? ':' + num(finding.line) : QString()),
                         finding.message + (finding.phrase.isEmpty() ? QString() : " (" + finding.phrase + ')')},
                        markOf(finding.severity)});
    return rows;
}

Rows::Row rowOf(const mo::Difference& difference)
{
    const auto shown = [](const std::optional<mo::Leaf>& leaf) { return leaf ? inQuotes(leaf->value) : tr("absent"); };
    return {{difference.path, shown(difference.before), shown(difference.after)}};
}

void showRows(QWidget* parent, const QString& title, const QString& text, Rows* rows)
{
    auto* dialog = named(new QDialog(parent), "report");
    QLabel* detail = named(plainLabel(), "detail");
    detail->setTextInteractionFlags(Qt::TextSelectableByMouse);
    rows->onSelection(dialog, [=] {
        detail->setText(rows->model()->index(rows->selectedRow(), rows->model()->columnCount() - 1).data().toString());
    });
    auto* layout = new QVBoxLayout;
    QLabel* summary = named(plainLabel(text), "summary");
    summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    if (rows->wordWrap())
        detail->hide();
    layout->addWidget(summary);
    layout->addWidget(rows, 1);
    layout->addWidget(detail);
    finishDialog(dialog, title, layout);
    fitToScreen(dialog, {980, 480});
    dialog->open();
}

void showFindings(QWidget* parent, const QString& title, const QString& text, const Findings& findings)
{
    Rows* rows = findingRows("findings", tr("No findings."));
    rows->setRows(rowsOf(findings));
    showRows(parent, title, text, rows);
    rows->selectRow(firstError(findings) ? int(firstError(findings) - findings.data()) : 0);
}

} // namespace mcx::gui

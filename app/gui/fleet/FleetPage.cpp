#include "gui/fleet/FleetPage.h"

#include "editing/People.h"
#include "gui/fleet/CellPicker.h"
#include "gui/fleet/PersonDialogs.h"
#include "gui/fleet/PlanDialog.h"
#include "sheets/Csv.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace mcx::gui {
namespace {

/// Edits a cell with a picker where its column has choices.
class FleetCells : public QStyledItemDelegate {
public:
    FleetCells(const FleetModel& model, Prompts& prompts, QObject* parent)
        : QStyledItemDelegate(parent), m_model(model), m_prompts(prompts)
    {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QString name = m_model.columns().editedAs(index.column());
        const QMap<QString, QStringList>& choices = m_model.columns().survey().choices->cells;
        if (!choices.contains(name))
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* picker = new CellPicker(name, choices[name], m_prompts, parent);
        picker->setValue(index.data(Qt::EditRole).toString());
        connect(picker, &QComboBox::activated, picker, [self = const_cast<FleetCells*>(this), picker] {
            emit self->commitData(picker);
            emit self->closeEditor(picker);
        });
        QTimer::singleShot(0, picker, &QComboBox::showPopup);
        return picker;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (!dynamic_cast<CellPicker*>(editor))
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        const auto* picker = dynamic_cast<CellPicker*>(editor);
        if (!picker)
            QStyledItemDelegate::setModelData(editor, model, index);
        else if (!picker->isAsking())
            model->setData(index, picker->value());
    }

private:
    const FleetModel& m_model;
    Prompts& m_prompts;
};

/// Each first and last row. Unlike the rows themselves, these are few also when all are selected.
using Ranges = std::vector<std::pair<int, int>>;

Ranges selectionOf(const QTableView& table)
{
    Ranges ranges;
    for (const QItemSelectionRange& range : table.selectionModel()->selection())
        ranges.emplace_back(range.top(), range.bottom());
    std::ranges::sort(ranges);
    return ranges;
}

size_t countIn(const Ranges& ranges)
{
    size_t count = 0;
    for (const auto& [first, last] : ranges)
        count += size_t(last - first) + 1;
    return count;
}

} // namespace

FleetPage::FleetPage(const OpenWorkspace& open) : m_open(open)
{
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    // A change is saved at once, so a stray key or a barcode scanner must not start one.
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->setItemDelegate(new FleetCells(*m_model, open.prompts, this));
    QAction* copying = action("copyPeople", tr("Copy"), m_table, [this] { copy(); });
    copying->setShortcut(QKeySequence::Copy);
    copying->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(copying);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* halves = new QSplitter;
    halves->addWidget(inColumn({m_table, m_count}));
    halves->addWidget(buildSide());
    halves->setStretchFactor(0, 1);
    halves->setSizes({1000, 310});
    halves->setChildrenCollapsible(false);
    remember(halves, "people");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildBar());
    layout->addWidget(m_problem);
    layout->addWidget(m_narrowed);
    layout->addWidget(halves, 1);

    connect(m_filter, &QLineEdit::textChanged, m_model, &FleetModel::setFilter);
    // The change may open a dialog, which the cell's editor must not outlive.
    connect(m_model, &FleetModel::edited, this, [this](Imei imei, const QString& column, const QString& value) {
        QTimer::singleShot(0, this, [=, this] { editCells(imei, column, value); });
    });
    connect(m_model, &FleetModel::modelAboutToBeReset, this, [this] {
        if (const Ranges rows = selectionOf(*m_table); !m_toSelect && countIn(rows) == 1)
            m_toSelect = m_model->deviceAt(rows.front().first).imei;
    });
    connect(m_model, &FleetModel::arranged, this, [this] { showArrangement(); });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] { showSelection(); });
    connect(&open.watch, &WorkspaceWatch::surveyed, this, [this] { m_model->setSurvey(m_open.watch.survey()); });
    showSelection();
}

QLayout* FleetPage::buildBar()
{
    const auto whenLoaded = [this](const std::function<void()>& act) {
        return [this, act] { m_open.watch.whenLoaded(this, act); };
    };
    QHBoxLayout* bar =
        inRow({m_open.buttonFor(Task::AddPerson), m_open.buttonFor(Task::ImportPeople),
               menuButton("morePeople", tr("More"),
                          {action("addSpare", tr("Add a spare handset…"), this,
                                  whenLoaded([this] { askToAddSpare(this, m_open); })),
                           action("addColumn", tr("Add a column…"), this, whenLoaded([this] { addColumn(); })),
                           m_open.task(Task::Models), m_open.task(Task::Report)})});
    bar->insertWidget(0, m_filter, 1);
    return bar;
}

QWidget* FleetPage::buildSide()
{
    const auto add = [this](std::vector<QWidget*>& kind, const char* glyph, const QString& name, const QString& text,
                            const std::function<void()>& act) {
        return kind.emplace_back(withIcon(glyph, button(name, text, this, act)));
    };
    auto* grid = new QGridLayout;
    grid->addWidget(add(m_forAny, "edit", "changePerson", tr("Change or move…"),
                        [this] { askToChangePeople(this, m_open, selected()); }),
                    0, 0);
    grid->addWidget(add(m_forOne, "description", "plan", tr("Documents…"),
                        [this] { showPlan(this, m_open.prompts, m_open.watch.workspace(), selected().front()); }),
                    0, 1);
    grid->addWidget(add(m_forOne, "swap_horiz", "replaceHandset", tr("Replace handset…"),
                        [this] { askToReplaceHandset(this, m_open, selected().front()); }),
                    1, 0);
    grid->addWidget(
        add(m_forAny, "person_remove", "retire", tr("Retire…"), [this] { askToRetire(this, m_open, selected()); }), 1,
        1);
    auto* column = new QVBoxLayout;
    column->addWidget(m_panel, 1);
    column->addLayout(grid);
    return card(column);
}

void FleetPage::showOnly(const std::vector<Imei>& imeis)
{
    m_filter->clear();
    m_model->showOnly(imeis);
    m_toSelect = imeis.empty() ? std::nullopt : std::optional(imeis.front());
    m_narrowed->tell(imeis.empty() ? QString() : tr("Only those whom the problem reaches are shown."),
                     {{tr("Show everyone"), [this] { m_model->showOnly({}); }}});
}

void FleetPage::showArrangement()
{
    const FleetColumns& columns = m_model->columns();
    const Workspace& workspace = *columns.survey().workspace;
    const Fleet& fleet = workspace.fleet();
    m_count->setText(fleet.devices().empty() ? tr("The fleet is empty. Import a spreadsheet, or add a person.")
                                             : tr("%1 of %2 handsets. Changes are saved at once.")
                                                   .arg(num(m_model->rowCount()), num(fleet.devices().size())));
    const Finding* error = firstError(workspace.fleetFindings());
    m_problem->tell(error ? withPlace(*error) : QString());

    if (m_fitted != columns.names() && m_model->rowCount() > 0) {
        constexpr int sampleRows = 12;
        m_fitted = columns.names();
        const QStringList longest{{},
                                  describe(Standing::NotReady),
                                  QStringList{tr("Call"), tr("Alert"), tr("Peril"), tr("Private")}.join(", "),
                                  describe(DeviceState::NeverPushed)};
        for (int column = 0; column < columns.count(); ++column) {
            int width = std::max(m_table->horizontalHeader()->sectionSizeHint(column),
                                 fontMetrics().horizontalAdvance(longest.value(column)) + 36);
            for (int row = 0; row < std::min(sampleRows, m_model->rowCount()); ++row)
                width = std::max(width,
                                 fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()) + 18);
            m_table->setColumnWidth(column, std::min(width, 300));
        }
    }
    if (const Device* wanted = m_toSelect ? fleet.find(*std::exchange(m_toSelect, {})) : nullptr)
        if (const auto row = std::ranges::find(m_model->rows(), size_t(wanted - fleet.devices().data()));
            row != m_model->rows().end())
            m_table->setCurrentIndex(m_model->index(int(row - m_model->rows().begin()), 0));
    // The model does not signal changed cells, since that would refill an editor that is being typed in.
    m_table->viewport()->update();
    showSelection();
}

void FleetPage::showSelection()
{
    const Ranges rows = selectionOf(*m_table);
    const size_t count = countIn(rows);
    for (QWidget* each : m_forOne)
        each->setEnabled(count == 1);
    for (QWidget* each : m_forAny)
        each->setEnabled(!rows.empty());
    if (isVisible())
        m_panel->display(m_model->columns().survey(), count == 1 ? &m_model->deviceAt(rows.front().first) : nullptr,
                         count);
}

void FleetPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    QTimer::singleShot(0, this, [this] { showSelection(); });
}

std::vector<Imei> FleetPage::selected() const
{
    std::vector<Imei> imeis;
    for (const auto& [first, last] : selectionOf(*m_table))
        for (int row = first; row <= last; ++row)
            imeis.push_back(m_model->deviceAt(row).imei);
    return imeis;
}

void FleetPage::editCells(Imei imei, const QString& column, const QString& value)
{
    std::vector<Imei> imeis = selected();
    if (std::ranges::count(imeis, imei) == 0)
        imeis = {imei};
    m_open.change(this, {tr("Change %1").arg(columnTitle(column)),
                         [=](WorkspaceDraft& draft) { return changeRows(draft, imeis, {{column, value}}); },
                         WorkspaceEdits::Preview::IfDoubtful});
}

void FleetPage::addColumn()
{
    const QString name = columnName(
        m_open.prompts.text(this, tr("The column's name, such as station or call_sign:"), {}).value_or(QString()));
    if (!name.isEmpty())
        m_open.change(this, {tr("Add %1").arg(name),
                             [name](WorkspaceDraft& draft) { return changeRows(draft, {}, {{name, {}}}); },
                             WorkspaceEdits::Preview::IfDoubtful});
}

void FleetPage::copy()
{
    QApplication::clipboard()->setText(
        offThread(this, [chosen = selectionOf(*m_table), rows = m_model->rows(), columns = m_model->columns()] {
            QString text;
            for (const auto& [first, last] : chosen)
                for (int row = first; row <= last; ++row) {
                    QStringList cells;
                    for (int column = 0; column < columns.count(); ++column)
                        cells.append(columns.text(rows[row], column));
                    text += pastedLine(cells);
                }
            return text;
        }));
}

} // namespace mcx::gui

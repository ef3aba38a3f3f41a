#include "gui/fleet/FleetPage.h"

#include "gui/common/Background.h"
#include "gui/fleet/DeviceDialogs.h"
#include "gui/fleet/ExportDialog.h"
#include "gui/fleet/ImportDialog.h"
#include "gui/fleet/ModelsDialog.h"
#include "state/Outputs.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace mcx::gui {

namespace {

/// Qt refills an open editor whenever its cell is refreshed, which would put the old text into what is being typed.
class FilledOnce : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (!static_cast<QLineEdit*>(editor)->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
};

} // namespace

class FleetPage::Command : public QUndoCommand {
public:
    Command(FleetPage& page, const QString& label, Edit edit)
        : QUndoCommand(label), m_page(page), m_forward(std::move(edit))
    {
        const Fleet& fleet = page.m_model->fleet();
        for (const auto& [imei, cells] : m_forward) {
            Fleet::Cells before;
            for (const QString& name : cells ? cells->keys() : fleet.columns().mid(1))
                before.insert(name, fleet.cell(*fleet.find(imei), name));
            m_back.emplace_back(imei, before);
        }
    }

    void redo() override { apply(m_forward); }
    void undo() override { apply(m_back); }

private:
    void apply(const Edit& edit)
    {
        m_page.write([edit](Fleet& fleet) {
            QSet<Imei> gone;
            for (const auto& [imei, cells] : edit)
                if (cells)
                    fleet.put(imei, *cells);
                else
                    gone.insert(imei);
            fleet.remove(gone);
        });
    }

    FleetPage& m_page;
    Edit m_forward;
    Edit m_back;
};

FleetPage::FleetPage(WorkspaceWatch& workspace, Prompts& prompts, std::function<bool()> saveDocuments)
    : m_workspace(workspace), m_prompts(prompts)
{
    m_writer.setMaxThreadCount(1);
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    m_table->setItemDelegate(new FilledOnce(this));
    QLineEdit* filter = filterBox("fleetFilter", tr("Filter by any column or state"));
    connect(filter, &QLineEdit::textChanged, m_model, &FleetModel::setFilter);
    connect(m_model, &FleetModel::edited, this, &FleetPage::editCells);
    connect(m_model, &FleetModel::modelReset, this, [this] {
        const size_t all = m_model->fleet().devices().size();
        m_count->setText(
            all == 0 ? tr("The fleet is empty. Import a spreadsheet, or add a device.")
                     : tr("%1 of %2 devices. Changes are saved at once.").arg(num(m_model->rowCount()), num(all)));
    });

    QPushButton* plan = button("plan", tr("What it gets…"), this,
                               [this] { showPlan(this, m_prompts, m_workspace.workspace(), selected().front()); });
    QPushButton* remove = button("removeDevices", tr("Remove"), this, [this] { removeDevices(); });
    const auto followSelection = [=, this] {
        for (QPushButton* each : {plan, remove})
            each->setEnabled(m_table->selectionModel()->hasSelection());
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, followSelection);
    connect(m_model, &FleetModel::modelReset, this, followSelection);
    m_model->setFilter({});

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_problem);
    layout->addLayout(inRow(
        {filter,
         button("importFleet", tr("Import…"), this,
                [this] {
                    importFile(
                        m_prompts.filesToOpen(this, tr("Import"), tr("Spreadsheets") + " (*.csv *.tsv *.txt *.xlsx)")
                            .value(0));
                }),
         button("models", tr("Device models…"), this,
                [this] { (new ModelsDialog(m_workspace, m_prompts, this))->open(); }),
         button("report", tr("Save a report…"), this, [this] { saveReport(); }),
         button("export", tr("Export a bundle…"), this, [this, saveDocuments = std::move(saveDocuments)] {
             m_writer.waitForDone();
             if (saveDocuments())
                 (new ExportDialog(m_workspace.folder(), m_model->fleet(), selected(), m_prompts, this))->open();
         })}));
    layout->addWidget(m_table);
    QHBoxLayout* bottom =
        inRow({button("addDevice", tr("Add a device…"), this, [this] { askToEnrol(this, m_workspace, {}, [] {}); }),
               button("addColumn", tr("Add a column…"), this, [this] { addColumn(); }), remove, plan});
    bottom->addWidget(m_count, 1);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    layout->addLayout(bottom);

    connect(&workspace, &WorkspaceWatch::loaded, this, &FleetPage::showFleet);
    connect(&workspace, &WorkspaceWatch::checked, this, [this] {
        if (m_workspace.workspace())
            m_model->setStatuses(m_workspace.workspace()->fleet().devices(), m_workspace.statuses());
    });
}

void FleetPage::showFleet()
{
    if (m_writing > 0)
        return;
    const Workspace& workspace = *m_workspace.workspace();
    const bool isOther =
        workspace.fleet().columns() != m_model->fleet().columns() || m_model->fleet().devices().empty();
    m_model->setFleet(workspace.fleet());
    if (isOther) {
        m_table->resizeColumnsToContents();
        for (int column = 0; column < m_model->columnCount(); ++column)
            m_table->setColumnWidth(
                column, std::clamp(m_table->columnWidth(column) + 16, column == 1 || column == 2 ? 150 : 0, 400));
    }
    const Finding* error = firstError(workspace.fleetFindings());
    m_problem->tell(error ? error->toText() : QString());
}

void FleetPage::write(const std::function<void(Fleet&)>& change)
{
    Fleet changed = m_model->fleet();
    change(changed);
    m_model->setFleet(std::move(changed));
    ++m_writing;
    inBackground(
        this,
        [change, folder = m_workspace.folder()] {
            return folder.changeFleet([&](Fleet& fleet) {
                change(fleet);
                return Result<>();
            });
        },
        [this](const Result<>& written) {
            --m_writing;
            m_workspace.refresh();
            if (!m_prompts.passes(this, written))
                m_history.clear();
        },
        &m_writer);
}

std::vector<Imei> FleetPage::selected() const
{
    std::vector<Imei> imeis;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            imeis.push_back(m_model->deviceAt(row).imei);
    return imeis;
}

void FleetPage::editCells(Imei imei, const QString& column, const QString& value)
{
    if (!xml::isLegalText(value)) {
        m_problem->tell(tr("The cell %1 holds a control character").arg(inQuotes(value)), {{tr("Close"), [] {}}});
        return;
    }
    const std::vector<Imei> imeis = selected();
    Edit edit;
    for (const Imei each : std::ranges::count(imeis, imei) > 0 ? imeis : std::vector{imei})
        edit.emplace_back(each, Fleet::Cells{{column, value}});
    m_history.push(new Command(*this, column, std::move(edit)));
}

void FleetPage::removeDevices()
{
    Edit edit;
    for (const Imei imei : selected())
        edit.emplace_back(imei, std::nullopt);
    if (m_prompts.ask(this, tr("Devices to take out of the fleet: %1").arg(edit.size()), {tr("Remove")}))
        m_history.push(new Command(*this, tr("Remove"), std::move(edit)));
}

void FleetPage::addColumn()
{
    const QString name = columnName(
        m_prompts.text(this, tr("The column's name, such as role, model or call_sign:"), {}).value_or(QString()));
    if (!name.isEmpty())
        write([name](Fleet& fleet) { fleet.addColumn(name); });
}

void FleetPage::importFile(const QString& file)
{
    if (file.isEmpty())
        return;
    if (!m_workspace.workspace()) {
        connect(&m_workspace, &WorkspaceWatch::loaded, this, [=, this] { importFile(file); }, Qt::SingleShotConnection);
        return;
    }
    const ColumnHints hints = hintsFor(*m_workspace.workspace());
    inBackground(
        this, [file, hints] { return readSheets(file, headerScore(&hints)); },
        [this, hints](const Result<Sheets>& sheets) {
            if (!m_prompts.passes(this, sheets))
                return;
            QStringList names;
            if (const QStringList best = bestSheets(*sheets, hints); best.size() > 1) {
                const auto picked = m_prompts.pick(this, tr("Several sheets list devices. Which is to be imported?"),
                                                   best + QStringList{tr("All of these")});
                if (!picked)
                    return;
                names = *picked < best.size() ? best.mid(*picked, 1) : best;
            }
            Result<ChosenSheets> chosen = chooseSheets(*sheets, names, hints, ImportMode::Merge);
            if (!m_prompts.passes(this, chosen))
                return;
            auto* dialog = new ImportDialog(std::move(*chosen), m_workspace, m_prompts, this);
            connect(dialog, &QDialog::accepted, &m_history, &QUndoStack::clear);
            dialog->open();
        });
}

void FleetPage::saveReport()
{
    const QString file = m_prompts.fileToSave(this, tr("Save the report as .html or .csv"), "fleet-report.html");
    if (!file.isEmpty())
        withProgress(
            this, tr("Checking each device"),
            [file, path = m_workspace.folder().path()](const Monitor& monitor) -> Result<> {
                MCX_TRY(const WorkspacePtr workspace, Workspace::load(path));
                MCX_TRY(const auto statuses, fleetStatus(*workspace, monitor));
                return writeOutput(file, file.endsWith(u".csv", Qt::CaseInsensitive)
                                             ? reportAsCsv(*workspace, statuses)
                                             : reportAsHtml(*workspace, statuses));
            },
            [this](const Result<>& written) { m_prompts.passes(this, written); });
}

} // namespace mcx::gui

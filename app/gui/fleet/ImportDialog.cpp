#include "gui/fleet/ImportDialog.h"

#include "gui/common/Background.h"

#include <QScrollArea>

namespace mcx::gui {

struct ImportDialog::Preview {
    bool isPossible;
    QString summary;
    std::vector<Rows::Row> rows;
};

ImportDialog::ImportDialog(ChosenSheets chosen, WorkspaceWatch& workspace, Prompts& prompts, QWidget* parent)
    : QDialog(parent),
      m_chosen(std::move(chosen)),
      m_sheet(m_chosen.sheets.front().sheet),
      m_guess(m_chosen.sheets.front().header),
      m_workspace(workspace),
      m_prompts(prompts)
{
    setObjectName("import");
    auto* layout = new QVBoxLayout;
    layout->addWidget(plainLabel(
        tr("Say what each column holds. A new device needs imei and user. A column with no name is left out.")));
    layout->addWidget(buildMatching());
    layout->addWidget(m_replace);
    layout->addWidget(m_summary);
    layout->addWidget(m_changes, 1);
    m_accept = finishDialog(this, tr("Import a fleet"), layout, tr("Import"));
    connect(m_accept, &QPushButton::clicked, this, [this] { apply(); });
    connect(m_replace, &QCheckBox::toggled, this, [this] { preview(); });
    resize(980, 620);
    preview();
}

QWidget* ImportDialog::buildMatching()
{
    constexpr size_t sampleRows = 3;
    QStringList known = QStringList{QString()} + knownColumns();
    known += m_workspace.workspace() ? m_workspace.workspace()->fleet().columns() : QStringList();
    known.removeDuplicates();

    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    for (int i = 0; i < m_guess.columns.size(); ++i) {
        QComboBox* choice =
            m_columns.emplace_back(named(new QComboBox, "column" + num(i), m_sheet->rows[m_guess.row].cells.value(i)));
        choice->setEditable(true);
        choice->addItems(known);
        choice->setCurrentText(m_guess.columns[i]);
        grid->addWidget(choice, 0, i);
        for (size_t row = 0; row <= sampleRows && m_guess.row + row < m_sheet->rows.size(); ++row) {
            const QString cell = m_sheet->rows[m_guess.row + row].cells.value(i).left(40).simplified();
            QLabel* label = row == 0 ? headingLabel(cell) : hintLabel(cell);
            label->setWordWrap(false);
            grid->addWidget(label, int(row) + 1, i);
        }
        connect(choice, &QComboBox::currentTextChanged, this, [this] { preview(); });
    }
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(holder);
    scroller->setFixedHeight(holder->sizeHint().height() + 20);
    return scroller;
}

ChosenSheets ImportDialog::matched() const
{
    ChosenSheets chosen = m_chosen;
    for (size_t i = 0; i < m_columns.size(); ++i) {
        const QString text = m_columns[i]->currentText().trimmed();
        const QString name = text.isEmpty() || text == m_guess.columns[qsizetype(i)] ? text : columnName(text);
        chosen.sheets.front().header.columns[qsizetype(i)] = name;
        const QString header = m_sheet->rows[m_guess.row].cells.value(qsizetype(i));
        for (auto other = chosen.sheets.begin() + 1; other != chosen.sheets.end(); ++other)
            if (const qsizetype same = other->sheet->rows[other->header.row].cells.indexOf(header); same >= 0)
                other->header.columns[same] = name;
    }
    return chosen;
}

void ImportDialog::preview()
{
    m_accept->setEnabled(false);
    inBackground(
        this,
        [chosen = matched(), workspace = m_workspace.workspace(), mode = mode()] {
            const FleetImport plan = importFleet(*workspace, chosen, mode, Saving::DryRun);
            Preview shown{!firstError(plan.findings), tr("Nothing can be imported until these errors are mended."),
                          rowsOf(readable(plan.findings))};
            if (!shown.isPossible)
                return shown;
            for (const Imei imei : plan.removed)
                shown.rows.push_back({{tr("Removed"), imei.toString()}, Mark::Warning});
            for (const FleetImport::Change& change : plan.changes)
                shown.rows.push_back({{tr("Changed"), change.imei.toString(),
                                       change.column + ": " + inQuotes(change.before) + " → " + inQuotes(change.after)},
                                      Mark::Info});
            for (const Imei imei : plan.added)
                shown.rows.push_back(
                    {{tr("Added"), imei.toString(), plan.result.find(imei)->cells.mid(1).join(", ")}, Mark::Info});
            shown.summary = plan.summary();
            if (const size_t lost = plan.effects.noLongerReady.size(); lost > 0)
                shown.summary += ". " + tr("No longer ready: %1").arg(lost);
            return shown;
        },
        [this, generation = ++m_generation](Preview shown) {
            if (generation != m_generation)
                return;
            m_summary->setText(shown.summary);
            m_changes->setRows(std::move(shown.rows));
            m_accept->setEnabled(shown.isPossible);
        });
}

void ImportDialog::apply()
{
    withProgress(
        this, tr("Importing"),
        [chosen = matched(), workspace = m_workspace.workspace(), mode = mode()](const Monitor& monitor) -> Result<> {
            const FleetImport done = importFleet(*workspace, chosen, mode, Saving::Save, monitor);
            const Finding* error = firstError(done.findings);
            return error ? *error : Result<>();
        },
        [this](const Result<>& done) {
            m_workspace.refresh();
            if (m_prompts.passes(this, done))
                accept();
        });
}

} // namespace mcx::gui

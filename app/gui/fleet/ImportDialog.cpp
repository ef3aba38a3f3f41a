#include "gui/fleet/ImportDialog.h"

#include "base/Files.h"

#include <QScrollArea>

namespace mcx::gui {

struct ImportDialog::Preview {
    bool isPossible;
    QString summary;
    std::vector<Rows::Row> rows;
    bool hasPlainNames;
};

ImportDialog::ImportDialog(ChosenSheets chosen, const OpenWorkspace& open, QWidget* parent)
    : QDialog(parent),
      m_chosen(std::move(chosen)),
      m_sheet(m_chosen.sheets.front().sheet),
      m_guess(m_chosen.sheets.front().header),
      m_open(open)
{
    setObjectName("import");
    auto* layout = new QVBoxLayout;
    layout->addWidget(plainLabel(tr("Say what each column holds. A new handset needs imei, and user for the identity. "
                                    "A column with no name is left out.")));
    layout->addWidget(buildMatching());
    layout->addWidget(m_replace);
    m_completes->setText(withoutMnemonic(tr("Make identities of plain names, such as sip:name@%1")
                                             .arg(open.watch.folder().domains.value(0, "example.org"))));
    m_completes->setChecked(true);
    m_completes->hide();
    layout->addWidget(m_completes);
    layout->addWidget(m_summary);
    layout->addWidget(m_changes, 1);
    m_accept = finishDialog(this, tr("Import people"), layout, tr("Import"));
    connect(m_accept, &QPushButton::clicked, this, [this] { apply(); });
    for (const QCheckBox* each : {m_replace, m_completes})
        connect(each, &QCheckBox::toggled, this, [this] { preview(); });
    fitToScreen(this, {980, 620});
    preview();
}

QWidget* ImportDialog::buildMatching()
{
    constexpr size_t sampleRows = 3;
    QStringList known = QStringList{QString()} + knownColumns();
    known += m_open.watch.workspace()->fleet().columns();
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
    m_work.run(
        this,
        [chosen = matched(), workspace = m_open.watch.workspace(), mode = mode(),
         completes = m_completes->isChecked()](const Monitor& monitor) {
            constexpr size_t mostRows = 2000;
            const ChosenSheets completed = withLikelyIdentities(chosen, *workspace);
            const FleetImport plan =
                importFleet(*workspace, completes ? completed : chosen, mode, Saving::DryRun, monitor);
            Preview shown{
                !firstError(plan.findings), tr("Nothing can be imported until these errors are mended."),
                rowsOf(readable(plan.findings)),
                !std::ranges::equal(chosen.sheets, completed.sheets, {}, &ImportSheet::sheet, &ImportSheet::sheet)};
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
            if (shown.rows.size() > mostRows) {
                shown.rows[mostRows] = {{{}, {}, tr("and %1 more").arg(shown.rows.size() - mostRows)}};
                shown.rows.resize(mostRows + 1);
            }
            if (const size_t lost = plan.effects.noLongerReady.size(); lost > 0)
                shown.summary += ". " + tr("No longer ready: %1").arg(lost);
            return shown;
        },
        [this](Preview shown) {
            m_summary->setText(shown.summary);
            m_completes->setVisible(shown.hasPlainNames);
            m_changes->setRows(std::move(shown.rows));
            m_accept->setEnabled(shown.isPossible);
        });
}

void ImportDialog::apply()
{
    Result<FileEdit> edit = withProgress(
        this, tr("Importing"),
        [chosen = matched(), workspace = m_open.watch.workspace(), mode = mode(),
         completes = m_completes->isChecked()](const Monitor& monitor) -> Result<FileEdit> {
            const auto content = [&] {
                const Result<QByteArray> bytes = readFile(workspace->folder().fleetFile(), limits::FleetFileBytes);
                return bytes ? std::optional(*bytes) : std::nullopt;
            };
            const std::optional<QByteArray> before = content();
            const FleetImport done = importFleet(
                *workspace, completes ? withLikelyIdentities(chosen, *workspace) : chosen, mode, Saving::Save, monitor);
            if (const Finding* error = firstError(done.findings))
                return *error;
            return FileEdit{tr("Import people"), {{"fleet.csv", before, content()}}};
        });
    m_open.watch.refresh();
    if (m_open.prompts.passes(this, edit)) {
        m_open.edits.record(std::move(*edit));
        accept();
    }
}

QString sheetToImport(QWidget* parent, Prompts& prompts)
{
    return prompts.filesToOpen(parent, tr("Import people"), tr("Spreadsheets") + " (*.csv *.tsv *.txt *.xlsx)")
        .value(0);
}

void importPeople(QWidget* parent, const OpenWorkspace& open, const QString& file)
{
    if (file.isEmpty())
        return;
    const ColumnHints hints = hintsFor(*open.watch.workspace());
    const Result<std::shared_ptr<const Sheets>> sheets =
        offThread(parent, [&]() -> Result<std::shared_ptr<const Sheets>> {
            MCX_TRY(Sheets read, readSheets(file, headerScore(&hints)));
            return freedInBackground(std::make_shared<const Sheets>(std::move(read)));
        });
    if (!open.prompts.passes(parent, sheets))
        return;
    QStringList names;
    if (const QStringList best = bestSheets(**sheets, hints); best.size() > 1) {
        const auto picked = open.prompts.pick(parent, tr("Several sheets list handsets. Which is to be imported?"),
                                              best + QStringList{tr("All of these")});
        if (!picked)
            return;
        names = *picked < best.size() ? best.mid(*picked, 1) : best;
    }
    Result<ChosenSheets> chosen =
        offThread(parent, [&] { return chooseSheets(**sheets, names, hints, ImportMode::Merge); });
    if (!open.prompts.passes(parent, chosen))
        return;
    for (ImportSheet& each : chosen->sheets)
        each.sheet = freedInBackground(each.sheet);
    (new ImportDialog(std::move(*chosen), open, parent))->open();
}

} // namespace mcx::gui

#include "gui/push/HistoryView.h"

#include "gui/common/Background.h"
#include "gui/common/Details.h"
#include "gui/push/Outcomes.h"
#include "state/Outputs.h"

namespace mcx::gui {

HistoryView::HistoryView(const PushStations& stations, Prompts& prompts)
    : m_folder(stations.source()->privateFolder()),
      m_practiceFolder(stations.practiceFolder()),
      m_prompts(prompts),
      m_rows(Rows::create("history",
                          {tr("Outcome"), tr("Time"), tr("Action"), "IMEI", tr("User"), tr("By"), tr("Detail")},
                          tr("Each session with a handset will be listed here.")))
{
    QPushButton* restore = button("restoreSnapshot", tr("Put back what it held before this"), this, [this] {
        const auto& [entry, isVirtual] = m_entries[size_t(m_rows->selectedRow())];
        emit restoreAsked({entry.imei, isVirtual}, entry.snapshot, entry.link);
    });
    const auto offerRestore = [=, this] {
        restore->setEnabled(m_rows->selectedRow() >= 0 && m_entries[size_t(m_rows->selectedRow())].first.snapshot > 0);
    };
    m_rows->onSelection(this, offerRestore);
    connect(m_rows->model(), &QAbstractItemModel::modelReset, this, offerRestore);
    offerRestore();
    // The detail is stored as the session worded it.
    const auto showDetail = [this] { m_rows->setColumnHidden(m_rows->model()->columnCount() - 1, !isTechnical()); };
    showDetail();
    onTechnical(this, showDetail);
    m_imported->setWordWrap(false);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_rows);
    layout->addLayout(
        inRow({restore, nullptr, m_imported, button("importHistory", tr("Import…"), this, [this] { importHistory(); }),
               button("exportHistory", tr("Export…"), this, [this] { exportHistory(); })}));
}

void HistoryView::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void HistoryView::refresh()
{
    using Entries = decltype(m_entries);
    using Read = std::pair<Entries, std::vector<Rows::Row>>;
    if (!isVisible())
        return;
    inBackground(
        this,
        [folders = QStringList{m_folder, m_practiceFolder}]() -> Result<Read> {
            Read read;
            for (const QString& folder : folders) {
                MCX_TRY(const auto entries, Journal(folder).entries());
                for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry)
                    read.first.emplace_back(*entry, folder == folders.back());
            }
            std::ranges::stable_sort(read.first, std::greater(), [](const auto& each) { return each.first.time; });
            constexpr size_t mostShown = 2000;
            read.first.resize(std::min(read.first.size(), mostShown));
            const QStringList actions{tr("Push"), tr("Preview"), tr("Read"), tr("Restore"), tr("Clear"), tr("Probe")};
            for (const auto& [entry, isVirtual] : read.first)
                read.second.push_back(
                    {{marked(describe(entry.action, entry.outcome, entry.standing), isVirtual),
                      QLocale().toString(entry.time.toLocalTime(), QLocale::ShortFormat), actions[int(entry.action)],
                      entry.imei.toString(), entry.user, isVirtual ? tr("Practice") : entry.by, entry.detail},
                     isVirtual ? Mark::Info : markOf(entry.outcome, entry.standing)});
            return read;
        },
        [this](Result<Read> read) {
            if (m_prompts.passes(this, read)) {
                m_entries = std::move(read->first);
                m_rows->setRows(std::move(read->second));
            }
        });
}

void HistoryView::exportHistory()
{
    const QString file =
        m_prompts.fileToSave(this, tr("Save as .json for the administrator, or as .csv"), "history.json");
    if (!file.isEmpty())
        inBackground(
            this,
            [file, folder = m_folder]() -> Result<> {
                MCX_TRY(const auto entries, Journal(folder).entries());
                return writeOutput(file, file.endsWith(u".csv", Qt::CaseInsensitive) ? historyAsCsv(entries)
                                                                                     : historyAsFile(entries));
            },
            [this](const Result<>& written) { m_prompts.passes(this, written); });
}

void HistoryView::importHistory()
{
    inBackground(
        this,
        [files = m_prompts.filesToOpen(this, tr("Import"), "JSON (*.json)"), folder = m_folder]() -> Result<QString> {
            int added = 0;
            size_t read = 0;
            for (const QString& file : files) {
                MCX_TRY(const auto entries, readHistoryFile(file));
                MCX_TRY(const int fresh, Journal(folder).merge(entries));
                added += fresh;
                read += entries.size();
            }
            return files.isEmpty() ? QString() : tr("%1 of %2 entries were new").arg(num(added), num(read));
        },
        [this](const Result<QString>& merged) {
            m_prompts.passes(this, merged);
            m_imported->setText(merged.value_or(QString()));
            refresh();
            emit imported();
        });
}

} // namespace mcx::gui

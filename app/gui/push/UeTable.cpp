#include "gui/push/UeTable.h"

#include "gui/common/Details.h"

#include <QTimer>

namespace mcx::gui {

UeTable::UeTable()
    : QSplitter(Qt::Vertical),
      m_rows(Rows::create("ues", {tr("Outcome"), "IMEI", tr("User"), tr("Link"), tr("Progress")},
                          tr("No handset has connected yet."))),
      m_detail(Rows::create("detail", {tr("Kind"), tr("Setting"), tr("Detail")},
                            tr("What changes on the selected handset is listed here."))
                   ->wrapped())
{
    addWidget(m_rows);
    addWidget(m_detail);
    setSizes({260, 300});
    remember(this, "ues");
    m_rows->onSelection(this, [this] { showDetail(); });
    onTechnical(this, [this] { showDetail(); });
}

void UeTable::select(UeId id)
{
    const auto found = std::ranges::find(m_ues, id, &Ue::id);
    found == m_ues.end() ? m_rows->clearSelection() : m_rows->selectRow(int(found - m_ues.begin()));
}

UeTable::Ue& UeTable::ueFor(UeId id, const QString& deviceId)
{
    const auto found = std::ranges::find_if(
        m_ues, [&](const Ue& each) { return each.id == id && (id.imei != Imei() || each.deviceId == deviceId); });
    return found != m_ues.end() ? *found : m_ues.emplace_back(Ue{id, deviceId});
}

const UeTable::Ue* UeTable::selected() const
{
    return m_rows->selectedRow() < 0 ? nullptr : &m_ues[size_t(m_rows->selectedRow())];
}

void UeTable::showRow(const Ue& ue, Mark mark, const QString& state, const QString& detail)
{
    const int row = int(std::ranges::find(m_ues, &ue, [](const Ue& each) { return &each; }) - m_ues.begin());
    const bool isNew = row == m_rows->model()->rowCount();
    m_rows->setRow(
        row, {{marked(state, ue.id.isVirtual), ue.id.imei == Imei() ? escapeLine(ue.deviceId) : ue.id.imei.toString(),
               ue.user, ue.id.isVirtual ? tr("Practice") : ue.link, detail},
              ue.id.isVirtual && mark == Mark::Good ? Mark::Info : mark});
    if (isNew)
        m_rows->selectRow(row);
    else if (selected() == &ue)
        showDetail();
    // The answer above may grow, and push the row out of sight.
    QTimer::singleShot(0, this, [this] { m_rows->scrollTo(m_rows->currentIndex()); });
}

void UeTable::showProgress(const Progress& progress, bool isVirtual)
{
    constexpr int cells = 12;
    Ue& ue = ueFor({progress.imei, isVirtual}, {});
    ue.user = progress.user;
    ue.link = progress.link;
    const bool hasArrived = !std::exchange(ue.isBusy, true);
    ue.answer = {Mark::Waiting, tr("Do not unplug"), describe(progress.stage)};
    const int filled = progress.total > 0 ? std::clamp(cells * progress.done / progress.total, 0, cells) : 0;
    showRow(ue, Mark::Waiting, describe(progress.stage),
            QString(filled, u'▰') + QString(cells - filled, u'▱') + "  " + tr("Do not unplug"));
    if (hasArrived)
        select(ue.id);
}

void UeTable::showReport(const Report& report, bool isVirtual)
{
    Ue& ue = ueFor({report.imei.value_or(Imei()), isVirtual}, report.deviceId);
    // Anyone can claim an IMEI, so a stranger does not disturb the row of a UE that is being written.
    if (!report.authenticated && ue.isBusy)
        return;
    ue.user = report.authenticated ? report.user : ue.user;
    ue.link = report.link;
    ue.report = report;
    ue.isBusy = false;
    if (report.outcome != Outcome::Previewed && report.outcome != Outcome::Refused)
        ue.isPartial = report.outcome == Outcome::Partial;
    ue.answer = answerTo(report, ue.isPartial);
    const Outcome shown = ue.isPartial ? Outcome::Partial : report.outcome;
    const bool warns =
        shown == Outcome::Previewed
        && (!report.readiness.isReady() || std::ranges::any_of(report.changes, &LeafChange::turnsEmergencyOff));
    const Finding* error = firstError(report.findings);
    showRow(ue, warns ? Mark::Warning : markOf(shown, report.standing()),
            describe(report.action, shown, report.standing()), error ? error->message : report.summary());
}

void UeTable::showWaiting(UeId id, const QString& text)
{
    Ue& ue = ueFor(id, {});
    ue.answer = {ue.isPartial ? Mark::Bad : Mark::Waiting, text};
    showRow(ue, ue.isPartial ? Mark::Bad : Mark::Waiting,
            ue.isPartial ? describe(Action::Push, Outcome::Partial, Standing::NotReady) : tr("Waiting"), text);
}

void UeTable::stopWaiting()
{
    for (Ue& ue : m_ues)
        if (ue.report && !ue.isBusy) {
            showReport(Report(*ue.report), ue.id.isVirtual);
        } else if (!ue.isBusy) {
            ue.answer = {Mark::Info, tr("Cancelled")};
            showRow(ue, Mark::Info, tr("Cancelled"), {});
        }
}

void UeTable::showDetail()
{
    const Ue* ue = selected();
    const Report* report = ue && ue->report && !ue->isBusy ? &*ue->report : nullptr;
    std::vector<Rows::Row> rows;
    if (report) {
        for (const Finding& finding : report->findings)
            rows.push_back(
                {{describe(finding.severity), settingAt(finding.path), finding.message}, markOf(finding.severity)});
        for (const QString& path : report->skipped)
            rows.push_back({{tr("Skipped"), settingAt(path)}, Mark::Warning});
        for (const QString& path : report->unreadable)
            rows.push_back({{tr("Cannot be read back"), settingAt(path)}, Mark::Warning});
        for (const LeafChange& change : report->changes) {
            const QStringList cells = rowOf(change).cells;
            const QStringList kinds = report->outcome == Outcome::Verified
                                          ? QStringList{tr("Added"), tr("Changed"), tr("Removed")}
                                          : QStringList{tr("To add"), tr("To change"), tr("To remove")};
            rows.push_back({{change.turnsEmergencyOff ? tr("Emergency off")
                                                      : kinds[!change.before ? 0
                                                              : change.after ? 1
                                                                             : 2],
                             settingAt(change.path), cells[1] + " → " + cells[2]},
                            change.turnsEmergencyOff ? std::optional(Mark::Bad) : std::nullopt});
        }
        std::ranges::stable_sort(rows, std::greater(), &Rows::Row::mark);
    }
    m_detail->setRows(std::move(rows));
    emit selectionChanged();
}

} // namespace mcx::gui

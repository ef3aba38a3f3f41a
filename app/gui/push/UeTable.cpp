#include "gui/push/UeTable.h"

namespace mcx::gui {
namespace {

QString adviceFor(const Report& report)
{
    if (!report.authenticated)
        return tr("Enrol the UE if it is not in the fleet. Otherwise enter its account again.");
    switch (report.outcome) {
    case Outcome::Restored:
        return tr(
            "Retry. If the same leaf fails again, the device model does not fit this UE: tell your administrator.");
    case Outcome::Refused: return tr("Mend the cause below, and retry.");
    case Outcome::Previewed: return report.changes.empty() ? QString() : tr("Choose Push to write them.");
    default: return {};
    }
}

} // namespace

QString describe(Action action, Outcome outcome, Standing standing)
{
    const QString word = QStringList{tr("Verified"),         tr("Unchanged"), tr("Previewed"),
                                     tr("Failed, restored"), tr("Refused"),   tr("Do not issue this UE")}[int(outcome)];
    if (outcome > Outcome::Previewed || (outcome == Outcome::Previewed && standing != Standing::Ready))
        return word;
    if (action == Action::Clear)
        return tr("Cleared");
    return tr("%1: %2").arg(action == Action::Restore ? tr("Put back") : word,
                            standing == Standing::Ready ? tr("Ready, to be issued") : describe(standing));
}

Mark markOf(Outcome outcome, Standing standing)
{
    if (outcome > Outcome::Previewed)
        return outcome == Outcome::Partial ? Mark::Bad : Mark::Warning;
    if (standing == Standing::Ready)
        return Mark::Good;
    if (outcome == Outcome::Previewed || standing == Standing::Spare)
        return Mark::Info;
    return standing == Standing::NotReady ? Mark::Bad : Mark::Warning;
}

UeTable::UeTable(QLayout* commands)
    : QSplitter(Qt::Vertical),
      m_rows(Rows::create(
          "ues", {tr("Outcome"), "IMEI", tr("User"), tr("Link"), tr("Progress")},
          tr("No UE has connected yet. Choose a link and press Start, or start a virtual UE to try it out."))),
      m_detail(Rows::create("detail", {tr("Kind"), tr("Leaf"), tr("Detail")}))
{
    QWidget* top = inColumn({m_rows});
    static_cast<QVBoxLayout*>(top->layout())->addLayout(commands);
    addWidget(top);
    addWidget(inColumn({m_summary, m_detail}));
    setSizes({260, 340});
    remember(this, "ues");
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_rows->onSelection(this, [this] { showDetail(); });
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
    m_rows->setRow(row, {{state, ue.id.imei == Imei() ? escapeLine(ue.deviceId) : ue.id.imei.toString(), ue.user,
                          ue.id.isVirtual ? tr("Virtual UE") : ue.link, detail},
                         mark});
    if (!selected())
        m_rows->selectRow(row);
    else if (selected() == &ue)
        showDetail();
}

void UeTable::showProgress(const Progress& progress, bool isVirtual)
{
    constexpr int cells = 12;
    Ue& ue = ueFor({progress.imei, isVirtual}, {});
    ue.user = progress.user;
    ue.link = progress.link;
    ue.isBusy = true;
    const int filled = progress.total > 0 ? std::clamp(cells * progress.done / progress.total, 0, cells) : 0;
    showRow(ue, Mark::Waiting, describe(progress.stage),
            QString(filled, u'▰') + QString(cells - filled, u'▱') + "  " + tr("Do not unplug"));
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
    const Ue& ue = ueFor(id, {});
    showRow(ue, ue.isPartial ? Mark::Bad : Mark::Waiting,
            ue.isPartial ? describe(Action::Push, Outcome::Partial, Standing::NotReady) : tr("Waiting"), text);
}

void UeTable::stopWaiting()
{
    for (const Ue& ue : m_ues)
        if (ue.report && !ue.isBusy)
            showReport(Report(*ue.report), ue.id.isVirtual);
        else if (!ue.isBusy)
            showRow(ue, Mark::Info, tr("Cancelled"), {});
}

void UeTable::showDetail()
{
    const Ue* ue = selected();
    const Report* report = ue && ue->report && !ue->isBusy ? &*ue->report : nullptr;
    std::vector<Rows::Row> rows;
    if (report) {
        for (const Finding& finding : report->findings)
            rows.push_back({{describe(finding.severity), finding.path, finding.message}, markOf(finding.severity)});
        for (const QString& path : report->skipped)
            rows.push_back({{tr("Skipped"), path}, Mark::Warning});
        for (const QString& path : report->unreadable)
            rows.push_back({{tr("Cannot be read back"), path}, Mark::Warning});
        for (const LeafChange& change : report->changes) {
            const QStringList cells = rowOf(change).cells;
            const QStringList kinds = report->outcome == Outcome::Verified
                                          ? QStringList{tr("Added"), tr("Changed"), tr("Removed")}
                                          : QStringList{tr("To add"), tr("To change"), tr("To remove")};
            rows.push_back({{change.turnsEmergencyOff ? tr("Emergency off")
                                                      : kinds[!change.before ? 0
                                                              : change.after ? 1
                                                                             : 2],
                             change.path, cells[1] + " → " + cells[2]},
                            change.turnsEmergencyOff ? std::optional(Mark::Bad) : std::nullopt});
        }
        std::ranges::stable_sort(rows, std::greater(), &Rows::Row::mark);
    }
    const Finding* error = report ? report->cause() : nullptr;
    m_summary->setText(report ? (report->verdict() + ' ' + report->summary() + ' '
                                 + (error ? error->message + ". " : QString()) + adviceFor(*report))
                                    .trimmed()
                              : QString());
    m_detail->setRows(std::move(rows));
    emit selectionChanged();
}

} // namespace mcx::gui

#include "gui/push/PushPage.h"

#include "gui/documents/MoFilePage.h"
#include "gui/fleet/DeviceDialogs.h"
#include "gui/push/AccountDialog.h"
#include "gui/push/XcapSwitch.h"

#include <QPlainTextEdit>
#include <QTabWidget>

namespace mcx::gui {

PushPage::PushPage(std::shared_ptr<DeviceSource> source, WorkspaceWatch* workspace,
                   std::function<std::vector<Imei>()> devices, Prompts& prompts)
    : m_workspace(workspace), m_devices(std::move(devices)), m_prompts(prompts), m_stations(std::move(source))
{
    constexpr int traceLines = 20'000;
    m_ues = new UeTable(buildCommands());
    m_ues->setContentsMargins(8, 8, 8, 8);
    auto* history = new HistoryView(m_stations, prompts);
    auto* trace = named(new QPlainTextEdit, "trace", tr("Protocol trace"));
    trace->setReadOnly(true);
    trace->setMaximumBlockCount(traceLines);
    trace->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    trace->setPlaceholderText(tr("The latest DM messages will be shown here, with secrets masked."));
    named(m_tabs, "pushTabs")->addTab(m_ues, tr("UEs"));
    m_tabs->addTab(history, tr("History"));
    m_tabs->addTab(trace, tr("Protocol trace"));
    setLayout(inRow({buildSide(), inColumn({m_notice, m_tabs})}));

    // Laying out the trace takes long, so messages wait until it is looked at.
    const auto unseen = std::make_shared<QStringList>();
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, [=] {
        if (trace->isVisible() && !unseen->isEmpty())
            trace->appendPlainText(unseen->takeFirst());
    });
    connect(m_tabs, &QTabWidget::currentChanged, timer,
            [=, this] { m_tabs->currentWidget() == trace ? timer->start(20) : timer->stop(); });
    connect(&m_stations, &PushStations::traced, this, [=](const QString& text) {
        constexpr qsizetype mostMessages = 40;
        if (unseen->append(text); unseen->size() > mostMessages)
            unseen->removeFirst();
    });

    connect(&m_stations, &PushStations::progressed, m_ues, &UeTable::showProgress);
    connect(&m_stations, &PushStations::reported, m_ues, &UeTable::showReport);
    connect(&m_stations, &PushStations::stopped, m_ues, &UeTable::stopWaiting);
    connect(&m_stations, &PushStations::reported, history, &HistoryView::refresh);
    connect(&m_stations, &PushStations::noticed, this, [this](const Finding& finding) {
        m_notice->tell(finding.file.isEmpty() ? finding.message : finding.file + ": " + finding.message,
                       {{tr("Close"), [] {}}});
    });
    connect(m_ues, &UeTable::selectionChanged, this, &PushPage::offerCommands);
    connect(history, &HistoryView::restoreAsked, this,
            [this](UeId ue, qint64 snapshot, const QString& link) { order(ue, {Action::Restore, snapshot}, link); });
    if (workspace)
        connect(history, &HistoryView::imported, workspace, &WorkspaceWatch::refresh);
    offerCommands();
}

QWidget* PushPage::buildSide()
{
    auto* all = named(new QCheckBox(tr("Push to every UE")), "pushAll");
    connect(all, &QCheckBox::toggled, this,
            [this](bool on) { m_stations.setUsualAction(on ? Action::Push : Action::Preview); });
    QPushButton* account = button("account", tr("Account and QR code…"), this, [this] {
        const UeTable::Ue* ue = m_ues->selected();
        (new AccountDialog(m_stations.source(), m_link->url(),
                           ue && !ue->id.isVirtual && ue->id.imei != Imei() ? std::optional(ue->id.imei) : std::nullopt,
                           m_prompts, this))
            ->open();
    });
    const auto section = [](const QString& text) {
        QLabel* heading = headingLabel(text);
        heading->setContentsMargins(0, 10, 0, 0);
        return heading;
    };
    QWidget* side = inColumn(
        {section(tr("Link")), m_link, account, section(tr("When a UE arrives")), all,
         hintLabel(tr("Otherwise its changes are only previewed, and you push one UE at a time.")),
         section(tr("Practice")), button("virtualUe", tr("Start a virtual UE"), this, [this] { startVirtualUe(); }),
         hintLabel(tr("It plays a device of the fleet, and leaves that device's state as it is.")), nullptr});
    if (m_workspace) {
        side->layout()->addWidget(section(tr("Apps with no DM client")));
        side->layout()->addWidget(new XcapSwitch(m_workspace->folder(), *m_link, m_prompts));
    }
    side->setFixedWidth(std::max(250, side->minimumSizeHint().width()));
    return side;
}

QLayout* PushPage::buildCommands()
{
    QHBoxLayout* row = inRow({});
    using Ue = UeTable::Ue;
    const auto add = [&](const QString& name, const QString& text, const std::function<bool(const Report&)>& applies,
                         const std::function<void(const Ue&)>& act) {
        m_commands.emplace_back(button(name, text, this, [=, this] { act(Ue(*m_ues->selected())); }), applies);
        row->addWidget(m_commands.back().first);
    };
    const auto ordering = [this](Action action) {
        return [=, this](const Ue& ue) { order(ue.id, {action}, ue.link); };
    };
    add("push", tr("Push"), &Report::authenticated, ordering(Action::Push));
    add("preview", tr("Preview"), &Report::authenticated, ordering(Action::Preview));
    add("read", tr("Read"), &Report::authenticated, ordering(Action::Read));
    add("restore", tr("Restore"), &Report::authenticated, ordering(Action::Restore));
    add("clear", tr("Clear"), &Report::authenticated, ordering(Action::Clear));
    add(
        "retry", tr("Retry"), [](const Report& report) { return report.imei && report.outcome >= Outcome::Restored; },
        [this](const Ue& ue) {
            order(ue.id,
                  ue.report->action == Action::Restore
                      ? m_lastOrders[ue.id]
                      : Order{ue.report->authenticated ? ue.report->action : Action::Preview},
                  ue.link);
        });
    row->addStretch();
    add(
        "saveRead", tr("Save what was read…"), [](const Report& report) { return !report.read.children().empty(); },
        [this](const Ue& ue) {
            if (const auto member = m_stations.source()->member(ue.id.imei); m_prompts.passes(this, member))
                saveMos(this, m_prompts, ue.report->read, member->model, ue.id.imei.toString());
        });
    if (m_workspace)
        add(
            "enrol", tr("Enrol…"), [](const Report& report) { return report.imei && !report.authenticated; },
            [this](const Ue& ue) {
                askToEnrol(this, *m_workspace, ue.id.imei, [=, this] {
                    (new AccountDialog(m_stations.source(), m_link->url(), ue.id.imei, m_prompts, this))->open();
                });
            });
    return row;
}

bool PushPage::mayStop()
{
    return !m_ues->isAnyBusy()
           || m_prompts.ask(this, tr("A UE is being written. If you stop now, it must not be issued."), {tr("Stop")});
}

void PushPage::offerCommands()
{
    const UeTable::Ue* ue = m_ues->selected();
    for (const auto& [command, applies] : m_commands)
        command->setEnabled(ue && ue->report && !ue->isBusy && applies(*ue->report));
}

bool PushPage::isConfirmed(UeId ue, const Order& order)
{
    if (order.action == Action::Clear)
        return m_prompts
            .ask(this,
                 tr("Remove all MCS settings from %1? It can then make no call. Do this when it leaves service.")
                     .arg(ue.imei.toString()),
                 {tr("Clear")})
            .has_value();
    if (order.action != Action::Restore)
        return true;
    const Journal journal(ue.isVirtual ? m_stations.practiceFolder() : m_stations.source()->privateFolder());
    const Result<mo::Node> earlier = snapshotToRestore(journal, ue.imei, order.snapshot);
    return m_prompts
        .ask(this,
             earlier && holdsNoLeaf(*earlier) ? emptyRestoreQuestion(ue.imei)
                                              : tr("Put the earlier settings back into %1?").arg(ue.imei.toString()),
             {tr("Restore")})
        .has_value();
}

void PushPage::order(UeId ue, const Order& order, const QString& link)
{
    if (!ue.isVirtual && !m_stations.isRunning()) {
        m_notice->tell(tr("Choose a link and press Start first."), {{tr("Close"), [] {}}});
        return;
    }
    if (!isConfirmed(ue, order))
        return;
    m_lastOrders[ue] = order;
    m_tabs->setCurrentWidget(m_ues);
    const bool hasStarted = m_stations.order(ue, order, link);
    m_ues->showWaiting(ue, hasStarted ? tr("Calling the UE") : tr("Start a DM session on the UE now"));
}

void PushPage::startVirtualUe()
{
    if (const std::vector<Imei> imeis = m_devices(); !imeis.empty())
        m_stations.startVirtualUe(imeis[m_virtualUes++ % imeis.size()]);
    else
        m_notice->tell(tr("The fleet is empty. Import a spreadsheet, or add a device."), {{tr("Close"), [] {}}});
}

} // namespace mcx::gui

#include "gui/push/PushPage.h"

#include "bundle/BundleSource.h"
#include "gui/common/Details.h"
#include "gui/documents/MoFilePage.h"
#include "gui/fleet/PersonDialogs.h"
#include "gui/push/AccountDialog.h"
#include "gui/push/TraceView.h"
#include "gui/settings/ModelsDialog.h"
#include "readiness/WorkspaceSource.h"

namespace mcx::gui {

PushPage::PushPage(const OpenWorkspace& open)
    : PushPage(std::make_shared<WorkspaceSource>(open.watch.folder()), &open, nullptr, open.prompts)
{}

PushPage::PushPage(const BundlePtr& bundle, Prompts& prompts)
    : PushPage(std::make_shared<BundleSource>(bundle), nullptr, bundle, prompts)
{}

PushPage::PushPage(std::shared_ptr<DeviceSource> source, const OpenWorkspace* open, BundlePtr bundle, Prompts& prompts)
    : m_open(open), m_bundle(std::move(bundle)), m_prompts(prompts), m_stations(std::move(source))
{
    buildTabs();
    QWidget* main = inColumn({m_notice, buildAnswer()});
    auto* column = static_cast<QVBoxLayout*>(main->layout());
    column->addWidget(m_tabs, 1);
    if (m_checklist)
        column->insertWidget(0, m_checklist->heading());
    setLayout(inRow({buildSide(), main}));
    followStations();
    showAnswer();
    if (m_bundle && !m_bundle->hasAccounts())
        notice(noAccounts().message);
}

void PushPage::buildTabs()
{
    if (m_bundle) {
        m_checklist = new ChecklistView(m_bundle, m_stations.source()->privateFolder());
        m_tabs->addTab(m_checklist, tr("Checklist"));
        connect(m_checklist, &ChecklistView::refreshed, this, &PushPage::showAnswer);
        connect(m_checklist, &ChecklistView::picked, this, [this](Imei imei) {
            m_ues->select({imei});
            showAnswer();
        });
    }
    m_tabs->addTab(m_ues, tr("Connected"));
    m_tabs->addTab(m_history, tr("History"));
    auto* trace = new TraceView;
    const auto showTrace = [this, tab = m_tabs->addTab(trace, tr("Protocol trace"))] {
        m_tabs->setTabVisible(tab, isTechnical());
    };
    showTrace();
    onTechnical(this, showTrace);
    connect(&m_stations, &PushStations::traced, trace, &TraceView::add);
}

void PushPage::followStations()
{
    const auto followHistory = [this] { m_open ? m_open->watch.refreshStatuses() : m_checklist->refresh(); };
    connect(&m_stations, &PushStations::progressed, m_ues, &UeTable::showProgress);
    connect(&m_stations, &PushStations::reported, m_ues, &UeTable::showReport);
    connect(&m_stations, &PushStations::stopped, m_ues, &UeTable::stopWaiting);
    connect(&m_stations, &PushStations::reported, this, [=, this](const Report&, bool isVirtual) {
        m_history->refresh();
        if (!isVirtual)
            followHistory();
    });
    connect(&m_stations, &PushStations::noticed, this, [this](const Finding& finding) {
        notice(finding.file.isEmpty() ? finding.message : finding.file + ": " + finding.message);
    });
    connect(&m_stations, &PushStations::started, this, &PushPage::showAnswer);
    connect(&m_stations, &PushStations::stopped, this, &PushPage::showAnswer);
    connect(m_ues, &UeTable::selectionChanged, this, [this] {
        if (const UeTable::Ue* ue = m_ues->selected(); ue && m_checklist)
            m_checklist->select(ue->id.isVirtual ? Imei() : ue->id.imei);
        showAnswer();
    });
    connect(m_history, &HistoryView::restoreAsked, this,
            [this](UeId ue, qint64 snapshot, const QString& link) { order(ue, {Action::Restore, snapshot}, link); });
    connect(m_history, &HistoryView::imported, this, followHistory);
}

QWidget* PushPage::buildSide()
{
    auto* all = named(new QCheckBox(tr("Push without asking")), "pushAll");
    connect(all, &QCheckBox::toggled, this,
            [this](bool on) { m_stations.setUsualAction(on ? Action::Push : Action::Preview); });
    QPushButton* account = button("account", tr("Account and QR code…"), this, [this] {
        const UeTable::Ue* ue = m_ues->selected();
        const Bundle::Member* listed = m_checklist ? m_checklist->selected() : nullptr;
        showAccount(listed                                             ? listed->imei
                    : ue && !ue->id.isVirtual && ue->id.imei != Imei() ? std::optional(ue->id.imei)
                                                                       : std::nullopt);
    });
    const auto section = [](const QString& text) {
        QLabel* heading = headingLabel(text);
        heading->setContentsMargins(0, 10, 0, 0);
        return heading;
    };
    QWidget* side = inColumn(
        {headingLabel(tr("Link")), m_link, withIcon("qr_code", account), section(tr("When a handset arrives")), all,
         hintLabel(tr("Otherwise its changes are only previewed, and you push one handset at a time.")),
         section(tr("Practice")),
         withIcon("school", button("virtualUe", tr("Connect a pretend handset"), this, [this] { startVirtualUe(); })),
         hintLabel(tr("It plays a handset of the fleet, and leaves that handset's state as it is.")), nullptr});
    QScrollArea* scroller = scrolling(side);
    scroller->setFixedWidth(std::max(240, side->minimumSizeHint().width() + 16));
    return scroller;
}

void PushPage::showAccount(std::optional<Imei> imei)
{
    (new AccountDialog(m_stations.source(), m_link->url(), imei, m_prompts, this))->open();
}

QWidget* PushPage::buildAnswer()
{
    m_reason->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    for (QWidget* each : std::initializer_list<QWidget*>{m_practice, m_who, m_headline, m_reason})
        words->addWidget(each);
    words->addLayout(buildCommands());
    auto* row = new QHBoxLayout;
    row->addWidget(m_mark, 0, Qt::AlignTop);
    row->addSpacing(6);
    row->addLayout(words, 1);
    return card(row);
}

QLayout* PushPage::buildCommands()
{
    using Ue = UeTable::Ue;
    QHBoxLayout* row = inRow({});
    QList<QAction*> others;
    const auto add = [&](bool isMain, const QString& name, const QString& text,
                         const std::function<bool(const Report&)>& applies, const std::function<void(const Ue&)>& act) {
        QAction* command = action(name, text, this, [=, this] { act(Ue(*m_ues->selected())); });
        QPushButton* shown = isMain ? button(name, text, this, [command] { command->trigger(); }) : nullptr;
        m_commands.push_back({command, applies, shown});
        isMain ? row->addWidget(shown) : others.append(command);
    };
    const auto ordering = [this](Action wanted) {
        return [=, this](const Ue& ue) { order(ue.id, {wanted}, ue.link); };
    };
    const auto hasFailed = [](const Report& report) { return report.imei && report.outcome >= Outcome::Restored; };
    add(
        true, "push", tr("Push"),
        [=](const Report& report) {
            return report.authenticated && !(hasFailed(report) && report.action == Action::Push);
        },
        ordering(Action::Push));
    add(true, "retry", tr("Retry"), hasFailed, [this](const Ue& ue) {
        order(ue.id,
              ue.report->action == Action::Restore
                  ? m_lastOrders[ue.id]
                  : Order{ue.report->authenticated ? ue.report->action : Action::Preview},
              ue.link);
    });
    add(false, "preview", tr("Preview"), &Report::authenticated, ordering(Action::Preview));
    add(false, "read", tr("Read"), &Report::authenticated, ordering(Action::Read));
    add(false, "restore", tr("Restore"), &Report::authenticated, ordering(Action::Restore));
    add(false, "clear", tr("Clear"), &Report::authenticated, ordering(Action::Clear));
    add(
        true, "saveRead", tr("Save what was read…"),
        [](const Report& report) { return !report.read.children().empty(); },
        [this](const Ue& ue) {
            if (const auto member = offThread(this, [&] { return m_stations.source()->member(ue.id.imei); });
                m_prompts.passes(this, member))
                saveMos(this, m_prompts, ue.report->read, member->model, ue.id.imei.toString());
        });
    if (m_open) {
        add(false, "probe", tr("Probe it for a device model"), &Report::authenticated, ordering(Action::Probe));
        add(
            true, "saveModel", tr("Save the device model…"),
            [](const Report& report) { return !report.model.isEmpty(); },
            [this](const Ue& ue) { saveModel(this, *m_open, {}, ue.report->model); });
        add(
            true, "enrol", tr("Add it to the fleet…"),
            [](const Report& report) { return report.imei && !report.authenticated; },
            [this](const Ue& ue) {
                m_open->watch.whenLoaded(this, [this, imei = ue.id.imei] {
                    connect(askToAddPerson(this, *m_open, imei), &QDialog::accepted, this,
                            [this, imei] { showAccount(imei); });
                });
            });
    }
    row->addWidget(menuButton("moreCommands", tr("More"), others));
    row->addStretch();
    row->setContentsMargins(0, 4, 0, 0);
    return row;
}

Answer PushPage::answerForChecklist(const Bundle::Member& member) const
{
    const Readiness& readiness = m_checklist->readinessOf(member);
    const Finding* cause = firstCause(readiness.findings);
    switch (m_checklist->stateOf(member)) {
    case Checklist::State::Done:
        return {Mark::Good, tr("Issue it"),
                (tr("It was written from this bundle, and read back.") + ' ' + readiness.caveats()).trimmed()};
    case Checklist::State::KeptBack:
        return {Mark::Warning, tr("Do not issue it"), cause ? cause->message : describe(readiness.standing)};
    case Checklist::State::Failed:
        return {Mark::Bad, tr("Do not issue it. Connect it again"), tr("The last try failed.")};
    case Checklist::State::ToDo: break;
    }
    return {Mark::Waiting, tr("Connect this handset"),
            m_stations.isRunning() ? QString() : tr("Choose a link and press Start first.")};
}

void PushPage::showAnswer()
{
    const UeTable::Ue* ue = m_ues->selected();
    const Bundle::Member* listed = m_checklist ? m_checklist->selected() : nullptr;
    const bool isPractice = ue && ue->id.isVirtual;
    const Answer answer = ue       ? ue->answer
                          : listed ? answerForChecklist(*listed)
                          : m_stations.isRunning()
                              ? Answer{Mark::Waiting, tr("Connect a handset"),
                                       tr("Plug it in, or start a device management session on it.")}
                              : Answer{Mark::Info, tr("Choose a link, and press Start"),
                                       tr("Or practise first, with a pretend handset.")};
    const Imei imei = ue ? ue->id.imei : listed ? listed->imei : Imei();
    const Bundle::Member* member = m_bundle ? m_bundle->find(imei) : nullptr;
    const Fleet* fleet = m_open && m_open->watch.workspace() ? &m_open->watch.workspace()->fleet() : nullptr;
    const QString name = member                       ? (member->name.isEmpty() ? member->user : member->name)
                         : fleet && fleet->find(imei) ? fleet->shortName(*fleet->find(imei))
                                                      : QString();
    m_who->setText((name + "   IMEI " + imei.toString()).trimmed());
    m_who->setVisible(imei != Imei());
    m_mark->setIcon(iconOf(answer.mark));
    m_headline->setText(marked(answer.headline, isPractice));
    m_reason->setText(answer.reason);
    m_practice->setVisible(isPractice);
    const Report* report = ue && ue->report && !ue->isBusy ? &*ue->report : nullptr;
    for (const Command& command : m_commands) {
        command.action->setEnabled(report && command.applies(*report));
        if (command.button)
            command.button->setVisible(command.action->isEnabled());
    }
    if (auto* more = findChild<QWidget*>("moreCommands"))
        more->setEnabled(report != nullptr);
}

bool PushPage::mayStop()
{
    return !m_ues->isAnyBusy()
           || m_prompts.ask(this, tr("A handset is being written. If you stop now, it must not be issued."),
                            {tr("Stop")});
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
    const Result<mo::Node> earlier =
        offThread(this, [&] { return snapshotToRestore(journal, ue.imei, order.snapshot); });
    return m_prompts
        .ask(this,
             earlier && holdsNoLeaf(*earlier) ? emptyRestoreQuestion(ue.imei)
                                              : tr("Put the earlier settings back into %1?").arg(ue.imei.toString()),
             {tr("Restore")})
        .has_value();
}

void PushPage::order(UeId ue, const Order& order, const QString& link)
{
    if (!ue.isVirtual && !m_stations.isRunning())
        return notice(tr("Choose a link and press Start first."));
    if (!isConfirmed(ue, order))
        return;
    m_lastOrders[ue] = order;
    const bool hasStarted = m_stations.order(ue, order, link);
    m_ues->showWaiting(ue, hasStarted ? tr("Calling the handset") : tr("Now start a session on the handset"));
    m_ues->select(ue);
}

void PushPage::startVirtualUe()
{
    const WorkspacePtr workspace = m_open ? m_open->watch.workspace() : nullptr;
    if (m_open && !workspace)
        return m_open->watch.whenLoaded(this, [this] { startVirtualUe(); });
    const size_t count = workspace ? workspace->fleet().devices().size() : m_bundle ? m_bundle->members().size() : 0;
    if (count == 0)
        return notice(tr("The fleet is empty. Import a spreadsheet, or add a person."));
    const size_t row = m_virtualUes++ % count;
    m_stations.startVirtualUe(workspace ? workspace->fleet().devices()[row].imei : m_bundle->members()[row].imei);
}

void PushPage::explainProbing()
{
    notice(tr("Connect a handset of that kind. Then choose More, and Probe it for a device model."));
}

} // namespace mcx::gui

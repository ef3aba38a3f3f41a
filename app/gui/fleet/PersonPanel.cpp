#include "gui/fleet/PersonPanel.h"

#include "gui/fleet/FleetColumns.h"
#include "gui/push/Outcomes.h"

namespace mcx::gui {

PersonPanel::PersonPanel(const OpenWorkspace& open) : m_open(open)
{
    setObjectName("personPanel");
    setLayout(inRow({m_scroller}));
    layout()->setContentsMargins({});
}

void PersonPanel::display(const Survey& survey, const Device* device, size_t selected)
{
    delete m_coming;
    QWidget* content = m_coming = new QWidget(m_scroller->viewport());
    content->hide();
    m_lines = new QVBoxLayout(content);
    m_lines->setContentsMargins(2, 2, 6, 2);
    m_lines->setSpacing(3);
    if (!device) {
        m_lines->addWidget(hintLabel(
            selected > 1
                ? tr("%1 handsets are selected.").arg(selected)
                : tr("Select someone to see their talk groups, what they can do, and their handset's history.")));
    } else {
        const Fleet& fleet = survey.workspace->fleet();
        m_lines->addWidget(headingLabel(fleet.shortName(*device), 1.25));
        if (!fleet.isSpare(*device))
            m_lines->addWidget(hintLabel(fleet.cell(*device, column::User) + "\nIMEI " + device->imei.toString()));
        const FleetReadiness::Verdict* verdict = survey.verdicts ? &survey.verdicts->readiness.of(*device) : nullptr;
        verdict ? addReadiness(*verdict) : addLine(iconOf(Mark::Waiting), tr("Checking"));
        if (!fleet.isSpare(*device))
            addGroups(*survey.map, *device);
        if (verdict && !fleet.isSpare(*device) && !verdict->hasErrors)
            addAbilities(verdict->readiness);
        addHistory(device->imei);
    }
    m_lines->addStretch();
    // A long identity cannot be wrapped, and must not widen the panel.
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // Each label remembers its sizes, so asking beforehand leaves little for the turn in which they are shown.
    const auto measure = [content] { content->resize(content->sizeHint()); };
    const auto wrap = [this, content] {
        const int width = m_scroller->viewport()->width();
        content->resize(width, content->heightForWidth(width));
    };
    const auto swap = [this, content] {
        m_coming = nullptr;
        m_scroller->takeWidget()->deleteLater();
        m_scroller->setWidget(content);
        content->setAutoFillBackground(false);
    };
    inTurns(content, {measure, wrap, swap});
}

void PersonPanel::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    delete std::exchange(m_coming, nullptr);
}

void PersonPanel::addSection(const QString& title)
{
    m_lines->addSpacing(8);
    m_lines->addWidget(headingLabel(title));
}

void PersonPanel::addLine(const QIcon& shown, const QString& text)
{
    m_lines->addWidget(markedLine(shown, text));
}

void PersonPanel::addReadiness(const FleetReadiness::Verdict& verdict)
{
    constexpr size_t mostCauses = 3;
    addLine(iconOf(markOf(verdict.readiness.standing)), describe(verdict.readiness.standing));
    Findings causes = causesOf(verdict);
    causes.resize(std::min(causes.size(), mostCauses));
    for (const Finding& cause : causes) {
        m_lines->addWidget(plainLabel(cause.message));
        if (cause.file.endsWith(u".xml", Qt::CaseInsensitive))
            m_lines->addLayout(
                inRow({button("showCause", tr("Go to the setting"), this, [this, cause] { m_open.showCause(cause); }),
                       nullptr}));
    }
}

void PersonPanel::addGroups(const GroupMap& map, const Device& device)
{
    addSection(tr("Talk groups"));
    const auto groups = map.groupsOf(device);
    if (groups.empty())
        m_lines->addWidget(hintLabel(tr("None")));
    for (auto [group, cell] : groups) {
        const bool isTarget = cell.count(GroupMap::Use::Emergency) > 0;
        cell.counts[size_t(GroupMap::Use::Listed)] = 0;
        addLine(isTarget ? icon("emergency", Mark::Bad) : icon("forum"),
                cell.text().isEmpty() ? group->name : tr("%1: %2").arg(group->name, cell.text()));
    }
}

void PersonPanel::addAbilities(const Readiness& readiness)
{
    using Kind = Ability::Kind;
    addSection(tr("What they can do"));
    for (const auto& [kind, title] : {std::pair(Kind::EmergencyCall, tr("Emergency call")),
                                      {Kind::EmergencyAlert, tr("Emergency alert")},
                                      {Kind::ImminentPerilCall, tr("Imminent-peril call")},
                                      {Kind::EmergencyPrivateCall, tr("Private emergency call")},
                                      {Kind::OffNetwork, tr("Off-network")}}) {
        std::map<AbilityState, QStringList, std::greater<>> services;
        for (const Service service : UserServices)
            if (const AbilityState state = readiness.of({service, kind}); state != AbilityState::No)
                services[state].append(serviceTitle(service));
        if (services.empty())
            addLine(icon("block", Mark::Waiting), tr("%1: %2").arg(title, describe(AbilityState::No)));
        for (const auto& [state, titles] : services)
            addLine(iconOf(state == AbilityState::Yes      ? Mark::Good
                           : state == AbilityState::Broken ? Mark::Bad
                                                           : Mark::Warning),
                    tr("%1: %2").arg(title, state == AbilityState::Yes
                                                ? titles.join(", ")
                                                : describe(state) + " (" + titles.join(", ") + ')'));
    }
}

void PersonPanel::addHistory(Imei imei)
{
    static constexpr size_t mostEntries = 6;
    addSection(tr("History"));
    QWidget* holder = inColumn({});
    m_lines->addWidget(holder);
    inBackground(
        holder, [imei, folder = m_open.watch.folder().privateFolder()] { return Journal(folder).entries(imei); },
        [holder](const Result<std::vector<JournalEntry>>& entries) {
            if (!entries || entries->empty()) {
                holder->layout()->addWidget(
                    hintLabel(entries ? describe(DeviceState::NeverPushed) : entries.error().message));
                return;
            }
            for (size_t i = 1; i <= std::min(mostEntries, entries->size()); ++i) {
                const JournalEntry& entry = (*entries)[entries->size() - i];
                holder->layout()->addWidget(
                    markedLine(iconOf(markOf(entry.outcome, entry.standing)),
                               QLocale().toString(entry.time.toLocalTime(), QLocale::ShortFormat) + ", " + entry.by
                                   + '\n' + describe(entry.action, entry.outcome, entry.standing)));
            }
        });
}

} // namespace mcx::gui

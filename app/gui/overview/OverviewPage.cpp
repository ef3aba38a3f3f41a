#include "gui/overview/OverviewPage.h"

#include "gui/common/Places.h"
#include "gui/fleet/PersonDialogs.h"
#include "gui/settings/SettingsDialogs.h"

namespace mcx::gui {
namespace {

constexpr size_t MostProblems = 12;

void empty(QWidget* holder)
{
    for (QWidget* old : holder->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->setParent(nullptr);
        old->deleteLater();
    }
}

QFrame* entryCard(const QIcon& shown, const QString& title, const QString& text, const QList<QWidget*>& buttons)
{
    QHBoxLayout* row = inRow({});
    row->setSpacing(10);
    row->addWidget(new IconView(24, shown), 0, Qt::AlignTop);
    QWidget* words = inColumn({named(headingLabel(title), "title"), named(plainLabel(text), "text")});
    words->layout()->setSpacing(2);
    row->addWidget(words, 1);
    for (QWidget* each : buttons)
        row->addWidget(each, 0, Qt::AlignVCenter);
    return card(row);
}

} // namespace

OverviewPage::OverviewPage(const OpenWorkspace& open) : m_open(open)
{
    QWidget* content = inColumn({m_title});
    auto* layout = static_cast<QVBoxLayout*>(content->layout());
    layout->setContentsMargins(20, 12, 20, 12);
    layout->setSpacing(10);
    layout->addLayout(
        inRow({tile("readyCount", "verified_user", tr("Ready"), tr("Their settings would let them do their job")),
               tile("currentCount", "mobile_friendly", tr("Current"), tr("Ready, and known to hold those settings")),
               tile("dueCount", "update", tr("Due"), tr("Ready, and waiting for those settings"))}));
    layout->addWidget(m_next);
    layout->addWidget(m_problems);
    layout->addLayout(inRow({open.buttonFor(Task::AddPerson), open.buttonFor(Task::AddGroup),
                             open.buttonFor(Task::ChangeServer), nullptr}));
    layout->addStretch(1);
    setLayout(inRow({scrolling(content)}));
    QWidget::layout()->setContentsMargins({});
    connect(&open.watch, &WorkspaceWatch::surveyed, this, [this] {
        if (isVisible())
            display();
    });
}

QWidget* OverviewPage::tile(const QString& name, const char* glyph, const QString& title, const QString& meaning)
{
    auto* lines = new QVBoxLayout;
    lines->setSpacing(2);
    QHBoxLayout* heading = inRow({new IconView(18, icon(glyph, Mark::Info))});
    heading->addWidget(headingLabel(title), 1);
    lines->addLayout(heading);
    lines->addWidget(m_figures.emplace_back(named(headingLabel({}, 2.0), name)));
    lines->addWidget(hintLabel(meaning));
    lines->addStretch();
    QFrame* frame = card(lines);
    frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return frame;
}

void OverviewPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    // Keys and accounts change without any file of the workspace.
    m_open.watch.refreshStatuses();
    display();
}

void OverviewPage::display()
{
    const Survey& survey = m_open.watch.survey();
    const QString unknown = "…";
    m_title->setText(m_open.watch.folder().name);
    m_figures[0]->setText(
        survey.verdicts ? tr("%1 of %2").arg(num(survey.verdicts->ready), num(survey.verdicts->inService)) : unknown);
    m_figures[1]->setText(survey.statuses ? num(survey.statuses->current) : unknown);
    m_figures[2]->setText(survey.statuses ? num(survey.statuses->due) : unknown);
    empty(m_next);
    empty(m_problems);
    showNextStep(survey);
    listProblems(survey);
    m_problems->setVisible(m_problems->layout()->count() > 0);
}

void OverviewPage::showNextStep(const Survey& survey)
{
    const auto say = [this](const QString& text, const QList<QWidget*>& buttons = {}) {
        m_next->layout()->addWidget(
            named(entryCard(icon("arrow_circle_right", Mark::Info), tr("Next step"), text, buttons), "nextStep"));
    };
    if (m_open.watch.unreadable()
        || (survey.verdicts && !survey.verdicts->problems.empty() && !survey.workspace->entries().empty()))
        say(tr("Mend the problems below. Until then, those handsets are not to be issued."));
    else if (!survey.statuses)
        say(tr("Checking"));
    else if (firstError(*survey.findings))
        say(tr("Mend the problems below."));
    else if (survey.workspace->entries().empty())
        say(tr("The workspace has no documents yet. Make them, import them, or pull them from your online CMS."),
            {m_open.buttonFor(Task::Documents), m_open.buttonFor(Task::Pull)});
    else if (survey.verdicts->inService == 0)
        say(tr("Nobody has a handset yet. Import a spreadsheet with their names, identities, roles and IMEIs."),
            {m_open.buttonFor(Task::ImportPeople)});
    else if (survey.statuses->due > 0)
        say(tr("Bring the settings to the handsets that are due: push from this computer, or export a bundle."),
            {m_open.buttonFor(Task::Push), m_open.buttonFor(Task::Export)});
    else
        say(tr("None. Every handset in service is ready, and holds its settings."));
}

void OverviewPage::addEntry(Mark mark, const QString& title, const QString& text, const QList<QWidget*>& buttons)
{
    m_problems->layout()->addWidget(named(entryCard(iconOf(mark), title, text, buttons), "problem"));
}

QWidget* OverviewPage::leadTo(const Finding& finding)
{
    return button("showCause",
                  finding.file.endsWith(u".xml", Qt::CaseInsensitive) ? tr("Go to the setting") : tr("Show"), this,
                  [this, finding] { m_open.showCause(finding); });
}

void OverviewPage::listProblem(const Problem& problem)
{
    const Finding& finding = problem.finding;
    const std::vector<Imei>& handsets = problem.handsets;
    QList<QWidget*> buttons;
    if (finding.file.endsWith(u".xml", Qt::CaseInsensitive))
        buttons.append(leadTo(finding));
    else if (finding.file != m_open.watch.folder().fleetFile())
        buttons.append(m_open.buttonFor(Task::Documents));
    buttons.append(handsets.size() == 1
                       ? button("changePerson", tr("Change the person…"), this,
                                [=, this] { askToChangePeople(this, m_open, handsets); })
                       : button("showPeople", tr("Show them"), this, [=, this] { m_open.showPeople(handsets); }));
    if (isObstacle(finding) && finding.severity == Severity::Error)
        buttons.append(button("acceptFault", tr("Accept…"), this, [=, this] { askToAccept(this, m_open, problem); }));
    addEntry(markOf(finding.severity), peopleOf(problem.firstNames, handsets.size()), finding.message, buttons);
}

void OverviewPage::listProblems(const Survey& survey)
{
    if (const std::optional<Finding>& why = m_open.watch.unreadable())
        return addEntry(Mark::Bad, tr("Workspace settings"), withPlace(*why), {leadTo(*why)});
    if (!survey.verdicts)
        return;
    const std::vector<Problem>& problems = survey.verdicts->problems;
    for (size_t i = 0; i < std::min(MostProblems, problems.size()); ++i)
        listProblem(problems[i]);
    if (problems.size() > MostProblems)
        addEntry(Mark::Bad, tr("More problems: %1").arg(problems.size() - MostProblems),
                 tr("They are listed under the documents."), {m_open.buttonFor(Task::Documents)});
    if (survey.statuses && !survey.statuses->failed.empty()) {
        const Fleet& fleet = survey.workspace->fleet();
        const std::vector<Imei>& failed = survey.statuses->failed;
        QStringList names;
        for (size_t i = 0; i < std::min<size_t>(4, failed.size()); ++i)
            names.append(fleet.shortName(*fleet.find(failed[i])));
        addEntry(Mark::Bad, peopleOf(names, failed.size()),
                 tr("The last push failed. Connect the handset again before it is issued."),
                 {button("showPeople", tr("Show them"), this, [=, this] { m_open.showPeople(failed); }),
                  m_open.buttonFor(Task::Push)});
    }
    if (survey.findings)
        listFindings(survey);
    for (const Finding& reminder : survey.statuses ? survey.statuses->reminders : Findings())
        addEntry(markOf(reminder.severity), tr("Keys and accounts"), reminder.message,
                 {m_open.buttonFor(reminder.code == code::NoBackup ? Task::BackUpKeys : Task::Keys)});
    if (survey.workspace->folder().format < Folder::Format)
        addEntry(Mark::Info, tr("An older workspace"),
                 tr("It still writes handsets that are not ready, and cannot take a group's members from the fleet."),
                 {m_open.buttonFor(Task::Upgrade)});
}

void OverviewPage::listFindings(const Survey& survey)
{
    const std::vector<Problem>& problems = survey.verdicts->problems;
    const Places& places = *survey.places;
    size_t errors = 0;
    int warnings = 0;
    bool isWrittenOut = false;
    for (const Finding& finding : *survey.findings) {
        isWrittenOut = isWrittenOut || (finding.code == code::WrittenOut && finding.severity == Severity::Advice);
        if (isObstacle(finding)
            || std::ranges::count(problems, finding.code, [](const Problem& each) { return each.finding.code; }) > 0)
            continue;
        warnings += finding.severity == Severity::Warning ? 1 : 0;
        if (finding.severity == Severity::Error && ++errors <= MostProblems)
            addEntry(Mark::Bad, places.of(finding), finding.message, {leadTo(finding)});
    }
    if (warnings > 0)
        addEntry(Mark::Warning, tr("Warnings: %1").arg(warnings),
                 tr("They block nothing, but may show a slip. They are listed under the documents."),
                 {m_open.buttonFor(Task::Documents)});
    if (isWrittenOut)
        addEntry(Mark::Info, tr("Talk groups"),
                 tr("Some groups list their members by hand, so a new colleague would be left out."),
                 {m_open.buttonFor(Task::MembersFromFleet)});
}

} // namespace mcx::gui

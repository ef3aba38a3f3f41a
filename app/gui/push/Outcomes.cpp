#include "gui/push/Outcomes.h"

#include "gui/common/Details.h"
#include "mapping/Model.h"

namespace mcx::gui {
namespace {

QString withoutPaths(QString message)
{
    static const QRegularExpression path(R"(\./[^\s:,]+/[^\s:,]*[^\s:,.])");
    for (const QRegularExpressionMatch& match : path.globalMatch(isTechnical() ? QString() : QString(message)))
        message.replace(match.captured(), inQuotes(settingAt(match.captured())));
    return message;
}

} // namespace

QString describe(Action action, Outcome outcome, Standing standing)
{
    const QString word = QStringList{tr("Verified"),         tr("Unchanged"), tr("Previewed"),
                                     tr("Failed, restored"), tr("Refused"),   tr("Do not issue it")}[int(outcome)];
    if (outcome > Outcome::Previewed || (outcome == Outcome::Previewed && standing != Standing::Ready))
        return word;
    if (action == Action::Clear)
        return tr("Cleared");
    return tr("%1: %2").arg(action == Action::Restore ? tr("Put back") : word,
                            standing == Standing::Ready ? tr("Ready, to be issued") : describe(standing));
}

QString marked(const QString& outcome, bool isPractice)
{
    return isPractice ? tr("Practice: %1").arg(outcome) : outcome;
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

Answer answerTo(const Report& report, bool isPartial)
{
    const Finding* cause = report.cause();
    const QString why = cause ? withoutPaths(cause->message) + '.' : QString();
    const auto answer = [](Mark mark, const QString& headline, const QStringList& sentences) {
        return Answer{mark, headline, sentences.join(' ').simplified()};
    };
    if (isPartial && report.outcome == Outcome::Previewed)
        return answer(Mark::Bad, tr("Do not issue it. Push it first"), {tr("It is only partly written."), why});
    if (isPartial)
        return answer(Mark::Bad, tr("Do not issue it. Connect it again"), {tr("It is only partly written."), why});
    if (!report.authenticated)
        return answer(
            Mark::Warning, tr("This handset was not let in"),
            {cause ? why : tr("If it is not in the fleet, it must be added. Otherwise enter its account again.")});
    if (report.outcome == Outcome::Restored)
        return answer(Mark::Warning, tr("Do not issue it. Try again"),
                      {report.summary(), why,
                       tr("If the same setting fails again, tell your administrator: the device model does not fit.")});
    if (report.outcome == Outcome::Refused)
        return answer(Mark::Warning, tr("Do not issue it. Mend the cause, and try again"), {why, report.summary()});
    if (report.action == Action::Clear || report.action == Action::Probe)
        return answer(Mark::Info, report.action == Action::Clear ? tr("Cleared") : tr("Probed"),
                      {report.verdict(), report.summary()});

    if (report.standing() == Standing::Ready && report.account == AccountState::Replaced)
        return answer(
            Mark::Warning, tr("Connect it once more, and then issue it"),
            {tr("Its account was replaced, which only its next session can prove."), report.readiness.caveats()});
    if (report.standing() == Standing::Ready)
        return answer(Mark::Good, tr("Issue it"), {report.readiness.caveats(), report.summary()});
    if (!report.holdsTarget && report.readiness.isReady()) {
        const bool harms = std::ranges::any_of(report.changes, &LeafChange::turnsEmergencyOff);
        return answer(
            harms ? Mark::Warning : Mark::Info, tr("Push it first"),
            {harms ? tr("This takes an emergency permission away: see below.") : QString(), report.summary()});
    }
    return answer(report.readiness.standing == Standing::NotReady ? Mark::Bad : Mark::Warning, tr("Do not issue it"),
                  {report.verdict(), why, report.summary()});
}

QString settingAt(const QString& path)
{
    if (isTechnical())
        return path;
    // A path on the handset has its MO's root before the type's name.
    for (const DocumentType* type : documentTypes())
        if (const qsizetype at = path.indexOf(type->name); at >= 0) {
            const Layout* layout = Model::standard()->layoutAt(path.mid(at));
            return layout && !layout->rows.empty()
                       ? translated(type->title) + " › "
                             + Table::standard(*type).row(layout->rows.front()).node->formLabel()
                       : translated(type->title);
        }
    // A finding about a document has a path in its XML.
    for (const DocumentType* type : documentTypes())
        if (path.section('/', 1, 1).section(':', -1) == type->root().name)
            return translated(type->title);
    return path.section('/', -1);
}

} // namespace mcx::gui

#include "gui/common/WorkspaceEdits.h"

#include "editing/FleetEffects.h"
#include "editing/Preview.h"
#include "gui/common/Places.h"
#include "gui/common/Rows.h"
#include "gui/fleet/CellPicker.h"

namespace mcx::gui {
namespace {

struct Reviewed {
    Proposal proposal;
    size_t noLongerReady = 0; ///< Of those that stay in service.
    size_t newAndNotReady = 0;
    bool isDoubtful = false;
    std::vector<Rows::Row> rows{};
};

/// Each change to the fleet once, with the people whom it concerns.
std::vector<Rows::Row> rowsOfPeople(const Fleet& before, const Fleet& after)
{
    constexpr qsizetype mostNames = 4;
    constexpr qsizetype mostChanges = 200;
    QMap<QString, std::pair<QStringList, size_t>> people;
    const auto add = [&](const QString& change, const QString& name) {
        auto& [names, count] =
            people[people.size() < mostChanges || people.contains(change) ? change : tr("Other changes")];
        if (++count; names.size() < mostNames)
            names.append(name);
    };
    for (const Device& device : after.devices()) {
        const Device* was = before.find(device.imei);
        if (!was)
            add(tr("Added: %1").arg(device.imei.toString()), after.shortName(device));
        else if (after.isSpare(device) && !before.isSpare(*was))
            add(tr("The handset becomes a spare"), before.shortName(*was));
        else if (was->cells != device.cells)
            for (const QString& name : after.columns())
                if (const QString old = before.cell(*was, name); old != after.cell(device, name))
                    add(columnTitle(name) + ": " + inQuotes(old) + " → " + inQuotes(after.cell(device, name)),
                        after.shortName(device));
    }
    for (const Device& device : before.devices())
        if (!after.find(device.imei))
            add(tr("Removed: %1").arg(device.imei.toString()), before.shortName(device));
    std::vector<Rows::Row> rows;
    for (const auto& [change, who] : people.asKeyValueRange())
        rows.push_back({{peopleOf(who.first, who.second), change}});
    return rows;
}

Result<Reviewed> review(Proposal proposal, const Survey::Verdicts* known, const Monitor& monitor)
{
    FleetEffects effects;
    if (known && !proposal.before->entries().empty()) {
        MCX_TRY(const FleetReadiness before, known->readiness.after(proposal.before, monitor));
        MCX_TRY(effects, effectsOf(before, proposal.after, monitor));
    } else {
        MCX_TRY(effects, effectsOf(proposal.before, proposal.after, monitor));
    }
    append(effects.findings, proposal.notes);
    const Fleet& fleet = proposal.after->fleet();
    std::erase_if(effects.noLongerReady, [&](Imei imei) { return fleet.isSpare(*fleet.find(imei)); });
    Reviewed reviewed{std::move(proposal), effects.noLongerReady.size(), effects.newAndNotReady.size(),
                      any(effects.findings, Severity::Warning)};
    const Places before(reviewed.proposal.before);
    const Places after(reviewed.proposal.after);
    for (const Finding& finding : readable(effects.findings))
        reviewed.rows.push_back({{after.titleOf(finding.file), finding.message}, markOf(finding.severity)});

    constexpr qsizetype mostLines = 6;
    for (const FilePreview& file : previewOf(reviewed.proposal.edit)) {
        if (file.name == u"fleet.csv") {
            std::ranges::move(rowsOfPeople(reviewed.proposal.before->fleet(), fleet),
                              std::back_inserter(reviewed.rows));
            continue;
        }
        QStringList lines;
        for (const auto& [sign, changes] : {std::pair(u"− ", file.removed), {u"+ ", file.added}}) {
            for (const QString& line : changes.mid(0, mostLines))
                lines.append(QStringView(sign).toString() + line);
            if (changes.size() > mostLines)
                lines.append(tr("and %1 more").arg(changes.size() - mostLines));
        }
        const bool goes = file.kind == FilePreview::Kind::Removed;
        if (file.kind != FilePreview::Kind::Changed)
            lines.prepend(goes ? tr("Removed") : tr("Created"));
        reviewed.rows.push_back(
            {{(goes ? before : after).titleOf(reviewed.proposal.before->folder().filePath(file.name)),
              lines.join('\n')}});
    }
    return reviewed;
}

void showPreview(QWidget* parent, const Reviewed& reviewed, const std::function<void()>& apply)
{
    auto* dialog = named(new QDialog(parent), "preview");
    Rows* rows = Rows::create("previewRows", {tr("Place"), tr("Change")})->wrapped();
    rows->setRows(reviewed.rows);
    const bool harms = reviewed.noLongerReady > 0;
    auto* layout = new QVBoxLayout;
    layout->addWidget(headingLabel(reviewed.proposal.edit.title, 1.2));
    layout->addWidget(
        harms ? markedLine(iconOf(Mark::Bad),
                           tr("Handsets that would no longer be ready: %1").arg(reviewed.noLongerReady))
        : reviewed.newAndNotReady > 0
            ? markedLine(iconOf(Mark::Warning),
                         tr("New handsets that would not be ready: %1").arg(reviewed.newAndNotReady))
            : markedLine(iconOf(Mark::Good), tr("Every handset that is ready stays ready, unless it leaves service.")));
    layout->addWidget(rows, 1);
    QPushButton* accept = finishDialog(dialog, tr("Preview"), layout, harms ? tr("Apply all the same") : tr("Apply"));
    if (harms)
        preferCancel(dialog);
    QObject::connect(accept, &QPushButton::clicked, dialog, [dialog, apply] {
        dialog->hide();
        apply();
        dialog->accept();
    });
    fitToScreen(dialog, {860, 480});
    dialog->open();
}

} // namespace

void WorkspaceEdits::carryOut(QWidget* parent, const Change& change, const Proposing& propose,
                              const std::function<void(const FileEdit&)>& made, const Done& done)
{
    if (!m_saveDocuments())
        return;
    const Folder folder = m_watch.folder();
    const Result<std::shared_ptr<const Reviewed>> reviewed =
        withProgress(parent, tr("Checking"),
                     [&, earlier = m_watch.workspace(), known = m_watch.lastVerdicts()](
                         const Monitor& monitor) -> Result<std::shared_ptr<const Reviewed>> {
                         MCX_TRY(const WorkspacePtr now, Workspace::load(folder.path(), earlier.get()));
                         MCX_TRY(Proposal proposal, propose(now));
                         if (proposal.edit.files.empty() && change.preview == Preview::Always)
                             return cannotChange(proposal.notes.empty() ? tr("There is nothing to change.")
                                                                        : proposal.notes.front().message);
                         MCX_TRY(Reviewed found, review(std::move(proposal), known.get(), monitor));
                         return freedInBackground(std::make_shared<const Reviewed>(std::move(found)));
                     });
    if (!reviewed)
        return done(reviewed.error());
    if ((*reviewed)->proposal.edit.files.empty())
        return done({});

    const auto apply = [=, this, found = *reviewed] {
        const Result<Findings> applied = offThread(parent, [&]() -> Result<Findings> {
            if (change.apply)
                return change.apply(found->proposal);
            MCX_CHECK(applyEdit(folder, found->proposal.edit));
            return Findings();
        });
        m_watch.refresh();
        if (applied)
            made(found->proposal.edit);
        done(applied ? Result<>() : applied.error());
    };
    if (change.preview == Preview::Always || (*reviewed)->isDoubtful)
        showPreview(parent, **reviewed, apply);
    else
        apply();
}

void WorkspaceEdits::run(QWidget* parent, const Change& change, const Done& done)
{
    const auto propose = [&](const WorkspacePtr& now) -> Result<Proposal> {
        WorkspaceDraft draft(now);
        MCX_CHECK(change.make(draft));
        return draft.propose(change.title);
    };
    carryOut(
        parent, change, propose,
        [this, isFinal = bool(change.apply)](const FileEdit& edit) {
            if (!isFinal)
                return record(edit);
            m_done.clear();
            m_undone.clear();
            emit changed(tr("Done: %1").arg(edit.title));
        },
        done);
}

Finding WorkspaceEdits::run(FormDialog* dialog, const Change& change)
{
    // The dialog is told after its own handler has returned, which would otherwise wipe a failure.
    run(dialog, change, [dialog](const Result<>& result) {
        QTimer::singleShot(0, dialog, [dialog, result] { dialog->finishWith(result); });
    });
    return FormDialog::later();
}

void WorkspaceEdits::record(FileEdit edit)
{
    constexpr size_t mostKept = 30;
    m_undone.clear();
    m_done.push_back(std::move(edit));
    if (m_done.size() > mostKept)
        m_done.pop_front();
    emit changed(tr("Done: %1").arg(undoTitle()));
}

void WorkspaceEdits::reverse(QWidget* parent, std::deque<FileEdit>& from, std::deque<FileEdit>& to, const QString& told,
                             const Done& done)
{
    if (from.empty())
        return;
    FileEdit back = from.back();
    for (FileEdit::File& file : back.files)
        std::swap(file.before, file.after);
    const auto propose = [&](const WorkspacePtr& now) -> Result<Proposal> {
        MCX_TRY(const WorkspacePtr after, workspaceAfter(now, back));
        return Proposal{back, now, after, {}};
    };
    carryOut(
        parent, {{}, {}, Preview::IfDoubtful}, propose,
        [this, &from, &to, told](const FileEdit& edit) {
            from.pop_back();
            to.push_back(edit);
            emit changed(told.arg(edit.title));
        },
        done);
}

} // namespace mcx::gui

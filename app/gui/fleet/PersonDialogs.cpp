#include "gui/fleet/PersonDialogs.h"

#include "editing/ImportSheets.h"
#include "editing/People.h"
#include "editing/Replacement.h"
#include "editing/Revocation.h"
#include "gui/fleet/CellPicker.h"

namespace mcx::gui {
namespace {

using Preview = WorkspaceEdits::Preview;

/// A control for each column that is asked about.
class CellControls {
public:
    CellControls(Questions& form, const OpenWorkspace& open) : m_form(form), m_open(open) {}

    QWidget* add(const QString& name, const QString& value = {})
    {
        const QMap<QString, QStringList>& choices = m_open.watch.survey().choices->cells;
        m_first.insert(name, value);
        if (!choices.contains(name))
            return m_controls[name] = m_form.line(name, columnTitle(name), value);
        auto* picker = new CellPicker(name, choices[name], m_open.prompts);
        picker->setValue(value);
        m_first.insert(name, picker->value());
        m_form.row(columnTitle(name), picker);
        return m_controls[name] = picker;
    }

    /// Those that are no longer as they were at first.
    Fleet::Cells changed() const
    {
        Fleet::Cells cells;
        for (const auto& [name, control] : m_controls.asKeyValueRange()) {
            const auto* picker = dynamic_cast<CellPicker*>(control);
            if (const QString value = picker ? picker->value() : static_cast<QLineEdit*>(control)->text().trimmed();
                value != m_first[name])
                cells.insert(name, value);
        }
        return cells;
    }

private:
    Questions& m_form;
    const OpenWorkspace& m_open;
    QMap<QString, QWidget*> m_controls;
    Fleet::Cells m_first;
};

/// What a person is asked for first, and then whatever the fleet has or the documents need.
QStringList columnsToAsk(const Survey& survey)
{
    QStringList names{column::Name, column::User};
    if (survey.choices->cells.contains(column::Role))
        names.append(column::Role);
    names += survey.workspace->fleet().columns().mid(1);
    names += survey.choices->placeholders;
    names.append(column::Model);
    names.removeDuplicates();
    names.removeAll(column::Imei);
    return names;
}

/// Typed from the label or from *#06#, or picked from the spares.
QComboBox* askForHandset(Questions& form, const Survey& survey, const QString& label)
{
    constexpr qsizetype mostListed = 200;
    QComboBox* handset = form.choice("imei", label, survey.choices->spares.mid(0, mostListed));
    handset->setEditable(true);
    handset->setInsertPolicy(QComboBox::NoInsert);
    handset->setCompleter(nullptr);
    handset->setCurrentIndex(-1);
    handset->lineEdit()->setPlaceholderText(survey.choices->spares.isEmpty() ? tr("Dial *#06# on the handset to see it")
                                                                             : tr("Type it, or pick a spare"));
    return handset;
}

QString namesOf(const Workspace& workspace, const std::vector<Imei>& imeis)
{
    const Device* first = workspace.fleet().find(imeis.front());
    return imeis.size() == 1 && first ? workspace.fleet().shortName(*first) : tr("%1 handsets").arg(imeis.size());
}

} // namespace

QDialog* askToAddPerson(QWidget* parent, const OpenWorkspace& open, std::optional<Imei> imei)
{
    const Survey& survey = open.watch.survey();
    auto* dialog = new FormDialog(parent, "person", tr("Add a person"), tr("Add"));
    CellControls controls(*dialog->form, open);
    QComboBox* handset = nullptr;
    for (const QString& name : columnsToAsk(survey)) {
        QWidget* control = controls.add(name);
        if (name == column::Role && survey.choices->cells[name].size() == 1)
            static_cast<CellPicker*>(control)->setValue(survey.choices->cells[name].front());
        if (name != column::User)
            continue;
        static_cast<QLineEdit*>(control)->setPlaceholderText("sip:name@"
                                                             + open.watch.folder().domains.value(0, "example.org"));
        dialog->form->hint(tr("As your operator has registered it."));
        handset = askForHandset(*dialog->form, survey, tr("Handset's IMEI"));
        handset->setEditText(imei ? imei->toString() : QString());
    }
    dialog->ask([=, &open]() -> Result<> {
        MCX_TRY(const Imei given, Imei::parse(handset->currentText()));
        Fleet::Cells cells = controls.changed();
        if (const QString whole = likelyIdentity(cells.value(column::User), open.watch.folder()); !whole.isEmpty())
            cells[column::User] = whole;
        return open.edits.run(dialog, {tr("Add %1").arg(cells.value(column::Name, cells.value(column::User))),
                                       [=](WorkspaceDraft& draft) { return addPerson(draft, given, cells); },
                                       Preview::IfDoubtful});
    });
    return dialog;
}

void askToAddSpare(QWidget* parent, const OpenWorkspace& open)
{
    auto* dialog = new FormDialog(parent, "spare", tr("Add a spare handset"), tr("Add"));
    QLineEdit* imei = dialog->form->line("imei", "IMEI", {}, tr("Dial *#06# on the handset to see it"));
    CellControls controls(*dialog->form, open);
    controls.add(column::Model);
    dialog->ask([=, &open]() -> Result<> {
        MCX_TRY(const Imei given, Imei::parse(imei->text()));
        return open.edits.run(dialog, {tr("Add %1").arg(given.toString()),
                                       [given, cells = controls.changed()](WorkspaceDraft& draft) {
                                           return addSpare(draft, given, cells);
                                       },
                                       Preview::IfDoubtful});
    });
}

void askToChangePeople(QWidget* parent, const OpenWorkspace& open, const std::vector<Imei>& imeis)
{
    const Survey& survey = open.watch.survey();
    const Fleet& fleet = survey.workspace->fleet();
    const Device* only = imeis.size() == 1 ? fleet.find(imeis.front()) : nullptr;
    if (only && fleet.isSpare(*only)) {
        askToAddPerson(parent, open, only->imei);
        return;
    }
    const QString title = tr("Change %1").arg(namesOf(*survey.workspace, imeis));
    auto* dialog = new FormDialog(parent, "person", title, tr("Save"));
    const auto controls = std::make_shared<CellControls>(*dialog->form, open);
    QList<std::function<void()>> steps;
    for (const QString& name : columnsToAsk(survey))
        if (only || survey.choices->cells.contains(name))
            steps.append([=, value = only ? fleet.cell(*only, name) : tr("As it is")] { controls->add(name, value); });
    const auto save = [=, &open] {
        return open.edits.run(dialog, {title,
                                       [imeis, cells = controls->changed()](WorkspaceDraft& draft) {
                                           return changeRows(draft, imeis, cells);
                                       },
                                       Preview::IfDoubtful});
    };
    steps.append([=] { dialog->ask(save); });
    inTurns(dialog, steps);
}

void askToReplaceHandset(QWidget* parent, const OpenWorkspace& open, Imei lost)
{
    const Survey& survey = open.watch.survey();
    const QString title = tr("Replace the handset of %1").arg(namesOf(*survey.workspace, {lost}));
    auto* dialog = new FormDialog(parent, "replacement", title, tr("Replace"));
    QComboBox* handset = askForHandset(*dialog->form, survey, tr("New handset's IMEI"));
    const QComboBox* model =
        dialog->form->choice("model", tr("Model"), QStringList{tr("As it is")} + survey.choices->cells[column::Model]);
    dialog->form->text(
        tr("The account of the old handset, %1, is ended, which cannot be undone. It still holds the "
           "person's settings, so have your operator bar it. Then give the new handset its account, push "
           "to it, and give the technicians new bundles.")
            .arg(lost.toString()));
    preferCancel(dialog);
    dialog->ask([=, &open]() -> Result<> {
        MCX_TRY(const Imei successor, Imei::parse(handset->currentText()));
        const auto make = [=, chosen = model->currentIndex() > 0 ? model->currentText()
                                                                 : QString()](WorkspaceDraft& draft) -> Result<> {
            MCX_CHECK(replaceHandset(draft, lost, successor, chosen));
            return {};
        };
        return open.edits.run(dialog, {title, make, Preview::IfDoubtful,
                                       [lost](const Proposal& proposal) { return applyReplacement(proposal, lost); }});
    });
}

void askToRetire(QWidget* parent, const OpenWorkspace& open, const std::vector<Imei>& imeis)
{
    const QString title = tr("Retire %1").arg(namesOf(*open.watch.workspace(), imeis));
    auto* dialog = new FormDialog(parent, "retirement", title, tr("Retire"));
    const QRadioButton* toStock =
        dialog->form->option("toStock", tr("The person has left, and the handset becomes a spare"));
    dialog->form->hint(tr("It holds their settings until you connect it on Push and choose Clear."));
    dialog->form->option("outOfFleet", tr("The handset leaves the fleet too"));
    dialog->form->hint(tr("Clear it first: afterwards it is no longer admitted."));
    const QRadioButton* isLost = dialog->form->option("lost", tr("The handset is lost, and nobody gets another"));
    dialog->form->hint(tr("Its account is ended, which cannot be undone. Have your operator bar it."));
    preferCancel(dialog);
    dialog->ask([=, &open] {
        const Retirement how = toStock->isChecked() ? Retirement::ToStock : Retirement::OutOfFleet;
        WorkspaceEdits::Change change{title, [=](WorkspaceDraft& draft) { return retireHandsets(draft, imeis, how); },
                                      Preview::IfDoubtful};
        if (isLost->isChecked())
            change.apply = [imeis](const Proposal& proposal) -> Result<Findings> {
                MCX_TRY(const Findings findings,
                        rotateKeys(proposal.before->folder(), {.imeis = imeis, .dropOld = true, .asLost = true}));
                MCX_CHECK(applyEdit(proposal.before->folder(), proposal.edit));
                return findings;
            };
        return open.edits.run(dialog, change);
    });
}

} // namespace mcx::gui

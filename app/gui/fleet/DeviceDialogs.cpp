#include "gui/fleet/DeviceDialogs.h"

#include "editing/Enrolment.h"
#include "gui/common/Background.h"
#include "gui/common/Rows.h"
#include "gui/documents/MoFilePage.h"
#include "readiness/DeviceCheck.h"

#include <QCompleter>
#include <QDir>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace mcx::gui {
namespace {

QWidget* abilitiesPage(const Readiness& readiness)
{
    constexpr std::optional<Mark> marks[] = {std::nullopt, Mark::Good, Mark::Warning, Mark::Bad};
    QStringList lines;
    for (const Finding& finding : readiness.findings)
        lines.append(QFileInfo(finding.file).fileName() + (finding.line > 0 ? ':' + num(finding.line) : QString())
                     + "  " + finding.message);
    auto* reasons = named(new QPlainTextEdit(lines.join("\n\n")), "obstacles", tr("Why not"));
    reasons->setReadOnly(true);
    std::vector<Rows::Row> rows;
    for (const Ability ability : Ability::all())
        rows.push_back({{describe(readiness.of(ability)), ability.title()}, marks[int(readiness.of(ability))]});
    std::ranges::stable_sort(rows, std::greater(), &Rows::Row::mark);
    Rows* abilities = Rows::create("abilities", {tr("State"), tr("Ability")});
    abilities->setRows(std::move(rows));
    QWidget* page = inColumn({named(headingLabel(describe(readiness.standing)), "standing")});
    static_cast<QVBoxLayout*>(page->layout())->addLayout(inRow({abilities, reasons}));
    page->setContentsMargins(8, 8, 8, 8);
    reasons->setHidden(lines.isEmpty());
    return page;
}

} // namespace

void showPlan(QWidget* parent, Prompts& prompts, const WorkspacePtr& workspace, Imei imei)
{
    const Result<const Device*> device = workspace->device(imei);
    if (!prompts.passes(parent, device))
        return;
    inBackground(
        parent,
        [=] {
            const Plan plan = planFor(*workspace, **device);
            return std::pair(plan, DeviceCheck(*workspace).map(**device, plan));
        },
        [=, &prompts](const std::pair<Plan, MappedDevice>& planned) {
            const QString inside = workspace->folder().documentsFolder() + '/';
            std::vector<Rows::Row> rows;
            for (const Plan::Choice& choice : planned.first.choices) {
                const Document& document = choice.document.document();
                rows.push_back({{translated(document.type().title), QString(document.file()).remove(inside),
                                 choice.why().remove(inside)}});
            }
            Rows* choices =
                Rows::create("choices", {tr("Type"), tr("Document"), tr("Why")}, tr("This device gets no document."));
            choices->setRows(std::move(rows));
            auto* tabs = new QTabWidget;
            tabs->addTab(abilitiesPage(planned.second.readiness), tr("What it can do"));
            tabs->addTab(choices, tr("Documents"));
            tabs->addTab(new MoFilePage(planned.second.mapped, planned.first.model, prompts), tr("What the UE gets"));
            auto* layout = new QVBoxLayout;
            auto* problem = new Banner;
            layout->addWidget(problem);
            layout->addWidget(tabs);
            auto* dialog = named(new QDialog(parent), "planDialog");
            finishDialog(dialog, imei.toString() + "  " + planned.first.options.user.value(0), layout);
            if (const Finding* error = firstError(planned.second.mapped.findings))
                problem->tell(error->message);
            dialog->resize(1100, 560);
            dialog->open();
        });
}

void askToEnrol(QWidget* parent, WorkspaceWatch& workspace, std::optional<Imei> imei,
                const std::function<void()>& enrolled)
{
    auto* dialog = named(new QDialog(parent), "enrolment");
    auto* form = new QFormLayout;
    auto* problem = new Banner;
    QMap<QString, QLineEdit*> lines;
    for (const QString& name :
         workspace.workspace() ? workspace.workspace()->fleet().columns() : QStringList{column::Imei, column::User})
        form->addRow(withoutMnemonic(name), lines[name] = named(new QLineEdit, name));
    lines[column::Imei]->setText(imei ? imei->toString() : QString());
    lines[column::User]->setPlaceholderText("sip:user@example.org");
    if (lines.contains(column::Role))
        lines[column::Role]->setCompleter(new QCompleter(workspace.workspace()->roles().values(), dialog));
    auto* layout = new QVBoxLayout;
    layout->addWidget(
        hintLabel(tr("Give the identity of the user who gets this UE, and the values that the templates need.")));
    layout->addLayout(form);
    layout->addWidget(problem);
    QObject::connect(finishDialog(dialog, tr("Enrol a UE"), layout, tr("Enrol")), &QPushButton::clicked, dialog,
                     [=, &workspace] {
                         Fleet::Cells cells;
                         for (const auto& [name, line] : lines.asKeyValueRange())
                             cells.insert(name, line->text());
                         const Result<Imei> given = Imei::parse(cells.take(column::Imei));
                         withProgress(
                             dialog, tr("Checking"),
                             [=, folder = workspace.folder()](const Monitor&) {
                                 return given ? enrol(folder, *given, cells) : Findings{given.error()};
                             },
                             [=, &workspace](const Findings& findings) {
                                 if (const Finding* error = firstError(findings)) {
                                     problem->tell(error->message);
                                     return;
                                 }
                                 workspace.refresh();
                                 dialog->accept();
                                 enrolled();
                                 if (any(findings, Severity::Warning))
                                     showFindings(parent, tr("Enrol a UE"),
                                                  tr("The device is enrolled, but see to these before it is issued."),
                                                  readable(findings));
                             });
                     });
    for (QLabel* label : dialog->findChildren<QLabel*>())
        label->setTextFormat(Qt::PlainText);
    dialog->resize(520, dialog->sizeHint().height());
    dialog->open();
}

} // namespace mcx::gui

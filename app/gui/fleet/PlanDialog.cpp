#include "gui/fleet/PlanDialog.h"

#include "gui/common/Background.h"
#include "gui/common/Details.h"
#include "gui/common/Places.h"
#include "gui/common/Rows.h"
#include "gui/documents/MoFilePage.h"
#include "readiness/DeviceCheck.h"

#include <QTabWidget>

namespace mcx::gui {

void showPlan(QWidget* parent, Prompts& prompts, const WorkspacePtr& workspace, Imei imei)
{
    const Result<const Device*> device = workspace->device(imei);
    if (!prompts.passes(parent, device))
        return;
    const auto [plan, mapped] = offThread(parent, [&] {
        const Plan made = planFor(*workspace, **device);
        return std::pair(made, DeviceCheck(*workspace).map(**device, made).mapped);
    });
    const Places places(workspace);
    const QString inside = workspace->folder().documentsFolder() + '/';
    std::vector<Rows::Row> rows;
    for (const Plan::Choice& choice : plan.choices) {
        const QString file = choice.document.document().file();
        rows.push_back({{places.titleOf(file), QString(file).remove(inside), choice.why().remove(inside)}});
    }
    Rows* choices =
        Rows::create("choices", {tr("Document"), tr("File"), tr("Why")}, tr("This handset gets no document."));
    choices->setRows(std::move(rows));
    auto* tabs = new QTabWidget;
    tabs->setTabBarAutoHide(true);
    tabs->addTab(choices->wrapped(), tr("Documents"));
    if (isTechnical())
        tabs->addTab(new MoFilePage(mapped, plan.model, prompts), tr("What the UE gets"));
    auto* layout = new QVBoxLayout;
    auto* problem = new Banner;
    layout->addWidget(problem);
    layout->addWidget(tabs);
    auto* dialog = named(new QDialog(parent), "planDialog");
    finishDialog(dialog, workspace->fleet().shortName(**device), layout);
    if (const Finding* error = firstError(mapped.findings))
        problem->tell(error->message);
    fitToScreen(dialog, {1100, 560});
    dialog->open();
}

} // namespace mcx::gui

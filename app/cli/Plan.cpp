#include "cli/Options.h"
#include "mapping/Required.h"
#include "readiness/DeviceCheck.h"

namespace mcx::cli {
namespace {

struct PlanAction {
    QString imei;
    bool json = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("IMEI", imei, tr("The device"), Need::Required).flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Imei parsed, Imei::parse(imei));
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        MCX_TRY(const Device* device, loaded->device(parsed));
        const Plan plan = planFor(*loaded, *device);
        auto [mapped, readiness] = DeviceCheck(*loaded).map(*device, plan);
        append(mapped.findings, asWarnings(readiness.findings));

        QJsonArray objects;
        std::vector<QStringList> rows;
        for (const Plan::Choice& choice : plan.choices) {
            const Document& document = choice.document.document();
            objects.append(QJsonObject{{"type", document.type().name},
                                       {"file", document.file()},
                                       {"reason", reasonName(choice.reason)},
                                       {"role", choice.role},
                                       {"why", choice.why()}});
            rows.push_back({document.type().name, document.file(), choice.why()});
        }
        if (json) {
            console.print(objects);
        } else {
            console.print(tr("Device %1, user %2, model %3")
                              .arg(parsed.toString(), escapeLine(plan.options.user.join(", ")),
                                   plan.model->name.isEmpty() ? "default" : plan.model->name));
            console.table(rows);
            if (const QStringList lacking = lackingLeaves(mapped.mos, *plan.model); !lacking.isEmpty())
                console.print(tr("Leaves that TS 24.483 requires and no document gives:") + "\n  "
                              + lacking.join("\n  "));
        }
        return console.report(mapped.findings);
    }
};

} // namespace

void addPlan(Command& program, Console& console)
{
    addCommand<PlanAction>(program, console, "plan", tr("Say which documents a device gets, and why"));
}

} // namespace mcx::cli

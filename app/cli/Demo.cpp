#include "cli/Options.h"
#include "cli/Results.h"
#include "example/Example.h"
#include "provisioning/Station.h"
#include "readiness/WorkspaceSource.h"
#include "virtual-ue/HttpCall.h"

#include <QTemporaryDir>

namespace mcx::cli {
namespace {

struct DemoAction {
    void declare(Command&) {}

    Result<int> run(Console& console) const
    {
        const QTemporaryDir scratch;
        if (!scratch.isValid())
            return failure(code::CannotWrite, tr("Cannot create the folder")).in(QDir::tempPath());
        MCX_TRY(const Folder folder, createExample(scratch.filePath("workspace")));
        const Fleet fleet = folder.fleet().fleet;
        console.print(tr("The example workspace has %1 documents and %2 devices")
                          .arg(num(folder.documentFiles().size()), num(fleet.devices().size())));

        const auto source = std::make_shared<WorkspaceSource>(folder);
        int worst = ExitSuccess;
        Station station(source, {.onReport = [&](const Report& report) {
                            printReport(console, report, false);
                            worst = std::max(worst, exitCode(report.outcome));
                        }});
        MCX_TRY(const QString url, station.listen({}));
        MCX_TRY(const dm::Account account, Accounts(*source).issue(fleet.devices().front().imei, url));
        MCX_TRY(ue::Handset handset, ue::Handset::open(scratch.filePath("ue"), account));

        console.print(tr("A new virtual UE calls %1").arg(url));
        MCX_CHECK(ue::callServer(handset));
        console.print(tr("It calls again"));
        MCX_CHECK(ue::callServer(handset));
        console.print(tr("Its talk groups are now:"));
        handset.tree.forEachLeaf([&](const QString& path, const mo::Node& leaf) {
            if (path.contains(u"mcptt-user-profile/1/OnNetwork/MCPTTGroupList") && leaf.name() == u"MCPTTGroupID")
                console.print("  " + leaf.value);
        });
        return worst;
    }
};

} // namespace

void addDemo(Command& program, Console& console)
{
    addCommand<DemoAction>(program, console, "demo",
                           tr("Push the example workspace to a virtual UE, in a temporary folder"));
}

} // namespace mcx::cli

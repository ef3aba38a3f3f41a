#include "LargeFleet.h"
#include "Timing.h"
#include "mo/Tnds.h"
#include "readiness/FleetReadiness.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

/// Gives the program's peak memory in MiB.
double runToTheEnd(const QStringList& command, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start("/usr/bin/python3",
                  QStringList{"-c", "import resource, subprocess as s, sys; s.run(sys.argv[1:], check=True, "
                                    "stdout=s.DEVNULL); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"}
                      + command);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error(process.readAllStandardError().right(2000).toStdString());
    return process.readAllStandardOutput().trimmed().toDouble() / 1024;
}

double exporting(const ExampleWorkspace& workspace, benchmark::UserCounters& figures)
{
    return bestOf(3, [&] {
        figures["peak_MiB<300"] =
            runToTheEnd({programPath("mcxconf"), "export", "-o", workspace.path("b.zip")}, workspace.folder.path());
    });
}

double zipping(const ExampleWorkspace& workspace)
{
    runToTheEnd({"unzip", "-q", "b.zip", "-d", "files"}, workspace.path());
    return bestOf(1, [&] { runToTheEnd({"zip", "-q", "-1", "-r", "again.zip", "files"}, workspace.path()); });
}

} // namespace

RATIOS(exportAFleet)
{
    const LargeFleet small(5'000);
    const LargeFleet large(50'000);
    figures["5k_ms"] = exporting(small, figures);
    const double ours = figures["50k_ms"] = exporting(large, figures);
    figures["growth<=11"] = ours / figures["5k_ms"];

    figures["ready_ms"] =
        bestOf(3, [&] { runToTheEnd({programPath("mcxconf"), "ready", "--json"}, large.folder.path()); });
    figures["ready_to_export<=1"] = figures["ready_ms"] / ours;
    figures["zip_ms"] = zipping(large);
    figures["to_zip<=0.5"] = ours / figures["zip_ms"];

    figures["script_ms"] = bestOf(1, [&] {
        runToTheEnd(
            {"/usr/bin/python3", sourcePath("tests/bench/baseline.py"), sourcePath("."), large.path("script.zip")},
            large.folder.path());
    });
    figures["times_faster>=10"] = figures["script_ms"] / ours;
    const Imei last = large.imei(49'999);
    Leaves wanted = large.wanted(49'999);
    wanted.removeIf([](const auto& leaf) { return !leaf.key().startsWith(u"mcs-group/"); });
    const QByteArray theirs =
        tool("unzip", {"-p", large.path("script.zip"), last.toString().left(14) + "/mcs-group.xml"}).out;
    if (leavesOf(must(mo::readTnds(theirs))) != wanted)
        throw std::runtime_error("The script's group MO is not the same as ours");
}

RATIOS(exportWithAllMembers)
{
    const LargeFleet fleet(10'000);
    useAllMembers(fleet);
    figures["10k_ms"] = exporting(fleet, figures);
    figures["zip_ms"] = zipping(fleet);
    figures["to_zip<=1"] = figures["10k_ms"] / figures["zip_ms"];
}

RATIOS(readinessAfterAChange)
{
    const LargeFleet fleet(50'000);
    std::optional<FleetReadiness> known;
    const double full = figures["full_ms"] = bestOf(2, [&] { known = must(FleetReadiness::of(fleet.load())); });
    const Workspace& before = known->workspace();

    figures["cell<=0.05"] = bestOf(5,
                                   [&] {
                                       Fleet changed = before.fleet();
                                       changed.put(changed.devices()[777].imei, {{"station", "3"}});
                                       must(known->after(before.withFleet(std::move(changed))));
                                   })
                            / full;
    const auto editing = [&](const QString& document, const QByteArray& from, const QByteArray& to) {
        const QString file = fleet.file("documents/" + document);
        const QByteArray original = contentOf(file);
        replaceIn(file, from, to);
        const double time = bestOf(5, [&] { must(known->after(must(Workspace::load(fleet.folder.path(), &before)))); });
        fleet.write("workspace/documents/" + document, original);
        return time / full;
    };
    figures["station<=0.05"] = editing("groups/station-7.xml", "PT30S", "PT20S");
    figures["role<=0.05"] = editing("roles/role1/mcptt-profile.xml", "sip:dispatch@", "sip:command@");
    figures["everyone<=0.05"] =
        editing("groups/dispatch.xml", "MCPTT-emergency-call>true", "MCPTT-emergency-call>false");
}

} // namespace mcx::test

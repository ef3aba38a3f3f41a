#include "Timing.h"
#include "base/Files.h"
#include "support/ExampleStation.h"

#include <QDir>

namespace mcx::test {
namespace {

constexpr int Roles = 5;
constexpr int GroupCount = 200;

/// The example with five roles, three templates each, and 200 stations that each have a group. Everyone is
/// a member of their groups, by a template entry, and so ready.
void grow(const ExampleWorkspace& workspace, int devices)
{
    const QString roles = workspace.file("documents/roles/");
    for (int role = 0; role < Roles; ++role)
        for (const QString& file : filesBelow(roles + "firefighter", ".xml"))
            workspace.write("workspace/documents/roles/role" + num(role) + '/' + QFileInfo(file).fileName(),
                            contentOf(file).replace("Firefighter", "Role " + QByteArray::number(role)));
    for (const char* role : {"firefighter", "officer"})
        QDir(roles + role).removeRecursively();
    static const QRegularExpression others("(?<=</entry>).*(?=</list>)",
                                           QRegularExpression::DotMatchesEverythingOption);
    for (const char* name : {"dispatch", "fireground", "station-north"}) {
        const QString file = workspace.file("documents/groups/") + name + ".xml";
        must(writeFile(file, QString(contentOf(file))
                                 .remove(others)
                                 .replace("sip:e11-crew1@fire.example.org", "{{user}}")
                                 .replace("Engine 11 Crew 1", "{{name}}")
                                 .toUtf8()));
    }
    const QByteArray group = contentOf(workspace.file("documents/groups/station-north.xml"));
    for (int station = 0; station < GroupCount; ++station)
        workspace.write("workspace/documents/groups/s" + num(station) + ".xml",
                        replaced(group, "station-north", "station-" + QByteArray::number(station)));
    QString fleet = "imei,user,role,name,station,prose_id\n";
    for (int i = 0; i < devices; ++i)
        fleet += QString("%1,sip:u%2@fire.example.org,role%3,Crew %2,%4,%5\n")
                     .arg(num(35209900100000 + i), num(i), num(i / GroupCount % Roles), num(i % GroupCount),
                          num(100000000000 + i));
    must(writeFile(workspace.folder.fleetFile(), fleet.toUtf8()));
}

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

} // namespace

RATIOS(exportAFleet)
{
    const auto exporting = [&](const ExampleWorkspace& workspace) {
        return bestOf(3, [&] {
            figures["peak_MiB<300"] =
                runToTheEnd({programPath("mcxconf"), "export", "-o", workspace.path("b.zip")}, workspace.folder.path());
        });
    };
    const ExampleWorkspace small;
    const ExampleWorkspace large;
    grow(small, 5'000);
    grow(large, 50'000);
    figures["5k_ms"] = exporting(small);
    const double ours = figures["50k_ms"] = exporting(large);
    figures["growth<=11"] = ours / figures["5k_ms"];

    figures["ready_ms"] =
        bestOf(3, [&] { runToTheEnd({programPath("mcxconf"), "ready", "--json"}, large.folder.path()); });
    figures["ready_to_export<=1"] = figures["ready_ms"] / ours;

    runToTheEnd({"unzip", "-q", "b.zip", "-d", "files"}, large.path());
    figures["zip_ms"] = bestOf(1, [&] { runToTheEnd({"zip", "-q", "-1", "-r", "again.zip", "files"}, large.path()); });
    figures["to_zip<=1"] = ours / figures["zip_ms"];
    figures["script_ms"] = bestOf(1, [&] {
        runToTheEnd({"/usr/bin/python3", sourcePath("tests/bench/baseline.py"), sourcePath("schemas"),
                     large.path("script.zip")},
                    large.folder.path());
    });
    figures["times_faster>=5"] = figures["script_ms"] / ours;
}

} // namespace mcx::test

#include "LargeFleet.h"

#include "base/Files.h"

#include <QDir>

namespace mcx::test {

LargeFleet::LargeFleet(int devices)
{
    constexpr int roles = 5;
    const int stations = devices / 50;
    const QString documents = "workspace/documents/";
    for (int role = 0; role < roles; ++role)
        for (const QString& profile : filesBelow(file("documents/roles/firefighter"), ".xml"))
            write(documents + "roles/role" + num(role) + '/' + QFileInfo(profile).fileName(),
                  contentOf(profile)
                      .replace("Firefighter", "Role " + QByteArray::number(role))
                      .replace("station-{{station}}", "command")
                      .replace("sip:fireground", "sip:station-{{station}}"));

    static const QRegularExpression writtenOut("(?<=</entry>).*(?=\n    </list>)",
                                               QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression offNetwork("\n.*off-network.*");
    const QString group = QString(contentOf(file("documents/groups/fireground.xml"))).remove(writtenOut);
    for (const char* folder : {"roles/firefighter", "roles/officer", "groups"})
        QDir(path(documents + folder)).removeRecursively();
    QFile::remove(file("documents/mcptt/control-profile.xml"));
    for (const QString name : {"dispatch", "command"})
        write(documents + "groups/" + name + ".xml",
              QString(group).remove(offNetwork).replace("fireground", name, Qt::CaseInsensitive).toUtf8());
    for (int station = 0; station < stations; ++station)
        write(documents + "groups/station-" + num(station) + ".xml",
              QString(group)
                  .replace("fireground", "station-" + num(station), Qt::CaseInsensitive)
                  .replace("F1AE10", num(100000 + station))
                  .replace("239.192.0.16", "239.192." + num(station / 250) + '.' + num(station % 250 + 1))
                  .toUtf8());

    QString fleet = "imei,user,role,name,station,prose_id\n";
    for (int i = 0; i < devices; ++i)
        fleet += QString("%1,sip:u%2@fire.example.org,role%3,Crew %2,%4,%5\n")
                     .arg(num(35209900100000 + i), num(i), num(i / stations % roles), num(i % stations),
                          num(100000000000 + i));
    must(writeFile(folder.fleetFile(), fleet.toUtf8()));
}

} // namespace mcx::test

#include "cli/Results.h"

namespace mcx::cli {

void printReport(Console& console, const Report& report, bool json)
{
    console.report(report.findings);
    if (json)
        return console.event(report.toJson());

    const QString device =
        escapeLine((report.imei ? report.imei->toString() : report.deviceId) + ' ' + report.user).trimmed();
    for (const LeafChange& change : report.outcome == Outcome::Previewed ? report.changes : std::vector<LeafChange>())
        console.print((change.turnsEmergencyOff ? "! " : "  ") + change.toText()
                      + (change.turnsEmergencyOff ? "  " + tr("TURNS AN EMERGENCY PERMISSION OFF") : QString()));
    console.print(
        (device + ": " + outcomeName(report.outcome) + ". " + report.summary() + ' ' + report.verdict()).trimmed());
    for (const QString& path : report.skipped)
        console.print("  " + tr("skipped: %1").arg(path));
    for (const QString& path : report.unreadable)
        console.print("  " + tr("unreadable: %1").arg(path));
}

} // namespace mcx::cli

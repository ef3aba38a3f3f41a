#include "editing/Enrolment.h"

#include "editing/FleetEffects.h"
#include "editing/Revocation.h"
#include "planning/Plan.h"

namespace mcx {

Findings enrol(const Folder& folder, Imei imei, const Fleet::Cells& cells)
{
    Findings findings;
    WorkspacePtr before;
    Fleet after;
    const Result<> saved = folder.changeFleet([&](Fleet& fleet) -> Result<> {
        const Device* known = fleet.find(imei);
        if (known && !fleet.isSpare(*known))
            return failure(code::BadFleet, tr("IMEI %1 is in the fleet already, for %2")
                                               .arg(imei.toString(), fleet.cell(*known, column::User)))
                .in(folder.fleetFile(), known->line);
        Fleet::Cells named;
        for (const auto& [name, value] : cells.asKeyValueRange())
            named.insert(columnName(name), value.trimmed());
        if (named.value(column::User).isEmpty())
            return failure(code::BadFleet, tr("IMEI %1 has no user").arg(imei.toString()));
        const Imei row = fleet.put(known ? known->imei : imei, named).imei;

        MCX_TRY(before, Workspace::load(folder.path()));
        const WorkspacePtr with = before->withFleet(after = fleet);
        findings = planFor(*with, *with->fleet().find(row)).map(row).findings;
        return firstError(findings) ? failure(code::BadFleet, tr("The device was not enrolled")) : Result<>();
    });
    if (!saved) {
        findings.push_back(saved.error());
        return findings;
    }
    // The effects name the new device's warnings too.
    std::erase_if(findings, [](const Finding& each) {
        return each.severity == Severity::Warning || each.code == code::NotAMember;
    });
    append(findings, warnIfLost(folder, imei));
    append(findings, effectsOf(before, before->withFleet(after)).value_or(FleetEffects()).findings);
    return findings;
}

} // namespace mcx

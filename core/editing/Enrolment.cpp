#include "editing/Enrolment.h"

#include "planning/Plan.h"

namespace mcx {

Findings enrol(const Folder& folder, Imei imei, const Fleet::Cells& cells)
{
    Findings findings;
    const Result<> saved = folder.changeFleet([&](Fleet& fleet) -> Result<> {
        if (const Device* known = fleet.find(imei))
            return failure(code::BadFleet, tr("IMEI %1 is in the fleet already, for %2")
                                               .arg(imei.toString(), fleet.cell(*known, column::User)))
                .in(folder.fleetFile(), known->line);
        Fleet::Cells named;
        for (const auto& [name, value] : cells.asKeyValueRange())
            named.insert(columnName(name), value.trimmed());
        if (named.value(column::User).isEmpty())
            return failure(code::BadFleet, tr("IMEI %1 has no user").arg(imei.toString()));
        fleet.put(imei, named);

        MCX_TRY(const WorkspacePtr loaded, Workspace::load(folder.path()));
        const Workspace with(folder, loaded->entries(), {fleet, {}}, loaded->models());
        findings = planFor(with, *with.fleet().find(imei)).map(imei).findings;
        return firstError(findings) ? failure(code::BadFleet, tr("The device was not enrolled")) : Result<>();
    });
    if (!saved)
        findings.push_back(saved.error());
    return findings;
}

} // namespace mcx

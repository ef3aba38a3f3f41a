#include "editing/People.h"

#include "documents/Values.h"
#include "editing/Revocation.h"

namespace mcx {
namespace {

/// Rows that could not be read would be lost when the file is written again.
Result<Fleet> fleetToChange(const WorkspaceDraft& draft)
{
    if (const Finding* error = firstError(draft.base().fleetFindings()))
        return *error;
    return draft.fleet();
}

Result<> putCells(Fleet& fleet, Imei imei, const Fleet::Cells& cells)
{
    for (const auto& [name, value] : cells.asKeyValueRange()) {
        if (!xml::isLegalText(value))
            return failure(code::BadFleet, tr("The cell %1 holds a control character").arg(inQuotes(value)));
        if (isErrorCell(value))
            return errorCell(name, value);
        if (name == column::User && !value.isEmpty() && !(isUri(value) && isCallable(value)))
            return failure(code::BadArgument,
                           tr("%1 is no identity. Write it as sip:name@example.org").arg(inQuotes(value)));
        if (name == column::SecondImei && !value.isEmpty())
            MCX_CHECK(Imei::parse(value));
    }
    return fleet.checkSecondImei(fleet.put(imei, cells));
}

Result<> addRow(WorkspaceDraft& draft, Imei imei, const Fleet::Cells& cells)
{
    MCX_TRY(Fleet fleet, fleetToChange(draft));
    const Device* known = fleet.find(imei);
    if (known && (!fleet.isSpare(*known) || cells.value(column::User).isEmpty()))
        return failure(code::BadFleet, tr("IMEI %1 is in the fleet already, for %2")
                                           .arg(imei.toString(), fleet.isSpare(*known) ? describe(Standing::Spare)
                                                                                       : fleet.person(*known)));
    // What is left empty stays as a spare has it, such as its model.
    Fleet::Cells given = cells;
    given.removeIf([](const auto& cell) { return cell.value().isEmpty(); });
    MCX_CHECK(putCells(fleet, known ? known->imei : imei, given));
    draft.setFleet(std::move(fleet));
    for (const Finding& finding : warnIfLost(draft.folder(), imei))
        draft.note(finding);
    return {};
}

} // namespace

Result<> addPerson(WorkspaceDraft& draft, Imei imei, const Fleet::Cells& cells)
{
    const QString user = cells.value(column::User);
    if (user.isEmpty())
        return failure(code::BadFleet, tr("IMEI %1 has no user").arg(imei.toString()));
    const Fleet& fleet = draft.fleet();
    for (const Device& other : fleet.devices())
        if (sameIdentity(fleet.cell(other, column::User), user))
            draft.note(warning(
                code::BadFleet,
                tr("%1 has this identity already, so this becomes their second handset").arg(fleet.shortName(other))));
    return addRow(draft, imei, cells);
}

Result<> addSpare(WorkspaceDraft& draft, Imei imei, const Fleet::Cells& cells)
{
    Fleet::Cells own = cells;
    own.remove(column::User);
    return addRow(draft, imei, own);
}

Result<> changeRows(WorkspaceDraft& draft, const std::vector<Imei>& imeis, const Fleet::Cells& cells)
{
    MCX_TRY(Fleet fleet, fleetToChange(draft));
    for (const QString& name : cells.keys())
        fleet.addColumn(name);
    for (const Imei imei : imeis) {
        MCX_TRY(const Device* device, draft.base().device(imei));
        MCX_CHECK(putCells(fleet, device->imei, cells));
    }
    draft.setFleet(std::move(fleet));
    return {};
}

Result<> retireHandsets(WorkspaceDraft& draft, const std::vector<Imei>& imeis, Retirement how)
{
    MCX_TRY(Fleet fleet, fleetToChange(draft));
    if (how == Retirement::OutOfFleet) {
        fleet.remove({imeis.begin(), imeis.end()});
        draft.setFleet(std::move(fleet));
        return {};
    }
    Fleet::Cells emptied;
    for (const QString& name : fleet.columns())
        if (!belongsToHandset(name))
            emptied.insert(name, {});
    return changeRows(draft, imeis, emptied);
}

} // namespace mcx

#include "editing/Replacement.h"

#include "editing/Revocation.h"
#include "planning/Plan.h"

namespace mcx {

Result<Imei> replaceHandset(WorkspaceDraft& draft, Imei old, Imei successor, const QString& model)
{
    const Workspace& before = draft.base();
    const Fleet& fleet = before.fleet();
    MCX_TRY(const Device* lost, before.device(old));
    const Device* spare = fleet.find(successor);
    if (spare && (spare == lost || !fleet.isSpare(*spare)))
        return failure(code::BadFleet,
                       tr("IMEI %1 is in the fleet already, for %2").arg(successor.toString(), fleet.person(*spare)))
            .in(before.folder().fleetFile(), spare->line);
    MCX_CHECK(before.model(model));

    Fleet::Cells own;
    for (const QString& name : fleet.columns())
        if (belongsToHandset(name) && name != column::Imei && name != column::Model)
            own.insert(name, spare ? fleet.cell(*spare, name) : QString());
    if (const QString chosen = model.isEmpty() && spare ? fleet.cell(*spare, column::Model) : model; !chosen.isEmpty())
        own.insert(column::Model, chosen);
    const Imei imei = spare ? spare->imei : successor;
    Fleet changed;
    for (const Device& device : fleet.devices())
        if (&device != spare)
            changed.put(&device == lost ? imei : device.imei, fleet.columns(), device.cells).line = device.line;
    const Device row = changed.put(imei, own);
    draft.setFleet(std::move(changed));

    for (const Finding& finding : warnIfLost(before.folder(), imei))
        draft.note(finding);
    const WorkspacePtr after = draft.workspace();
    const Plan plan = planFor(*after, row);
    for (const Plan::Choice& choice : planFor(before, *lost).choices)
        if (const DocumentPtr& document = choice.document.pointer(); std::ranges::none_of(
                plan.choices, [&](const Plan::Choice& each) { return &each.stored() == &choice.stored(); }))
            draft.note(
                warning(code::Unused,
                        tr("The old handset got this document, and the new one does not. If it should, name it here"))
                    .in(document->file()));
    return lost->imei;
}

Result<Findings> applyReplacement(const Proposal& proposal, Imei old)
{
    const Folder& folder = proposal.before->folder();
    MCX_TRY(Findings findings, rotateKeys(folder, {.imeis = {old}, .dropOld = true, .asLost = true}));
    if (Result<> applied = applyEdit(folder, proposal.edit); !applied) {
        applied.error().message += ". " + tr("The old handset's account is ended all the same");
        return applied.error();
    }
    return findings;
}

} // namespace mcx

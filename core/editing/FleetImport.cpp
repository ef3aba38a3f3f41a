#include "editing/FleetImport.h"

#include "state/KeyStore.h"

namespace mcx {
namespace {

struct Incoming {
    const ImportSheet* from;
    Fleet fleet;
};

/// Each device of the sheets under the IMEI that the fleet knows it by, with only the cells that its sheet has.
Result<> takeRows(const Incoming& incoming, const Fleet& current, QHash<Imei, const Sheet*>& seen, Fleet& result)
{
    const Sheet& sheet = *incoming.from->sheet;
    const bool namesUsers = incoming.from->header.columns.contains(column::User);
    QStringList columns = incoming.fleet.columns();
    for (const QString& column : columns)
        result.addColumn(column);
    if (!namesUsers)
        columns[columns.indexOf(column::User)].clear();

    for (const Device& device : incoming.fleet.devices()) {
        const Device* known = current.find(device.imei);
        const Imei imei = known ? known->imei : device.imei;
        if (!known && !namesUsers)
            return sheet.at(device.line,
                            failure(code::BadFleet, tr("IMEI %1 is not in the fleet, and no column is named \"user\". "
                                                       "Add that column, or say which it is")
                                                        .arg(imei.toString())));
        if (const Sheet* other = seen.value(imei))
            return sheet.at(
                device.line,
                failure(code::BadFleet,
                        other == &sheet
                            ? tr("IMEI %1 is the second IMEI of a handset that another row lists")
                                  .arg(device.imei.toString())
                            : tr("IMEI %1 is in the sheet %2 too").arg(imei.toString(), inQuotes(other->name))));
        seen.insert(imei, &sheet);
        result.put(imei, columns, device.cells);
        // A handset that the sheet lists by its second IMEI must stay known by it.
        if (imei != device.imei)
            result.put(imei, {{column::SecondImei, device.imei.toString()}});
    }
    return {};
}

Result<> planImport(const Fleet& current, const std::vector<Incoming>& parts, ImportMode mode, FleetImport& plan)
{
    plan.result = mode == ImportMode::Merge ? current : Fleet();
    QHash<Imei, const Sheet*> seen;
    for (const Incoming& part : parts)
        MCX_CHECK(takeRows(part, current, seen, plan.result));
    if (mode == ImportMode::Replace && seen.isEmpty() && !current.devices().empty())
        return failure(code::BadFleet, tr("The file lists no device, and would empty the fleet"));

    QStringList compared = plan.result.columns() + current.columns();
    compared.removeDuplicates();
    for (const Device& device : plan.result.devices()) {
        const Device* known = current.find(device.imei);
        // A clash that the fleet has already must not stop every import.
        if (const Result<> unique = plan.result.checkSecondImei(device);
            !unique && !(known && !current.checkSecondImei(*known)))
            return unique.error().in(parts.front().from->sheet->file);
        const size_t before = plan.changes.size();
        for (const QString& column : known ? compared : QStringList())
            if (current.cell(*known, column) != plan.result.cell(device, column))
                plan.changes.push_back(
                    {device.imei, column, current.cell(*known, column), plan.result.cell(device, column)});
        if (!known)
            plan.added.push_back(device.imei);
        else if (seen.contains(device.imei))
            ++(plan.changes.size() > before ? plan.changed : plan.unchanged);
    }
    for (const Device& device : current.devices())
        if (const Device* kept = plan.result.find(device.imei); !kept || kept->imei != device.imei)
            plan.removed.push_back(device.imei);
    return {};
}

} // namespace

QString FleetImport::summary() const
{
    return tr("%1 added, %2 changed, %3 removed, %4 unchanged")
        .arg(num(added.size()), num(changed), num(removed.size()), num(unchanged));
}

FleetImport importFleet(const Workspace& workspace, const ChosenSheets& chosen, ImportMode mode, Saving saving,
                        const Monitor& monitor)
{
    FleetImport plan{.findings = chosen.findings};
    std::vector<Incoming> parts;
    for (const ImportSheet& each : chosen.sheets) {
        FleetReading read = readFleet(*each.sheet, each.header,
                                      mode == ImportMode::Merge ? UserColumn::Optional : UserColumn::Required);
        append(plan.findings, read.findings);
        append(plan.findings, checkRows(each, read.fleet, workspace));
        parts.push_back({&each, std::move(read.fleet)});
    }
    if (firstError(plan.findings))
        return plan;
    // A doubtful row comes before all that follows from it.
    for (Finding& finding : plan.findings)
        finding.endangers = true;

    const Result<> saved =
        workspace.folder().replaceFleet([&](const FleetReading& current) -> Result<std::optional<Fleet>> {
            if (const Finding* error = mode == ImportMode::Merge ? firstError(current.findings) : nullptr)
                return *error;
            MCX_CHECK(planImport(current.fleet, parts, mode, plan));
            return saving == Saving::Save ? std::optional(plan.result) : std::nullopt;
        });
    parts.clear();
    if (!saved) {
        plan.findings.push_back(saved.error());
        return plan;
    }
    const Keys keys = KeyStore::of(workspace.folder()).read().value_or(Keys());
    for (const Imei imei : plan.added)
        if (keys.revocations.devices.value(imei.toString()).isEnded())
            plan.findings.push_back(warning(code::BadKey, tr("IMEI %1 was lost, and its account was ended. Take its "
                                                             "row out, unless it is back in the right hands")
                                                              .arg(imei.toString())));
    // This takes long in a large fleet, so it comes after the lock is given up. Cancelling it takes nothing back.
    const Result<FleetEffects> effects =
        effectsOf(workspace.withFleet(workspace.fleet()), workspace.withFleet(plan.result), monitor);
    plan.effects =
        effects.value_or(FleetEffects{.findings = {warning(code::Cancelled, tr("Readiness was not checked"))}});
    append(plan.findings, plan.effects.findings);
    return plan;
}

} // namespace mcx

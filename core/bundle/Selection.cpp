#include "bundle/Selection.h"

namespace mcx {

Result<std::vector<const Device*>> selectDevices(const Workspace& workspace, const ExportOptions& options)
{
    const Fleet& fleet = workspace.fleet();
    QSet<Imei> imeis;
    for (const Imei imei : options.imeis) {
        MCX_TRY(const Device* device, workspace.device(imei));
        imeis.insert(device->imei);
    }
    // A mistyped role must not quietly give a smaller bundle.
    for (const auto& [name, wanted] : {std::pair(column::Role, options.roles), {column::Model, options.models}})
        for (const QString& value : wanted)
            if (std::ranges::none_of(fleet.devices(), [&, &key = name](const Device& each) {
                    return fleet.cell(each, key).compare(value, Qt::CaseInsensitive) == 0;
                }))
                return failure(code::BadArgument, tr("No device has %1 in the column %2").arg(inQuotes(value), name))
                    .in(workspace.folder().fleetFile());

    std::vector<const Device*> selected;
    for (const Device& device : fleet.devices()) {
        const auto passes = [&](const QStringList& wanted, const QString& name) {
            return wanted.isEmpty() || wanted.contains(fleet.cell(device, name), Qt::CaseInsensitive);
        };
        if (passes(options.roles, column::Role) && passes(options.models, column::Model)
            && (imeis.isEmpty() || imeis.contains(device.imei)))
            selected.push_back(&device);
    }
    if (std::ranges::all_of(selected, [&](const Device* each) { return fleet.isSpare(*each); }))
        return failure(code::BadArgument, tr("There is no device to export")).in(workspace.folder().fleetFile());
    std::ranges::sort(selected, {}, &Device::imei);
    return selected;
}

} // namespace mcx

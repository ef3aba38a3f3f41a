#include "readiness/WorkspaceSource.h"

#include "planning/Plan.h"

namespace mcx {

Result<DeviceSource::Member> WorkspaceSource::member(Imei imei)
{
    MCX_TRY(const WorkspacePtr workspace, m_workspace.current());
    MCX_TRY(const Device* device, workspace->device(imei));
    // A broken model is reported by target(), once the device has proved itself.
    return Member{workspace->fleet().cell(*device, column::User),
                  workspace->model(workspace->fleet().cell(*device, column::Model)).value_or(Model::standard())};
}

Result<DeviceSource::Target> WorkspaceSource::target(Imei imei)
{
    MCX_TRY(const WorkspacePtr workspace, m_workspace.current());
    MCX_TRY(const Device* device, workspace->device(imei));
    Mapped mapped = planFor(*workspace, *device).map(imei);
    return Target{std::move(mapped.mos), std::move(mapped.findings)};
}

ModelPtr WorkspaceSource::someModel(quint64 pick)
{
    const auto workspace = m_workspace.current();
    if (!workspace || (*workspace)->fleet().devices().empty())
        return Model::standard();
    const Fleet& fleet = (*workspace)->fleet();
    return (*workspace)
        ->model(fleet.cell(fleet.devices()[pick % fleet.devices().size()], column::Model))
        .value_or(Model::standard());
}

} // namespace mcx

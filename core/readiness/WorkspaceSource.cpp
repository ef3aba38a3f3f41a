#include "readiness/WorkspaceSource.h"

namespace mcx {

Result<DeviceSource::Member> WorkspaceSource::member(Imei imei)
{
    MCX_TRY(const WorkspacePtr workspace, m_workspace.current());
    MCX_TRY(const Device* device, workspace->device(imei));
    // A broken model is reported by target(), once the device has proved itself.
    return Member{device->imei, workspace->fleet().secondImei(*device), workspace->fleet().cell(*device, column::User),
                  workspace->model(workspace->fleet().cell(*device, column::Model)).value_or(Model::standard())};
}

Result<DeviceSource::Target> WorkspaceSource::target(Imei imei)
{
    MCX_TRY(const WorkspacePtr workspace, m_workspace.current());
    MCX_TRY(const Device* device, workspace->device(imei));
    auto [mapped, readiness] = checkOf(workspace)->check.map(*device, planFor(*workspace, *device));
    append(mapped.findings, readiness.findings);
    return Target{std::move(mapped.mos), std::move(mapped.findings), std::move(readiness)};
}

std::shared_ptr<const WorkspaceSource::Checked> WorkspaceSource::checkOf(const WorkspacePtr& workspace)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_checked || m_checked->workspace != workspace)
        m_checked = std::make_shared<const Checked>(workspace);
    return m_checked;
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

std::vector<ModelPtr> WorkspaceSource::models()
{
    std::vector<ModelPtr> all{Model::standard()};
    if (const auto workspace = m_workspace.current())
        for (const Result<ModelPtr>& model : (*workspace)->models())
            if (model)
                all.push_back(*model);
    return all;
}

} // namespace mcx

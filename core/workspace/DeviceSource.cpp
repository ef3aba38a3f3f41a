#include "workspace/DeviceSource.h"

#include "base/Crypto.h"
#include "mo/Tnds.h"
#include "workspace/Plan.h"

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

QString fingerprint(const QByteArrayList& hashes)
{
    return QString::fromLatin1(sha256(hashes.join()).left(16).toHex());
}

QString fingerprint(const mo::Node& mos)
{
    QByteArrayList hashes;
    for (const mo::Node& mo : mos.children())
        hashes.append(sha256(compactTnds(mo)));
    return fingerprint(hashes);
}

QByteArray compactTnds(const mo::Node& mo, mo::Syntax syntax)
{
    mo::Node tops;
    tops.put(mo);
    return mo::writeTnds(tops, syntax, mo::Nesting::Nested, xml::Layout::Compact);
}

} // namespace mcx

#pragma once

#include "state/DeviceSource.h"
#include "workspace/Workspace.h"

namespace mcx {

/// Pushes from a workspace, as its files are at that moment.
class WorkspaceSource : public DeviceSource {
public:
    explicit WorkspaceSource(Folder folder) : m_workspace(std::move(folder)) {}

    QString name() const override { return m_workspace.folder().name; }
    QString privateFolder() const override { return m_workspace.folder().privateFolder(); }
    QString serverId() const override { return m_workspace.folder().serverId; }
    Result<Member> member(Imei imei) override;
    Result<Target> target(Imei imei) override;
    ModelPtr someModel(quint64 pick) override;

private:
    LiveWorkspace m_workspace;
};

} // namespace mcx

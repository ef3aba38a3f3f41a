#pragma once

#include "readiness/DeviceCheck.h"
#include "state/DeviceSource.h"

namespace mcx {

/// Pushes from a workspace, as its files are at that moment.
class WorkspaceSource : public DeviceSource {
public:
    explicit WorkspaceSource(Folder folder) : m_workspace(std::move(folder)) {}

    QString name() const override { return m_workspace.folder().name; }
    QString privateFolder() const override { return m_workspace.folder().privateFolder(); }
    KeyStore keys() const override { return KeyStore::of(m_workspace.folder()); }
    QString serverId() const override { return m_workspace.folder().serverId; }
    Result<Member> member(Imei imei) override;
    Result<Target> target(Imei imei) override;
    ModelPtr someModel(quint64 pick) override;
    std::vector<ModelPtr> models() override;

private:
    struct Checked {
        explicit Checked(WorkspacePtr loaded) : workspace(std::move(loaded)), check(*workspace) {}
        const WorkspacePtr workspace;
        const DeviceCheck check;
    };
    /// It takes a pass over the fleet, and so is kept until the files change.
    std::shared_ptr<const Checked> checkOf(const WorkspacePtr& workspace);

    LiveWorkspace m_workspace;
    std::mutex m_mutex;
    std::shared_ptr<const Checked> m_checked;
};

} // namespace mcx

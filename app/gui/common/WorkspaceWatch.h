#pragma once

#include "readiness/FleetStatus.h"

#include <QTimer>

namespace mcx::gui {

/// A workspace as it is on disk. It is read and checked in the background whenever its files change.
class WorkspaceWatch : public QObject {
    Q_OBJECT

public:
    WorkspaceWatch(Folder folder, QObject* parent);
    ~WorkspaceWatch() override;

    const Folder& folder() const { return m_folder; }
    /// Null until it has been read once.
    const WorkspacePtr& workspace() const { return m_workspace; }
    const Findings& findings() const { return m_findings; }
    /// For each device of the fleet, or empty while they are not known.
    const std::vector<DeviceStatus>& statuses() const { return m_statuses; }
    bool isChecked() const { return !m_busy && m_workspace; }

    /// Reads it again now.
    void refresh();

signals:
    void loaded();
    void checked();

private:
    void poll();
    void check(int generation);

    const Folder m_folder;
    WorkspacePtr m_workspace;
    Findings m_findings;
    std::vector<DeviceStatus> m_statuses;
    QByteArray m_stamp;
    bool m_busy = false;
    QTimer m_timer;
    /// Work for an older generation stops, and its result is dropped.
    std::shared_ptr<std::atomic<int>> m_generation = std::make_shared<std::atomic<int>>(0);
};

} // namespace mcx::gui

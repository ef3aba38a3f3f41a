#include "gui/common/WorkspaceWatch.h"

#include "gui/common/Background.h"
#include "readiness/Validation.h"

namespace mcx::gui {

WorkspaceWatch::WorkspaceWatch(Folder folder, QObject* parent) : QObject(parent), m_folder(std::move(folder))
{
    m_timer.callOnTimeout(this, &WorkspaceWatch::poll);
    m_timer.start(std::chrono::seconds(2));
    refresh();
}

WorkspaceWatch::~WorkspaceWatch()
{
    ++*m_generation;
}

void WorkspaceWatch::poll()
{
    if (!m_busy)
        inBackground(
            this, [folder = m_folder] { return folder.stamp(); },
            [this](const QByteArray& stamp) {
                if (stamp != m_stamp && !m_busy)
                    refresh();
            });
}

void WorkspaceWatch::refresh()
{
    m_busy = true;
    const int generation = ++*m_generation;
    inBackground(
        this,
        [folder = m_folder] {
            const QByteArray stamp = folder.stamp();
            return std::pair(stamp, Workspace::load(folder.path()));
        },
        [this, generation](const std::pair<QByteArray, Result<WorkspacePtr>>& read) {
            if (generation != *m_generation)
                return;
            m_stamp = read.first;
            if (!read.second) {
                m_findings = {read.second.error()};
                m_busy = false;
                emit checked();
                return;
            }
            m_workspace = *read.second;
            m_statuses.clear();
            emit loaded();
            check(generation);
        });
}

void WorkspaceWatch::check(int generation)
{
    const Monitor stillWanted = [current = m_generation, generation](qint64, qint64) { return *current == generation; };
    inBackground(
        this,
        [workspace = m_workspace, stillWanted] {
            return std::pair(checkWorkspace(*workspace, stillWanted), fleetStatus(*workspace, stillWanted));
        },
        [this, generation](std::pair<Findings, Result<std::vector<DeviceStatus>>> result) {
            if (generation != *m_generation)
                return;
            m_findings = std::move(result.first);
            if (result.second)
                m_statuses = std::move(*result.second);
            else if (!firstError(m_findings))
                m_findings.push_back(result.second.error());
            m_busy = false;
            emit checked();
        });
}

} // namespace mcx::gui

#include "gui/common/WorkspaceWatch.h"

#include "gui/common/Details.h"
#include "readiness/Validation.h"
#include "state/KeyStore.h"

namespace mcx::gui {
namespace {

template <typename T>
std::shared_ptr<const T> kept(T value)
{
    return freedInBackground(std::make_shared<const T>(std::move(value)));
}

Result<Survey> readSurvey(const QString& path, const WorkspacePtr& earlier)
{
    MCX_TRY(const WorkspacePtr workspace, Workspace::load(path, earlier.get()));
    const WorkspaceDraft draft(workspace);
    return Survey{freedInBackground(workspace), kept(Choices::of(draft)), kept(GroupMap(draft)),
                  kept(Places(workspace))};
}

std::shared_ptr<const Survey::Verdicts> verdictsOn(const WorkspacePtr& workspace, const Survey::Verdicts* earlier,
                                                   const Monitor& monitor)
{
    Result<FleetReadiness> readiness =
        earlier ? earlier->readiness.after(workspace, monitor) : FleetReadiness::of(workspace, monitor);
    if (!readiness)
        return nullptr;
    std::vector<Problem> problems = problemsOf(*readiness);
    Survey::Verdicts verdicts{std::move(*readiness), std::move(problems)};
    for (const Device& device : workspace->fleet().devices()) {
        const Readiness& each = verdicts.readiness.of(device).readiness;
        verdicts.ready += each.isReady() ? 1 : 0;
        verdicts.inService += each.isReady() || each.needsMending() ? 1 : 0;
    }
    return kept(std::move(verdicts));
}

std::shared_ptr<const Survey::Statuses> statusesOf(const Workspace& workspace, const Monitor& monitor)
{
    Survey::Statuses statuses;
    if (Result<std::vector<DeviceStatus>> each = fleetStatus(workspace, monitor))
        statuses.each = std::move(*each);
    else
        statuses.reminders.push_back(each.error());
    for (size_t row = 0; row < statuses.each.size(); ++row) {
        const DeviceStatus& status = statuses.each[row];
        if (status.standing == Standing::Ready)
            ++(status.state == DeviceState::Current ? statuses.current : statuses.due);
        if (status.state == DeviceState::Failed)
            statuses.failed.push_back(workspace.fleet().devices()[row].imei);
    }
    const KeyStore store = KeyStore::of(workspace.folder());
    if (const Result<Keys> keys = store.read())
        append(statuses.reminders, keyReminders(*keys));
    else if (store.exists() || QFile::exists(store.recordFile()))
        statuses.reminders.push_back(keys.error());
    return kept(std::move(statuses));
}

} // namespace

WorkspaceWatch::WorkspaceWatch(Folder folder) : m_folder(std::move(folder))
{
    m_timer.callOnTimeout(this, &WorkspaceWatch::poll);
    m_timer.start(std::chrono::seconds(2));
    // Findings are worded when they are made, so none of the earlier ones will do.
    onTechnical(this, [this] {
        m_lastVerdicts.reset();
        m_isReworded = true;
        refresh();
    });
    refresh();
}

void WorkspaceWatch::whenLoaded(QObject* context, const std::function<void()>& act)
{
    if (workspace())
        act();
    else
        connect(this, &WorkspaceWatch::loaded, context, act,
                Qt::ConnectionType(Qt::SingleShotConnection | Qt::QueuedConnection));
}

void WorkspaceWatch::poll()
{
    if (!m_stamp.isEmpty())
        inBackground(
            this, [folder = m_folder] { return folder.stamp(); },
            [this](const QByteArray& stamp) {
                if (stamp != m_stamp && !m_stamp.isEmpty())
                    refresh();
            });
}

void WorkspaceWatch::refresh()
{
    m_busy = true;
    m_stamp.clear();
    m_statusWork.next();
    m_work.run(
        this,
        [folder = m_folder, earlier = m_isReworded ? nullptr : workspace()](const Monitor&) {
            const QByteArray stamp = folder.stamp();
            return std::pair(stamp, readSurvey(folder.path(), earlier));
        },
        [this](const std::pair<QByteArray, Result<Survey>>& read) {
            m_stamp = read.first;
            m_unreadable = read.second ? std::nullopt : std::optional(read.second.error());
            m_survey =
                read.second.value_or(Survey{m_survey.workspace, m_survey.choices, m_survey.map, m_survey.places});
            if (m_unreadable) {
                m_findings = std::make_shared<Findings>(1, *m_unreadable);
                m_busy = false;
            } else {
                m_isReworded = false;
                m_folder = workspace()->folder();
                judge();
                emit loaded();
            }
            emit surveyed();
        });
}

void WorkspaceWatch::judge()
{
    m_work.run(
        this,
        [now = workspace(), earlier = m_lastVerdicts](const Monitor& monitor) {
            return verdictsOn(now, earlier.get(), monitor);
        },
        [this](const std::shared_ptr<const Survey::Verdicts>& verdicts) {
            m_lastVerdicts = m_survey.verdicts = verdicts;
            check();
            emit surveyed();
        });
}

void WorkspaceWatch::check()
{
    m_work.run(
        this, [now = workspace()](const Monitor& monitor) { return kept(checkWorkspace(*now, monitor)); },
        [this](const std::shared_ptr<const Findings>& findings) {
            m_findings = m_survey.findings = findings;
            refreshStatuses();
            emit surveyed();
        });
}

void WorkspaceWatch::refreshStatuses()
{
    // Otherwise they are still to come.
    if (!m_survey.findings || m_stamp.isEmpty())
        return;
    m_busy = true;
    m_statusWork.run(
        this, [now = workspace()](const Monitor& monitor) { return statusesOf(*now, monitor); },
        [this](const std::shared_ptr<const Survey::Statuses>& statuses) {
            m_survey.statuses = statuses;
            m_busy = false;
            emit surveyed();
        });
}

} // namespace mcx::gui

#pragma once

#include "editing/Choices.h"
#include "editing/GroupMap.h"
#include "gui/common/Background.h"
#include "gui/common/Places.h"
#include "readiness/FleetStatus.h"
#include "readiness/Problems.h"

#include <QTimer>

namespace mcx::gui {

/// What is known of a workspace at one moment. The slower parts are null until they have been worked out.
struct Survey {
    struct Verdicts {
        FleetReadiness readiness;
        std::vector<Problem> problems;
        int inService = 0; ///< All but spares and the suspended.
        int ready = 0;
    };
    struct Statuses {
        std::vector<DeviceStatus> each{}; ///< For each device. Empty if the history cannot be read.
        int current = 0;                  ///< These two are of the ready ones.
        int due = 0;
        std::vector<Imei> failed{};
        Findings reminders{}; ///< About the keys and the history.
    };

    WorkspacePtr workspace;
    std::shared_ptr<const Choices> choices;
    std::shared_ptr<const GroupMap> map;
    std::shared_ptr<const Places> places;
    std::shared_ptr<const Verdicts> verdicts{};
    std::shared_ptr<const Findings> findings{};
    std::shared_ptr<const Statuses> statuses{};
};

/// A workspace as it is on disk. It is read and checked in the background whenever its files change.
class WorkspaceWatch : public QObject {
    Q_OBJECT

public:
    explicit WorkspaceWatch(Folder folder);

    const Folder& folder() const { return m_folder; }
    const Survey& survey() const { return m_survey; }
    /// Null until it has been read once.
    const WorkspacePtr& workspace() const { return m_survey.workspace; }
    /// The last that were worked out, which may be of earlier files.
    const Findings& findings() const { return *m_findings; }
    /// The last that was worked out, from which that of changed files follows quickly. It may be null.
    const std::shared_ptr<const Survey::Verdicts>& lastVerdicts() const { return m_lastVerdicts; }
    /// Why the settings cannot be read. The survey is then of earlier files, and has no verdicts.
    const std::optional<Finding>& unreadable() const { return m_unreadable; }
    bool isChecked() const { return !m_busy && workspace(); }

    /// Reads it again now.
    void refresh();
    /// After a push, or a change to the keys.
    void refreshStatuses();
    /// Calls `act` now, or once the workspace has been read.
    void whenLoaded(QObject* context, const std::function<void()>& act);

signals:
    void loaded();
    /// After loaded(), and whenever the survey has gained a part.
    void surveyed();

private:
    void poll();
    void judge();
    void check();

    Folder m_folder;
    Survey m_survey;
    std::shared_ptr<const Findings> m_findings = std::make_shared<Findings>();
    std::shared_ptr<const Survey::Verdicts> m_lastVerdicts;
    std::optional<Finding> m_unreadable;
    QByteArray m_stamp; ///< Empty while the files are being read.
    bool m_busy = false;
    bool m_isReworded = false;
    QTimer m_timer;
    Latest m_work;
    Latest m_statusWork;
};

} // namespace mcx::gui

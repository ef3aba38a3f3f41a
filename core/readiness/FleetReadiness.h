#pragma once

#include "readiness/DeviceCheck.h"

namespace mcx {

/// The readiness of every device of a workspace, from which that of a changed workspace follows with little work. It is
/// for showing. A push or an export checks each device itself.
class FleetReadiness {
public:
    struct Verdict {
        Readiness readiness;
        Findings findings; ///< As CheckedDevice::findings().
        bool hasErrors;    ///< In the documents, before readiness is asked.

        bool operator==(const Verdict& other) const;
    };

    static Result<FleetReadiness> of(const WorkspacePtr& workspace, const Monitor& monitor = {});
    /// Gives what of() would. It checks the devices that the change names, and two of each kind that it reaches.
    Result<FleetReadiness> after(const WorkspacePtr& changed, const Monitor& monitor = {}) const;

    const Workspace& workspace() const { return *m_workspace; }
    const Verdict& of(const Device& device) const
    {
        return *m_rows[size_t(&device - m_workspace->fleet().devices().data())].verdict;
    }
    /// How many devices were checked to get this.
    qint64 checked() const { return m_checked; }

private:
    class Update;
    struct Row {
        std::shared_ptr<const Verdict> verdict;
        size_t likeness = 0;
        qint64 leaves = 0;
        QList<int> documents{}; ///< The workspace's entries that the device gets, sorted.
        QList<size_t> mentions{};
        qsizetype names = 0; ///< So many of the mentions come first, and are of the device and its user.
    };

    WorkspacePtr m_workspace;
    std::shared_ptr<const FleetFacts> m_facts;
    std::vector<Row> m_rows;
    qint64 m_checked = 0;
};

} // namespace mcx

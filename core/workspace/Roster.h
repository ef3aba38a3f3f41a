#pragma once

#include "documents/FleetMembers.h"
#include "workspace/Fleet.h"

#include <QVarLengthArray>

#include <mutex>

namespace mcx {

class Workspace;

/// For each row of a fleet, its index in an earlier one if all that follows from it is the same. Otherwise -1.
using EarlierRows = std::vector<qsizetype>;

/// Who is in which group: every user whose own profiles name it. Thread-safe.
class Roster {
public:
    explicit Roster(const Workspace& workspace, const Roster* earlier = nullptr, const EarlierRows& rows = {});

    /// The devices whose users name the group with this identityKey(), in the fleet's order.
    const std::vector<const Device*>& devicesIn(const QString& key) const;
    /// Whom the member templates of a group's document stand for.
    std::shared_ptr<const FleetMembers> membersOf(const DocumentPtr& group, const QString& key) const;
    /// The group with the member of this identity written out, if a template stands for them. Otherwise as it is.
    DocumentPtr withColleague(const DocumentPtr& group, const QString& key, const QString& identity) const;

private:
    using Groups = QVarLengthArray<int, 6>;
    int numberOf(const QString& identity);
    Groups groupsOf(const Workspace& workspace, const Device& device);

    const Fleet& m_fleet;
    QHash<QString, int> m_numbers;
    std::vector<Groups> m_rows;
    std::vector<std::vector<const Device*>> m_devices;

    struct Naming {
        Groups groups;
        std::vector<const Field*> placeholders;
    };
    QHash<const Document*, Naming> m_namings; ///< What each profile names.

    mutable std::mutex m_mutex;
    mutable std::map<std::pair<DocumentPtr, QString>, std::shared_ptr<const FleetMembers>> m_members;
    mutable std::map<std::tuple<DocumentPtr, QString, QString>, DocumentPtr> m_withColleagues;
};

/// A field's value for a device, without the checks of Filled. Empty if a cell that it needs is, or with no device.
QString valueFor(const Document& document, const Field* field, const Fleet& fleet, const Device* device);

} // namespace mcx

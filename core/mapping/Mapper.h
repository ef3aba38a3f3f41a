#pragma once

#include "mapping/Model.h"
#include "mapping/Permissions.h"
#include "mapping/Severity.h"

namespace mcx {

enum class Fate { Mapped, NotInMo, Extension, Unknown, Invalid };
constexpr auto fateName = names<Fate>({{Fate::Mapped, "mapped"},
                                       {Fate::NotInMo, "not-in-mo"},
                                       {Fate::Extension, "extension"},
                                       {Fate::Unknown, "unknown"},
                                       {Fate::Invalid, "invalid"}});

/// What became of a field that has a leaf row.
struct Placement {
    Fate fate;
    QString leaf{};
    QString note{};
    bool setsOneLeaf = true; ///< False if it sets several, or decides how many there are.
};

/// Who a device's user is in each service.
using ServiceIds = std::array<QString, UserServices.size()>;

struct MapOptions {
    Identities user{};
    bool allowPlaceholders = false;                  ///< Map an open placeholder as its own text, to show a template.
    bool trace = false;                              ///< Keep the placements.
    std::vector<const Document*> guests{};           ///< Default profiles that are not the user's own.
    QDateTime now = QDateTime::currentDateTimeUtc(); ///< For rules that are valid between dates.
    /// For each group, the IDs of the profiles that name it. They take the place of `user`.
    std::vector<std::pair<const Document*, ServiceIds>> usersOfGroups{};

    Subject subjectIn(const Document& document, Service service) const;
};

struct Mapped {
    mo::Node mos; ///< One child for each MO, named as its type. It holds only sound leaves.
    Findings findings;
    QHash<const Field*, Placement> placements;
};

/// Maps documents to their MOs, and gives all their findings at their final severity.
/// `across` holds faults found between the documents.
Mapped mapDocuments(const std::vector<Filled>& documents, const Model& model, const MapOptions& options = {},
                    const Faults& across = {});

/// All that decides a document's part of its MO, beyond its text and the values that go straight into leaves.
QByteArray shapeOf(const Filled& document, const Table& table, const MapOptions& options);

} // namespace mcx

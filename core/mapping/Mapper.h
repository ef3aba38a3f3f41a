#pragma once

#include "documents/FleetMembers.h"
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

/// A group as one device gets it.
struct GroupView {
    const Document* group;
    ServiceIds ids; ///< Of the profiles that name it. They take the place of the device's user.
    /// If the device gets only these entries: those of its own users.
    std::optional<std::vector<const Field*>> ownEntries{};
    /// Otherwise, whom the member templates stand for.
    std::shared_ptr<const FleetMembers> fleet{};

    /// How many members the device gets.
    size_t size() const;
};

struct MapOptions {
    Identities user{};
    bool allowPlaceholders = false;                  ///< Map an open placeholder as its own text, to show a template.
    bool trace = false;                              ///< Keep the placements.
    std::vector<const Document*> guests{};           ///< Default profiles that are not the user's own.
    QDateTime now = QDateTime::currentDateTimeUtc(); ///< For rules that are valid between dates.
    std::vector<GroupView> groups{};
    bool extensions = true; ///< Write Ext/mcxconf, for the values that TS 24.483 has no leaf for.

    const GroupView* viewOf(const Document& group) const;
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
/// The fields in whose values two devices may differ although the document has one shape for both.
std::vector<const Field*> variablesOf(const Filled& document, const MapOptions& options);

} // namespace mcx

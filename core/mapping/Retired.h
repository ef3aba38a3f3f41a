#pragma once

#include "mapping/Model.h"

/// Trees in the layout of release 0.1.0, as mo-mapping/retired.tsv tells it from today's.
namespace mcx {

/// Whether a type's MO has a leaf that only a retired row explains. Where only a unit has changed, its own leaves may
/// not tell, and then the other MOs do.
bool hasOldLayout(const mo::Node& mos, const DocumentType& type, const Model& model);
/// A warning if any of the MOs has the old layout. `consequence` says what follows for the user.
Findings oldLayoutWarning(const mo::Node& mos, const Model& model, const QString& consequence);

/// The rows that may have written a leaf, the likeliest first.
std::vector<const Row*> rowsOfLeaf(const mo::Node& leaf, const Layout& layout, const Table& table, bool oldLayout);

/// An MO in the old layout, with each leaf at today's path, in today's format and unit. A leaf with no successor is
/// left out. Leaves that now share one and do not agree on its value stay where they were.
mo::Node inCurrentLayout(const mo::Node& mo, const Table& table);

} // namespace mcx

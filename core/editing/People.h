#pragma once

#include "editing/WorkspaceDraft.h"

/// Changes to single rows of the fleet.
namespace mcx {

/// With a new handset, or with a spare.
Result<> addPerson(WorkspaceDraft& draft, Imei imei, const Fleet::Cells& cells);
Result<> addSpare(WorkspaceDraft& draft, Imei imei, const Fleet::Cells& cells);
/// Writes the same cells into each row. A column that the fleet lacks is added.
Result<> changeRows(WorkspaceDraft& draft, const std::vector<Imei>& imeis, const Fleet::Cells& cells);

enum class Retirement { ToStock, OutOfFleet };
/// In stock a handset keeps only the cells that are its own.
Result<> retireHandsets(WorkspaceDraft& draft, const std::vector<Imei>& imeis, Retirement how);

} // namespace mcx

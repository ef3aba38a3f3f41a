#pragma once

#include "mapping/Table.h"

namespace mcx {

/// A type's table from mo-mapping/, with the blocks that it includes and its retired paths.
Result<Table> readTable(const DocumentType& type);

} // namespace mcx

#pragma once

#include "workspace/Folder.h"

namespace mcx {

/// Adds a device to the fleet (TS 24.484 clause 4.2.3.1), unless it is there or what it would get has errors.
Findings enrol(const Folder& folder, Imei imei, const Fleet::Cells& cells);

} // namespace mcx

#pragma once

#include "workspace/Folder.h"

namespace mcx {

/// Adds a device to the fleet (TS 24.484 clause 4.2.3.1), or gives a spare its user, unless what it would get has
/// errors. Warnings say if it is not ready yet, or if others would stop being ready.
Findings enrol(const Folder& folder, Imei imei, const Fleet::Cells& cells);

} // namespace mcx

#pragma once

#include "bundle/Export.h"

namespace mcx {

/// The devices that pass an export's filters, by IMEI. A filter that passes none is an error.
Result<std::vector<const Device*>> selectDevices(const Workspace& workspace, const ExportOptions& options);

} // namespace mcx

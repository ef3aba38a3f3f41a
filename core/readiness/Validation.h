#pragma once

#include "workspace/Parallel.h"
#include "workspace/Workspace.h"

namespace mcx {

/// A document's findings at their final severity. Placeholders are left for the devices that fill them.
Findings checkDocument(const DocumentPtr& document, const Model& model);
/// Every file of a workspace, and every device of its fleet.
Findings checkWorkspace(const Workspace& workspace, const Monitor& monitor = {});
/// A file, a folder of documents, or a workspace.
Findings checkPath(const QString& path, const Model& model);

} // namespace mcx

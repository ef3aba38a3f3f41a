#pragma once

#include "bundle/Bundle.h"

namespace mcx {

/// Writes a folder for each device into one that is new or empty, all or nothing. No name comes from the archive.
Result<> extractBundle(const Bundle& bundle, const QString& folder, const Monitor& monitor = {});

} // namespace mcx

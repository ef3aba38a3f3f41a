#pragma once

#include "mapping/Model.h"

namespace mcx {

/// What a push would change on a device that holds `before`, a sentence for each cause, in the words of the forms.
/// Devices that change for the same reason get the same sentence. Secrets are masked.
QStringList describeChanges(const mo::Node& before, const mo::Node& after, const Model& model);

} // namespace mcx

#pragma once

#include "documents/Fault.h"
#include "mapping/Model.h"

namespace mcx {

/// A fault's finding, weighed by what it means for the UE, which only the mapping knows.
Finding settle(const Fault& fault, const Model& model);

} // namespace mcx

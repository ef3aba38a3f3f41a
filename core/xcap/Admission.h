#pragma once

#include "planning/Plan.h"
#include "xcap/Location.h"
#include "xcap/Refusal.h"

/// Whether a written document may be stored.
namespace mcx::xcap {

struct Write {
    const Location& location;
    DocumentPtr before; ///< Null for a new document.
    DocumentPtr after;
    bool isWhole; ///< If not, faults that the document had before are not held against it.
};

/// By the schema and the standard's constraints, with the other documents of the workspace.
std::optional<Refusal> checkWrite(const Workspace& workspace, const Write& write);

/// Whether a profile's own user may make the change (TS 24.484 clause 8.3.2.11).
bool changesOnlyAliases(const Document& before, const Document& after);

/// Holds the new aliases to the service configuration in the user's plan.
std::optional<Refusal> checkAliases(const Document& before, const Document& after, const Plan& plan);

} // namespace mcx::xcap

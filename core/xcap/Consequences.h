#pragma once

#include "xcap/Catalogue.h"

namespace mcx::xcap {

/// All that one request would do to the files.
struct Change {
    const Location& location;
    DocumentPtr before; ///< As it was served. Null for a new document.
    QString file;
    DocumentPtr after;                 ///< Null to delete the file.
    std::vector<DocumentPtr> others{}; ///< Stored with it, each in its file.
};

/// Tries a change on a copy of the workspace. The URI must then give what was written (RFC 4825 clauses 8.2.5 and 8.4),
/// and nobody may get another document, or two, by it.
std::optional<Refusal> checkConsequences(const Catalogue& now, const Change& change);

} // namespace mcx::xcap

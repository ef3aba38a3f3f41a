#pragma once

#include "base/Limits.h"
#include "documents/DocumentType.h"
#include "documents/Fault.h"

namespace mcx {

/// A source text as its type's outline sees it.
struct Reading {
    const DocumentType* type = nullptr;
    std::deque<Field> fields; ///< The root comes first.
    std::vector<Stray> strays;
    std::vector<const Field*> placeholders; ///< The fields with placeholders.
    Faults faults;
    qint64 unlisted = 0; ///< Faults past the limit.
    bool lostErrors = false;
    size_t thinned = limits::DocumentFindings; ///< So many faults stay in any case.

    /// Holds the faults to their limit, which errors may pass once over. It ends the life of references to the last
    /// ones.
    void thinFaults();
};

/// Recognises the type, and gives every element and attribute its place. Dialects are read here, each with a warning.
Result<Reading> readFields(const xml::Source& source);

} // namespace mcx

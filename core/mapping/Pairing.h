#pragma once

#include "documents/Filled.h"

/// A profile keeps its contacts, their ProSe IDs and their key servers in three lists, and the MO in one.
namespace mcx {

struct Pairing {
    enum class Basis { Index, Position, Shared, Unclear };
    struct Pair {
        const Field* element;
        size_t entry; ///< Its partner's place. One with no partner has a place after the last.
    };

    Basis basis = Basis::Position;
    std::vector<Pair> pairs{};
};

/// Finds each element's partner. With `mayShare`, a single element that names no partner serves them all.
Pairing pairUp(const Filled& document, const OutlineNode& partners, const OutlineNode& elements, bool mayShare);

/// The `index` attribute by which an element of a list is paired: its own, or else its child's.
const OutlineNode* indexAttribute(const OutlineNode& element);

} // namespace mcx

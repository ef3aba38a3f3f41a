#pragma once

#include "documents/Filled.h"

/// A profile keeps its contacts, their ProSe IDs and their key servers in three lists, and the MO in one.
namespace mcx {

struct Pairing {
    enum class Doubt {
        None,
        NoPartner,    ///< Its index matches none, so it has a place after the last.
        AgainstIndex, ///< It is paired by position, though its index is that of another.
    };
    struct Pair {
        const Field* element;
        size_t entry; ///< Its partner's place.
        Doubt doubt = Doubt::None;
    };

    std::vector<Pair> pairs{};
    bool isClear = true; ///< If not, there are no pairs.
};

/// Finds each element's partner. With `mayShare`, a single element serves them all.
Pairing pairUp(const Filled& document, const OutlineNode& partners, const OutlineNode& elements, bool mayShare);

/// The `index` attribute by which an element of a list is paired: its own, or else its child's.
const OutlineNode* indexAttribute(const OutlineNode& element);

} // namespace mcx

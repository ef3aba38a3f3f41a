#pragma once

#include "documents/Filled.h"
#include "workspace/Ability.h"

namespace mcx {

/// Something in a handset's way. As an error it keeps the handset from being ready, whatever severity it is then given.
struct Obstacle {
    Finding finding; ///< The cause and the remedy, in the file that holds the cause.
    std::vector<Ability> abilities{};
    bool beforeLogin = false; ///< It is in the default profile.
};
using Obstacles = std::vector<Obstacle>;

/// A finding at a field, or at the root if there is none.
inline Finding placed(Finding finding, const Filled& document, const Field* field = nullptr)
{
    const Field& place = field ? *field : document.document().root();
    finding.path = place.path();
    return finding.in(document.document().file(), place.line());
}

} // namespace mcx

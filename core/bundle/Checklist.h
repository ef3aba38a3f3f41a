#pragma once

#include "bundle/Bundle.h"
#include "state/Journal.h"

namespace mcx {

/// How far a technician has come with a bundle.
struct Checklist {
    enum class State {
        ToDo,
        Failed,   ///< The last try did not leave it right.
        Done,     ///< It holds what the bundle has for it, and is ready.
        KeptBack, ///< The same, but it is not to be issued.
    };

    /// `history` is oldest first.
    static Checklist of(const Bundle& bundle, const std::vector<JournalEntry>& history);

    std::vector<State> states; ///< For each member of the bundle.
    qsizetype written = 0;     ///< Those that are done or kept back.
};

} // namespace mcx

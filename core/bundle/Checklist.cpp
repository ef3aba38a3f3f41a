#include "bundle/Checklist.h"

namespace mcx {

Checklist Checklist::of(const Bundle& bundle, const std::vector<JournalEntry>& history)
{
    Checklist list{std::vector(bundle.members().size(), State::ToDo)};
    for (const JournalEntry& entry : history) {
        const Bundle::Member* member = bundle.find(entry.imei);
        if (!member)
            continue;
        State& state = list.states[size_t(member - bundle.members().data())];
        const bool holdsIt = entry.outcome <= Outcome::Unchanged && entry.fingerprint == member->fingerprint;
        if (holdsIt)
            state = bundle.readinessOf(*member).isReady() ? State::Done : State::KeptBack;
        else if (entry.tellsState())
            state = entry.outcome > Outcome::Previewed ? State::Failed : State::ToDo;
        else if (entry.outcome == Outcome::Refused && entry.action == Action::Push && state == State::ToDo)
            state = State::Failed;
    }
    list.written = std::ranges::count_if(list.states, [](State state) { return state >= State::Done; });
    return list;
}

} // namespace mcx

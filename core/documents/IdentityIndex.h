#pragma once

#include "documents/Field.h"
#include "documents/Identity.h"

#include <span>

namespace mcx {

/// Finds fields by the identity that they hold, in 16 bytes each.
class IdentityIndex {
public:
    using Entry = std::pair<size_t, const Field*>;

    IdentityIndex() = default;
    template <typename ValueOf>
    IdentityIndex(const std::vector<const Field*>& fields, const ValueOf& valueOf)
    {
        m_entries.reserve(fields.size());
        for (const Field* field : fields)
            m_entries.emplace_back(qHash(identityKey(valueOf(*field))), field);
        std::ranges::stable_sort(m_entries, {}, &Entry::first);
        m_mayHaveRepeats = std::ranges::adjacent_find(m_entries, {}, &Entry::first) != m_entries.end();
    }

    bool mayHaveRepeats() const { return m_mayHaveRepeats; }

    /// In the order in which they were given. sameIdentity() tells which of them do hold it.
    std::span<const Entry> candidates(const QString& identity) const
    {
        const auto found = std::ranges::equal_range(m_entries, qHash(identityKey(identity)), {}, &Entry::first);
        return {found.begin(), found.end()};
    }

private:
    std::vector<Entry> m_entries;
    bool m_mayHaveRepeats = false;
};

} // namespace mcx

#pragma once

#include <QByteArray>
#include <QSet>

#include <mutex>

namespace mcx {

/// Holds pieces of TNDS, each once. Two files of one MO type differ in little but their values, so a thousand of them
/// take hardly more room than those do. Thread-safe.
class TextPool {
public:
    /// Valid for as long as the pool is.
    using Text = std::vector<QByteArrayView>;

    Text add(QByteArrayView bytes)
    {
        constexpr QByteArrayView cut = "Value>";
        const std::scoped_lock lock(m_mutex);
        Text text;
        for (qsizetype length = 0; !bytes.isEmpty(); bytes = bytes.sliced(length)) {
            const qsizetype found = bytes.indexOf(cut);
            length = found < 0 ? bytes.size() : found + cut.size();
            const auto known = m_pieces.constFind(QByteArray::fromRawData(bytes.data(), length));
            text.emplace_back(known != m_pieces.cend() ? *known : *m_pieces.insert(bytes.first(length).toByteArray()));
        }
        text.shrink_to_fit();
        return text;
    }

private:
    std::mutex m_mutex;
    QSet<QByteArray> m_pieces;
};

} // namespace mcx

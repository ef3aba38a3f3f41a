#pragma once

#include "base/Limits.h"

#include <QByteArray>

#include <deque>

namespace mcx {

/// A text that grows long and is read only at the end, and is kept compressed until then.
class PackedText {
public:
    void append(QByteArrayView more)
    {
        m_size += more.size();
        if (m_rest.append(more).size() < limits::MiB / 4)
            return;
        m_pieces.emplace_back(qCompress(m_rest, 1)).squeeze();
        m_rest.resize(0);
    }

    /// Removes the first piece and gives it. Empty at the end.
    QByteArray takePiece()
    {
        if (m_pieces.empty())
            return std::exchange(m_rest, {});
        QByteArray piece = qUncompress(m_pieces.front());
        m_pieces.pop_front();
        return piece;
    }

    QByteArray takeAll()
    {
        QByteArray all;
        all.reserve(std::exchange(m_size, 0));
        for (QByteArray piece; !(piece = takePiece()).isEmpty();)
            all += QByteArrayView(piece);
        return all;
    }

private:
    std::deque<QByteArray> m_pieces;
    QByteArray m_rest;
    qsizetype m_size = 0;
};

} // namespace mcx

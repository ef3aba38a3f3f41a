#pragma once

#include <QByteArray>

#include <vector>

namespace mcx::sip {

/// A message's body, or one part of it.
struct Part {
    QByteArray type; ///< In lower case, with no parameters.
    QByteArray content;
};
using Parts = std::vector<Part>;

} // namespace mcx::sip

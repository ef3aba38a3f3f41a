#pragma once

#include <QByteArray>

namespace mcx::dm {

/// An XML message that is not well-formed, with each Results mended or else left out. One value that a client fails
/// to escape then costs that value, and not the session.
QByteArray withSoundResults(const QByteArray& message);

} // namespace mcx::dm

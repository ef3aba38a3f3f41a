#pragma once

#include <QByteArray>
#include <QHash>

namespace mcx {

/// Whom messages are worded for. The window has no options to name, and calls elements by their labels.
enum class Wording { Shell, Plain, Technical };

/// Shell on a thread that is Untranslated.
Wording wording();

/// Texts that tr() takes in the place of others, before it translates.
using Rewordings = QHash<QByteArray, QByteArray>;
/// For the whole process. `rewordings` must last as long as it does.
void setWording(Wording wanted, const Rewordings* rewordings);

} // namespace mcx

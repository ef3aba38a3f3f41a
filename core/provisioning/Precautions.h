#pragma once

#include "provisioning/UeSession.h"

namespace mcx {

Finding tooLongToRead(const UeSession& ue, const QString& path, qint64 bytes);

/// Turns off the options that ended an earlier session.
void takePrecautions(UeSession& ue);
/// After a lost session: names what the UE was busy with, and adds it to the quirks.
void blameLoss(UeSession& ue, const Quirks& before);

} // namespace mcx

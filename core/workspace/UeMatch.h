#pragma once

#include "base/Imei.h"
#include "documents/Filled.h"

/// Which UEs a UE document is for (TS 24.484 clause 7.2.2.7).
namespace mcx {

/// From the loosest to the closest.
enum class UeMatch { None, Default, Tac, SnrRange, Snr, InstanceId };

UeMatch matchUe(const Filled& document, Imei imei, const QString& instanceId);

/// Keys for finding a document that names only single devices. For any other document, just the empty key.
QStringList singleDeviceKeys(const Filled& document);
QStringList deviceKeys(Imei imei, const QString& instanceId);

/// The key of the device that a step of an XCAP path names: by its instance ID, a bare UUID or its IMEI.
QString deviceKeyInPath(QString step);

} // namespace mcx

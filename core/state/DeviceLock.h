#pragma once

#include "base/Imei.h"

#include <QFile>

namespace mcx {

/// Keeps two sessions from working on one device. The kernel holds it, so no crash or power cut can leave it behind.
class DeviceLock {
public:
    /// It is held until this object goes.
    Result<> take(const QString& privateFolder, Imei imei);

private:
    QFile m_file;
};

} // namespace mcx

#include "state/DeviceLock.h"

#include <fcntl.h>

namespace mcx {

Result<> DeviceLock::take(const QString& privateFolder, Imei imei)
{
    // Each device has one byte of an empty file. Where that cannot be opened or locked, the journal cannot be written
    // either, and says why.
    m_file.setFileName(privateFolder + "/devices.lock");
    struct flock range{};
    range.l_type = F_WRLCK;
    range.l_start = imei.digits();
    range.l_len = 1;
    if (m_file.open(QIODevice::ReadWrite) && fcntl(m_file.handle(), F_OFD_SETLK, &range) != 0
        && (errno == EAGAIN || errno == EACCES))
        return failure(code::Link, tr("Another mcxconf is working on this UE")).in(m_file.fileName());
    return {};
}

} // namespace mcx

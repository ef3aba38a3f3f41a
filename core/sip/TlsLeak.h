#pragma once

namespace mcx::sip {

/// sofia-sip 1.12 never frees OpenSSL's side of a connection, some 45 KiB for each that anyone opens. From this call
/// on we do, unless the library has.
void freeClosedTlsConnections();

} // namespace mcx::sip

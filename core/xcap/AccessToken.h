#pragma once

#include "xcap/Principal.h"
#include "xcap/Refusal.h"
#include "xcap/Settings.h"

namespace mcx::xcap {

/// Checks an identity server's access token (TS 24.482) offline. It gives a user, whatever else they may be.
Answer<Principal> checkAccessToken(const QByteArray& token, const Settings::Identity& identity);

} // namespace mcx::xcap

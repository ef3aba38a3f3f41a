#pragma once

#include "dm/Server.h"
#include "state/DeviceSource.h"

#include <stop_token>

namespace mcx {

struct SerialSession {
    dm::Server& server;
    DeviceSource& source;
    QString path;
    std::optional<Imei> imei;
    std::chrono::milliseconds silence;
    std::stop_token stop;
    std::function<void(const dm::Caller&, const Finding&)> turnAway;
};

/// Identifies the UE on a port, calls it over OBEX, carries its messages to the server, and leaves the port in AT
/// mode. The server reports how the session ended; a failure here is one of the port, outside any session.
Result<> runSerialSession(const SerialSession& session);

} // namespace mcx

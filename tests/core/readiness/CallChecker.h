#pragma once

#include <QMap>
#include <QStringList>

namespace mcx::test {

/// A workspace's files, by their path in it.
using Files = QMap<QString, QString>;

/// The IMEIs of the users whose profile grants an MCPTT or MCVideo emergency group call, which their client or server
/// would refuse. It is written from TS 24.379 and TS 24.281, and shares no code with the product. It knows only as much
/// of workspaces as the example needs.
QStringList refusedEmergencyCalls(const Files& files);

} // namespace mcx::test

#pragma once

#include "workspace/Workspace.h"

/// A SIP address leads to one user, group or server. Given to two, it sends the calls for one of them astray.
namespace mcx {

/// Those of the MC servers, by identityKey(). One server may serve several services.
QSet<QString> serverAddresses(const Workspace& workspace);
QString isServersAddress(const QString& address);

/// Warns of each address that is of two kinds.
Findings checkAddresses(const Workspace& workspace);

} // namespace mcx

#pragma once

#include "mo/Node.h"
#include "mo/Wbxml.h"

namespace mcx {

/// Tells one set of MOs from another. `hashes` are the SHA-256 of each MO's compact TNDS, in the order of the types.
QString fingerprint(const QByteArrayList& hashes);
QString fingerprint(const mo::Node& mos);
/// One MO as a file of a bundle holds it.
QByteArray compactTnds(mo::Node mo, mo::Syntax syntax = mo::Syntax::Xml);

} // namespace mcx

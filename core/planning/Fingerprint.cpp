#include "planning/Fingerprint.h"

#include "base/Crypto.h"
#include "mo/Tnds.h"

namespace mcx {

QString fingerprint(const QByteArrayList& hashes)
{
    return QString::fromLatin1(sha256(hashes.join()).left(16).toHex());
}

QString fingerprint(const mo::Node& mos)
{
    QByteArrayList hashes;
    for (const mo::Node& mo : mos.children())
        hashes.append(sha256(compactTnds(mo)));
    return fingerprint(hashes);
}

QByteArray compactTnds(const mo::Node& mo, mo::Syntax syntax)
{
    mo::Node tops;
    tops.put(mo);
    return mo::writeTnds(tops, syntax, mo::Nesting::Nested, xml::Layout::Compact);
}

} // namespace mcx

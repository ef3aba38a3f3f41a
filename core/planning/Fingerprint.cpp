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

QByteArray compactTnds(mo::Node mo, mo::Syntax syntax)
{
    // Fresh memory for each of a fleet's large groups would take longer to get than to fill.
    thread_local QByteArray bytes;
    bytes.resize(0);
    mo::Node tops;
    tops.put(std::move(mo));
    [[maybe_unused]] const Result<> cannotFail =
        mo::streamTnds(tops, syntax, mo::Nesting::Nested, xml::Layout::Compact, [](QByteArrayView piece) {
            bytes += piece;
            return Result<>();
        });
    return bytes;
}

} // namespace mcx

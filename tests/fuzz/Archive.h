#pragma once

#include "zip/ZipWriter.h"

#include <QMap>

using Parts = QMap<QByteArray, QByteArray>;

/// Few changes to an archive survive its checksums. So the input's first byte picks a part, the next two a place in it,
/// the fourth how much goes from there, and the rest is put in.
inline Parts altered(Parts parts, const uint8_t* data, size_t size)
{
    if (size < 4)
        return parts;
    QByteArray& part = parts[parts.keys()[data[0] % parts.size()]];
    part.replace((data[1] * 256 + data[2]) % (part.size() + 1), data[3],
                 QByteArray(reinterpret_cast<const char*>(data + 4), qsizetype(size - 4)));
    return parts;
}

inline QByteArray zipOf(const Parts& parts)
{
    QByteArray bytes;
    mcx::ZipWriter zip([&](QByteArrayView more) {
        bytes += more;
        return mcx::Result<>();
    });
    for (auto part = parts.begin(); part != parts.end(); ++part)
        if (!zip.add(part.key(), mcx::packForZip(*part)))
            return {};
    return zip.finish() ? bytes : QByteArray();
}

/// The archive with the altered part, and the sound one with its own bytes altered.
inline QByteArrayList archives(const Parts& sound, const Parts& changed, const uint8_t* data, size_t size)
{
    return {zipOf(changed), altered({{"", zipOf(sound)}}, data, size).first()};
}

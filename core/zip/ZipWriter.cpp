#include "zip/ZipWriter.h"

#include "base/Limits.h"
#include "base/Owned.h"

#include <QtEndian>

#include <libdeflate.h>

namespace mcx {
namespace {

constexpr quint32 Overflow32 = 0xFFFFFFFF;
constexpr quint16 Overflow16 = 0xFFFF;
constexpr quint16 PlainVersion = 20;
constexpr quint16 Zip64Version = 45;
constexpr quint16 MadeOnUnix = 3 << 8;
constexpr qsizetype FactsBytes = 12; // CRC-32, packed size and size, as both headers hold them.

template <typename... Numbers>
void put(QByteArray& out, Numbers... numbers)
{
    const auto one = [&](auto number) {
        const auto little = qToLittleEndian(number);
        out.append(reinterpret_cast<const char*>(&little), sizeof little);
    };
    (one(numbers), ...);
}

void putCommon(QByteArray& out, quint16 version, const QByteArray& packed)
{
    constexpr quint16 utf8Names = 1 << 11;
    constexpr quint16 deflated = 8;
    constexpr quint16 firstOfJanuary1980 = 0x21;
    put(out, version, utf8Names, deflated, quint16(0), firstOfJanuary1980);
    out.append(packed.constData(), FactsBytes);
}

} // namespace

QByteArray packForZip(QByteArrayView file)
{
    thread_local const Owned<libdeflate_compressor, libdeflate_free_compressor> compressor(
        libdeflate_alloc_compressor(1));
    QByteArray room(qsizetype(libdeflate_deflate_compress_bound(compressor.get(), size_t(file.size()))),
                    Qt::Uninitialized);
    const size_t size = libdeflate_deflate_compress(compressor.get(), file.data(), size_t(file.size()), room.data(),
                                                    size_t(room.size()));
    QByteArray packed;
    packed.reserve(FactsBytes + qsizetype(size));
    put(packed, quint32(libdeflate_crc32(0, file.data(), size_t(file.size()))), quint32(size), quint32(file.size()));
    packed.append(room.constData(), qsizetype(size));
    return packed;
}

Result<> ZipWriter::add(const QByteArray& name, const QByteArray& packed)
{
    const quint64 start = m_offset + quint64(m_buffer.size());
    const bool far = start >= Overflow32;
    const quint16 version = far ? Zip64Version : PlainVersion;
    put(m_buffer, quint32(0x04034b50));
    putCommon(m_buffer, version, packed);
    put(m_buffer, quint16(name.size()), quint16(0));
    m_buffer.append(name).append(QByteArrayView(packed).sliced(FactsBytes));

    constexpr quint32 readableFile = 0100644U << 16;
    QByteArray directory;
    put(directory, quint32(0x02014b50), quint16(MadeOnUnix | version));
    putCommon(directory, version, packed);
    put(directory, quint16(name.size()), quint16(far ? 12 : 0), quint16(0), quint16(0), quint16(0), readableFile,
        far ? Overflow32 : quint32(start));
    directory.append(name);
    if (far)
        put(directory, quint16(1), quint16(8), start);
    m_directory.append(directory);
    ++m_entries;
    return m_buffer.size() >= limits::MiB ? flush() : Result<>();
}

Result<> ZipWriter::finish()
{
    MCX_CHECK(flush());
    const quint64 start = m_offset;
    while (!(m_buffer = m_directory.takePiece()).isEmpty())
        MCX_CHECK(flush());
    const quint64 size = m_offset - start;
    if (m_entries >= Overflow16 || m_offset >= Overflow32) {
        put(m_buffer, quint32(0x06064b50), quint64(44), quint16(MadeOnUnix | Zip64Version), Zip64Version, quint32(0),
            quint32(0), m_entries, m_entries, size, start);
        put(m_buffer, quint32(0x07064b50), quint32(0), m_offset, quint32(1));
    }
    const auto entries = quint16(std::min<quint64>(m_entries, Overflow16));
    put(m_buffer, quint32(0x06054b50), quint16(0), quint16(0), entries, entries,
        quint32(std::min<quint64>(size, Overflow32)), quint32(std::min<quint64>(start, Overflow32)), quint16(0));
    return flush();
}

Result<> ZipWriter::flush()
{
    m_offset += quint64(m_buffer.size());
    MCX_CHECK(m_sink(m_buffer));
    m_buffer.resize(0);
    return {};
}

} // namespace mcx

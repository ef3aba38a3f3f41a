#pragma once

#include "base/Seal.h"
#include "zip/PackedText.h"

#include <deque>

namespace mcx {

/// Compresses a file for ZipWriter. Any thread may do this.
QByteArray packForZip(QByteArrayView file);

/// Writes a ZIP archive as a stream, ZIP64 where needed. libzip reads our bundles but cannot write them: it needs every
/// name before the first byte and an output that can seek, and here names are hashes and the output may be encrypted.
class ZipWriter {
public:
    explicit ZipWriter(ByteSink sink) : m_sink(std::move(sink)) {}

    /// Every entry gets the same date, so that the same files give the same archive.
    Result<> add(const QByteArray& name, const QByteArray& packed);
    Result<> finish();

private:
    Result<> flush();

    ByteSink m_sink;
    QByteArray m_buffer;
    quint64 m_offset = 0;
    quint64 m_entries = 0;
    PackedText m_directory;
};

} // namespace mcx

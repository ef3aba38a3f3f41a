#pragma once

#include "base/Result.h"

#include <functional>
#include <mutex>

struct zip;

namespace mcx {

/// A ZIP archive opened for reading, through libzip. Thread-safe.
class ZipReader {
public:
    static Result<std::unique_ptr<ZipReader>> open(const QString& file);
    static Result<std::unique_ptr<ZipReader>> open(QByteArray bytes);
    ~ZipReader();

    /// In the order of the archive, with any name that occurs twice listed twice.
    std::vector<QByteArray> names() const;
    bool contains(const QByteArray& name) const;
    /// Fails if the entry is missing, damaged, or unpacks to more than the limit.
    Result<QByteArray> read(const QByteArray& name, qint64 limit) const;
    /// The same, piece by piece and with no limit. It ends early when `take` gives false.
    Result<> stream(const QByteArray& name, const std::function<bool(QByteArrayView)>& take) const;

private:
    QByteArray m_bytes;
    zip* m_archive = nullptr;
    mutable std::mutex m_mutex;
};

} // namespace mcx

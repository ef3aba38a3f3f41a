#pragma once

#include "base/Result.h"

#include <QIODevice>
#include <functional>
#include <mutex>

struct zip;
struct zip_file;

namespace mcx {

/// A ZIP archive opened for reading, through libzip. Thread-safe.
class ZipReader {
public:
    /// An entry that is unpacked as it is read. It must not outlive its archive.
    class Stream : public QIODevice {
    public:
        Stream(const ZipReader& archive, zip_file* entry);
        ~Stream() override;

        bool isSequential() const override { return true; }
        /// Reading fails after so many more bytes.
        void allow(qint64 bytes) { m_allowed = bytes; }
        bool isExhausted() const { return m_allowed <= 0; }
        /// Why the entry could not be unpacked, or nothing.
        const QString& damage() const { return m_damage; }

    private:
        qint64 readData(char* data, qint64 most) override;
        qint64 writeData(const char*, qint64) override { return -1; }

        const ZipReader& m_archive;
        zip_file* m_entry;
        qint64 m_allowed = std::numeric_limits<qint64>::max();
        QString m_damage;
    };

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
    /// The same, for a reader that asks for each piece. Fails if the entry says that it is larger than the limit.
    Result<std::unique_ptr<Stream>> openEntry(const QByteArray& name, qint64 limit) const;

private:
    QByteArray m_bytes;
    zip* m_archive = nullptr;
    mutable std::mutex m_mutex;
};

} // namespace mcx

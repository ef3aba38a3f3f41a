#include "zip/ZipReader.h"

#include "base/Files.h"
#include "base/Owned.h"

#include <QFile>

#include <zip.h>

namespace mcx {
namespace {

Result<zip*> openSource(const std::function<zip_source_t*(zip_error_t*)>& create)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = create(&error);
    zip* archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const QString why = archive ? QString() : QString::fromUtf8(zip_error_strerror(&error));
    zip_error_fini(&error);
    if (archive)
        return archive;
    zip_source_free(source);
    return failure(code::CannotRead, tr("Not a readable ZIP archive: %1").arg(why));
}

Finding unreadableEntry(const QByteArray& name, const char* why)
{
    return failure(
        code::CannotRead,
        tr("Cannot read %1 in the archive: %2").arg(inQuotes(QString::fromUtf8(name)), QString::fromUtf8(why)));
}

} // namespace

Result<std::unique_ptr<ZipReader>> ZipReader::open(const QString& file)
{
    auto reader = std::make_unique<ZipReader>();
    MCX_TRY(reader->m_archive, openSource([&](zip_error_t* error) {
                                   return zip_source_file_create(QFile::encodeName(file).constData(), 0, -1, error);
                               }).in(file));
    return reader;
}

Result<std::unique_ptr<ZipReader>> ZipReader::open(QByteArray bytes)
{
    auto reader = std::make_unique<ZipReader>();
    const QByteArray& kept = reader->m_bytes = std::move(bytes);
    MCX_TRY(reader->m_archive, openSource([&](zip_error_t* error) {
                return zip_source_buffer_create(kept.constData(), size_t(kept.size()), 0, error);
            }));
    return reader;
}

ZipReader::~ZipReader()
{
    if (m_archive)
        zip_discard(m_archive);
}

std::vector<QByteArray> ZipReader::names() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<QByteArray> all;
    for (zip_int64_t i = 0, count = zip_get_num_entries(m_archive, 0); i < count; ++i)
        all.emplace_back(zip_get_name(m_archive, zip_uint64_t(i), ZIP_FL_ENC_RAW));
    return all;
}

bool ZipReader::contains(const QByteArray& name) const
{
    const std::scoped_lock lock(m_mutex);
    return zip_name_locate(m_archive, name.constData(), 0) >= 0;
}

Result<QByteArray> ZipReader::read(const QByteArray& name, qint64 limit) const
{
    const std::scoped_lock lock(m_mutex);
    const auto unreadable = [&](const char* why) { return unreadableEntry(name, why); };
    zip_stat_t facts;
    if (zip_stat(m_archive, name.constData(), 0, &facts) != 0)
        return unreadable(zip_strerror(m_archive));
    if (facts.size > zip_uint64_t(limit))
        return tooLarge(limit);
    const Owned<zip_file_t, zip_fclose> entry(zip_fopen_index(m_archive, facts.index, 0));
    if (!entry)
        return unreadable(zip_strerror(m_archive));

    // libzip checks the CRC only when a read meets the end, which takes one more read.
    QByteArray bytes(qsizetype(facts.size), Qt::Uninitialized);
    char beyond = 0;
    if (zip_fread(entry.get(), bytes.data(), facts.size) != bytes.size() || zip_fread(entry.get(), &beyond, 1) != 0)
        return unreadable(zip_file_strerror(entry.get()));
    return bytes;
}

Result<> ZipReader::stream(const QByteArray& name, const std::function<bool(QByteArrayView)>& take) const
{
    const std::scoped_lock lock(m_mutex);
    const Owned<zip_file_t, zip_fclose> entry(zip_fopen(m_archive, name.constData(), 0));
    if (!entry)
        return unreadableEntry(name, zip_strerror(m_archive));
    QByteArray piece(65536, Qt::Uninitialized);
    for (zip_int64_t count = 0; (count = zip_fread(entry.get(), piece.data(), size_t(piece.size()))) != 0;)
        if (count < 0)
            return unreadableEntry(name, zip_file_strerror(entry.get()));
        else if (!take(QByteArrayView(piece).first(count)))
            break;
    return {};
}

Result<std::unique_ptr<ZipReader::Stream>> ZipReader::openEntry(const QByteArray& name, qint64 limit) const
{
    const std::scoped_lock lock(m_mutex);
    zip_stat_t facts;
    if (zip_stat(m_archive, name.constData(), 0, &facts) == 0 && facts.size > zip_uint64_t(limit))
        return tooLarge(limit);
    zip_file_t* entry = zip_fopen(m_archive, name.constData(), 0);
    if (!entry)
        return unreadableEntry(name, zip_strerror(m_archive));
    return std::make_unique<Stream>(*this, entry);
}

ZipReader::Stream::Stream(const ZipReader& archive, zip_file* entry) : m_archive(archive), m_entry(entry)
{
    QIODevice::open(ReadOnly | Unbuffered);
}

ZipReader::Stream::~Stream()
{
    const std::scoped_lock lock(m_archive.m_mutex);
    zip_fclose(m_entry);
}

qint64 ZipReader::Stream::readData(char* data, qint64 most)
{
    const std::scoped_lock lock(m_archive.m_mutex);
    const qint64 count = isExhausted() ? -1 : zip_fread(m_entry, data, zip_uint64_t(most));
    if (count < 0 && !isExhausted())
        m_damage = QString::fromUtf8(zip_file_strerror(m_entry));
    m_allowed -= std::max<qint64>(count, 0);
    return count;
}

} // namespace mcx

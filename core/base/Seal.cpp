#include "base/Seal.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "base/OpenSsl.h"

#include <QIODevice>
#include <QtEndian>

namespace mcx {
namespace {

constexpr QByteArrayView Magic = "mcxconf-sealed\n";
constexpr char SealFormat = 1;
constexpr char CostExponent = 17; // N = 2^17 with r = 8 takes 128 MiB.
constexpr char HighestCostExponent = 20;
constexpr int SaltBytes = 16;
constexpr QByteArrayView KeysMark = "keys"; // The start of the salt.
constexpr int TagBytes = 16;
constexpr qsizetype HeaderBytes = Magic.size() + 2 + SaltBytes;
constexpr qsizetype BlockBytes = limits::MiB;

Result<QByteArray> deriveKey(const QString& passphrase, const QByteArray& header)
{
    const QByteArray password = passphrase.normalized(QString::NormalizationForm_C).toUtf8();
    const QByteArray salt = header.right(SaltBytes);
    const char exponent = header[Magic.size() + 1];
    QByteArray key(32, 0);
    if (exponent < 1 || exponent > HighestCostExponent
        || EVP_PBE_scrypt(password.constData(), size_t(password.size()), unsignedBytes(salt), SaltBytes,
                          quint64{1} << exponent, 8, 1, 2048 * limits::MiB, writableBytes(key), size_t(key.size()))
               != 1)
        return failure(code::BadKey, tr("Cannot derive a key from the passphrase"));
    return key;
}

/// Encrypts or decrypts one block in place. The nonce holds its number and whether it is the last, so blocks can be
/// neither reordered nor cut off.
bool transform(bool encrypt, const QByteArray& key, const QByteArray& header, quint64 number, bool last,
               QByteArray& block)
{
    QByteArray nonce(12, 0);
    qToBigEndian(number, nonce.data() + 3);
    nonce[11] = char(last);
    QByteArray tag = encrypt ? QByteArray(TagBytes, 0) : block.right(TagBytes);
    if (!encrypt)
        block.chop(TagBytes);

    const Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> context(EVP_CIPHER_CTX_new());
    EVP_CIPHER_CTX* cipher = context.get();
    unsigned char* data = writableBytes(block);
    int length = 0;
    const bool ok =
        tag.size() == TagBytes
        && EVP_CipherInit_ex(cipher, EVP_aes_256_gcm(), nullptr, unsignedBytes(key), unsignedBytes(nonce), encrypt) == 1
        && EVP_CipherUpdate(cipher, nullptr, &length, unsignedBytes(header), int(header.size())) == 1
        && EVP_CipherUpdate(cipher, data, &length, data, int(block.size())) == 1
        && (encrypt || EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_GCM_SET_TAG, TagBytes, tag.data()) == 1)
        && EVP_CipherFinal_ex(cipher, data, &length) == 1
        && (!encrypt || EVP_CIPHER_CTX_ctrl(cipher, EVP_CTRL_GCM_GET_TAG, TagBytes, tag.data()) == 1);
    if (encrypt)
        block += tag;
    return ok;
}

} // namespace

bool isSealed(const QByteArray& start)
{
    return start.startsWith(Magic);
}

Sealed contentOfSealed(const QByteArray& start, qint64 size)
{
    // Release 0.1.0 set no mark, but its backups are smaller than a bundle with one device.
    constexpr qint64 smallestBundle = 2 * limits::KiB;
    return start.mid(HeaderBytes - SaltBytes).startsWith(KeysMark) || size < smallestBundle ? Sealed::Keys
                                                                                            : Sealed::Bundle;
}

Result<std::unique_ptr<Sealer>> Sealer::start(const QString& passphrase, ByteSink sink, Sealed content)
{
    if (passphrase.isEmpty())
        return failure(code::BadKey, tr("The passphrase is empty"));
    auto sealer = std::make_unique<Sealer>();
    sealer->m_sink = std::move(sink);
    QByteArray salt = randomBytes(SaltBytes);
    if (content == Sealed::Keys)
        salt.replace(0, KeysMark.size(), KeysMark);
    sealer->m_header = Magic.toByteArray() + SealFormat + CostExponent + salt;
    MCX_TRY(sealer->m_key, deriveKey(passphrase, sealer->m_header));
    MCX_CHECK(sealer->m_sink(sealer->m_header));
    return sealer;
}

Result<> Sealer::write(QByteArrayView bytes)
{
    m_pending += bytes;
    while (m_pending.size() > BlockBytes)
        MCX_CHECK(flush(BlockBytes, false));
    return {};
}

Result<> Sealer::finish()
{
    return flush(m_pending.size(), true);
}

Result<> Sealer::flush(qsizetype count, bool last)
{
    QByteArray block = m_pending.first(count);
    m_pending = m_pending.sliced(count);
    if (!transform(true, m_key, m_header, m_block++, last, block))
        return failure(code::BadKey, tr("Cannot encrypt"));
    return m_sink(block);
}

Result<QByteArray> seal(const QByteArray& plain, const QString& passphrase, Sealed content)
{
    QByteArray sealed;
    MCX_TRY(const auto sealer, Sealer::start(
                                   passphrase,
                                   [&](QByteArrayView bytes) {
                                       sealed += bytes;
                                       return Result<>();
                                   },
                                   content));
    MCX_CHECK(sealer->write(plain));
    MCX_CHECK(sealer->finish());
    return sealed;
}

Result<QByteArray> unseal(QIODevice& sealed, const QString& passphrase)
{
    const QByteArray header = sealed.read(HeaderBytes);
    if (header.size() < HeaderBytes || !isSealed(header))
        return failure(code::BadKey, tr("This is not a file that mcxconf encrypted"));
    if (const int format = uchar(header[Magic.size()]); format > SealFormat)
        return newerFormat(tr("encrypted file"), format, SealFormat);
    MCX_TRY(const QByteArray key, deriveKey(passphrase, header));

    QByteArray plain;
    plain.reserve(sealed.size());
    for (quint64 number = 0; number == 0 || !sealed.atEnd(); ++number) {
        QByteArray block = sealed.read(BlockBytes + TagBytes);
        if (!transform(false, key, header, number, sealed.atEnd(), block))
            return failure(code::BadKey, number == 0 ? tr("The passphrase is wrong, or the file was changed")
                                                     : tr("The file was changed or cut short"));
        plain += block;
    }
    return plain;
}

} // namespace mcx

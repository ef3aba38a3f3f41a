#include "bundle/Signer.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/OpenSsl.h"

#include <QFile>
#include <QRegularExpression>
#include <QStandardPaths>

namespace mcx {
namespace {

using DigestPtr = Owned<EVP_MD_CTX, EVP_MD_CTX_free>;

KeyPtr privateKey(const QByteArray& seed)
{
    return KeyPtr(EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, unsignedBytes(seed), size_t(seed.size())));
}

KeyPtr publicKey(const QByteArray& raw)
{
    return KeyPtr(EVP_PKEY_new_raw_public_key(EVP_PKEY_ED25519, nullptr, unsignedBytes(raw), size_t(raw.size())));
}

QByteArray rawPublicKey(const KeyPtr& key)
{
    QByteArray raw(32, 0);
    auto size = size_t(raw.size());
    return key && EVP_PKEY_get_id(key.get()) == EVP_PKEY_ED25519
                   && EVP_PKEY_get_raw_public_key(key.get(), writableBytes(raw), &size) == 1
               ? raw
               : QByteArray();
}

constexpr const char* RemovedSuffix = ".removed";

QString trustFolder()
{
    return userDataFolder() + "/trusted";
}

QString trustFile(const Signer& signer)
{
    return trustFolder() + '/' + signer.text().section(':', 1) + ".pem";
}

} // namespace

Signer Signer::ofSeed(const QByteArray& seed)
{
    Signer signer;
    signer.m_key = rawPublicKey(privateKey(seed));
    return signer;
}

Result<Signer> Signer::parse(const QByteArray& text)
{
    static const QRegularExpression word(R"(\A\s*(?:ed25519:)?([0-9a-f]{64})\s*\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = word.match(QString::fromLatin1(text));
    Signer signer;
    signer.m_key = match.hasMatch()
                       ? QByteArray::fromHex(match.captured(1).toLatin1())
                       : rawPublicKey(KeyPtr(PEM_read_bio_PUBKEY(
                             readingBio(text).get(), nullptr, [](char*, int, int, void*) { return -1; }, nullptr)));
    if (signer.m_key.isEmpty())
        return failure(code::BadKey,
                       tr("This is not a signer's key. The administrator gets it with `mcxconf keys public`"));
    return signer;
}

QString Signer::text() const
{
    return "ed25519:" + QString::fromLatin1(m_key.toHex());
}

QByteArray Signer::pem() const
{
    return writtenTo([&](BIO* out) { PEM_write_bio_PUBKEY(out, publicKey(m_key).get()); });
}

bool Signer::verifies(const QByteArray& message, const QByteArray& signature) const
{
    const DigestPtr context(EVP_MD_CTX_new());
    const KeyPtr key = publicKey(m_key);
    return key && EVP_DigestVerifyInit(context.get(), nullptr, nullptr, nullptr, key.get()) == 1
           && EVP_DigestVerify(context.get(), unsignedBytes(signature), size_t(signature.size()),
                               unsignedBytes(message), size_t(message.size()))
                  == 1;
}

QByteArray sign(const QByteArray& seed, const QByteArray& message)
{
    const DigestPtr context(EVP_MD_CTX_new());
    const KeyPtr key = privateKey(seed);
    QByteArray signature(64, 0);
    auto size = size_t(signature.size());
    if (EVP_DigestSignInit(context.get(), nullptr, nullptr, nullptr, key.get()) != 1
        || EVP_DigestSign(context.get(), writableBytes(signature), &size, unsignedBytes(message),
                          size_t(message.size()))
               != 1)
        qFatal("OpenSSL has no Ed25519");
    return signature;
}

QString userDataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mcxconf";
}

Result<std::vector<Signer>> trustedSigners()
{
    std::vector<Signer> signers;
    for (const QString& file : filesBelow(trustFolder(), ".pem")) {
        MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
        if (const auto signer = Signer::parse(bytes))
            signers.push_back(*signer);
    }
    return signers;
}

bool wasDistrusted(const Signer& signer)
{
    return QFile::exists(trustFile(signer) + RemovedSuffix);
}

Result<> trust(const Signer& signer)
{
    MCX_CHECK(makeFolder(userDataFolder(), Access::OwnerOnly));
    MCX_CHECK(makeFolder(trustFolder()));
    QFile::remove(trustFile(signer) + RemovedSuffix);
    return writeFile(trustFile(signer), signer.pem());
}

Result<> distrust(const Signer& signer)
{
    if (!QFile::rename(trustFile(signer), trustFile(signer) + RemovedSuffix))
        return failure(code::BadKey, tr("The signer %1 is not among the trusted ones").arg(signer.text()));
    return {};
}

Result<> retireSigner(const Signer& signer)
{
    MCX_CHECK(trust(signer));
    return distrust(signer);
}

} // namespace mcx

#include "xcap/AccessToken.h"

#include <openssl/evp.h>
#include <openssl/pem.h>

using namespace mcx;

namespace {

xcap::Settings::Identity identityWith(EVP_PKEY* key)
{
    BIO* memory = BIO_new(BIO_s_mem());
    PEM_write_bio_PUBKEY(memory, key);
    char* text = nullptr;
    const long size = BIO_get_mem_data(memory, &text);
    xcap::Settings::Identity identity{};
    identity.publicKey = QByteArray(text, size);
    BIO_free(memory);
    EVP_PKEY_free(key);
    return identity;
}

} // namespace

/// The input is a token, and also the header, the claims and the signature of one, each on a line. None is signed.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    static const std::array identities{identityWith(EVP_RSA_gen(2048)), identityWith(EVP_EC_gen("P-256"))};
    const QByteArray input(reinterpret_cast<const char*>(data), qsizetype(size));
    QByteArrayList parts = input.split('\n');
    for (QByteArray& part : parts)
        part = part.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
    const QByteArray algorithm = size % 2 ? "eyJhbGciOiJSUzI1NiJ9" : "eyJhbGciOiJFUzI1NiJ9";
    for (const QByteArray& token :
         {input, parts.join('.'), algorithm + ".e30." + input, algorithm + ".e30." + parts.back()})
        if (xcap::checkAccessToken(token, identities[1 - size % 2]))
            abort();
    return 0;
}

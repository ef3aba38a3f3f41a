#include "link/Certificates.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "base/OpenSsl.h"

#include <QHostAddress>

#include <QUrl>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

namespace mcx::link {
namespace {

using CertificatePtr = Owned<X509, X509_free>;
using Extensions = std::vector<std::pair<int, QByteArray>>;

const QStringList PrivateNetworks{"10.0.0.0/8",     "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12",
                                  "192.168.0.0/16", "::1/128",       "fc00::/7",    "fe80::/10"};
const QStringList LocalDomains{"localhost", "local", "lan", "internal", "home.arpa"};

/// As a certificate holds it: no zone, and a name in ASCII.
QString bareHost(const QString& host)
{
    const QString bare = host.section('%', 0, 0).remove(',');
    const QByteArray ascii = QUrl::toAce(bare);
    return QHostAddress(bare).isNull() && !ascii.isEmpty() ? QString::fromLatin1(ascii) : bare;
}

QByteArray networkConstraint(const QHostAddress& address, int prefix)
{
    Q_IPV6ADDR bits{};
    for (int i = 0; i < prefix; ++i)
        bits[i / 8] |= quint8(0x80U >> (i % 8));
    const QHostAddress mask =
        address.protocol() == QAbstractSocket::IPv6Protocol ? QHostAddress(bits) : QHostAddress(~0U << (32 - prefix));
    return "permitted;IP:" + (address.toString() + '/' + mask.toString()).toLatin1();
}

Extensions authorityExtensions(const QStringList& hosts)
{
    QByteArrayList constraints{"critical"};
    for (const QString& host : PrivateNetworks + LocalDomains + hosts) {
        const auto [address, prefix] = QHostAddress::parseSubnet(bareHost(host));
        constraints.append(address.isNull() ? "permitted;DNS:" + bareHost(host).toUtf8()
                                            : networkConstraint(address, prefix));
    }
    return {{NID_basic_constraints, "critical,CA:TRUE,pathlen:0"},
            {NID_key_usage, "critical,keyCertSign,cRLSign"},
            {NID_ext_key_usage, "serverAuth"},
            {NID_name_constraints, constraints.join(',')},
            {NID_subject_key_identifier, "hash"}};
}

CertificatePtr readCertificate(const QByteArray& pem)
{
    return CertificatePtr(PEM_read_bio_X509(readingBio(pem).get(), nullptr, nullptr, nullptr));
}

/// Signs with the issuer, or with the new key itself if there is none.
Result<TlsIdentity> makeCertificate(const QString& name, const Extensions& extensions, const TlsIdentity* issuer,
                                    const KeyPtr& key = KeyPtr(EVP_EC_gen("P-256")))
{
    const CertificatePtr certificate(X509_new());
    const KeyPtr issuerKey = issuer ? readPrivateKey(issuer->key) : nullptr;
    const CertificatePtr issuerCertificate = issuer ? readCertificate(issuer->certificate) : nullptr;
    const Finding failed = failure(code::BadKey, tr("Cannot make a certificate for %1").arg(inQuotes(name)));
    if (!key || !certificate || (issuer && (!issuerKey || !issuerCertificate)))
        return failed;

    X509* made = certificate.get();
    X509* signer = issuer ? issuerCertificate.get() : made;
    constexpr qsizetype longestCommonName = 60;
    const QByteArray commonName = name.left(longestCommonName).toUtf8();
    X509_set_version(made, X509_VERSION_3);
    ASN1_INTEGER_set_uint64(X509_get_serialNumber(made), randomBytes(7).toHex().toULongLong(nullptr, 16) + 1);
    // A handset that has never seen a network has no idea of the date.
    ASN1_TIME_set_string_X509(X509_getm_notBefore(made), "19700101000000Z");
    X509_time_adj_ex(X509_getm_notAfter(made), (issuer ? 2 : 30) * 365, 0, nullptr);
    X509_NAME_add_entry_by_txt(X509_get_subject_name(made), "CN", MBSTRING_UTF8, unsignedBytes(commonName), -1, -1, 0);
    X509_set_issuer_name(made, X509_get_subject_name(signer));
    X509_set_pubkey(made, key.get());

    X509V3_CTX context;
    X509V3_set_ctx(&context, signer, made, nullptr, nullptr, 0);
    for (const auto& [id, value] : extensions) {
        const Owned<X509_EXTENSION, X509_EXTENSION_free> extension(
            X509V3_EXT_conf_nid(nullptr, &context, id, value.constData()));
        if (!extension || !X509_add_ext(made, extension.get(), -1))
            return failed;
    }
    if (!X509_sign(made, issuer ? issuerKey.get() : key.get(), EVP_sha256()))
        return failed;
    return TlsIdentity{writtenTo([&](BIO* out) { PEM_write_bio_X509(out, made); }), privateKeyPem(*key)};
}

} // namespace

Result<TlsIdentity> TlsIdentity::load(const QString& certificateFile, const QString& keyFile)
{
    TlsIdentity identity;
    MCX_TRY(identity.certificate, readFile(certificateFile, limits::SettingsFileBytes));
    MCX_TRY(identity.key, readFile(keyFile, limits::SettingsFileBytes));
    const CertificatePtr certificate = readCertificate(identity.certificate);
    const KeyPtr key = readPrivateKey(identity.key);
    if (!certificate)
        return failure(code::BadKey, tr("This is not a PEM certificate")).in(certificateFile);
    if (!key)
        return failure(code::BadKey, tr("This is not a PEM private key without a passphrase")).in(keyFile);
    if (X509_check_private_key(certificate.get(), key.get()) != 1)
        return failure(code::BadKey, tr("This key does not belong to the certificate in %1").arg(certificateFile))
            .in(keyFile);
    return identity;
}

Result<TlsIdentity> makeAuthority(const QString& name, const QStringList& hosts)
{
    return makeCertificate(name, authorityExtensions(hosts), nullptr);
}

Result<TlsIdentity> reissueAuthority(const TlsIdentity& authority, const QStringList& hosts)
{
    return makeCertificate(commonNameOf(authority), authorityExtensions(hosts), nullptr, readPrivateKey(authority.key));
}

bool isPermitted(const QString& host, const QStringList& hosts)
{
    const QString bare = bareHost(host);
    const QHostAddress address(bare);
    return std::ranges::any_of(PrivateNetworks + LocalDomains + hosts, [&](const QString& each) {
        return address.isNull() ? ('.' + bare).endsWith('.' + bareHost(each), Qt::CaseInsensitive)
                                : address.isInSubnet(QHostAddress::parseSubnet(bareHost(each)));
    });
}

bool isConstrained(const TlsIdentity& authority)
{
    const CertificatePtr certificate = readCertificate(authority.certificate);
    return certificate && X509_get_ext_by_NID(certificate.get(), NID_name_constraints, -1) >= 0;
}

QString commonNameOf(const TlsIdentity& identity)
{
    std::array<char, 128> name{};
    if (const CertificatePtr certificate = readCertificate(identity.certificate))
        X509_NAME_get_text_by_NID(X509_get_subject_name(certificate.get()), NID_commonName, name.data(),
                                  int(name.size()));
    return QString::fromUtf8(name.data());
}

Result<TlsIdentity> issueCertificate(const TlsIdentity& authority, const QStringList& hosts)
{
    QByteArrayList alternatives;
    // Where a certificate has no DNS name, clients hold its common name against the CA's constraints on those.
    QString commonName = "mcxconf.local";
    for (const QString& host : hosts) {
        const bool isName = QHostAddress(bareHost(host)).isNull();
        alternatives.append((isName ? "DNS:" : "IP:") + bareHost(host).toUtf8());
        if (host == hosts.front() && (isName || !isConstrained(authority)))
            commonName = bareHost(host);
    }
    return makeCertificate(commonName,
                           {{NID_basic_constraints, "critical,CA:FALSE"},
                            {NID_key_usage, "critical,digitalSignature"},
                            {NID_ext_key_usage, "serverAuth"},
                            {NID_subject_key_identifier, "hash"},
                            {NID_authority_key_identifier, "keyid"},
                            {NID_subject_alt_name, alternatives.join(',')}},
                           &authority);
}

} // namespace mcx::link

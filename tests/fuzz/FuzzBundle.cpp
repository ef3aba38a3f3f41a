#include "Archive.h"
#include "base/Crypto.h"
#include "bundle/BundleSource.h"

#include <QTemporaryFile>

namespace {

/// Anyone can sign a bundle, so the signature guards no parser.
Parts signedParts(Parts parts)
{
    const QByteArray seed(32, 's');
    parts["signer.pem"] = mcx::Signer::ofSeed(seed).pem();
    QByteArray sums;
    for (auto part = parts.cbegin(); part != parts.cend(); ++part)
        sums += mcx::sha256(*part).toHex() + "  " + part.key() + '\n';
    parts["SHA256SUMS"] = sums;
    parts["SHA256SUMS.sig"] = mcx::sign(seed, sums);
    return parts;
}

/// Gives the number of devices whose MOs could be read.
int readAll(const QByteArray& bytes)
{
    QTemporaryFile file;
    if (!file.open() || file.write(bytes) != bytes.size() || !file.flush())
        std::abort();
    const auto bundle = mcx::Bundle::open(file.fileName(), [] { return mcx::failure(mcx::code::BadKey, {}); });
    if (!bundle || !(*bundle)->verify())
        return 0;
    mcx::BundleSource source(*bundle);
    return int(std::ranges::count_if((*bundle)->members(), [&](const mcx::Bundle::Member& member) {
        source.suppliedAccounts(member.imei);
        return source.target(member.imei).has_value();
    }));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    static const Parts content{
        {"manifest.json",
         R"({"format":2,"name":"A","server_id":"s","created":"2026-01-01T00:00:00Z","models":{"m":{"file":"m.toml"}},)"
         R"("devices":[{"imei":"352099001000013","imei2":"352099001000021","user":"sip:a@b","model":"m","mos":["a.xml"],"readiness":0}],)"
         R"("readiness":[{"readiness":"ready","abilities":{"mcptt-emergency-call":"yes"},"findings":[{"code":"no-target","message":"m"}]}]})"},
        {"m.toml", "format = 1\nroot = './A'\n[dm]\nlist = 'TNDS'\n[[row]]\nmo = 'mcptt-ue-config'\nleaf = "
                   "'/<x>/Name'\npath = '/<x>/B'\n"},
        {"a.xml",
         "<MgmtTree><Node><NodeName>mcptt-ue-config</NodeName><Node><NodeName>B</NodeName><Path>a</Path><RTProperties>"
         "<Format><chr/></Format></RTProperties><Value>1</Value></Node></Node></MgmtTree>"},
        {"accounts/352099001000013.json",
         R"({"server_id":"s","auth":"md5","client":{"name":"c","secret":"1","nonce":"AA=="},"server":{"secret":"2"}})"}};
    static const Parts sound = signedParts(content);
    static const bool isSound = readAll(zipOf(sound)) == 1;
    if (!isSound)
        std::abort();
    for (const QByteArray& bytes : archives(sound, signedParts(altered(content, data, size)), data, size))
        readAll(bytes);
    return 0;
}

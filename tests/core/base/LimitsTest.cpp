#include "base/Limits.h"
#include "base/Crypto.h"
#include "bundle/Signer.h"
#include "mo/Wbxml.h"
#include "support/ExampleStation.h"
#include "zip/ZipWriter.h"

// Input that is small, and would take much memory. Each runs with no more than a modest laptop has to spare.
namespace mcx::test {
namespace {

Ran capped(const QStringList& arguments)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    return tool(programPath("mcxconf"), arguments);
#else
    return tool("prlimit", QStringList{"--data=400000000", programPath("mcxconf")} + arguments);
#endif
}

QByteArray groupWith(const QByteArray& list)
{
    return "<group xmlns='urn:oma:xml:poc:list-service'><list-service uri='sip:g@example.org'><list>" + list
           + "</list></list-service></group>";
}

QByteArray numbered(const QByteArray& pattern, int count)
{
    QByteArray all;
    for (int i = 0; i < count; ++i)
        all += QByteArray(pattern).replace('#', QByteArray::number(i));
    return all;
}

/// Signed by a stranger, or not at all.
QByteArray bundleWith(const QByteArray& manifest, bool isSigned)
{
    const QByteArray seed(32, 's');
    const QByteArray key = Signer::ofSeed(seed).pem();
    const QByteArray sums = sha256(manifest).toHex() + "  manifest.json\n" + sha256(key).toHex() + "  signer.pem\n";
    QByteArray bytes;
    ZipWriter zip([&](QByteArrayView more) {
        bytes += more;
        return Result<>();
    });
    for (const auto& [name, content] : {std::pair<QByteArray, QByteArray>("manifest.json", manifest),
                                        {"signer.pem", key},
                                        {"SHA256SUMS", sums},
                                        {"SHA256SUMS.sig", isSigned ? sign(seed, sums) : QByteArray(64, 'x')}})
        must(zip.add(name, packForZip(content)));
    must(zip.finish());
    return bytes;
}

} // namespace

TEST(Limits, TooManyElementsForTheSizeAreRefusedByName)
{
    const Scratch scratch;
    const QByteArray wbxml = mo::encodeWbxml({"MgmtTree", "x"}).chopped(4) + QByteArray(1'900'000, '\x24') + '\x01';
    for (const QByteArray& bytes : {groupWith(QByteArray("<a/>").repeated(31 * limits::MiB / 4)),
                                    groupWith(QByteArray("<a b='' c='' d='' e=''/>").repeated(500'000)), wbxml}) {
        const Ran ran = capped({"convert", scratch.write("a.xml", bytes)});
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, testing::AllOf(Has("a.xml"), Has("elements"), Has("[limit-exceeded]")));
    }
}

TEST(Limits, WarningsPastTheLimitAreCountedAndTheDocumentStillConverts)
{
    const Scratch scratch;
    const QString file = scratch.write(
        "a.xml",
        groupWith(numbered("<entry uri='sip:#@example.org'><colour#>a shade of blue</colour#></entry>", 60'000)));
    const Ran ran = capped({"convert", file, "--format", "list"});
    EXPECT_EQ(ran.code, 0);
    EXPECT_LT(ran.err.count('\n'), 6000);
    EXPECT_THAT(ran.err.right(100'000) + ran.err.left(100'000), Has("more findings"));
    EXPECT_TRUE(ran.out.contains("sip:59999@example.org"));
}

TEST(Limits, AnErrorAfterManyWarningsIsKeptAndTooManyErrorsRefuseTheDocument)
{
    const Scratch scratch;
    const QByteArray warned = numbered("<entry uri='sip:#@example.org'><colour>a shade of blue</colour></entry>", 8000);
    EXPECT_THAT(capped({"validate", scratch.write("a.xml", groupWith(warned + "<entry uri='no scheme'/>"))}).out,
                Has("no scheme"));
    const Ran ran = capped(
        {"validate", scratch.write("b.xml", groupWith(numbered("<entry uri='# at the example org'/>", 50'000)))});
    EXPECT_EQ(ran.code, 1);
    EXPECT_LT(ran.out.count('\n'), 5);
    EXPECT_THAT(ran.out.left(2000), testing::AllOf(Has("[limit-exceeded]"), Has("0 at the example org")));
}

TEST(Limits, ALargeGroupIsWrittenPieceByPiece)
{
    const Scratch scratch;
    const QString file = scratch.write("a.xml", groupWith(numbered("<entry uri='sip:#@example.org'/>", 100'000)));
    ASSERT_EQ(capped({"convert", file, "-o", scratch.path("out.xml")}).code, 0);
    EXPECT_EQ(tool("xmllint", {"--stream", "--noout", scratch.path("out.xml")}).code, 0);
}

TEST(Limits, AHugeManifestInASmallBundleIsNotParsed)
{
    const Scratch scratch;
    const QByteArray manifest = "{\"format\":1,\"devices\":[" + QByteArray("0,").repeated(32 * limits::MiB) + "0]}";
    for (const auto& [isSigned, cause] : {std::pair(false, "signature is wrong"), {true, "[limit-exceeded]"}}) {
        const Ran ran = capped({"verify", scratch.write("a.zip", bundleWith(manifest, isSigned))});
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, testing::AllOf(Has("a.zip"), Has(cause)));
    }
    EXPECT_THAT(capped({"verify", scratch.write("a.zip", bundleWith("{\"format\": 99}", false))}).err,
                Has("[newer-format]"));
}

TEST(Limits, ASheetOfTooManyRowsOrColumnsForItsSizeIsRefusedByName)
{
    const ExampleWorkspace workspace;
    const QByteArray wide =
        "imei,user" + numbered(",c#", 900) + '\n' + numbered("35209900#,\n", 300'000).mid(1'188'890);
    for (const QByteArray& sheet : {"imei,user\n" + QByteArray("a,b\n").repeated(900'000),
                                    "imei,user\n" + QByteArray(20'000'000, ',') + 'a', wide}) {
        const Ran ran = capped({"fleet", "import", workspace.write("a.csv", sheet), "-w", workspace.folder.path()});
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err.left(2000), testing::AllOf(Has("a.csv"), Has("[limit-exceeded]")));
    }
}

} // namespace mcx::test

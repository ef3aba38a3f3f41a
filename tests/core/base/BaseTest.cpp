#include "base/Files.h"
#include "base/Imei.h"
#include "base/Seal.h"
#include "base/Toml.h"
#include "support/Support.h"

#include <QBuffer>
#include <sys/stat.h>

namespace mcx::test {

// The example of TS 23.003 annex B.3: TAC 26053179, SNR 311383, check digit 7.
TEST(Imei, ReadsTheFormsThatPeopleWrite)
{
    for (const char* text :
         {"260531793113837", "26053179311383", "26 053179 311383 7", "26-053179-311383-7", "=\"260531793113837\"",
          "'260531793113837", "2605317931138301", "IMEI: 260531793113837", "urn:gsma:imei:26053179-311383-0",
          "URN:GSMA:IMEI:26053179-311383-0;svn=42", "260531793113837.0", "2.60531793113837E+14", "260,531,793,113,837",
          "26053179\u00A0311383\u20117"})
        EXPECT_EQ(must(Imei::parse(text)).toString(), "260531793113837") << text;
    EXPECT_EQ(must(Imei::parse("260531793113837")).tac(), 26053179);
    EXPECT_EQ(must(Imei::parse("260531793113837")).snr(), 311383);
}

TEST(Imei, NeverGuesses)
{
    EXPECT_THAT(failureOf(Imei::parse("260531793113838")).message, Has("check digit"));
    for (const char* rounded : {"3.52099E+14", "3,52099E+14", "352099000000000"})
        EXPECT_THAT(failureOf(Imei::parse(rounded)).message, Has("rounded")) << rounded;
    EXPECT_THAT(failureOf(Imei::parse("12345678901237")).message, Has("leading zero"));
    EXPECT_EQ(must(Imei::parse("012345678901237")).toString(), "012345678901237");
    for (const char* text : {"", "1234", "26053179311383x", "26053179311383712"})
        EXPECT_FALSE(Imei::parse(text)) << text;
}

TEST(Imei, ADeviceMaySendASpareZero)
{
    EXPECT_EQ(Imei::fromDeviceId("IMEI:260531793113830")->toString(), "260531793113837");
    EXPECT_FALSE(Imei::fromDeviceId("MEID:A0000000002329"));
}

TEST(Files, AFailedWriteLeavesTheOldFile)
{
    const Scratch scratch;
    const QString file = scratch.write("a.xml", "old");
    const Ran ran = tool("sh", {"-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\" convert \"$1\" -o \"$2\"",
                                programPath("mcxconf"), sourcePath("schemas/mcs-ue-init-config/starter.xml"), file});
    EXPECT_EQ(ran.code, 1);
    EXPECT_THAT(ran.err, Has("cannot-write"));
    EXPECT_EQ(contentOf(file), "old");
    EXPECT_THAT(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), ElementsAre("a.xml"));
}

TEST(Files, ASecretIsPrivateAlsoOverAnOpenFile)
{
    const Scratch scratch;
    const mode_t usual = umask(0);
    const QString file = scratch.write("a", "old");
    const QByteArray before = tool("stat", {"-c", "%a", file}).out;
    for (const QString& each : {file, scratch.path("new")})
        must(writeFile(each, "secret", Access::OwnerOnly));
    umask(usual);
    ASSERT_EQ(before, "666\n");
    EXPECT_EQ(tool("stat", {"-c", "%a", file, scratch.path("new")}).out, "600\n600\n");
}

TEST(Files, UsersTextIsNoPath)
{
    EXPECT_EQ(safeFileName("../etc/passwd"), "_.._etc_passwd");
    EXPECT_EQ(safeFileName("sip:a@b"), "sip_a@b");
}

TEST(Toml, NamesTheLineOfAWrongOrUnknownKey)
{
    const Toml file = must(Toml::parse("\xEF\xBB\xBFname = \"a\"\r\nnmae = 3\r\n", "w.toml"));
    EXPECT_EQ(file.text("name"), "a");
    EXPECT_THAT(failureOf(file.finish()).toText(), Has("w.toml:2: error: \"nmae\""));
    const QString text = "a \"b\" \\ \n é";
    EXPECT_EQ(must(Toml::parse(("k = " + Toml::literal(text)).toUtf8(), {})).text("k"), text);
}

TEST(Seal, OpensOnlyWholeAndWithThePassphrase)
{
    const QByteArray plain = QByteArray("0123456789").repeated(250'000);
    const QByteArray sealed = must(seal(plain, "pass phrase"));
    const auto open = [](QByteArray bytes, const char* phrase) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        return unseal(buffer, phrase);
    };
    EXPECT_FALSE(sealed.contains("0123456789"));
    EXPECT_TRUE(must(open(sealed, "pass phrase")) == plain);
    EXPECT_THAT(failureOf(open(sealed, "Pass phrase")).message, Has("passphrase is wrong"));
    // The header is 33 bytes and a block 1 MiB and a tag, so this cuts at the end of a block.
    EXPECT_FALSE(open(sealed.left(33 + 2 * (1048576 + 16)), "pass phrase"));
    QByteArray changed = sealed;
    changed[1'500'000] = char(changed[1'500'000] ^ 1);
    EXPECT_FALSE(open(changed, "pass phrase"));
}

} // namespace mcx::test

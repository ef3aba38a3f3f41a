#include "mo/Tnds.h"
#include "mo/Diff.h"
#include "support/Documents.h"

namespace mcx::test {

FOR_EACH_TYPE(TndsOfType);

TEST_P(TndsOfType, ComesBackFromEveryForm)
{
    const mo::Node mos = mapped(complete(name())).mos;
    for (const mo::Syntax syntax : {mo::Syntax::Xml, mo::Syntax::Wbxml})
        for (const mo::Nesting nesting : {mo::Nesting::Nested, mo::Nesting::Flat}) {
            const mo::Node back = must(mo::readTnds(mo::writeTnds(mos, syntax, nesting)));
            EXPECT_TRUE(mo::differences(mos, back).empty());
            EXPECT_EQ(back.child(name())->identifier(), type().moIdentifier);
        }
}

FOR_EACH_TYPE(ReferenceTnds);

TEST_P(ReferenceTnds, IsValidAgainstTheDtd)
{
    NEEDS_SHARED();
    for (const QStringList& form : {QStringList(), QStringList{"--flat"}}) {
        const Ran ran = tool("xmllint", {"--noout", "--nonet", "--dtdvalid", "dm-ddf-1.2.reconstructed.dtd", "-"},
                             cli(QStringList{"convert", completeFile(name())} + form).out, sharedPath("dm/dtd"));
        EXPECT_EQ(ran.code, 0) << ran.err.toStdString();
    }
}

TEST(Tnds, ReadsTheFlatListOfARealClient)
{
    const mo::Node tops = must(mo::readTnds(R"(<MgmtTree><VerDTD>1.2</VerDTD>
        <Node><NodeName>r</NodeName><Path>./q</Path><RTProperties><Format><int/></Format></RTProperties><Value>5</Value></Node>
        <Node><NodeName>q</NodeName><RTProperties><Format><node/></Format></RTProperties><Value>r/e</Value></Node>
        <Node><NodeName>e</NodeName><Path>q</Path><RTProperties><Format><chr/></Format></RTProperties></Node></MgmtTree>)"));
    EXPECT_EQ(leavesOf(tops), (Leaves{{"q/r", "5"}, {"q/e", ""}}));
}

TEST(Tnds, RefusesWhatIsAmbiguous)
{
    const QByteArray leaf = "<Node><NodeName>a</NodeName><Value>1</Value></Node>\n";
    EXPECT_THAT(failureOf(mo::readTnds("<MgmtTree>" + leaf + leaf + "</MgmtTree>")).toText(), Has("twice"));
    EXPECT_EQ(
        failureOf(mo::readTnds("<MgmtTree>" + leaf + "<Node><NodeName>b</NodeName><Path>a</Path></Node></MgmtTree>"))
            .line,
        2);
    EXPECT_FALSE(mo::readTnds("<MgmtTree><Node><NodeName>../a</NodeName></Node></MgmtTree>"));
}

TEST(Diff, ComparesAReadBackByType)
{
    const auto holds = [](const char* found, mo::Format format, const char* wanted) {
        return mo::holdsValue(mo::Node("a", mo::Format::Chr, found), mo::Node("a", format, wanted));
    };
    EXPECT_TRUE(holds("007", mo::Format::Int, "7"));
    EXPECT_TRUE(holds("TRUE", mo::Format::Bool, "true"));
    EXPECT_TRUE(holds("0", mo::Format::Bool, "false"));
    EXPECT_FALSE(holds("", mo::Format::Int, "0"));
    EXPECT_FALSE(holds("", mo::Format::Bool, "false"));
    EXPECT_FALSE(holds("007", mo::Format::Chr, "7"));
}

TEST(Wbxml, TndsAgreesWithLibwbxml)
{
    const Scratch scratch;
    const mo::Node mos = mapped(complete("mcptt-user-profile")).mos;
    ASSERT_EQ(tool("wbxml2xml", {"-m", "0", "-o", scratch.path("a.xml"),
                                 scratch.write("a.wbxml", mo::writeTnds(mos, mo::Syntax::Wbxml))})
                  .code,
              0);
    EXPECT_EQ(leavesOf(must(mo::readTnds(contentOf(scratch.path("a.xml"))))), leavesOf(mos));

    ASSERT_EQ(tool("xml2wbxml", {"-v", "1.2", "-o", scratch.path("b.wbxml"), scratch.path("a.xml")}).code, 0);
    EXPECT_EQ(leavesOf(must(mo::readTnds(contentOf(scratch.path("b.wbxml"))))), leavesOf(mos));
}

TEST(Wbxml, RefusesEveryTruncation)
{
    const QByteArray whole = mo::writeTnds(mapped(complete("mcptt-ue-config")).mos, mo::Syntax::Wbxml);
    for (qsizetype size = 1; size < whole.size(); ++size)
        EXPECT_FALSE(mo::decodeWbxml(whole.left(size))) << size;
}

} // namespace mcx::test

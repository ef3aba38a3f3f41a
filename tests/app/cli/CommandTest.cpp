#include "base/Files.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

/// The real programs: one command listens, and a virtual UE with a tree on disk calls it.
struct RealSession {
    RealSession(const ExampleWorkspace& workspace, const QStringList& command, const QStringList& ueOptions = {},
                size_t row = 0)
    {
        Running server(
            programPath("mcxconf"),
            command + QStringList{"--listen", "127.0.0.1:0", "--count", "1", "--json", "-w", workspace.folder.path()});
        const QJsonObject listening = server.event();
        EXPECT_EQ(listening["event"], "listening");
        EXPECT_EQ(workspace
                      .run({"account", workspace.imei(row).toString(), "--url", listening["url"].toString(), "-o",
                            workspace.path("account.json")})
                      .code,
                  0);
        ue =
            tool(programPath("mcxconf-ue"),
                 QStringList{"--account", workspace.path("account.json"), "--state", workspace.path("ue")} + ueOptions);
        result = server.event();
        ended = server.finish();
        dump = tool(programPath("mcxconf-ue"), {"--state", workspace.path("ue"), "--dump"}).out;
    }

    Ran ue;
    QJsonObject result;
    Ran ended;
    QByteArray dump;
};

} // namespace

TEST(Commands, WrongUsageIsTwoAndBadInputIsOne)
{
    for (const QStringList& arguments : {QStringList(),
                                         {"frobnicate"},
                                         {"convert"},
                                         {"convert", "a", "--format", "pdf"},
                                         {"new", "recipe"},
                                         {"push"},
                                         {"fleet"},
                                         {"push", "--listen", "nowhere"},
                                         {"push", "--listen", ":0", "--count", "0"},
                                         {"explain"},
                                         {"account", "1"}})
        EXPECT_EQ(cli(arguments).code, 2) << arguments.join(' ').toStdString();
    EXPECT_EQ(cli({"--help"}).code, 0);
    const Ran missing = cli({"convert", "no such.xml"});
    EXPECT_EQ(missing.code, 1);
    EXPECT_THAT(missing.err, Has("no such.xml: error: Cannot read the file"));
    EXPECT_THAT(cli({"fleet", "list", "-w", Scratch().path()}).err, Has("not a workspace"));
}

TEST(Commands, ExplainSaysThatAWorkspaceSendsNoExtensions)
{
    const ExampleWorkspace site;
    const QString group = site.file("documents/groups/command.xml");
    EXPECT_THAT(cli({"explain", group}).err, Has("extensions = false"));
    EXPECT_THAT(cli({"explain", site.file("documents/ue-initial.xml")}).err, Not(Has("extensions")));
    replaceIn(site.folder.settingsFile(), "extensions = false", "extensions = true");
    EXPECT_THAT(cli({"explain", group}).err, Not(Has("extensions")));
}

TEST(Commands, ValidateAndConvertKeepTheirShapes)
{
    const Scratch scratch;
    const QString file = scratch.write(
        "a.xml", edited(complete("mcptt-ue-config"), {"common/private-call/Max-Simul-Call-N10=5", "name=a\\b"})
                     ->source()
                     .bytes());
    EXPECT_THAT(QString(cli({"validate", scratch.path()}).out),
                Has(QRegularExpression("^.*/a\\.xml:\\d+: error: .* \\[out-of-range\\]\\n$")));
    const QJsonObject finding = cli({"validate", "--json", file}).array().at(0).toObject();
    for (const char* key : {"file", "line", "path", "severity", "code", "message"})
        EXPECT_TRUE(finding.contains(key)) << key;

    EXPECT_EQ(cli({"convert", file, "-o", scratch.path("out")}).code, 1);
    EXPECT_FALSE(QFile::exists(scratch.path("out")));
    const Ran sound = cli({"convert", file, "--keep-going", "--format", "list"});
    EXPECT_EQ(sound.code, 1);
    EXPECT_THAT(sound.out, testing::AllOf(Has("mcptt-ue-config/Name\tchr\ta\\\\b\n"), Not(Has("MaxCallN10"))));

    const QString warned = scratch.write("b.xml", edited(complete("mcptt-ue-config"), {"-@domain"})->source().bytes());
    EXPECT_EQ(cli({"validate", warned}).code, 0);
    EXPECT_EQ(cli({"validate", "--strict", warned}).code, 1);
    EXPECT_EQ(cli({"convert", warned, "--format", "json"}).array().size(),
              leavesOf(complete("mcptt-ue-config")).size());
}

TEST(Commands, AnMoGoesBackToDocumentsThatDoNotDiffer)
{
    const ExampleWorkspace workspace;
    const QString mos = workspace.path("mos.wbxml");
    ASSERT_EQ(
        workspace.run({"convert", "--device", workspace.imei().toString(), "--format", "wbxml", "--flat", "-o", mos})
            .code,
        0);
    const QStringList back{"to-xcap",  mos,           "-o",    workspace.path("back"),
                           "--domain", "example.net", "--set", "OnNetwork/MaxAffiliationsN2=4"};
    ASSERT_EQ(cli(back).code, 0);
    EXPECT_EQ(filesBelow(workspace.path("back"), ".xml").size(), 13);
    EXPECT_THAT(contentOf(workspace.path("back/mcptt-ue-config.xml")), Has("domain=\"example.net\""));
    EXPECT_THAT(contentOf(workspace.path("back/mcptt-user-profile-1.xml")), Has("<MaxAffiliationsN2>4<"));
    EXPECT_EQ(cli({"diff", mos, workspace.path("back")}).code, 0);
    EXPECT_THAT(cli(back).err, Has("exists already"));

    replaceIn(workspace.path("back/mcptt-user-profile-1.xml"), "<Status>true", "<Status>false");
    const Ran difference = cli({"diff", mos, workspace.path("back")});
    EXPECT_EQ(difference.code, 1);
    EXPECT_EQ(difference.out, "mcptt-user-profile/Status: \"true\" -> \"false\"\n");
}

TEST(Commands, FixRewritesInPlaceAndListsEachChange)
{
    const Scratch scratch;
    const QByteArray clean = "\xEF\xBB\xBF" + replaced(contentOf(completeFile("mcs-ue-init-config")), "\n", "\r\n");
    const QString file = scratch.write("a.xml", replaced(clean, "HPLMN", "HPLM"));
    EXPECT_THAT(cli({"fix", file}).out, Has("fixed: <HPLM> should be written <HPLMN>"));
    EXPECT_EQ(contentOf(file), clean);
}

TEST(Commands, InitNeverOverwritesAndDemoVerifies)
{
    const Scratch scratch;
    EXPECT_EQ(cli({"init", scratch.path("w")}).code, 0);
    EXPECT_EQ(cli({"validate", scratch.path("w")}).code, 0);
    EXPECT_EQ(cli({"init", scratch.path("w"), "--example"}).code, 1);
    const Ran demo = cli({"demo"});
    EXPECT_EQ(demo.code, 0);
    EXPECT_THAT(demo.out,
                testing::AllOf(Has(": verified."), Has(": unchanged."), Has("sip:dispatch@fire.example.org")));
}

TEST(Commands, PushReadRestoreAndHistoryWithTheRealPrograms)
{
    const ExampleWorkspace workspace;
    EXPECT_EQ(RealSession(workspace, {"push", "--dry-run"}).result["changes"].toArray().size(),
              workspace.wanted().size());
    const RealSession first(workspace, {"push", "--trace", workspace.path("trace")}, {"--wbxml"});
    EXPECT_EQ(first.result["outcome"], "verified");
    EXPECT_EQ(first.result["imei"], workspace.imei().toString());
    EXPECT_EQ(first.ended.code, 0);
    EXPECT_THAT(first.ended.err, Has("account-address"));
    EXPECT_THAT(first.dump,
                Has("./MCS/mcptt-user-profile/1/Common/MCPTTUserID\tchr\tsip:e11-crew1@fire.example.org\n"));
    EXPECT_THAT(contentOf(workspace.path("trace")), Has("<LocURI>./MCS/mcs-group</LocURI>"));
    EXPECT_EQ(tool("stat", {"-c", "%a", workspace.path("account.json")}).out, "600\n");

    const RealSession second(workspace, {"push"});
    EXPECT_EQ(second.result["outcome"], "unchanged");
    EXPECT_THAT(second.ue.err, Has(" 0 write commands"));

    workspace.setCell(0, "prose_id", "F1AE000000EE");
    EXPECT_EQ(RealSession(workspace, {"read", "-o", workspace.path("read")}).result["changes"].toArray().at(0)["after"],
              "F1AE000000EE");
    const RealSession asDocuments(workspace, {"read", "-o", workspace.path("read"), "--documents"});
    EXPECT_EQ(cli({"diff", workspace.path("read/352099001000013.xml"), workspace.path("read/352099001000013")}).code,
              0);

    EXPECT_EQ(RealSession(workspace, {"push"}, {"--fault", "forget"}).ended.code, 3);
    EXPECT_EQ(RealSession(workspace, {"push"}, {"--fault", "corrupt"}).ended.code, 4);
    EXPECT_EQ(RealSession(workspace, {"restore"}).dump, second.dump);

    QStringList outcomes;
    for (const QJsonValue entry : workspace.run({"history", "--json"}).array())
        outcomes.append(entry["outcome"].toString());
    EXPECT_THAT(outcomes, ElementsAre("previewed", "verified", "unchanged", "previewed", "previewed", "restored",
                                      "partial", "verified"));
    EXPECT_THAT(workspace.run({"history", "--csv"}).out, Has("time,imei,user,operator,link,action,outcome"));
}

TEST(Commands, AStrangerIsReportedAndDoesNotCount)
{
    const ExampleWorkspace workspace;
    Running server(programPath("mcxconf"),
                   {"push", "--listen", "127.0.0.1:0", "--count", "1", "--json", "-w", workspace.folder.path()});
    const QByteArray account =
        workspace.run({"account", workspace.imei().toString(), "--url", server.event()["url"].toString()}).out;
    for (const QByteArray& each : {replaced(account, "\"secret\": \"", "\"secret\": \"x"), account})
        tool(programPath("mcxconf-ue"),
             {"--account", workspace.write("account.json", each), "--state", workspace.path("ue")});
    EXPECT_EQ(server.event()["outcome"], "refused");
    EXPECT_EQ(server.event()["outcome"], "verified");
    EXPECT_EQ(server.finish().code, 0);
}

TEST(Commands, PushBySerialToTheVirtualPhone)
{
    const ExampleWorkspace workspace;
    workspace.run(
        {"account", workspace.imei().toString(), "--url", "http://127.0.0.1/dm", "-o", workspace.path("account.json")});
    Running phone(programPath("mcxconf-ue"),
                  {"--account", workspace.path("account.json"), "--state", workspace.path("ue"), "--pty"});
    const QString port = phone.line();
    EXPECT_EQ(workspace.run({"push", "--serial", port, "--json"}).object()["outcome"], "verified");
    EXPECT_EQ(workspace.run({"push", "--serial", port, "--json"}).object()["outcome"], "unchanged");
}

TEST(ReferencePush, AnotherVendorsProfileReachesTheUe)
{
    NEEDS_SHARED();
    const ExampleWorkspace workspace;
    workspace.write("workspace/documents/theirs.xml",
                    contentOf(sharedPath("samples/vectorcore/mcptt_user_profile.xml")));
    workspace.setCell(11, column::User, "sip:mcptt-user@ims.mnc01.mcc001.3gppnetwork.org");
    const RealSession session(workspace, {"push"}, {}, 11);
    EXPECT_EQ(session.result["outcome"], "verified");
    EXPECT_THAT(session.dump, Has("/1/OnNetwork/MCPTTGroupList/1/Entry/"
                                  "MCPTTGroupID\tchr\tsip:mcptt-group@ims.mnc01.mcc001.3gppnetwork.org\n"));
}

} // namespace mcx::test

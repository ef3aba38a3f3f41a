#include "base/Files.h"
#include "editing/Renaming.h"
#include "support/Service.h"

namespace mcx::test {

TEST(Rename, MatchesWholeHostsAndNeverAPartOfAName)
{
    const Renaming renamed = must(Renaming::of("fire.org", "new.net"));
    for (const char* pattern :
         {"#", "sip:a@#", "sip:{{ user }}@#;transport=tcp", "https://#:8443/fire.org", "https://a:b@#", "sip:#"})
        for (const char* host : {"fire.org", "FIRE.org"})
            EXPECT_EQ(renamed(QString(pattern).replace('#', host)), QString(pattern).replace('#', "new.net"));
    for (const QString other :
         {"cms.fire.org", "sip:a@cms.fire.org", "sip:a@fire.org.uk", "sip:a@bonfire.org", "sip:fire.org@b",
          "sip:fire.org;x@b", "https://a/fire.org", "Write to a@fire.org", "fireXorg"})
        EXPECT_EQ(renamed(other), other);
}

TEST(Rename, AnIdentityChangesInDocumentsAndCellsAndNothingElseDoes)
{
    const ExampleWorkspace workspace;
    workspace.setCell(0, column::User, person("e11-officer2"));
    auto expected = filesOf(workspace.folder.path());
    for (QByteArray& content : expected)
        content.replace("sip:e11-officer@", "sip:watch@");
    ASSERT_EQ(workspace.run({"rename", person("e11-officer"), person("watch")}).code, 0);
    EXPECT_TRUE(filesOf(workspace.folder.path()) == expected);
}

TEST(Rename, ADomainChangesInTheSettingsTooButNotTheHostsBelowIt)
{
    const ExampleWorkspace workspace;
    ASSERT_EQ(workspace.run({"rename", "fire.example.org", "brigade.test"}).code, 0);
    EXPECT_EQ(cli({"validate", "--strict", workspace.folder.path()}).code, 0);
    EXPECT_THAT(workspace.wanted().values(),
                testing::IsSupersetOf({"sip:station-north@brigade.test", "https://cms.fire.example.org"}));
    EXPECT_THAT(workspace.wanted().values().filter("@fire.example.org"), IsEmpty());
}

TEST(Rename, RewritesTheCellsThatATemplateBuildsTheNameFrom)
{
    const ExampleWorkspace workspace;
    ASSERT_EQ(workspace.run({"rename", person("station-south"), person("station-harbour")}).code, 0);
    EXPECT_EQ(contentOf(workspace.folder.fleetFile()).count(",harbour,"), 5);
    EXPECT_THAT(groupsIn(workspace.wanted(5)), testing::Contains("station-harbour"));
}

TEST(Rename, RefusesAndSaysWhy)
{
    const ExampleWorkspace workspace;
    const auto refusal = [&](const QString& from, const QString& to) {
        const auto before = filesOf(workspace.folder.path());
        const Ran ran = workspace.run({"rename", from, to});
        EXPECT_EQ(ran.code, 1);
        EXPECT_TRUE(filesOf(workspace.folder.path()) == before);
        return ran.err;
    };
    EXPECT_THAT(refusal(person("station-south"), person("harbour")), Has("station-{{station}}"));
    EXPECT_THAT(refusal(person("dispatch"), person("command")), Has("would become one"));
    EXPECT_THAT(refusal(person("dispatch"), person("mcptt")), Has("a server"));
    EXPECT_THAT(refusal(person("mcdata"), person("command")), Has("a server"));
    EXPECT_THAT(refusal("example.org", "example.net"), Has("whole names"));
    EXPECT_THAT(refusal("south", "harbour"), Has("whole names"));
    EXPECT_THAT(refusal(person("dispatch"), "alarm"), Has("both be identities"));
    replaceIn(workspace.file("documents/ue-initial.xml"), "https://proxy.", "https://{{station}}.");
    EXPECT_THAT(refusal(person("station-south"), person("station-harbour")), Has("https://harbour.fire.example.org"));
}

TEST(Rename, KeepsAFilesEncodingAndMovesADocumentThatCameByXcap)
{
    const ExampleWorkspace workspace;
    const QString folder =
        "documents/xcap/org.3gpp.mcptt.user-profile/users/sip%3A#@fire.example.org/user-profile~.xml";
    const QString profile = workspace.file("documents/mcptt/control-profile.xml");
    const QString text = QString(contentOf(profile)).replace("UTF-8", "UTF-16").replace("\n", "\r\n");
    const Encoding utf16{"UTF-16LE", true};
    QFile::remove(profile);
    workspace.write("workspace/" + QString(folder).replace('#', "control"), utf16.encode(text));
    ASSERT_EQ(workspace.run({"rename", person("control"), person("desk")}).code, 0);
    EXPECT_TRUE(contentOf(workspace.file(QString(folder).replace('#', "desk")))
                == utf16.encode(QString(text).replace("sip:control@", "sip:desk@")));
}

TEST(Replace, GivesTheRowToAnotherHandsetAndShutsTheOldOneOut)
{
    ExampleStation site;
    ue::Handset lost = site.handset();
    const Leaves before = site.wanted();
    ASSERT_EQ(site.run({"fleet", "replace", site.imei().toString(), NewImei}).code, 0);
    EXPECT_EQ(site.imei().toString(), NewImei);
    EXPECT_EQ(site.wanted(), before);
    EXPECT_THAT(said(site.push(lost)), Has("was ended"));

    ASSERT_EQ(site.run({"undo"}).code, 0);
    EXPECT_FALSE(site.push(lost).authenticated);
}

TEST(Replace, TakesASpareButNobodysHandset)
{
    const ExampleWorkspace workspace;
    const QStringList command{"fleet", "replace", workspace.imei().toString(), workspace.imei(1).toString()};
    EXPECT_THAT(workspace.run(command).err, Has("in the fleet already"));
    workspace.setCell(0, column::InstanceId, "urn:uuid:00000000-0000-1000-8000-000000000001");
    workspace.setCell(1, column::User, "");
    ASSERT_EQ(workspace.run(command).code, 0);
    const QJsonArray fleet = workspace.run({"fleet", "list", "--json"}).array();
    EXPECT_EQ(fleet.size(), 11);
    EXPECT_EQ(fleet[0]["imei"], command.back());
    EXPECT_EQ(fleet[0]["user"], person("e11-crew1"));
    EXPECT_EQ(fleet[0]["instance_id"], "");
    EXPECT_THAT(workspace
                    .run({"enrol", command[2], "--user", person("x"), "--role", "firefighter", "--set", "name=X",
                          "--set", "station=north", "--set", "prose_id=000000000099"})
                    .err,
                Has("when it was lost"));
}

} // namespace mcx::test

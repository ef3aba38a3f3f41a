#include "support/ExampleXcapServer.h"

namespace mcx::test {
namespace {

const QString CrewTemplate = "documents/roles/firefighter/mcptt-profile.xml";
const QString SecondAlias = uri::CrewProfile + uri::Aliases + "/alias-entry%5b@index=%222%22%5d";

struct CrewAtServer : ExampleXcapServer {
    CrewAtServer() { token = tokenFor(uri::Crew); }
    Curled addAlias(const QByteArray& text) const
    {
        return put(SecondAlias, "xcap-el", "<alias-entry index=\"2\">" + text + "</alias-entry>");
    }
};

} // namespace

TEST(OwnAliases, AnUnchangedProfileThatAUserWritesStoresNothing)
{
    const CrewAtServer site;
    const QByteArray stamp = site.folder.stamp();
    EXPECT_EQ(site.rewrite(uri::CrewProfile, "<Status>", "<Status>").status, 200);
    EXPECT_EQ(site.folder.stamp(), stamp);
}

TEST(OwnAliases, TheUserStillFollowsTheTemplateAndTheFleet)
{
    const CrewAtServer site;
    const Leaves colleague = site.wanted(1);
    const Curled added = site.addAlias("R&amp;D 's \\ \"x\"");
    EXPECT_EQ(added.status, 201);
    EXPECT_EQ(site.get(uri::CrewProfile).tag, added.tag);
    EXPECT_EQ(site.wanted(1), colleague);

    site.setCell(0, "name", "Renamed");
    replaceIn(site.file(CrewTemplate), "<Status>true", "<Status>false");
    EXPECT_THAT(site.get(uri::CrewProfile).body, testing::AllOf(Has("<Status>false"), Has(">Renamed</alias-entry>")));
    EXPECT_EQ(site.wanted()["mcptt-user-profile/Status"], "false");
    EXPECT_THAT(site.wanted().values(), testing::Contains("R&D 's \\ \"x\""));
}

TEST(OwnAliases, ReachABundleAndMakeOnlyThatHandsetChange)
{
    const CrewAtServer site;
    ASSERT_EQ(site.run({"export", "-o", site.path("before.zip")}).code, 0);
    ASSERT_EQ(site.addAlias("Nozzle").status, 201);
    const QJsonArray changed = site.run({"changes", "--since", site.path("before.zip"), "--json"}).array();
    ASSERT_EQ(changed.size(), 1);
    EXPECT_EQ(changed[0]["user"].toString(), uri::Crew);
    ASSERT_EQ(site.run({"export", "-o", site.path("after.zip")}).code, 0);
    EXPECT_THAT(cli({"diff", site.path("before.zip"), site.path("after.zip")}).out, Has("Nozzle"));
}

TEST(OwnAliases, AreHeldToTheServicesShortestLengthAndToALimit)
{
    const CrewAtServer site;
    EXPECT_THAT(site.addAlias("ab").body, testing::AllOf(Has("<constraint-failure"), Has("at least 3")));
    EXPECT_EQ(site.addAlias(QByteArray(9000, 'a')).status, 409);
    EXPECT_EQ(site.addAlias("abc").status, 201);
}

TEST(OwnAliases, CarryNothingElseIntoTheProfile)
{
    const CrewAtServer site;
    EXPECT_EQ(site.addAlias("abc<Status>false</Status>").status / 100, 4);
    EXPECT_EQ(site.addAlias("{{prose_id}}").status, 403);
    EXPECT_FALSE(QFile::exists(site.file("aliases.toml")));
}

TEST(OwnAliases, FollowARenamedUserAndAreReportedOnceNobodyHasThem)
{
    const CrewAtServer site;
    ASSERT_EQ(site.addAlias("Nozzle").status, 201);
    ASSERT_EQ(site.run({"rename", uri::Crew, "sip:nozzle@fire.example.org"}).code, 0);
    EXPECT_THAT(site.wanted().values(), testing::Contains("Nozzle"));
    EXPECT_THAT(cli({"validate", site.folder.path()}).out, Not(Has("aliases.toml")));
    site.setCell(0, "user", "sip:successor@fire.example.org");
    EXPECT_THAT(site.wanted().values(), Not(testing::Contains("Nozzle")));
    EXPECT_THAT(cli({"validate", site.folder.path()}).out, Has("aliases.toml:"));
}

TEST(OwnAliases, CanBeForbidden) // TS 24.484 clause 8.3.2.11
{
    CrewAtServer site;
    site.restartWith("[permissions]\nown_aliases = false\n");
    EXPECT_EQ(site.addAlias("Nozzle").status, 403);
    site.restartWith("[permissions]\nown_aliases = false\nexcept = ['" + uri::Crew.toUtf8() + "']\n");
    EXPECT_EQ(site.addAlias("Nozzle").status, 201);
}

TEST(OwnAliases, AProfileThatLeftItsTemplateIsReported)
{
    const ExampleXcapServer site;
    EXPECT_THAT(cli({"validate", site.folder.path()}).out, Not(Has("[detached]")));
    ASSERT_EQ(site.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>9</Priority>").status, 200);
    EXPECT_THAT(cli({"validate", site.folder.path()}).out,
                testing::AllOf(Has("[detached]"), Has("roles/firefighter/mcptt-profile.xml")));
}

TEST(OwnAliases, ThoseOfFormatOneStillApply)
{
    const ExampleWorkspace site;
    QFile::copy(sourcePath("tests/data/format-1/aliases.toml"), site.file("aliases.toml"));
    EXPECT_THAT(site.wanted().values(), testing::IsSupersetOf({"Engine 11 Crew 1", "Zoë & Co"}));
}

} // namespace mcx::test

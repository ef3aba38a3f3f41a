#include "support/ExampleXcapServer.h"

namespace mcx::test {
namespace {

const QString CrewPattern = "documents/roles/firefighter/mcptt-profile.xml";

/// The example, and a CMS that has its fleet and no document.
struct Publishing : testing::Test {
    Publishing()
    {
        for (const QString& file : cms.folder.documentFiles())
            QFile::remove(file);
    }
    Ran xcap(const QStringList& arguments) const { return office.run(QStringList{"xcap"} + arguments + loginTo(cms)); }

    ExampleWorkspace office;
    ExampleXcapServer cms;
};

} // namespace

TEST_F(Publishing, GivesTheServerAllThatEachHandsetGets)
{
    const Ran published = xcap({"publish"});
    ASSERT_EQ(published.code, 0) << published.err.toStdString();
    EXPECT_THAT(published.err, Not(Has("[skipped]")));
    for (const size_t row : {0U, 4U, 11U})
        EXPECT_EQ(cms.wanted(row), office.wanted(row));
    for (const QString& file : cms.folder.documentFiles())
        EXPECT_FALSE(must(Document::load(file))->isTemplate()) << file.toStdString();
    EXPECT_EQ(cms.folder.documentFiles()
                  .filter(QRegularExpression("admin@fire.example.org/DEFAULT-MC(PTT|PTT-INITIAL|Video|Data)-UE.xml"))
                  .size(),
              4);
    EXPECT_THAT(xcap({"publish"}).out, Has("Created: 0, replaced: 0, deleted: 0"));
}

TEST_F(Publishing, FollowsTheTemplateAndTheFleet)
{
    ASSERT_EQ(xcap({"publish"}).code, 0);
    replaceIn(office.file(CrewPattern), "<Status>true", "<Status>false");
    EXPECT_THAT(xcap({"publish"}).out, Has("Created: 0, replaced: 8, deleted: 0"));
    EXPECT_THAT(cms.get(uri::CrewProfile).body, Has("<Status>false"));

    office.setCell(0, "prose_id", "");
    const Ran faulty = xcap({"publish"});
    EXPECT_THAT(faulty.err, testing::AllOf(Has("[skipped]"), Has("e11-crew1")));
    EXPECT_THAT(faulty.out, Has("deleted: 0"));

    must(office.folder.changeFleet([&](Fleet& fleet) {
        fleet.remove({office.imei(0)});
        return Result<>();
    }));
    EXPECT_THAT(xcap({"publish"}).out, Has("deleted: 3"));
    EXPECT_EQ(cms.get(uri::CrewProfile).status, 404);
}

TEST_F(Publishing, AMissingFleetEmptiesNothing)
{
    ASSERT_EQ(xcap({"publish"}).code, 0);
    QFile::remove(office.folder.fleetFile());
    EXPECT_THAT(xcap({"publish"}).out, Has("Created: 0, replaced: 0, deleted: 0"));
}

TEST_F(Publishing, APullNeverOverwritesATemplate)
{
    ASSERT_EQ(xcap({"publish"}).code, 0);
    const QByteArray stamp = office.folder.stamp();
    EXPECT_EQ(xcap({"pull"}).code, 0);
    EXPECT_EQ(xcap({"pull", "--user", uri::Crew}).code, 0);
    ASSERT_EQ(cms.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>9</Priority>").status, 200);
    EXPECT_THAT(xcap({"pull"}).err, Has("[changed-on-both-sides]"));
    EXPECT_EQ(xcap({"pull", "--prefer", "workspace"}).code, 0);
    EXPECT_EQ(office.folder.stamp(), stamp);
    EXPECT_THAT(xcap({"publish"}).out, Has("replaced: 1,"));

    const Leaves colleague = office.wanted(1);
    ASSERT_EQ(cms.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>9</Priority>").status, 200);
    EXPECT_EQ(xcap({"pull", "--prefer", "server"}).code, 0);
    EXPECT_EQ(office.wanted(0), cms.wanted(0));
    EXPECT_EQ(office.wanted(1), colleague);
    EXPECT_THAT(xcap({"publish"}).out, Has("Created: 0, replaced: 0, deleted: 0"));
}

TEST_F(Publishing, AUeTemplateGoesToEachUe)
{
    replaceIn(office.file("documents/ue-initial.xml"), "Example Fire Service radios", "Radio of {{name}}");
    const Ran published = xcap({"publish", "--master-user", "sip:ops@fire.example.org"});
    ASSERT_EQ(published.code, 0) << published.err.toStdString();
    EXPECT_THAT(cms.get(uri::Initials + "sip:" + uri::CrewUe + '/' + uri::CrewUe).body,
                Has("Radio of Engine 11 Crew 1<"));
    EXPECT_EQ(cms.wanted(4), office.wanted(4));
    EXPECT_EQ(cms.folder.documentFiles().filter("ops@fire.example.org/DEFAULT-").size(), 3);
}

TEST(DocumentsAsFiles, AreFilledAndGiveTheDevicesTree)
{
    const ExampleWorkspace site;
    replaceIn(site.folder.settingsFile(), "\"needed\"", "\"all\"");
    replaceIn(site.folder.settingsFile(), "extensions = false", "extensions = true");
    const QStringList convert{"convert", "--device", site.imei().toString(), "--format", "xcap"};
    EXPECT_EQ(site.run(convert).code, 2);
    ASSERT_EQ(site.run(convert + QStringList{"-o", site.path("out")}).code, 0);
    const QStringList files = filesBelow(site.path("out"), ".xml");
    EXPECT_EQ(leavesOf(cli(QStringList{"convert", "--format", "list", "--user", uri::Crew} + files).out),
              site.wanted());
    EXPECT_EQ(site.run(convert + QStringList{"-o", site.file("documents")}).code, 1);

    site.setCell(0, "prose_id", "");
    EXPECT_EQ(site.run(convert + QStringList{"-o", site.path("none")}).code, 1);
    EXPECT_FALSE(QFile::exists(site.path("none")));
}

} // namespace mcx::test

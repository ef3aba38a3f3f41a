#include "base/Files.h"
#include "support/ExampleStation.h"

// UserMistakes of the hand that would otherwise do harm without a word.
namespace mcx::test {

TEST(UserMistakes, AMistypedRoleDoesNotTakeAUesProfilesAway)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    const Leaves before = held(handset);
    site.setCell(0, column::Role, "firefigther");
    const Report report = site.push(handset);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(firstError(report.findings)->message, Has("firefighter, officer"));
    EXPECT_EQ(held(handset), before);
}

TEST(UserMistakes, AnImportThatIsEmptyOrGarbledIsRefused)
{
    const ExampleWorkspace workspace;
    const QByteArray before = contentOf(workspace.folder.fleetFile());
    const QByteArray head = "imei,user,name\n490154203237518,sip:a@example.org,";
    for (const QByteArray& sheet :
         QByteArrayList{"imei,user\n", head + "\xD0\xF3\xE4\xE8", head + "Zo\xC3\xAB \xFF", head + "a\x1B[0m"})
        EXPECT_EQ(workspace.run({"fleet", "import", "--replace", workspace.write("new.csv", sheet)}).code, 1)
            << sheet.toStdString();
    EXPECT_EQ(contentOf(workspace.folder.fleetFile()), before);
}

TEST(UserMistakes, AnEmptiedSettingsFileIsNotTakenForTheDefaults)
{
    const ExampleWorkspace workspace;
    must(writeFile(workspace.folder.settingsFile(), {}));
    EXPECT_EQ(failureOf(Folder::open(workspace.folder.path())).code, code::BadSetting);
}

TEST(UserMistakes, AnOutputNeverReplacesItsInput)
{
    const ExampleWorkspace workspace;
    const QByteArray stamp = workspace.folder.stamp();
    const QString document = workspace.file("documents/ue-initial.xml");
    EXPECT_EQ(cli({"convert", document, "-o", workspace.file("documents/./ue-initial.xml")}).code, 2);
    EXPECT_EQ(workspace.run({"export", "-o", workspace.folder.fleetFile()}).code, 1);
    EXPECT_EQ(workspace.folder.stamp(), stamp);
}

TEST(UserMistakes, NothingAtAllIsNoSuccess)
{
    const ExampleWorkspace workspace;
    must(makeFolder(workspace.path("empty")));
    EXPECT_THAT(cli({"diff", workspace.path("empty"), workspace.file("documents/ue-initial.xml")}).out, Has("T100"));
    Running push(programPath("mcxconf"),
                 {"push", "-w", workspace.folder.path(), "--listen", "127.0.0.1:0", "--count", "3", "--json"});
    push.event();
    push.process.terminate();
    EXPECT_EQ(push.finish().code, 1);
}

TEST(UserMistakes, AnInvisibleCharacterIsShownInTheMessage)
{
    EXPECT_EQ(inQuotes("2\u00A0"), "\"2\\u00A0\"");
    EXPECT_EQ(must(Imei::parse("４９０１５４２０３２３７５１８")).toString(), "490154203237518");
}

} // namespace mcx::test

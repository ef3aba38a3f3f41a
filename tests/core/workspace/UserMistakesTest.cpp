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
    const Scratch scratch;
    const QString document = scratch.write("a.xml", cli({"new", "mcptt-ue-config"}).out);
    const QByteArray before = contentOf(document);
    EXPECT_EQ(cli({"convert", document, "-o", scratch.path("./a.xml")}).code, 2);
    EXPECT_EQ(contentOf(document), before);
}

TEST(UserMistakes, NoOutputReplacesKeysABackupOrAWorkspaceFile)
{
    const ExampleWorkspace workspace;
    const ExampleWorkspace other;
    workspace.useFormatOne();
    workspace.useModel("format = 1");
    workspace.run({"keys", "public"});
    other.run({"keys", "backup", "-o", other.path("plain")});
    other.run({"keys", "backup", "-o", other.path("sealed"), "--passphrase-file", other.write("p", "x")});
    QFile::link(workspace.folder.fleetFile(), workspace.path("link"));

    const QString imei = workspace.imei().toString();
    const QString document = other.file("documents/mcptt/ue-config.xml");
    const QString ddf = other.write("a.ddf", cli({"model", "export-ddf"}).out);
    const QStringList here{"-w", workspace.folder.path()};
    const std::vector<QStringList> commands{QStringList{"export"} + here,
                                            QStringList{"export", "--passphrase-file", other.write("q", "y")} + here,
                                            QStringList{"keys", "backup"} + here,
                                            QStringList{"keys", "public"} + here,
                                            QStringList{"account", imei, "--url", "http://127.0.0.1/"} + here,
                                            QStringList{"convert", "--device", imei} + here,
                                            QStringList{"fleet", "report"} + here,
                                            QStringList{"history", "export"} + here,
                                            QStringList{"push", "--serial", "none", "--trace"} + here,
                                            {"model", "export-ddf"},
                                            {"model", "import-ddf", ddf, "--name", "x", "--overwrite"},
                                            {"convert", document},
                                            {"fix", document},
                                            {"new", "mcs-group"}};
    for (const QString& file : {workspace.file(".mcxconf/keys.json"), workspace.folder.settingsFile(),
                                workspace.path("link"), workspace.file("documents/ue-initial.xml"),
                                workspace.folder.modelFile("radio"), other.path("plain"), other.path("sealed")})
        for (QStringList command : commands) {
            if (command.contains("--overwrite") && file.contains(u"models/"))
                continue;
            const QByteArray before = contentOf(file);
            if (command.contains("--trace"))
                command.insert(4, file);
            else
                command.append({"-o", file});
            const Ran ran = cli(command);
            EXPECT_TRUE(ran.code == 1 && ran.err.contains("[cannot-write]")) << command.join(' ').toStdString();
            ASSERT_TRUE(contentOf(file) == before) << command.join(' ').toStdString();
        }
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

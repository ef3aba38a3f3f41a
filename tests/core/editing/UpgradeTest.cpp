#include "base/Encoding.h"
#include "base/Files.h"
#include "support/ExampleStation.h"
#include "support/Service.h"

namespace mcx::test {

TEST(Upgrade, FormatOneWarnsWhereFormatTwoRefuses)
{
    const ExampleWorkspace workspace;
    keepMembersByHand(workspace);
    workspace.useFormatOne();
    workspace.setCell(0, column::User, "sip:newcomer@fire.example.org");
    const Leaves before = workspace.wanted();
    const QStringList exporting{"export", "-o", workspace.path("b.zip")};
    EXPECT_EQ(workspace.run({"validate"}).code, 0);
    EXPECT_THAT(workspace.run(exporting).out, Has("Not ready, and must not be issued: 1"));
    EXPECT_EQ(workspace.run({"ready"}).code, 1);

    EXPECT_THAT(workspace.run({"upgrade", "--dry-run"}).out, Has("dispatch.xml:7: error: Engine 11 Crew 1"));
    EXPECT_EQ(workspace.run(exporting).code, 0);
    EXPECT_EQ(workspace.run({"upgrade"}).code, 0);
    EXPECT_EQ(workspace.run({"validate"}).code, 1);
    EXPECT_EQ(workspace.run(exporting).code, 1);
    EXPECT_EQ(workspace.wanted(), before);
    EXPECT_THAT(workspace.run({"upgrade"}).out, Has("already"));
}

TEST(Upgrade, OnlyTheNumberChanges)
{
    const ExampleWorkspace workspace;
    const Encoding wide{"UTF-16LE", true};
    for (const auto& [before, after] : {std::pair(QByteArray("# format = 1\r\n format=1 # ours\r\n"),
                                                  QByteArray("# format = 1\r\n format=2 # ours\r\n")),
                                        {"\xEF\xBB\xBFname = 'x'\r\n", "\xEF\xBB\xBF"
                                                                       "format = 2\r\nname = 'x'\r\n"},
                                        {wide.encode("format = 1\n"), wide.encode("format = 2\n")}}) {
        must(writeFile(workspace.folder.settingsFile(), before));
        EXPECT_EQ(workspace.run({"upgrade"}).code, 0);
        EXPECT_EQ(contentOf(workspace.folder.settingsFile()), after);
    }
}

} // namespace mcx::test

#include "base/Files.h"
#include "support/ExampleStation.h"

#include <QDir>

namespace mcx::test {
namespace {

QByteArrayList shellBlocks(const QString& page)
{
    QByteArrayList blocks;
    const QRegularExpression block("```sh\n(.*?)```", QRegularExpression::DotMatchesEverythingOption);
    for (const auto& match : block.globalMatch(QString::fromUtf8(contentOf(sourcePath(page)))))
        blocks.append(match.captured(1).toUtf8());
    return blocks;
}

Ran inShell(const QByteArray& script, const QString& folder)
{
    return tool("sh", {"-ec", "PATH=\"$0:$PATH\"\n" + script, QFileInfo(programPath("mcxconf")).path()}, {}, folder);
}

} // namespace

TEST(Manual, TheCommandsOfTheReadmeAndTheGuidesRun)
{
    for (const char* page :
         {"README.md", "docs/administrators.md", "docs/technicians.md", "docs/readiness.md", "docs/service.md"}) {
        const Scratch scratch;
        ASSERT_THAT(shellBlocks(page), Not(IsEmpty()));
        const Ran ran = inShell(shellBlocks(page).join(), scratch.path());
        EXPECT_EQ(ran.code, 0) << page << ran.err.toStdString();
        EXPECT_THAT(ran.err, Not(Has("QSocketNotifier")));
    }
}

TEST(Manual, ABundleIsCheckedWithUnzipSha256sumAndOpenssl)
{
    const ExampleWorkspace workspace;
    const QByteArray script = shellBlocks("docs/formats.md").join();
    workspace.run({"keys", "public", "-o", workspace.path("trusted.pem")});
    for (const char* tampering :
         {"true", "echo x > extra; zip -q fleet.zip extra", "echo x > manifest.json; zip -q fleet.zip manifest.json",
          "zip -qd fleet.zip manifest.json"}) {
        workspace.run({"export", "-o", workspace.path("fleet.zip")});
        ASSERT_EQ(inShell(tampering, workspace.path()).code, 0);
        EXPECT_EQ(inShell(script, workspace.path()).code == 0, tampering == QByteArray("true")) << tampering;
    }
}

TEST(Manual, GeneratedPagesAreInStep)
{
    EXPECT_TRUE(contentOf(sourcePath("docs/mapping.md")).endsWith(cli({"mapping", "--markdown"}).out))
        << "Replace the tables with those of: mcxconf mapping --markdown";
    EXPECT_TRUE(contentOf(sourcePath("docs/command-line.md")) == contentOf(programPath("../packaging/command-line.md")))
        << "Copy it from build/packaging/";
}

TEST(Manual, EveryCodeIsExplained)
{
    const QByteArray page = contentOf(sourcePath("docs/findings.md"));
    int codes = 0;
    for (const auto& match : QRegularExpression(R"re(Code \w+\{"(.+)"\})re")
                                 .globalMatch(QString(contentOf(sourcePath("core/base/Codes.h"))))) {
        EXPECT_TRUE(page.contains("| `" + match.captured(1).toUtf8() + '`')) << match.captured(1).toStdString();
        ++codes;
    }
    EXPECT_GT(codes, 60);
}

TEST(Manual, EveryLinkLeadsSomewhere)
{
    for (const QString& page : filesBelow(sourcePath("docs"), ".md") + QStringList{sourcePath("README.md")})
        for (const auto& link : QRegularExpression(R"(\]\(([^):#]+)[)#])").globalMatch(QString(contentOf(page))))
            EXPECT_TRUE(QFileInfo(page).dir().exists(link.captured(1)))
                << page.toStdString() << ": " << link.captured(1).toStdString();
}

} // namespace mcx::test

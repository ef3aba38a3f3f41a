#include "support/ExampleStation.h"

namespace mcx::test {

TEST(Language, FindingsFollowTheSystemButCodesJsonAndFilesDoNot)
{
    const ExampleWorkspace workspace;
    replaceIn(workspace.file("documents/ue-initial.xml"), "<T100>", "<T100>999");
    const auto in = [&](const QString& locale, const QStringList& arguments) {
        return tool("env", QStringList{"LC_ALL=" + locale + ".UTF-8", programPath("mcxconf")} + arguments, {},
                    workspace.folder.path())
            .out;
    };
    const QStringList validate{"validate", "documents/ue-initial.xml"};
    QSet<QByteArray> texts;
    for (const char* locale : {"en_GB", "de_DE", "fr_FR", "es_MX"}) {
        texts.insert(in(locale, validate));
        EXPECT_THAT(in(locale, validate), testing::AllOf(Has(": error: "), Has("[out-of-range]")));
        for (const QStringList& same :
             {validate + QStringList{"--json"}, QStringList{"convert", "documents/mcptt/control-profile.xml"},
              QStringList{"fleet", "report", "--format", "csv"}, QStringList{"model", "export-ddf"}}) {
            EXPECT_NE(in("C", same), "");
            EXPECT_TRUE(in(locale, same) == in("C", same)) << same.join(' ').toStdString();
        }
    }
    EXPECT_EQ(texts.size(), 4);
}

} // namespace mcx::test

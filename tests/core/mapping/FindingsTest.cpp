#include "base/Files.h"
#include "mapping/Required.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

QJsonArray validated(const QStringList& edits, const QStringList& options = {})
{
    const Scratch scratch;
    const QString file =
        scratch.write("a.xml", edited(parsed(typeOf("mcptt-user-profile").starter()), edits)->source().bytes());
    return cli(QStringList{"validate", "--json", file} + options).array();
}

const QStringList IndexesRemoved{"-OnNetwork/MCPTTGroupInfo/entry/@index",
                                 "-OnNetwork/ImplicitAffiliations/entry/@index"};

QStringList lacking(const DocumentPtr& document)
{
    return lackingLeaves(mapped(document).mos, *Model::standard());
}

} // namespace

TEST(ReadableFindings, TrueRepeatsAreOneAndKeepTheirLines)
{
    const QJsonArray findings = validated(IndexesRemoved);
    ASSERT_EQ(findings.size(), 1);
    EXPECT_EQ(findings[0]["lines"].toArray().size(), 2);
    EXPECT_THAT(findings[0]["message"].toString(), Has("2 times"));
}

TEST(ReadableFindings, TwoThatNameDifferentValuesStayApart)
{
    Finding one = warning(code::InvalidValue, "Wrong").in("a.xml", 1);
    Finding other = one;
    other.value = "2";
    EXPECT_EQ(readable({one, other}).size(), 2U);
    EXPECT_EQ(readable({one, warning(code::InvalidValue, "Wrong").in("b.xml", 1)}).size(), 2U);
}

TEST(ReadableFindings, WhatNeverReachesTheHandsetIsAdviceThatStrictStillRefuses)
{
    EXPECT_EQ(validated(IndexesRemoved).at(0)["severity"], "advice");
    EXPECT_EQ(validated(IndexesRemoved, {"--strict"}).at(0)["severity"], "warning");
    EXPECT_EQ(validated({"-@XUI-URI"}).at(0)["severity"], "warning");
}

TEST(ReadableFindings, AMissingEmergencyTargetComesFirstAndSaysWhatIsLost)
{
    const QJsonArray findings = validated(
        IndexesRemoved + QStringList{"-Common/MissionCriticalOrganization", "-OnNetwork/PrivateEmergencyAlert"});
    ASSERT_EQ(findings.size(), 3);
    EXPECT_THAT(findings[0]["message"].toString(), Has("The handset will lack \"Private emergency alert\""));
    EXPECT_THAT(findings[1]["message"].toString(), Has("The handset will lack \"Organisation\""));
    EXPECT_EQ(findings[2]["severity"], "advice");
}

TEST(ReadableFindings, WhatOneElementLacksToTheSameEffectIsOneLineThatNamesAll)
{
    const QJsonArray findings =
        validated({"-ruleset", "-OnNetwork/MaxAffiliationsN2", "-OnNetwork/MaxSimultaneousTransmissionsN7"});
    ASSERT_EQ(findings.size(), 2);
    EXPECT_THAT(findings[0]["message"].toString(),
                testing::AllOf(Has("<allow-emergency-group-call>"), Has("<allow-activate-emergency-alert>")));
    EXPECT_THAT(findings[1]["message"].toString(), Has("lacks <MaxAffiliationsN2>, <MaxSimultaneousTransmissionsN7>"));
}

TEST(ReferenceFindings, NoSampleSaysTheSameTwiceOrWarnsOfAnIndex)
{
    NEEDS_SHARED();
    QSet<QString> said;
    for (const QString& file : filesBelow(sharedPath("samples"), ".xml"))
        for (const QJsonValue finding : cli({"validate", "--json", file}).array()) {
            const QString text = file + finding["message"].toString() + finding["value"].toString();
            EXPECT_FALSE(said.contains(text)) << text.toStdString();
            EXPECT_TRUE(!text.contains(u"lacks attribute index") || finding["severity"] == "advice")
                << text.toStdString();
            said.insert(text);
        }
    EXPECT_GT(said.size(), 100);
}

TEST(RequiredLeaves, OneIsLackingOnlyWhereItsOptionalNodeIsThere)
{
    const DocumentPtr whole = complete("mcs-ue-init-config");
    EXPECT_THAT(lacking(edited(whole, {"-off-network"})), Not(testing::Contains(Has("OffNetwork"))));
    EXPECT_THAT(lacking(edited(whole, {"-off-network/Counters"})),
                testing::Contains("mcs-ue-init-config/OffNetwork/Counters/C201"));
    EXPECT_THAT(lacking(edited(whole, {"-on-network/anyExt/MCPTT-Service-Details/Server-URI"})),
                testing::Contains("mcs-ue-init-config/OnNetwork/MCPTTServiceDetails/ServerURI"));
}

TEST(RequiredLeaves, AVoiceGroupLacksNothingOfVideoOrDataOrLaterReleases)
{
    EXPECT_THAT(lacking(parsed(typeOf("mcs-group").starter())),
                ElementsAre("mcs-group/<x>/Common/MCPTTGroupLevel", "mcs-group/<x>/Common/UserLevel"));
}

TEST(RequiredLeaves, ADeviceGetsOneLineOfAdviceForAll)
{
    const ExampleWorkspace workspace;
    for (const auto& [file, element] :
         {std::pair("groups/dispatch.xml", "list-service/owner"), {"ue-initial.xml", "off-network/Counters"}})
        workspace.write(
            QString("workspace/documents/") + file,
            edited(must(Document::load(workspace.file(QString("documents/") + file))), {QString('-') + element})
                ->source()
                .bytes());
    const Ran ran = workspace.run({"plan", workspace.imei().toString()});
    EXPECT_EQ(ran.err.count("[leaves-lacking]"), 1);
    EXPECT_THAT(ran.err, Has("advice: The documents give no value for 10 of the leaves"));
    EXPECT_THAT(ran.out, testing::AllOf(Has("Common/MCPTTGroupOwner"), Has("Counters/C205")));
    EXPECT_EQ(cli({"validate", workspace.folder.path()}).out.count("[leaves-lacking]"), 1);
}

} // namespace mcx::test

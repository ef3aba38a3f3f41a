#include "support/Support.h"

// The workspaces and their right results are in tests/data/cases/workspaces.
namespace mcx::test {
namespace {

Ran onCase(const QString& name, const QStringList& arguments)
{
    return cli(arguments + QStringList{"-w", sourcePath("tests/data/cases/workspaces/" + name)});
}

QStringList codesOf(const QJsonValue& device)
{
    QStringList codes;
    for (const QJsonValue finding : device["findings"].toArray())
        codes.append(finding["code"].toString());
    return codes;
}

QString emergencyLeaf(const QString& name, const QString& group)
{
    const Leaves leaves = leavesOf(onCase(name, {"convert", "--device", "352099001000013", "--format", "list"}).out);
    for (const QString& path : leaves.keys(group))
        if (path.startsWith(u"mcs-group/"))
            return leaves[path.section('/', 0, 2) + "/AllowedEmergencyCall"];
    return {};
}

} // namespace

TEST(WorkspaceCases, TheseAreReadyWithNoWarning)
{
    for (const char* name : {"base", "default-own-group", "xui-group-rights", "xui-fleet-mcptt-id", "ue-two-domains"}) {
        const Ran ran = onCase(name, {"ready", "--json"});
        EXPECT_EQ(ran.code, 0) << name;
        EXPECT_EQ(ran.array().at(0)["abilities"]["mcptt-emergency-call"], "yes") << name;
        EXPECT_THAT(codesOf(ran.array().at(0)), IsEmpty()) << name;
    }
    EXPECT_EQ(onCase("base", {"validate", "--strict"}).code, 0);
}

TEST(WorkspaceCases, TheseAreNotReadyAndSayWhy)
{
    for (const auto& [name, code, broken] : {std::tuple("em-group-forbids", "group-refuses", "mcptt-emergency-call"),
                                             {"em-group-disabled", "group-refuses", "mcptt-emergency-call"},
                                             {"em-group-data-only", "group-refuses", "mcptt-emergency-call"},
                                             {"em-no-target", "no-target", "mcptt-emergency-call"},
                                             {"video-group-emergency", "group-refuses", "mcvideo-emergency-call"},
                                             {"data-id-grants-voice", "group-refuses", "mcptt-emergency-call"},
                                             {"offnet-group-no-address", "off-network-address", "mcptt-off-network"},
                                             {"same-layer2", "off-network-address", "mcptt-off-network"},
                                             {"tpl-fixed-own-id", "shared-identity", ""},
                                             {"tpl-same-prose", "shared-identity", ""},
                                             {"default-xui", "default-profile-unusable", ""},
                                             {"default-disabled", "default-profile-unusable", ""},
                                             {"ue-none-matches", "no-initial-config", ""},
                                             {"ue-issued-copy", "no-initial-config", ""},
                                             {"ue-other-domain", "no-initial-config", ""},
                                             {"ue-id-misspelt", "faulty-device-list", ""},
                                             {"ue-snr-outside", "faulty-device-list", ""}}) {
        SCOPED_TRACE(name);
        const Ran ran = onCase(name, {"ready", "--json"});
        const QJsonValue last = ran.array().last();
        EXPECT_EQ(ran.code, 1);
        EXPECT_EQ(last["ready"], false);
        EXPECT_THAT(codesOf(last), testing::Contains(code));
        if (*broken) {
            EXPECT_EQ(last["abilities"][broken], "broken");
        }
        // They are of format 1, which readiness never blocks.
        EXPECT_EQ(onCase(name, {"validate"}).code, 0);
    }
}

TEST(WorkspaceCases, ADocumentForOneDeviceStillReachesIt)
{
    for (const char* name : {"ue-none-matches", "ue-issued-copy"})
        EXPECT_EQ(onCase(name, {"ready", "352099001000013"}).code, 0) << name;
}

TEST(WorkspaceCases, AGroupsLeafIsForTheIdOfTheProfileThatNamesIt)
{
    EXPECT_EQ(emergencyLeaf("xui-group-rights", "sip:group@example.org"), "true");
    EXPECT_EQ(emergencyLeaf("default-own-group", "sip:help@example.org"), "true");
    EXPECT_EQ(emergencyLeaf("data-id-grants-voice", "sip:group@example.org"), "false");
}

TEST(WorkspaceCases, ASuspendedUserBlocksNothingAndIsNotToBeIssued)
{
    const Ran ran = onCase("only-disabled", {"ready", "--json"});
    EXPECT_EQ(ran.code, 0);
    EXPECT_EQ(ran.array().at(0)["ready"], false);
    EXPECT_EQ(ran.array().at(0)["readiness"], "suspended");
    EXPECT_EQ(ran.array().at(0)["abilities"]["mcptt-emergency-call"], "no");
    EXPECT_THAT(codesOf(ran.array().at(0)), ElementsAre("profile-disabled"));
}

TEST(WorkspaceCases, AnIdentityInAnotherLetterCaseGetsAWarning)
{
    EXPECT_THAT(onCase("own-profile-case", {"validate"}).out,
                Has("fleet.csv:2: warning: \"sip:User@example.org\" differs"));
}

} // namespace mcx::test

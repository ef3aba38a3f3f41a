#include "mapping/Explain.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

QByteArray groupWithRules(const QByteArray& rules)
{
    return replaced(groupOf(2), "</list>",
                    "</list><cp:ruleset xmlns:cp='urn:ietf:params:xml:ns:common-policy'>" + rules + "</cp:ruleset>");
}

QByteArray emergencyRule(const QByteArray& conditions, const QByteArray& value = "true")
{
    static int count = 0;
    return "<cp:rule id='r" + QByteArray::number(++count) + "'><cp:conditions>" + conditions
           + "</cp:conditions><cp:actions><gi:allow-MCPTT-emergency-call>" + value
           + "</gi:allow-MCPTT-emergency-call></cp:actions></cp:rule>";
}

QString mayCall(const QByteArray& rules, const Identities& user)
{
    return leavesOf(parsed(groupWithRules(rules)), user).value("mcs-group/1/Common/AllowedEmergencyCall");
}

} // namespace

FOR_EACH_TYPE(MappingOfType);

TEST_P(MappingOfType, GivesTheLeavesThatTheStandardSays)
{
    const auto lines = [](const QByteArray& text) {
        QStringList all = QString::fromUtf8(text).split('\n', Qt::SkipEmptyParts).filter(QRegularExpression("^[^#]"));
        all.sort();
        return all;
    };
    EXPECT_EQ(lines(cli({"convert", "--format", "list", completeFile(name())}).out),
              lines(contentOf(sourcePath("tests/data/" + name() + "/complete.leaves"))));
}

TEST_P(MappingOfType, EveryValueIsMappedOrKeptOutWithAReason)
{
    const Table& table = Table::standard(type());
    for (const OutlineNode& node : type().nodes)
        if ((node.valueType() || node.children.empty()) && !node.isAnyExt()) {
            EXPECT_TRUE(table.leafRow(node) || !table.keptOutBecause(node).isEmpty()) << node.path.toStdString();
        }
}

TEST_P(MappingOfType, WhatRepeatsHasAListToGoTo)
{
    const Table& table = Table::standard(type());
    for (const Row& row : table.rows()) {
        if (!row.isLeaf() || row.own || row.conversion == Conversion::Permission || row.conversion == Conversion::First)
            continue;
        for (const OutlineNode* node = row.node; node; node = node->parent) {
            const auto numbers = [&](const Segment& segment) {
                return segment.list >= 0 && table.row(segment.list).node->isWithin(*node);
            };
            EXPECT_TRUE(!node->repeats || std::ranges::any_of(row.path, numbers)) << row.xmlPath().toStdString();
        }
    }
}

TEST(Permissions, FollowRfc4745)
{
    const Identities member{"sip:user1@EXAMPLE.org"};
    const Identities stranger{"sip:other@elsewhere.org"};
    const QByteArray one = "<cp:identity><cp:one id='sip:user1@example.org'/></cp:identity>";
    EXPECT_EQ(mayCall(emergencyRule("", "false") + emergencyRule(one) + emergencyRule("", "false"), member), "true");
    EXPECT_EQ(mayCall(emergencyRule(one), {"sip:USER1@example.org"}), "false");
    EXPECT_EQ(mayCall(emergencyRule(one), {}), "false");
    EXPECT_EQ(mayCall(emergencyRule("<is-list-member/>"), {}), "true");
    EXPECT_EQ(mayCall(emergencyRule("<is-list-member/>"), member), "true");
    EXPECT_EQ(mayCall(emergencyRule("<is-list-member/>"), stranger), "false");
    EXPECT_EQ(mayCall(emergencyRule("<is-list-member/>" + one), {"sip:user2@example.org"}), "false");

    const QByteArray many =
        "<cp:identity><cp:many domain='example.org'><cp:except id='sip:user2@example.org'/></cp:many></cp:identity>";
    EXPECT_EQ(mayCall(emergencyRule(many), member), "true");
    EXPECT_EQ(mayCall(emergencyRule(many), {"sip:user2@example.org"}), "false");
    EXPECT_EQ(mayCall(emergencyRule(many), stranger), "false");
    EXPECT_EQ(
        mayCall(emergencyRule("<cp:identity><cp:many><cp:except domain='elsewhere.org'/></cp:many></cp:identity>"),
                stranger),
        "false");
}

TEST(Permissions, AnUnknownConditionNeverMatches)
{
    for (const QByteArray& rules : {emergencyRule("<cp:sphere value='work'/>"), emergencyRule("<v:x xmlns:v='urn:v'/>"),
                                    replaced(emergencyRule(""), "cp:conditions", "cp:condition")}) {
        EXPECT_EQ(mayCall(rules, {}), "false");
        EXPECT_THAT(mapped(parsed(groupWithRules(rules))).findings, HasCode(code::UnknownCondition));
    }
}

TEST(Permissions, AnAbsentOneTakesTheStandardsDefault)
{
    const Mapped result = mapped(edited(complete("mcptt-user-profile"), {"-ruleset"}));
    const Leaves leaves = leavesOf(result.mos);
    EXPECT_EQ(leaves["mcptt-user-profile/1/Common/PrivateCall/AllowedMediaProtection"], "true");
    EXPECT_EQ(leaves["mcptt-user-profile/1/OffNetwork/ImminentPerilCallChange"], "true");
    EXPECT_EQ(leaves["mcptt-user-profile/1/Common/MCPTTGroupCall/EmergencyCall/Enabled"], "false");
    EXPECT_THAT(result.findings, HasCode(code::EmergencyOff));
    EXPECT_THAT(atLeast(result.findings, Severity::Warning), IsEmpty());
}

TEST(Mapper, DurationsBecomeWholeSecondsThatFit)
{
    const auto hangTime = [](const char* value) {
        return mapped(edited(complete("mcptt-service-config"),
                             {QString("service-configuration-params/off-network/private-call/hang-time=") + value}));
    };
    const QString leaf = "mcptt-service-config/OffNetwork/PrivateCall/HangTime";
    EXPECT_EQ(leavesOf(hangTime("PT0.2S").mos)[leaf], "1");
    EXPECT_THAT(hangTime("PT0.2S").findings, HasCode(code::Rounded));
    EXPECT_EQ(leavesOf(hangTime("PT0S").mos)[leaf], "0");
    EXPECT_EQ(leavesOf(hangTime("PT65535S").mos)[leaf], "65535");
    for (const char* bad : {"PT65536S", "P1D", "P1M", "-PT5S", "30", "PT99999999999999999999999S"}) {
        EXPECT_TRUE(firstError(hangTime(bad).findings)) << bad;
        EXPECT_FALSE(leavesOf(hangTime(bad).mos).contains(leaf)) << bad;
    }
}

TEST(Mapper, ProfilesShareAnMoAndOtherDocumentsDoNot)
{
    const DocumentPtr first = edited(complete("mcptt-user-profile"), {"Name=First", "@user-profile-index=9"});
    const Mapped both =
        mapDocuments({first, edited(first, {"Name=Second", "@user-profile-index=4"})}, *Model::standard());
    const Leaves leaves = leavesOf(both.mos);
    EXPECT_EQ(leaves["mcptt-user-profile/Name"], "First");
    EXPECT_EQ(leaves["mcptt-user-profile/2/Common/MCPTTUserProfileIndex"], "4");
    EXPECT_TRUE(leaves.contains("mcptt-user-profile/2/OnNetwork/MCPTTGroupList/1/Entry/MCPTTGroupID"));
    EXPECT_THAT(mapDocuments({complete("mcptt-ue-config"), complete("mcptt-ue-config")}, *Model::standard()).findings,
                HasCode(code::Tie));
}

TEST(Explain, GivesEachValueItsFateAndMasksTheKey)
{
    QByteArray text =
        edited(parsed(typeOf("mcs-ue-init-config").starter()),
               {"on-network/Timers/T100=999", "on-network/App-Server-Info/tls-tunnel-auth-method/key=hush"})
            ->source()
            .bytes();
    text = replaced(text, "</on-network>", "<anyExt><Later>1</Later></anyExt></on-network><nonsense>2</nonsense>");
    const Scratch scratch;
    const Ran ran = cli({"explain", "--json", scratch.write("a.xml", text)});
    QMap<QString, QString> fates;
    for (const QJsonValue row : ran.array())
        fates.insert(row["path"].toString().section('/', -1), row["fate"].toString());
    for (const auto& [name, fate] : {std::pair("T100", "invalid"),
                                     {"T101", "mapped"},
                                     {"@domain", "not-in-mo"},
                                     {"Later", "extension"},
                                     {"nonsense", "unknown"},
                                     {"key", "mapped"}})
        EXPECT_EQ(fates[name], fate);
    EXPECT_THAT(ran.out + ran.err, Not(Has("hush")));
}

} // namespace mcx::test

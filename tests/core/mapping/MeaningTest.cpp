#include "documents/Fix.h"
#include "support/Documents.h"

// Documents whose values would reach the handset with another meaning if they were only copied.
namespace mcx::test {
namespace {

const QString Contacts = "mcptt-user-profile/1/Common/PrivateCall/UserList/";
const QString MayRegroup = "mcptt-user-profile/1/OnNetwork/AllowedRegroup";
const QString Group = "mcs-group/1/";

QByteArray caseText(const QString& name)
{
    return contentOf(sourcePath("tests/data/cases/documents/" + name + ".xml"));
}

DocumentPtr caseOf(const QString& name)
{
    return parsed(caseText(name));
}

Findings warningsOf(const DocumentPtr& document)
{
    return atLeast(mapped(document).findings, Severity::Warning);
}

DocumentPtr withCondition(const QByteArray& conditions)
{
    return parsed(replaced(caseText("rule-text"), "sip:b@example.org", conditions));
}

Mapped mappedAt(const QString& name, const char* time)
{
    return mapDocuments({caseOf(name)}, *Model::standard(), {.now = QDateTime::fromString(time, Qt::ISODate)});
}

} // namespace

TEST(Contacts, PairByIndexWhateverTheOrder)
{
    const Leaves leaves = leavesOf(caseOf("pair-index"));
    EXPECT_EQ(leaves[Contacts + "1/Entry/MCPTTID"], "sip:anna@example.org");
    EXPECT_EQ(leaves[Contacts + "1/Entry/UserInfoID"], "AAAAAAAAAAAA");
    EXPECT_EQ(leaves[Contacts + "2/Entry/UserInfoID"], "BBBBBBBBBBBB");
}

TEST(Contacts, OneWithNoProseIdGetsNobodyElses)
{
    const Leaves leaves = leavesOf(caseOf("pair-gap"));
    EXPECT_FALSE(leaves.contains(Contacts + "1/Entry/UserInfoID"));
    EXPECT_EQ(leaves[Contacts + "2/Entry/UserInfoID"], "BBBBBBBBBBBB");
    EXPECT_THAT(warningsOf(caseOf("pair-gap")), IsEmpty());
}

TEST(Contacts, ListsOfDifferentLengthsWithNoIndexAreAnError)
{
    const Mapped result = mapped(parsed(replaced(caseText("pair-gap"), "ProSeUser index=\"2\"", "ProSeUser")));
    EXPECT_THAT(atLeast(result.findings, Severity::Error), HasCode(code::Unpaired));
    EXPECT_FALSE(leavesOf(result.mos).values().contains("BBBBBBBBBBBB"));
}

TEST(Contacts, AProseIdWhoseIndexMatchesNobodyIsAnEntryOfItsOwn)
{
    const DocumentPtr document =
        parsed(replaced(caseText("pair-index"), "ProSeUser index=\"1\"", "ProSeUser index=\"7\""));
    EXPECT_FALSE(leavesOf(document).contains(Contacts + "1/Entry/UserInfoID"));
    EXPECT_EQ(leavesOf(document)[Contacts + "3/Entry/UserInfoID"], "AAAAAAAAAAAA");
    EXPECT_THAT(warningsOf(document), HasCode(code::Unpaired));
}

TEST(Contacts, AnIndexThatOnlySomeHaveStillPairsThose)
{
    for (const auto& [before, after] : {std::pair(" index=\"2\"", ""), {"URI index=\"", "URI index=\"0"}}) {
        const Leaves leaves = leavesOf(parsed(replaced(caseText("pair-index"), before, after)));
        EXPECT_EQ(leaves[Contacts + "1/Entry/UserInfoID"], "AAAAAAAAAAAA") << after;
        EXPECT_EQ(leaves[Contacts + "2/Entry/UserInfoID"], "BBBBBBBBBBBB") << after;
    }
}

TEST(Contacts, APositionThatContradictsAnIndexIsAWarning)
{
    const QByteArray swapped = replaced(caseText("pair-index"), "ProSeUser index=\"1\"", "ProSeUser index=\"2\"");
    EXPECT_THAT(warningsOf(parsed(swapped)), HasCode(code::Unpaired));
    EXPECT_THAT(warningsOf(parsed(replaced(swapped, "index=\"2\"", "index=\"1\""))), IsEmpty());
}

TEST(Contacts, TheListsKeyServerServesAllWhoHaveNoneOfTheirOwn)
{
    EXPECT_THAT(warningsOf(caseOf("pair-kms-inside")), IsEmpty());
    const DocumentPtr document =
        edited(caseOf("pair-kms-inside"),
               {"Common/PrivateCall/PrivateCallList/PrivateCallURI[3]/uri-entry=sip:carl@example.org",
                "Common/PrivateCall/PrivateCallList/anyExt/PrivateCallKMSURI/PrivateCallKMSURI/uri-entry=https://"
                "all.example.org"});
    const Leaves leaves = leavesOf(document);
    EXPECT_EQ(leaves[Contacts + "1/Entry/PrivateCallKMSURI"], "https://all.example.org");
    EXPECT_EQ(leaves[Contacts + "2/Entry/PrivateCallKMSURI"], "https://kms-bert.example.org");
    EXPECT_EQ(leaves[Contacts + "3/Entry/PrivateCallKMSURI"], "https://all.example.org");
}

TEST(Contacts, SeveralKeyServersPairUpAlsoAfterFix)
{
    const DocumentPtr fixed = must(fix(caseOf("pair-kms-prose"))).document;
    for (const DocumentPtr& document : {caseOf("pair-kms-prose"), fixed}) {
        EXPECT_FALSE(firstError(mapped(document).findings));
        EXPECT_EQ(leavesOf(document)[Contacts + "1/Entry/PrivateCallKMSURI"], "https://a.example.org");
        EXPECT_EQ(leavesOf(document)[Contacts + "2/Entry/PrivateCallKMSURI"], "https://b.example.org");
    }
    EXPECT_THAT(warningsOf(fixed), IsEmpty());
}

TEST(Names, OneInEachLanguageIsValidAndTheFirstIsSent)
{
    EXPECT_THAT(warningsOf(caseOf("lang-profile")), IsEmpty());
    EXPECT_EQ(leavesOf(caseOf("lang-profile"))["mcptt-user-profile/Name"], "Crew");
    const DocumentPtr other =
        parsed(replaced(replaced(caseText("lang-profile"), "<Name ", "<ProfileName "), "</Name>", "</ProfileName>"));
    EXPECT_THAT(warningsOf(other), IsEmpty());
    EXPECT_EQ(leavesOf(other)["mcptt-user-profile/1/Common/MCPTTUserProfileName"], "Crew");
}

TEST(Names, TwoInOneLanguageAreAnError)
{
    EXPECT_THAT(
        atLeast(mapped(parsed(replaced(caseText("lang-profile"), "\"fr\"", "\"EN\""))).findings, Severity::Error),
        HasCode(code::Duplicate));
}

TEST(Extensions, AStandardNameInTheWrongAnyExtIsMisplaced)
{
    EXPECT_THAT(atLeast(mapped(caseOf("ext-groupserver")).findings, Severity::Error), HasCode(code::Misplaced));
}

TEST(Extensions, AnElementOfRelease19GetsOneLineOfAdvice)
{
    const Findings findings =
        mapped(parsed(replaced(
                   typeOf("mcptt-user-profile").starter(), "</OnNetwork>",
                   "<anyExt><LocationUserProfileURI>sip:l@example.org</LocationUserProfileURI></anyExt></OnNetwork>")))
            .findings;
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_THAT(findings.front().toText(),
                testing::AllOf(Has("advice: <LocationUserProfileURI>"), Has("will not reach the handset")));
}

TEST(Extensions, OneThatMustBeUnderstoodBlocksItsGroup)
{
    const auto withDemand = [](const QByteArray& value) {
        return mapped(parsed(replaced(groupOf(1), "</list>",
                                      "</list><v:a xmlns:v='urn:v'><v:b must-understand='" + value + "'/></v:a>")))
            .findings;
    };
    EXPECT_TRUE(firstError(withDemand("true")));
    EXPECT_FALSE(firstError(withDemand("false")));
}

TEST(Conditions, AFaultyOneNeverGrantsAlsoAfterFix)
{
    std::vector<DocumentPtr> documents{caseOf("rule-except-noscheme"), caseOf("rule-except-outside"),
                                       caseOf("rule-text")};
    for (const char* many :
         {"<cp:many><cp:except/></cp:many>", "<cp:many><cp:except uri='sip:user@example.org'/></cp:many>",
          "<cp:many><cp:except>sip:user@example.org</cp:except></cp:many>",
          "<cp:many><cp:except domain='@example.org'/></cp:many>",
          "<cp:many><cp:except id='sip://user@example.org'/></cp:many>", "<cp:many site='elsewhere.org'/>",
          "<cp:many>elsewhere.org</cp:many>", "<cp:except id='sip:other@example.org'/>"})
        documents.push_back(withCondition("<cp:identity>" + QByteArray(many) + "</cp:identity>"));
    documents.push_back(
        withCondition("<cp:validity><cp:from>2020-01-01T00:00:00Z</cp:from><cp:until>soon</cp:until></cp:validity>"));
    for (const DocumentPtr& document : documents) {
        SCOPED_TRACE(document->source().text().section("id=\"r2\"", 1).toStdString());
        EXPECT_EQ(leavesOf(document)[MayRegroup], "false");
        EXPECT_EQ(leavesOf(must(fix(document)).document)[MayRegroup], "false");
        EXPECT_THAT(warningsOf(document), HasCode(code::UnknownCondition));
    }
    EXPECT_EQ(leavesOf(withCondition("<cp:identity><cp:many/></cp:identity>"))[MayRegroup], "true");
}

TEST(Conditions, AValidityIsEvaluatedNowAndItsNextDateIsAWarning)
{
    const QString mayCall = "mcptt-user-profile/1/Common/MCPTTGroupCall/EmergencyCall/Enabled";
    const Mapped before = mappedAt("rule-validity-all", "2019-12-31T23:59:59Z");
    const Mapped during = mappedAt("rule-validity-all", "2030-01-01T00:00:00Z");
    const Mapped after = mappedAt("rule-validity-all", "2040-01-01T00:00:00Z");
    EXPECT_EQ(leavesOf(before.mos)[mayCall], "false");
    EXPECT_EQ(leavesOf(during.mos)[mayCall], "true");
    EXPECT_EQ(leavesOf(after.mos)[mayCall], "false");
    EXPECT_THAT(atLeast(before.findings, Severity::Warning).at(0).message, Has("starts at 2020-01-01"));
    EXPECT_THAT(atLeast(during.findings, Severity::Warning).at(0).message, Has("ends at 2040-01-01"));
    EXPECT_THAT(atLeast(after.findings, Severity::Warning).at(0).message, Has("ended at 2040-01-01"));
}

TEST(GroupMeaning, ProtectionIsOnUnlessTurnedOff)
{
    const Leaves leaves = leavesOf(caseOf("grp-no-protect"));
    EXPECT_EQ(leaves[Group + "Common/MediaProtectionRequired"], "true");
    EXPECT_EQ(leaves[Group + "Common/FloorControlProtectionRequired"], "true");
}

TEST(GroupMeaning, OnlyAGroupThatCarriesAServiceGetsItsDefaults)
{
    const QString leaf = Group + "Common/MCData/MediaProtectionRequired";
    EXPECT_FALSE(leavesOf(caseOf("grp-no-protect")).contains(leaf));
    EXPECT_EQ(leavesOf(parsed(replaced(caseText("grp-no-protect"), "icsi.mcptt", "icsi.mcdata.sds")))[leaf], "true");
}

TEST(GroupMeaning, ADeniedPermissionBringsNoDefaultsOfItsService)
{
    const DocumentPtr group = edited(
        caseOf("grp-no-protect"), {"list-service/ruleset/rule/actions/mcdata-allow-transmit-data-in-this-group=false"});
    EXPECT_THAT(leavesOf(group).keys().filter("Common/MCData"),
                ElementsAre(Group + "Common/MCData/AllowedTransmitDataInGroup"));
}

TEST(Passwords, AreMaskedWhereverAModelPutsThemAndNotTrimmedInTheFile)
{
    const QString password = "on-network/anyExt/DN-Info/Pap-parameters/password=";
    const DocumentPtr padded = edited(complete("mcs-ue-init-config"), {password + " hush "});
    EXPECT_THAT(warningsOf(padded).at(0).toText(), testing::AllOf(Has("white space"), Not(Has("hush"))));
    EXPECT_THAT(must(fix(padded)).document->source().text(), Has("> hush <"));
    for (const char* leaf : {"PapParameters/PassWord", "ChapParameters/PassWord", "Pw"})
        EXPECT_EQ(Model::standard()->shownValue(QString("mcs-ue-init-config/OnNetwork/DNInfo/1/") + leaf, "hush"),
                  MaskedValue);
    EXPECT_EQ(Model::standard()->shownValue("mcs-ue-init-config/OnNetwork/Vendor", "loud"), "loud");
}

TEST(GroupMeaning, AnUnknownActionMeansAbandonAndIsNotFixed)
{
    const DocumentPtr document = caseOf("grp-action-case");
    EXPECT_EQ(leavesOf(document)["mcs-group/Ext/mcxconf/1/OnNetwork/RequiredTimeoutAction"], "abandon");
    EXPECT_THAT(warningsOf(document).at(0).message, Has("any other value as abandon"));
    EXPECT_THAT(must(fix(document)).document->source().text(), testing::AllOf(Has(">Proceed<"), Has(">ue<")));
}

TEST(GroupMeaning, EmergenciesBelowNormalCallsAreAWarning)
{
    EXPECT_THAT(warningsOf(caseOf("grp-pppp-inverted")), HasCode(code::WrongOrder));
    EXPECT_EQ(leavesOf(caseOf("grp-pppp-inverted"))[Group + "OffNetwork/DefaultPPPP/MCPTTEmergencyGroupCallMedia"],
              "8");
}

TEST(GroupMeaning, AValueThatOnlyExtCannotHoldDoesNotBlock)
{
    EXPECT_THAT(warningsOf(caseOf("dur-ext-nolimit")), IsEmpty());
    EXPECT_THAT(mapped(caseOf("dur-ext-nolimit")).findings, HasCode(code::DoesNotFit));
}

TEST(GroupMeaning, AMembersLimitIsTheDevicesUsers)
{
    const QString limit = "/mcdata-max-data-in-single-request=";
    const DocumentPtr group = edited(parsed(groupOf(3)), {"list-service/list/entry" + limit + "5000000",
                                                          "list-service/list/entry[2]" + limit + "7000000"});
    const QString leaf = Group + "Common/MCData/MaxDataSingleRequest";
    EXPECT_EQ(leavesOf(group, {"sip:user1@example.org"})[leaf], "5");
    EXPECT_EQ(leavesOf(group, {"sip:user2@example.org"})[leaf], "7");
    EXPECT_FALSE(leavesOf(group, {"sip:user3@example.org"}).contains(leaf));
    EXPECT_FALSE(leavesOf(group).contains(leaf));
}

TEST(GroupMeaning, OneTextOfSeveralItemsBecomesAList)
{
    const Leaves leaves = leavesOf(
        edited(parsed(groupOf(1)), {"list-service/mcvideo-preferred-video-resolutions=1280 x 720; 640x480 320x240",
                                    "list-service/mcvideo-preferred-video-frame-rate=29.97,15"}));
    EXPECT_EQ(leaves[Group + "Common/MCVideo/AllowedVideoResolutions/1/VideoResolution"], "1280 x 720");
    EXPECT_EQ(leaves[Group + "Common/MCVideo/AllowedVideoResolutions/3/VideoResolution"], "320x240");
    EXPECT_EQ(leaves[Group + "Common/MCVideo/AllowedVideoFrameRates/1/FrameRate"], "30");
    EXPECT_EQ(leaves[Group + "Common/MCVideo/AllowedVideoFrameRates/2/FrameRate"], "15");
}

TEST(Uris, OneThatNoClientCanCallIsAWarning)
{
    EXPECT_THAT(warningsOf(caseOf("uri-sip-slashes")), HasCode(code::InvalidUri));
    EXPECT_FALSE(firstError(mapped(caseOf("uri-sip-slashes")).findings));
}

TEST(Units, T204GoesFromSecondsToMilliseconds)
{
    const auto with = [](const char* value) {
        return mapped(edited(complete("mcs-ue-init-config"), {QString("off-network/Timers/T204=") + value}));
    };
    EXPECT_EQ(leavesOf(with("65").mos)["mcs-ue-init-config/OffNetwork/Timers/T204"], "65000");
    EXPECT_THAT(atLeast(with("80").findings, Severity::Error).at(0).message,
                Has("may have been meant as milliseconds"));
}

TEST(Units, ALimitInACoarserUnitIsNeitherRaisedNorMadeNone)
{
    for (const auto& [written, minutes] : {std::pair("PT120S", "2"), {"PT179S", "2"}, {"PT20S", "1"}, {"PT0S", "0"}}) {
        const Mapped result = mapped(edited(
            complete("mcdata-service-config"),
            {QString("service-configuration-params/common/tx-and-rx-control/time-temp-data-waiting=") + written}));
        EXPECT_EQ(leavesOf(result.mos)["mcdata-service-config/Common/TxRxControl/TimeTempDataWaiting"], minutes);
        EXPECT_EQ(atLeast(result.findings, Severity::Warning).empty(),
                  QString(written).mid(2).chopped(1).toInt() % 60 == 0)
            << written;
    }
}

} // namespace mcx::test

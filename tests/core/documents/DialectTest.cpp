#include "documents/Fix.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

QByteArray profileWith(const QByteArray& content)
{
    return "<mcptt-user-profile xmlns='urn:3gpp:mcptt:user-profile:1.0' "
           "xmlns:cp='urn:ietf:params:xml:ns:common-policy'\n"
           "    XUI-URI='sip:a@example.org' user-profile-index='1'>\n"
           + content + "\n</mcptt-user-profile>";
}

Findings findingsOf(const QByteArray& text)
{
    return mapped(parsed(text)).findings;
}

Finding only(const Findings& findings, Code code)
{
    if (std::ranges::count(findings, code, &Finding::code) != 1)
        throw std::runtime_error("Not exactly one " + std::string(code.name) + " in "
                                 + testing::PrintToString(findings));
    return *std::ranges::find(findings, code, &Finding::code);
}

/// The dialect gives these leaves with a warning, and `fix` takes the warning away and keeps the leaves.
void expectDialect(const QByteArray& text, Code code, const Leaves& some)
{
    SCOPED_TRACE(text.right(400).toStdString());
    const DocumentPtr document = parsed(text);
    const Leaves leaves = leavesOf(document);
    EXPECT_THAT(atLeast(mapped(document).findings, Severity::Error), IsEmpty());
    EXPECT_THAT(mapped(document).findings, HasCode(code));
    for (const auto& [path, value] : some.asKeyValueRange())
        EXPECT_EQ(leaves.value(document->type().name + '/' + path, "(absent)"), value);

    const Fixed fixed = must(fix(document));
    EXPECT_THAT(fixed.mended, HasCode(code));
    EXPECT_EQ(leavesOf(fixed.document), leaves);
    for (const Fault& fault : fixed.document->faults())
        EXPECT_FALSE(fault.repair) << fault.finding.toText().toStdString()
                                   << fixed.document->source().text().toStdString();
}

} // namespace

TEST(Dialects, AnEntryMayBeWrappedOrPlainText)
{
    const Leaves id{{"1/Common/MCPTTUserID", "sip:a@example.org"}};
    expectDialect(profileWith("<Common><MCPTTUserID><entry "
                              "index='1'><uri-entry>sip:a@example.org</uri-entry></entry></MCPTTUserID></Common>"),
                  code::DialectWrapper, id);
    expectDialect(profileWith("<Common><MCPTTUserID> sip:a@example.org <!-- me --></MCPTTUserID></Common>"),
                  code::DialectWrapper, id);
    expectDialect(profileWith("<Name>\n  <display-name xml:lang='en'>Crew</display-name>\n</Name>"),
                  code::DialectWrapper, {{"Name", "Crew"}});
    expectDialect(
        profileWith(
            "<Common><PrivateCall><PrivateCallList><PrivateCallURI><entry><uri-entry>sip:b@x</uri-entry></entry>"
            "<entry><uri-entry>sip:c@x</uri-entry></entry></PrivateCallURI></PrivateCallList></PrivateCall></Common>"),
        code::DialectWrapper,
        {{"1/Common/PrivateCall/UserList/1/Entry/MCPTTID", "sip:b@x"},
         {"1/Common/PrivateCall/UserList/2/Entry/MCPTTID", "sip:c@x"}});
}

TEST(Dialects, NamesNamespacesAndValues)
{
    const QByteArray init = contentOf(completeFile("mcs-ue-init-config"));
    const QByteArray plmn = QRegularExpression("<HPLMN PLMN=\"(\\d+)").match(init).captured(1).toLatin1();
    const Leaves home{{"OnNetwork/HPLMN/PLMN", plmn}};
    expectDialect(replaced(init, "HPLMN", "HPLM"), code::DialectName, home);
    expectDialect(replaced(init, "HPLMN", "hplmn"), code::DialectName, home);
    expectDialect(replaced(init, "HPLMN PLMN=", "HPLMN plmn="), code::DialectName, home);
    expectDialect(replaced(init, "HPLMN PLMN=\"" + plmn, "HPLMN PLMN=\"001-01"), code::DialectValue,
                  {{"OnNetwork/HPLMN/PLMN", "00101"}});
    expectDialect(replaced(init, "urn:3gpp:mcptt:mcpttUEinitConfig:1.0", "urn:3gpp:ns:mcpttUEinitConfig:1.0"),
                  code::WrongNamespace, home);
    for (const char* written : {" 1 ", "True", "\n  true\n"})
        expectDialect(profileWith(QByteArray("<Status>") + written + "</Status>"), code::DialectValue,
                      {{"Status", "true"}});
    expectDialect(edited(complete("mcptt-service-config"),
                         {"service-configuration-params/off-network/private-call/hang-time=PT1M5S"})
                      ->source()
                      .bytes(),
                  code::DurationForm, {{"OffNetwork/PrivateCall/HangTime", "65"}});
}

TEST(Dialects, OrderAndPlace)
{
    const QByteArray ue = "<mcptt-UE-configuration xmlns='urn:3gpp:mcptt:mcpttUEConfig:1.0' domain='example.org'>\n"
                          "  <common>\n    <Max-Simul-Call-N10>2</Max-Simul-Call-N10>\n  </common>\n  <!-- its name "
                          "-->\n  <name>N</name>\n</mcptt-UE-configuration>";
    expectDialect(ue, code::DialectOrder, {{"Name", "N"}});
    expectDialect(ue, code::DialectPlace, {{"Common/PrivateCall/MaxCallN10", "2"}});
    EXPECT_THAT(
        must(fix(parsed(ue))).document->source().text(),
        Has("  <!-- its name -->\n  <name>N</name>\n  <common>\n    <private-call>\n      <Max-Simul-Call-N10>2<"));

    const QByteArray group = groupOf(2);
    expectDialect(
        replaced(group, "</list>",
                 "</list><gi:allow-MCPTT-emergency-call>true</"
                 "gi:allow-MCPTT-emergency-call><gi:allow-imminent-peril-call>true</gi:allow-imminent-peril-call>"),
        code::DialectPlace, {{"1/Common/AllowedEmergencyCall", "true"}, {"1/Common/AllowedImminentPerilCall", "true"}});
    expectDialect(replaced(group, "gi:user-priority", "user-priority"), code::WrongNamespace,
                  {{"1/Common/MCPTTGroupMemberList/2/UserPriority", "2"}});
    expectDialect("<list-service xmlns='urn:ietf:params:xml:ns:resource-lists' uri='sip:g@x'><list><entry "
                  "uri='sip:m@x'><display-name>M</display-name></entry></list></list-service>",
                  code::DialectRoot, {{"1/Common/MCPTTGroupMemberList/1/MCPTTID", "sip:m@x"}});
}

TEST(Dialects, AnEmptyOptionalUriStaysAnEmptyLeaf)
{
    const Mapped result =
        mapped(edited(parsed(typeOf("mcs-ue-init-config").starter()), {"on-network/App-Server-Info/http-proxy="}));
    EXPECT_EQ(only(result.findings, code::EmptyValue).severity, Severity::Warning);
    EXPECT_EQ(leavesOf(result.mos).value("mcs-ue-init-config/OnNetwork/AppServerInfo/HTTPProxy", "(absent)"), "");
}

TEST(Dialects, WhatIsAmbiguousIsAnErrorThatNamesTheCause)
{
    const Finding place = only(findingsOf(profileWith("<Common><EmergencyCall/></Common>")), code::Misplaced);
    EXPECT_EQ(place.severity, Severity::Error);
    EXPECT_THAT(place.message, Has("Common/PrivateCall/EmergencyCall or Common/MCPTT-group-call/EmergencyCall"));
    EXPECT_EQ(only(findingsOf(profileWith("<Status>true</Status><Status>false</Status>")), code::Duplicate).severity,
              Severity::Error);
    EXPECT_EQ(only(findingsOf(profileWith("<Status>true</Status><Status>true</Status>")), code::Duplicate).severity,
              Severity::Warning);
    EXPECT_EQ(
        only(findingsOf(profileWith("<Pre-selected-indication>false</Pre-selected-indication>")), code::UnexpectedText)
            .severity,
        Severity::Error);
    EXPECT_FALSE(leavesOf(parsed(profileWith("<Status>true</Status><Status>false</Status>")))
                     .contains("mcptt-user-profile/Status"));
}

TEST(Checks, AMisspeltNameUnderAWildcardIsNoticed)
{
    const Finding finding = only(
        findingsOf(replaced(groupOf(1), "</list>", "</list>\n<gi:on-network-hang-time>PT3S</gi:on-network-hang-time>")),
        code::Misspelt);
    EXPECT_THAT(finding.message, Has("did you mean `on-network-hang-timer`?"));
    EXPECT_EQ(finding.line, 12);
    EXPECT_EQ(finding.path, "/group/list-service/on-network-hang-time");
}

TEST(Checks, AVendorsNamesakeGrantsNothing)
{
    const DocumentPtr document = parsed(profileWith(
        "<cp:ruleset><cp:rule id='a'><cp:actions><allow-emergency-group-call xmlns='urn:example:vendor'>true"
        "</allow-emergency-group-call></cp:actions></cp:rule></cp:ruleset>"));
    EXPECT_EQ(only(mapped(document).findings, code::ForeignNamespace).severity, Severity::Advice);
    EXPECT_EQ(leavesOf(document)["mcptt-user-profile/1/Common/MCPTTGroupCall/EmergencyCall/Enabled"], "false");
}

TEST(Checks, SeverityFollowsWhatReachesTheUe)
{
    const auto severity = [](const char* edit) {
        return only(mapped(edited(complete("mcptt-service-config"), {QString("service-configuration-params/") + edit}))
                        .findings,
                    code::InvalidValue)
            .severity;
    };
    EXPECT_EQ(severity("off-network/private-call/hang-time=soon"), Severity::Error);
    EXPECT_EQ(severity("on-network/private-call/hang-time=soon"), Severity::Warning);
}

TEST(Checks, AFindingSaysWhereWhatAndWhatIsAllowed)
{
    const DocumentPtr document = edited(parsed(typeOf("mcs-ue-init-config").starter()),
                                        {"on-network/Timers/T100=256", "off-network/Timers/TFG4=61"});
    const Findings findings = mapped(document).findings;
    ASSERT_EQ(findings.size(), 2U);
    const Finding& first = findings.front();
    EXPECT_THAT(document->source().text().split('\n')[first.line - 1], Has("<T100>256<"));
    EXPECT_EQ(first.path, "/mcptt-UE-initial-configuration/on-network/Timers/T100");
    EXPECT_EQ(first.value, "256");
    EXPECT_THAT(first.allowed, Has("0 to 255"));
    EXPECT_EQ(first.phrase, "syntactically incorrect timer value");
}

TEST(Checks, AnUnknownRootSaysWhatWasExpected)
{
    const Finding error = failureOf(Document::parse("<mcptt-user-profile xmlns='urn:wrong'/>", "p.xml"));
    EXPECT_EQ(error.code, code::UnknownRoot);
    EXPECT_THAT(error.toText(), testing::AllOf(Has("p.xml:1"), Has("urn:3gpp:mcptt:user-profile:1.0")));
}

} // namespace mcx::test

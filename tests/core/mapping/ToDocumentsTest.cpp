#include "mapping/ToDocuments.h"
#include "support/Documents.h"
#include "workspace/UeMatch.h"

#include <rapidcheck.h>

namespace mcx::test {

FOR_EACH_TYPE(RoundTrip);

TEST_P(RoundTrip, DocumentToMoToDocumentToMoGivesTheSameMo)
{
    EXPECT_PROPERTY([] {
        const auto pick = [](int below) { return *rc::gen::resize(100, rc::gen::inRange(0, below)); };
        std::vector<Filled> documents;
        for (int count = type().sharesMo() ? 1 + pick(3) : 1; count > 0; --count)
            documents.emplace_back(generated(type(), pick));
        const mo::Node mos = mapDocuments(documents, *Model::standard()).mos;

        const Rebuilt rebuilt = must(toDocuments(mos, *Model::standard(), {.domain = "example.org"}));
        std::vector<Filled> again;
        again.reserve(rebuilt.documents.size());
        for (const DocumentPtr& document : rebuilt.documents)
            again.emplace_back(parsed(document->source().bytes()));
        EXPECT_THAT(atLeast(rebuilt.findings, Severity::Error), IsEmpty());
        EXPECT_EQ(leavesOf(mapDocuments(again, *Model::standard()).mos), leavesOf(mos));
        RC_ASSERT(!HasFailure());
    });
}

TEST_P(RoundTrip, TheRebuiltDocumentFollowsTheSchema)
{
    // The user gives what the schema requires and no MO holds.
    DocumentExtras extras{.domain = "example.org"};
    const Table& table = Table::standard(type());
    const DocumentPtr original = complete(name());
    for (const Field& field : original->fields()) {
        bool needed = field.node->valueType() && !table.reachesUe(*field.node) && field.node->role == Role::None;
        for (const OutlineNode* node = field.node; node->parent; node = node->parent)
            needed = needed && (table.reachesUe(*node) ? !node->repeats || node->required : node->required)
                     && !node->serialPrefix;
        if (needed)
            extras.values.insert(field.node->path, field.value);
    }
    const Rebuilt rebuilt = must(toDocuments(mapped(complete(name())).mos, *Model::standard(), extras));
    ASSERT_EQ(rebuilt.documents.size(), 1U);
    EXPECT_THAT(documentSchemas().validate(rebuilt.documents.front()->source()), IsEmpty());
}

TEST(ToDocuments, AGroupStaysClosedToStrangers)
{
    const QString mayCall = "mcs-group/1/Common/AllowedEmergencyCall";
    const Rebuilt rebuilt = must(toDocuments(mapped(parsed(typeOf("mcs-group").starter())).mos, *Model::standard()));
    EXPECT_EQ(leavesOf(rebuilt.documents.at(0), {"sip:user@example.org"})[mayCall], "true");
    EXPECT_EQ(leavesOf(rebuilt.documents.at(0), {"sip:stranger@example.org"})[mayCall], "false");
    EXPECT_THAT(rebuilt.findings, HasCode(code::Scope));
}

TEST(ToDocuments, AKnownUsersRightsAndLimitsAreTheirsAlone)
{
    const QString user = "sip:user@example.org";
    const DocumentPtr group =
        edited(parsed(typeOf("mcs-group").starter()), {"list-service/list/entry/mcdata-max-time-in-single-request=PT9S",
                                                       "list-service/list/entry[2]/@uri=sip:other@example.org"});
    const Rebuilt rebuilt = must(toDocuments(mapped(group, {user}).mos, *Model::standard(), {.user = user}));
    EXPECT_EQ(leavesOf(rebuilt.documents.at(0), {user}), leavesOf(group, {user}));
    const Leaves others = leavesOf(rebuilt.documents.at(0), {"sip:other@example.org"});
    EXPECT_EQ(others["mcs-group/1/Common/AllowedEmergencyCall"], "false");
    EXPECT_FALSE(others.contains("mcs-group/1/Common/MCData/MaxTimeSingleRequest"));
}

TEST(ToDocuments, AUeDocumentIsEveryDevicesOnlyIfTheUserSaysSo)
{
    const Imei one = must(Imei::parse("352099001000013"));
    const Imei other = must(Imei::parse("352099001000021"));
    for (const char* type : {"mcs-ue-init-config", "mcptt-ue-config", "mcvideo-ue-config", "mcdata-ue-config"}) {
        const auto reach = [&](const DocumentExtras& extras) {
            const DocumentPtr document =
                must(toDocuments(mapped(complete(type)).mos, *Model::standard(), extras)).documents.at(0);
            return std::pair(matchUe(document, one, {}) != UeMatch::None,
                             matchUe(document, other, {}) != UeMatch::None);
        };
        EXPECT_EQ(reach({}), std::pair(false, false)) << type;
        EXPECT_EQ(reach({.device = one}), std::pair(true, false)) << type;
        EXPECT_EQ(reach({.forAllDevices = true}), std::pair(true, true)) << type;
    }
}

TEST(ToDocuments, MillisecondsThatAreNoWholeSecondsAreAnError)
{
    mo::Node mos = mapped(complete("mcs-ue-init-config")).mos;
    mos.find("mcs-ue-init-config/OffNetwork/Timers/T204")->value = "80";
    EXPECT_THAT(atLeast(must(toDocuments(mos, *Model::standard())).findings, Severity::Error).at(0).message,
                Has("T204"));
}

TEST(ToDocuments, TakesAUesOwnNamesAndReportsWhatHasNoPlace)
{
    mo::Node mos;
    const auto set = [&](const QString& path, const QString& value) {
        mos.ensure(mo::parentOf(path)).put(mo::Node(mo::nameOf(path), mo::Format::Chr, value));
    };
    set("mcs-group/alpha/Common/MCPTTGroupID", "sip:g@example.org");
    set("mcs-group/alpha/Common/MCPTTGroupMemberList/10/MCPTTID", "sip:second@example.org");
    set("mcs-group/alpha/Common/MCPTTGroupMemberList/9/MCPTTID", "sip:first@example.org");
    set("mcs-group/alpha/Common/VendorColour", "red");
    const Rebuilt rebuilt = must(toDocuments(mos, *Model::standard()));
    EXPECT_EQ(leavesOf(rebuilt.documents.at(0))["mcs-group/1/Common/MCPTTGroupMemberList/2/MCPTTID"],
              "sip:second@example.org");
    EXPECT_THAT(rebuilt.findings.front().toText(), Has("VendorColour has no place"));
    EXPECT_FALSE(firstError(rebuilt.findings));

    set("mcs-group/alpha/OffNetwork/HangTime", "long");
    EXPECT_THAT(firstError(must(toDocuments(mos, *Model::standard())).findings)->message, Has("HangTime"));
}

} // namespace mcx::test

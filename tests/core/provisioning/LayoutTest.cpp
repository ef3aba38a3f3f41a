#include "base/Files.h"
#include "mo/Listing.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

/// With formats, which held() leaves out.
QStringList listOf(const mo::Node& mos)
{
    QStringList lines = QString::fromUtf8(mo::writeList(mos)).split('\n');
    lines.sort();
    return lines;
}

QStringList wantedList(const ExampleStation& site)
{
    return listOf(must(site.source->target(site.imei())).mos);
}

/// Gives the first device the complete document of each type, and no others.
void useCompleteDocuments(const ExampleStation& site)
{
    // These documents show every element, and do not make a working service.
    site.useFormatOne();
    QDir(site.file("documents")).removeRecursively();
    const QString user = Filled(complete("mcptt-user-profile")).value(Role::Xui);
    const QString group = complete("mcptt-user-profile")->first(Role::Group)->value;
    for (const DocumentType* type : documentTypes()) {
        const DocumentPtr document = complete(type->name);
        Changes changes;
        for (const Role role : {Role::UeId, Role::IssuedTo})
            for (const Field* id : document->fieldsWith(role))
                changes.remove(addressOf(*id));
        const QString index = Filled(complete("mcptt-user-profile")).value(Role::ProfileIndex);
        for (const auto& [role, value] : {std::pair(Role::Xui, user),
                                          {Role::DefaultUser, user},
                                          {Role::DefaultIndex, index},
                                          {Role::GroupId, group}})
            if (const Field* field = document->first(role))
                changes.set(addressOf(*field), value);
        site.write("workspace/documents/" + type->name + ".xml", changed(document, changes)->source().bytes());
    }
    replaceIn(site.folder.settingsFile(), "\"fire.example.org\"", "\"example.org\"");
    site.setCell(0, column::User, user);
}

} // namespace

TEST(Layouts, CompleteRelease18DocumentsVerify)
{
    for (const char* options : {"format = 1", "[dm]\nlist = 'TNDS'\ntnds = 'inline'", "[dm]\nlist = 'StructData'"}) {
        ExampleStation site;
        useCompleteDocuments(site);
        site.useModel(options);
        ue::Handset handset = site.handset();
        const Report report = site.push(handset);
        ASSERT_EQ(report.outcome, Outcome::Verified) << testing::PrintToString(report.findings);
        EXPECT_EQ(handset.tree.child("MCS")->children().size(), 11U);
        EXPECT_EQ(listOf(*handset.tree.child("MCS")), wantedList(site));
        EXPECT_THAT(report.unreadable, IsEmpty());
        EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    }
}

TEST(Layouts, APushLeavesNothingOfRelease010Behind)
{
    for (const bool completeDocuments : {false, true}) {
        ExampleStation site;
        if (completeDocuments)
            useCompleteDocuments(site);
        ue::Handset handset = site.handset();
        handset.tree.put(oldMos().renamed("MCS"));
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
        EXPECT_EQ(listOf(*handset.tree.child("MCS")), wantedList(site));
    }
}

TEST(Layouts, AHexadecimalIdThatReadsLikeTheNumberIsStillRewritten)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    const QString leaf = "MCS/mcptt-user-profile/1/Common/PrivateCall/UserList/1/Entry/DiscoveryGroupID";
    plant(handset, leaf, handset.tree.find(leaf)->value.rightJustified(12, '0'));
    EXPECT_EQ(site.push(handset).written, 1);
    EXPECT_EQ(handset.tree.find(leaf)->format, mo::Format::Int);
}

TEST(Layouts, ASnapshotInTheOldLayoutIsRestoredAsItWas)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    handset.tree.put(oldMos().renamed("MCS"));
    site.push(handset);
    const Report report = site.push(handset, {Action::Restore});
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(report.findings, HasCode(code::OldLayout));
    EXPECT_EQ(listOf(*handset.tree.child("MCS")), listOf(oldMos()));
}

TEST(Layouts, ThePreSelectionMarkIsRestoredAndRemovedLikeAnyLeaf)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    site.push(handset);
    const QString mark = "MCS/mcptt-user-profile/1/Common/PreSelectedIndication";
    ASSERT_TRUE(handset.tree.find(mark));
    const QString profile = "documents/roles/firefighter/mcptt-profile.xml";
    QByteArray text = QString(contentOf(site.file(profile))).remove("<Pre-selected-indication/>").toUtf8();
    site.write("workspace/" + profile, text);
    site.write("workspace/documents/roles/firefighter/second.xml",
               edited(parsed(text), {"@user-profile-index=9"})->source().bytes());
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_FALSE(handset.tree.find(mark));
    EXPECT_EQ(site.push(handset, {Action::Restore}).outcome, Outcome::Verified);
    EXPECT_TRUE(handset.tree.find(mark));
}

TEST(Layouts, TheFleetCanNameTheRelease14Model)
{
    ExampleStation site;
    site.run({"export", "-o", site.path("plain.zip")});
    site.setCell(0, column::Model, "Release-14");
    ue::Handset handset = site.handset();
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset)["mcptt-user-profile/1/Status"], "true");
    EXPECT_EQ(site.run({"export", "-o", site.path("fleet.zip")}).code, 0);
    EXPECT_THAT(cli({"diff", site.path("fleet.zip"), site.path("plain.zip")}).out, Has("/1/Status"));
}

} // namespace mcx::test

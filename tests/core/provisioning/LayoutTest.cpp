#include "base/Files.h"
#include "mo/Listing.h"
#include "support/Bench.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

/// With formats, which held() leaves out.
QStringList listOf(const mo::Node& mos)
{
    QStringList lines = QString::fromUtf8(mo::writeList(mos)).split('\n');
    lines.sort();
    return lines;
}

QStringList wantedList(const Bench& bench)
{
    return listOf(must(bench.supply->target(bench.imei())).mos);
}

/// Gives the first device the complete document of each type, and no others.
void useCompleteDocuments(const Bench& bench)
{
    QDir(bench.file("documents")).removeRecursively();
    const QString user = Filled(complete("mcptt-user-profile")).value(Role::Xui);
    const QString group = complete("mcptt-user-profile")->first(Role::Group)->value;
    for (const DocumentType* type : documentTypes()) {
        const DocumentPtr document = complete(type->name);
        Changes changes;
        for (const Field* id : document->fieldsWith(Role::UeId))
            changes.remove(addressOf(*id));
        const QString index = Filled(complete("mcptt-user-profile")).value(Role::ProfileIndex);
        for (const auto& [role, value] : {std::pair(Role::Xui, user),
                                          {Role::DefaultUser, user},
                                          {Role::DefaultIndex, index},
                                          {Role::GroupId, group}})
            if (const Field* field = document->first(role))
                changes.set(addressOf(*field), value);
        bench.write("workspace/documents/" + type->name + ".xml", changed(document, changes)->source().bytes());
    }
    replaceIn(bench.folder.settingsFile(), "\"fire.example.org\"", "\"example.org\"");
    bench.setCell(0, column::User, user);
}

} // namespace

TEST(Layouts, CompleteRelease18DocumentsVerify)
{
    for (const char* options : {"format = 1", "[dm]\nlist = 'TNDS'\ntnds = 'inline'", "[dm]\nlist = 'StructData'"}) {
        Bench bench;
        useCompleteDocuments(bench);
        bench.useModel(options);
        ue::Handset handset = bench.handset();
        const Report report = bench.push(handset);
        ASSERT_EQ(report.outcome, Outcome::Verified) << testing::PrintToString(report.findings);
        EXPECT_EQ(handset.tree.child("MCS")->children().size(), 11U);
        EXPECT_EQ(listOf(*handset.tree.child("MCS")), wantedList(bench));
        EXPECT_THAT(report.unreadable, IsEmpty());
        EXPECT_EQ(bench.push(handset).outcome, Outcome::Unchanged);
    }
}

TEST(Layouts, APushLeavesNothingOfRelease010Behind)
{
    for (const bool completeDocuments : {false, true}) {
        Bench bench;
        if (completeDocuments)
            useCompleteDocuments(bench);
        ue::Handset handset = bench.handset();
        handset.tree.put(oldMos().renamed("MCS"));
        EXPECT_EQ(bench.push(handset).outcome, Outcome::Verified);
        EXPECT_EQ(listOf(*handset.tree.child("MCS")), wantedList(bench));
    }
}

TEST(Layouts, AHexadecimalIdThatReadsLikeTheNumberIsStillRewritten)
{
    Bench bench;
    ue::Handset handset = bench.handset();
    bench.push(handset);
    const QString leaf = "MCS/mcptt-user-profile/1/Common/PrivateCall/UserList/1/Entry/DiscoveryGroupID";
    plant(handset, leaf, handset.tree.find(leaf)->value.rightJustified(12, '0'));
    EXPECT_EQ(bench.push(handset).written, 1);
    EXPECT_EQ(handset.tree.find(leaf)->format, mo::Format::Int);
}

TEST(Layouts, ASnapshotInTheOldLayoutIsRestoredAsItWas)
{
    Bench bench;
    ue::Handset handset = bench.handset();
    handset.tree.put(oldMos().renamed("MCS"));
    bench.push(handset);
    const Report report = bench.push(handset, {Action::Restore});
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_THAT(report.findings, HasCode(code::OldLayout));
    EXPECT_EQ(listOf(*handset.tree.child("MCS")), listOf(oldMos()));
}

TEST(Layouts, ThePreSelectionMarkIsRestoredAndRemovedLikeAnyLeaf)
{
    Bench bench;
    ue::Handset handset = bench.handset();
    bench.push(handset);
    const QString mark = "MCS/mcptt-user-profile/1/Common/PreSelectedIndication";
    ASSERT_TRUE(handset.tree.find(mark));
    const QString profile = "documents/roles/firefighter/mcptt-profile.xml";
    QByteArray text = QString(contentOf(bench.file(profile))).remove("<Pre-selected-indication/>").toUtf8();
    bench.write("workspace/" + profile, text);
    bench.write("workspace/documents/roles/firefighter/second.xml",
                edited(parsed(text), {"@user-profile-index=9"})->source().bytes());
    EXPECT_EQ(bench.push(handset).outcome, Outcome::Verified);
    EXPECT_FALSE(handset.tree.find(mark));
    EXPECT_EQ(bench.push(handset, {Action::Restore}).outcome, Outcome::Verified);
    EXPECT_TRUE(handset.tree.find(mark));
}

TEST(Layouts, TheFleetCanNameTheRelease14Model)
{
    Bench bench;
    bench.run({"export", "-o", bench.path("plain.zip")});
    bench.setCell(0, column::Model, "Release-14");
    ue::Handset handset = bench.handset();
    EXPECT_EQ(bench.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset)["mcptt-user-profile/1/Status"], "true");
    EXPECT_EQ(bench.run({"export", "-o", bench.path("fleet.zip")}).code, 0);
    EXPECT_THAT(cli({"diff", bench.path("fleet.zip"), bench.path("plain.zip")}).out, Has("/1/Status"));
}

} // namespace mcx::test

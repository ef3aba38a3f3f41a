#include "planning/Fingerprint.h"
#include "planning/Renderer.h"
#include "support/Documents.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

const QString ProfileMo = "mcptt-user-profile/";
const QString Mark = "/Common/PreSelectedIndication";

DocumentPtr profile(int index, const QStringList& edits = {})
{
    return edited(parsed(typeOf("mcptt-user-profile").starter()),
                  QStringList{"@user-profile-index=" + num(index)} + edits);
}

Mapped together(const std::vector<Filled>& profiles, const MapOptions& options = {})
{
    return mapDocuments(profiles, *Model::standard(), options);
}

} // namespace

TEST(ProfileSet, AUsersOnlyProfileIsPreSelectedByANullLeaf)
{
    const Mapped result = together({profile(1)});
    ASSERT_TRUE(result.mos.find(ProfileMo + '1' + Mark));
    EXPECT_EQ(result.mos.find(ProfileMo + '1' + Mark)->format, mo::Format::Null);
}

TEST(ProfileSet, OfSeveralOnlyTheMarkedOneHasTheLeaf)
{
    const Mapped result = together({profile(1), profile(2, {"Pre-selected-indication="})});
    EXPECT_FALSE(result.mos.find(ProfileMo + '1' + Mark));
    EXPECT_TRUE(result.mos.find(ProfileMo + '2' + Mark));
}

TEST(ProfileSet, ADefaultProfileForAnotherUserIsNotPreSelected)
{
    const DocumentPtr guest = profile(1, {"@XUI-URI=sip:guest@example.org", "Pre-selected-indication="});
    const Mapped result = together({profile(1), guest}, {.guests = {guest.get()}});
    EXPECT_TRUE(result.mos.find(ProfileMo + '1' + Mark));
    EXPECT_FALSE(result.mos.find(ProfileMo + '2' + Mark));
}

TEST(ProfileSet, ADisabledProfileBesideAnEnabledOneIsLeftOut)
{
    const Mapped result = together({profile(1, {"Status=false"}), profile(2)});
    const Leaves leaves = leavesOf(result.mos);
    EXPECT_EQ(leaves[ProfileMo + "Status"], "true");
    EXPECT_EQ(leaves[ProfileMo + "1/Common/MCPTTUserProfileIndex"], "2");
    EXPECT_FALSE(result.mos.find(ProfileMo + '2'));
    EXPECT_THAT(atLeast(result.findings, Severity::Warning), HasCode(code::ProfileDisabled));
}

TEST(ProfileSet, StatusIsFalseIfNoneIsEnabled)
{
    const Mapped result = together({profile(1, {"Status=false"}), profile(2, {"Status=0"})});
    EXPECT_EQ(leavesOf(result.mos)[ProfileMo + "Status"], "false");
    EXPECT_TRUE(result.mos.find(ProfileMo + '2'));
}

TEST(ProfileSet, ALaterPermissionIsWrittenOnlyIfTheDocumentHasIt)
{
    const QString leaf = ProfileMo + "1/OnNetwork/MCPTTAdhocGroup/AdhocGroupCall/Authorised";
    EXPECT_FALSE(leavesOf(profile(1)).contains(leaf));
    EXPECT_EQ(leavesOf(profile(1, {"ruleset/rule/actions/anyExt/allow-adhoc-group-call=false"}))[leaf], "false");
}

TEST(ProfileSet, AnExportGivesEachDeviceWhatItsOwnMappingGives)
{
    // Each of these lets a device's row change more than one leaf's value.
    const ExampleWorkspace workspace;
    const auto edit = [&](const QString& file, const QStringList& edits) {
        const QString path = workspace.file("documents/" + file);
        workspace.write("workspace/documents/" + file, edited(must(Document::load(path)), edits)->source().bytes());
    };
    const QString firefighter = "roles/firefighter/mcptt-profile.xml";
    const QString contacts = "Common/PrivateCall/PrivateCallList/";
    edit(firefighter,
         {contacts + "anyExt/PrivateCallKMSURI/PrivateCallKMSURI/uri-entry=https://{{station}}.example.org"});
    workspace.write("workspace/documents/roles/firefighter/second.xml",
                    edited(must(Document::load(workspace.file("documents/" + firefighter))),
                           {"@user-profile-index=9", "Status={{on}}"})
                        ->source()
                        .bytes());
    edit("groups/dispatch.xml", {"list-service/list/entry/mcdata-max-data-in-single-request=3000000",
                                 "list-service/list/entry[2]/mcdata-max-data-in-single-request=4000000",
                                 "list-service/mcvideo-preferred-video-resolutions={{sizes}}"});
    const size_t devices = workspace.folder.fleet().fleet.devices().size();
    for (size_t row = 0; row < devices; ++row) {
        workspace.setCell(row, "on", row % 2 ? "true" : "false");
        workspace.setCell(row, "sizes", row % 3 ? "640x480" : "640x480,320x240");
    }

    const WorkspacePtr loaded = workspace.load();
    Renderer renderer(Renderer::Output{});
    for (const Device& device : loaded->fleet().devices())
        EXPECT_EQ(fingerprint(renderer.render(planFor(*loaded, device)).hashes()),
                  fingerprint(planFor(*loaded, device).map(device.imei).mos))
            << device.imei.toString().toStdString();
}

} // namespace mcx::test

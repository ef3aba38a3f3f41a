#include "base/Files.h"
#include "documents/Changes.h"
#include "readiness/FleetReadiness.h"
#include "support/Service.h"

#include <random>

namespace mcx::test {
namespace {

/// Changes a workspace at random, a cell or a value at a time.
class Changer {
public:
    explicit Changer(unsigned seed) : m_random(seed) {}

    WorkspacePtr changed(const Workspace& workspace)
    {
        return pick(3) == 0 ? withCell(workspace) : withValue(workspace);
    }
    size_t pick(size_t count) { return m_random() % count; }

private:
    QString anyOf(const QStringList& values) { return values[qsizetype(pick(size_t(values.size())))]; }
    QString anyUser()
    {
        return person(anyOf({"crew3", "crew8", "Crew9", "crew14", "control", "Control", "e11-officer", "stranger"}));
    }

    WorkspacePtr withCell(const Workspace& workspace)
    {
        Fleet fleet = workspace.fleet();
        const Imei imei = fleet.devices()[pick(fleet.devices().size())].imei;
        const Fleet::Cells cells[] = {{{column::User, anyUser()}},
                                      {{column::User, ""}},
                                      {{column::Name, ""}},
                                      {{column::Role, anyOf({"officer", "firefighter", "cook"})}},
                                      {{"station", anyOf({"north", "south", "west"})}},
                                      {{"prose_id", anyOf({"100000000005", "f1ae00000001", "100000000099"})}}};
        if (const size_t choice = pick(std::size(cells) + 1); choice < std::size(cells))
            fleet.put(imei, cells[choice]);
        else
            fleet.remove({imei});
        return workspace.withFleet(fleet);
    }

    WorkspacePtr withValue(const Workspace& workspace)
    {
        std::vector<Workspace::Entry> entries = workspace.entries();
        for (;;) {
            Result<DocumentPtr>& document = entries[pick(entries.size())].document;
            const Field& field = (*document)->fields()[pick((*document)->fields().size())];
            const Role role = field.node->role;
            Changes changes;
            if (role == Role::Member || role == Role::User)
                changes.set(addressOf(field), anyUser());
            else if (role == Role::Group)
                changes.set(addressOf(field),
                            person(anyOf({"command", "dispatch", "station-north", "station-south", "nowhere"})));
            else if (field.value == u"true" && (field.node->critical || pick(8) == 0))
                changes.set(addressOf(field), "false");
            else if (field.node->name.contains(u"layer-2") || field.node->key == u"@entry-info")
                changes.set(addressOf(field), field.attribute ? "UseCurrentlySelectedGroup" : "F1AE10");
            else if (field.parent && pick(25) == 0)
                changes.remove(addressOf(field));
            else
                continue;
            document = must((*document)->edited(changes.edit(**document)));
            return std::make_shared<const Workspace>(workspace.folder(), entries, FleetReading{workspace.fleet(), {}},
                                                     workspace.models());
        }
    }

    std::mt19937 m_random;
};

WorkspacePtr largerExample(const ExampleWorkspace& example)
{
    hire(example, 24);
    Fleet fleet = example.folder.fleet().fleet;
    for (size_t row = 13; row < fleet.devices().size(); row += 2)
        fleet.put(fleet.devices()[row].imei, {{"station", "south"}});
    must(writeFile(example.folder.fleetFile(), fleet.toCsv()));
    return example.load();
}

} // namespace

TEST(Following, GivesWhatAFullCheckGivesAfterAnyChanges)
{
    const ExampleWorkspace example;
    const FleetReadiness start = must(FleetReadiness::of(largerExample(example)));
    const int seeds = qEnvironmentVariableIsSet("MCX_DRAWS") ? qEnvironmentVariableIntValue("MCX_DRAWS") : 40;
    for (int seed = 0; seed < seeds; ++seed) {
        Changer changer(static_cast<unsigned>(seed));
        FleetReadiness followed = start;
        for (int step = 0; step < 4; ++step) {
            const WorkspacePtr now = changer.changed(followed.workspace());
            followed = must(followed.after(now));
            const WorkspacePtr fresh = now->withFleet(now->fleet());
            DeviceCheck full(*fresh);
            for (const Device& device : now->fleet().devices()) {
                const CheckedDevice checked = full.check(*fresh->fleet().find(device.imei));
                ASSERT_EQ(followed.of(device).findings, checked.findings())
                    << seed << ' ' << step << ' ' << device.line;
                ASSERT_EQ(followed.of(device).readiness.toJson(), checked.readiness.toJson()) << seed << ' ' << step;
            }
        }
    }
}

TEST(Following, ChecksOnlyAFewOfManyWhoAreAlike)
{
    const ExampleWorkspace example;
    hire(example, 400);
    const FleetReadiness start = must(FleetReadiness::of(example.load()));
    replaceIn(example.file("documents/groups/dispatch.xml"), "allow-MCPTT-emergency-call>true",
              "allow-MCPTT-emergency-call>false");
    const FleetReadiness broken = must(start.after(must(Workspace::load(example.folder.path(), &start.workspace()))));
    EXPECT_LT(broken.checked(), 20);
    EXPECT_EQ(broken.of(broken.workspace().fleet().devices()[200]).readiness.standing, Standing::NotReady);

    example.setCell(200, "station", "south");
    EXPECT_LT(must(broken.after(must(Workspace::load(example.folder.path(), &broken.workspace())))).checked(), 20);
}

} // namespace mcx::test

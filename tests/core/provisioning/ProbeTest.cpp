#include "base/Files.h"
#include "mo/Tnds.h"
#include "support/ExampleStation.h"

namespace mcx::test {
namespace {

struct Probe : testing::Test {
    /// Gives the model that was written, and checks that the UE is as it was.
    ModelPtr probe(ue::Handset& handset)
    {
        const QByteArray before = mo::writeTnds(handset.tree, mo::Syntax::Xml);
        served = serveOnce(handset, {"model", "probe", "--name", "found", "--overwrite", "-w", site.folder.path()});
        EXPECT_EQ(served.ran.code, 0) << served.ran.err.toStdString();
        EXPECT_TRUE(mo::writeTnds(handset.tree, mo::Syntax::Xml) == before);
        return must(Model::load(site.folder.modelFile("found")));
    }
    static QString placeOf(const ModelPtr& model, const char* type) { return model->mo(*findType(type)).path; }

    ExampleStation site;
    Served served;
};

} // namespace

TEST_F(Probe, FindsTheMosByTheirIdentifiersOrElseByTheirLeaves)
{
    for (const ue::Behaviour& behaviour : {ue::Behaviour(), faulty("no-types")}) {
        site.useModel("root = './Vendor/PTT'\n[uri]\nmcs-group = './Teams'\nmcptt-ue-config = "
                      "'./Vendor/PTT/a'\nmcvideo-ue-config = './Vendor/PTT/b'");
        ue::Handset handset = site.handset(behaviour);
        site.push(handset);
        site.setCell(0, column::Model, "");
        const ModelPtr model = probe(handset);
        EXPECT_EQ(placeOf(model, "mcs-group"), "Teams");
        EXPECT_EQ(placeOf(model, "mcptt-ue-config"), "Vendor/PTT/a");
        EXPECT_EQ(placeOf(model, "mcvideo-ue-config"), "Vendor/PTT/b");

        site.setCell(0, column::Model, "found");
        EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    }
}

TEST_F(Probe, PutsAnMoThatIsNotThereBesideThoseThatAre)
{
    ue::Handset handset = site.handset();
    handset.tree.ensure("Radio/Config").setIdentifier(findType("mcptt-ue-config")->moIdentifier);
    const ModelPtr model = probe(handset);
    EXPECT_EQ(placeOf(model, "mcptt-ue-config"), "Radio/Config");
    EXPECT_EQ(placeOf(model, "mcs-group"), "Radio/mcs-group");
    EXPECT_THAT(served.ran.err, Has("mcs-group"));
}

TEST_F(Probe, TurnsOnTheOptionsThatWorkAndNoOthers)
{
    for (const bool isUsed : {false, true})
        for (const ue::Behaviour& behaviour : {ue::Behaviour(), {.syntax = dm::Syntax::Wbxml}, {.plain = true}}) {
            ue::Handset handset = site.handset(behaviour);
            if (isUsed)
                site.push(handset);
            const dm::Options found = probe(handset)->dm;
            EXPECT_THAT((std::vector{found.listing != dm::Listing::None, found.tnds != dm::TndsForm::None, found.atomic,
                                     found.largeObjects}),
                        testing::Each(!behaviour.plain));
        }
}

TEST_F(Probe, AnOptionThatEndsTheSessionIsOffAndTheNextProbeTriesTheRest)
{
    ue::Handset handset = site.handset(faulty("leave-on-atomic"));
    const dm::Options first = probe(handset)->dm;
    EXPECT_THAT(served.ran.err, Has("atomic = true"));
    EXPECT_TRUE(first.listing != dm::Listing::None && !first.atomic && first.tnds == dm::TndsForm::None);
    const dm::Options second = probe(handset)->dm;
    EXPECT_TRUE(!second.atomic && second.tnds != dm::TndsForm::None);
}

TEST_F(Probe, DoesNotReplaceAModelUnasked)
{
    site.useModel("format = 1");
    EXPECT_THAT(site.run({"model", "probe", "--name", "radio", "--serial", "none"}).err, Has("--overwrite"));
}

TEST_F(Probe, KeepsWhatTheDevicesModelSaysOfTheLeaves)
{
    site.useModel(
        "base = 'release-14'\n[[row]]\nmo = 'mcptt-ue-config'\nleaf = '/<x>/Name'\ndrop = true\n[dm]\natomic = true");
    const Leaves wanted = site.wanted();
    ue::Handset handset = site.handset();
    probe(handset);
    site.setCell(0, column::Model, "found");
    EXPECT_EQ(site.wanted(), wanted);
}

TEST(ModelPlaces, AreNeverTheUesOwnObjects)
{
    for (const char* text :
         {"[uri]\nmcs-group = './DMAcc'", "root = './DevInfo'", "[uri]\nmcs-group = './A'\n[dm]\naccounts = './A/B'"})
        EXPECT_THAT(failureOf(Model::parse(text, "a.toml")).message, Has("inside")) << text;
    EXPECT_TRUE(Model::parse("root = './DevDetail/Ext/MCS'", "a.toml"));
}

} // namespace mcx::test

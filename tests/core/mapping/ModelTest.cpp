#include "base/DataTable.h"
#include "mapping/DdfImport.h"
#include "mo/Ddf.h"
#include "mo/Listing.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

/// A maker's DDF for one MO, from lines such as "Common/<x>/Leaf int" or, for an optional node, "Common/Leaf? chr".
QByteArray ddfOf(const QString& type, const QStringList& leaves, const QString& path = "./Vendor")
{
    mo::Description root{.name = "MO", .identifier = typeOf(type).moIdentifier, .path = path};
    for (const QString& leaf : leaves) {
        mo::Description* node = &root;
        for (QString step : leaf.section(' ', 0, 0).split('/')) {
            const bool optional = step.endsWith('?') || step == u"<x>";
            step.remove('?').remove("<x>");
            const auto found = std::ranges::find(node->children, step, &mo::Description::name);
            node = found != node->children.end()
                       ? &*found
                       : &node->children.emplace_back(mo::Description{.name = step, .required = !optional});
        }
        node->format = *mo::formatName.parse(leaf.section(' ', 1));
    }
    return mo::writeDdf({root});
}

QStringList ourLeaves(const QString& type)
{
    QStringList leaves;
    for (const Row& row : Table::standard(typeOf(type)).rows())
        if (row.isLeaf())
            leaves.append(pathText(row.path).mid(5) + ' ' + mo::formatName(row.format));
    return leaves;
}

struct Imported {
    Imported(const QString& type, const QStringList& leaves)
        : report(must(importDdf({scratch.write("maker.ddf", ddfOf(type, leaves))}))),
          model(must(Model::parse(report.model, "maker.toml")))
    {}

    const LeafReport& leaf(const QString& path) const
    {
        return *std::ranges::find(report.mos.front().leaves, "/<x>/" + path, &LeafReport::leaf);
    }
    Leaves convert(const DocumentPtr& document) const { return leavesOf(mapDocuments({document}, *model).mos); }

    Scratch scratch;
    DdfImport report;
    ModelPtr model;
};

QByteArray caseDdf(const QString& name)
{
    return contentOf(sourcePath("tests/data/cases/ddf/" + name + ".ddf"));
}

/// The leaves that an imported model gives for the starter's one prioritised group.
QStringList leavesThrough(const DdfImport& imported)
{
    return leavesOf(mapDocuments({parsed(typeOf("mcptt-ue-config").starter())},
                                 *must(Model::parse(imported.model, "a.toml")))
                        .mos)
        .keys();
}

Leaves moved(const Leaves& leaves, const QString& from, const QString& to)
{
    Leaves result;
    for (const auto& [path, value] : leaves.asKeyValueRange())
        result.insert(QString(path).replace(QRegularExpression(from), to), value);
    return result;
}

} // namespace

TEST(DdfImport, OurOwnDdfIsTheSameThroughout)
{
    const Scratch scratch;
    const DdfImport imported = must(importDdf({scratch.write("ours.ddf", cli({"model", "export-ddf"}).out)}));
    ASSERT_EQ(imported.mos.size(), 11U);
    for (const MoReport& mo : imported.mos) {
        EXPECT_EQ(mo.uri, "./MCS/" + mo.type->name);
        for (const LeafReport& leaf : mo.leaves)
            EXPECT_THAT(leaf.verdicts(), ElementsAre("same")) << leaf.leaf.toStdString();
    }
}

FOR_EACH_TYPE(DdfOfType);

TEST_P(DdfOfType, OutputFollowsAddedAndRemovedLevels)
{
    const Leaves standard = leavesOf(complete(name()));
    const auto check = [&](const QString& from, const QString& toDdf, const QString& toOutput) {
        SCOPED_TRACE(from.toStdString() + " -> " + toDdf.toStdString());
        const Imported imported(name(), ourLeaves(name()).replaceInStrings(QRegularExpression(from), toDdf));
        EXPECT_EQ(imported.convert(complete(name())), moved(standard, from, toOutput));
        EXPECT_EQ(imported.model->mo(type()).path, "Vendor/MO");
    };
    check("\\bCommon/", "Common/Settings/", "Common/Settings/");
    check("\\bOnNetwork/", "OnNetwork/<x>/", "OnNetwork/1/");
    check("\\bEntry/", "", "");
    check("\\bOffNetwork/Timers/", "OffNetwork/", "OffNetwork/");
}

TEST(DdfImport, ReportsRenamedRetypedAbsentAndUnfilled)
{
    QStringList leaves = ourLeaves("mcptt-ue-config");
    leaves.replaceInStrings("MaxCallN10 int", "MaxCallsN10 chr")
        .replaceInStrings("IPv6Preferred bool", "IPv6Preferred int")
        .replaceInStrings("MaxCallN4", "MaxCallN6");
    leaves.append({"Common/Battery int", "Common/Colour? chr", "Lamp?/Level int"});
    const Imported imported("mcptt-ue-config", leaves);
    EXPECT_THAT(imported.leaf("Common/PrivateCall/MaxCallN10").verdicts(), ElementsAre("renamed", "retyped"));
    EXPECT_THAT(imported.leaf("OnNetwork/IPv6Preferred").verdicts(), ElementsAre("retyped"));
    EXPECT_THAT(imported.leaf("Common/MCPTTGroupCall/MaxCallN4").verdicts(), ElementsAre("absent"));
    EXPECT_THAT(imported.report.mos.front().unfilled,
                testing::UnorderedElementsAre("/<x>/Common/MCPTTGroupCall/MaxCallN6", "/<x>/Common/Battery"));

    const QString model = imported.scratch.write("maker.toml", imported.report.model);
    const QString file =
        imported.scratch.write("a.xml", edited(complete("mcptt-ue-config"), {"common/private-call/Max-Simul-Call-N10=3",
                                                                             "on-network/IPv6Preferred=true"})
                                            ->source()
                                            .bytes());
    EXPECT_THAT(cli({"convert", "--format", "list", "--model", model, file}).out,
                testing::AllOf(Has("PrivateCall/MaxCallsN10\tchr\t3\n"), Has("IPv6Preferred\tint\t1\n"),
                               Not(Has("MaxCallN4"))));
    EXPECT_THAT(cli({"explain", "--model", model, file}).out, Has("The device model has no such leaf"));
}

TEST(DdfImport, NeverGuessesBetweenTwoCandidates)
{
    QStringList leaves = ourLeaves("mcptt-user-profile");
    leaves.removeOne("<x>/Common/MCPTTGroupCall/Priority int");
    leaves.removeOne("<x>/Common/UserBroadcast/Authorised bool");
    leaves.append({"<x>/Common/A/Priority int", "<x>/Common/B/C/Priority int", "<x>/Common/Torch/Authorised bool"});
    const Imported imported("mcptt-user-profile", leaves);
    EXPECT_THAT(imported.leaf("<x>/Common/MCPTTGroupCall/Priority").verdicts(), ElementsAre("absent"));
    EXPECT_EQ(imported.leaf("<x>/Common/MCPTTGroupCall/Priority").candidates.size(), 2);
    EXPECT_THAT(imported.leaf("<x>/Common/UserBroadcast/Authorised").verdicts(), ElementsAre("absent"));
}

TEST(DdfImport, ARemovedListLevelHoldsOneEntryAndRefusesTwo)
{
    const Imported imported("mcs-ue-init-config",
                            ourLeaves("mcs-ue-init-config").replaceInStrings("VPLMN/<x>/", "VPLMN/"));
    const DocumentPtr two = complete("mcs-ue-init-config");
    const DocumentPtr one = edited(two, {"-on-network/HPLMN/VPLMN[2]"});
    EXPECT_EQ(imported.convert(one), moved(leavesOf(one), "VPLMN/1/", "VPLMN/"));
    EXPECT_THAT(mapDocuments({two}, *imported.model).findings, HasCode(code::LeafCollision));
}

TEST(DdfImport, NeverCrossesNetworksOrServices)
{
    QStringList leaves = ourLeaves("mcs-group").filter(QRegularExpression("^(?!Ext/)"));
    leaves.replaceInStrings("<x>/OffNetwork/HangTime", "<x>/OnNetwork/HangTime");
    leaves.replaceInStrings("MCVideo/TxControlProtectionRequired", "MCData/Video2/TxControlProtectionRequired");
    leaves.removeOne("<x>/Common/MediaProtectionRequired bool");
    leaves.append("<x>/Common/MCVideo/Extra/MediaProtectionRequired bool");
    const Imported imported("mcs-group", leaves);
    for (const char* leaf : {"<x>/OffNetwork/HangTime", "<x>/Common/MCVideo/TxControlProtectionRequired",
                             "<x>/Common/MediaProtectionRequired", "Ext/mcxconf/<x>/OnNetwork/HangTime"})
        EXPECT_THAT(imported.leaf(leaf).verdicts(), ElementsAre("absent")) << leaf;
}

TEST(DdfImport, KnowsANetworkByOtherNamesAndKeepsKindsOfCallApart)
{
    QStringList leaves = ourLeaves("mcptt-service-config");
    leaves.replaceInStrings("OffNetwork/TransmitTimeout", "Online/TransmitTimeout");
    leaves.replaceInStrings("MCPTTAdhocGroup/GroupCall/HangTime", "PrivateCall/HangTime");
    const Imported imported("mcptt-service-config", leaves);
    for (const char* leaf : {"OffNetwork/TransmitTimeout", "OnNetwork/MCPTTAdhocGroup/GroupCall/HangTime"})
        EXPECT_THAT(imported.leaf(leaf).verdicts(), ElementsAre("absent")) << leaf;
}

TEST(DdfImport, FindsTheLeavesOfAnOlderReleaseAtTheirRetiredPaths)
{
    const Scratch scratch;
    const DdfImport imported = must(importDdf({scratch.write("old.ddf", exportDdf(*Model::builtIn("release-14")))}));
    const ModelPtr model = must(Model::parse(imported.model, "old.toml"));
    EXPECT_THAT(imported.findings, ElementsAre(testing::Field(&Finding::message, Has("another unit: T204, T205"))));
    EXPECT_TRUE(
        mapDocuments({complete("mcs-ue-init-config")}, *model).mos.find("mcs-ue-init-config/OffNetwork/Timers/T230"));
    for (const char* type : {"mcptt-user-profile", "mcs-group"})
        EXPECT_EQ(leavesOf(mapDocuments({complete(type)}, *model).mos),
                  leavesOf(mapDocuments({complete(type)}, *Model::builtIn("release-14")).mos));
}

TEST(DdfImport, ALeafThatAllowsOnlyGetIsNotWritten)
{
    const Scratch scratch;
    const QByteArray access = "MCPTTGroupID</NodeName><DFProperties><AccessType>";
    const DdfImport imported = must(importDdf(
        {scratch.write("a.ddf", replaced(caseDdf("star"), access + "<Add/><Get/><Replace/>", access + "<Get/>"))}));
    EXPECT_THAT(leavesThrough(imported), ElementsAre(Has("/1/MCPTTGroupPriorityHierarchy")));
    EXPECT_THAT(imported.mos.at(0).unfilled, IsEmpty());
}

TEST(DdfImport, ReadsDdfsAsMakersWriteThem)
{
    const QByteArray identifier = "ext-3gpp-MCPTT-UE-configuration";
    for (const QByteArray& text : {caseDdf("star"), caseDdf("no-identifier"), caseDdf("version-1.1"),
                                   caseDdf("dot-root"), replaced(caseDdf("star"), ">*<", ">GroupN<"),
                                   replaced(caseDdf("star"), identifier, "oma-dm-mcptt-ue-configuration")}) {
        const Scratch scratch;
        const DdfImport imported = must(importDdf({scratch.write("a.ddf", text)}));
        ASSERT_EQ(imported.mos.size(), 1U) << text.toStdString();
        EXPECT_EQ(imported.mos.front().uri, "./UeConfig");
        const QString list = "mcptt-ue-config/Common/MCPTTGroupCall/PrioritizedMCPTTGroup/1/";
        EXPECT_THAT(leavesThrough(imported), ElementsAre(list + "MCPTTGroupID", list + "MCPTTGroupPriorityHierarchy"));
    }
}

TEST(DdfImport, AnOptionNamesAnMoThatNothingElseTells)
{
    const Scratch scratch;
    const QStringList command{"model",
                              "import-ddf",
                              scratch.write("a.ddf", replaced(caseDdf("no-identifier"), ">Common<", ">General<")),
                              "--name",
                              "a",
                              "-o",
                              scratch.path("a.toml")};
    EXPECT_EQ(cli(command).code, 1);
    EXPECT_THAT(cli(command + QStringList{"--mo", "mcptt-ue-config"}).out,
                testing::AllOf(Has("mcptt-ue-config at ./UeConfig"),
                               Has("-> /<x>/General/MCPTTGroupCall/PrioritizedMCPTTGroup/<x>/MCPTTGroupID")));
}

TEST(ReferenceDdf, TheStandardsOwnChangesNothingButName)
{
    NEEDS_SHARED();
    const DdfImport imported = must(importDdf({sharedPath("ddf/ts24483-derived.ddf")}));
    const ModelPtr model = must(Model::parse(imported.model, "derived.toml"));
    ASSERT_EQ(imported.mos.size(), 11U);
    for (const MoReport& mo : imported.mos) {
        for (const LeafReport& leaf : mo.leaves)
            EXPECT_THAT(leaf.verdicts(),
                        ElementsAre(leaf.leaf == u"/<x>/Name"                                      ? "read-only"
                                    : leaf.row->statedFormat && leaf.leaf.endsWith(u"/UserInfoID") ? "departure"
                                                                                                   : "same"))
                << leaf.leaf.toStdString();
        mo::Node expected = mapped(complete(mo.type->name)).mos;
        expected.remove(mo.type->name + "/Name");
        EXPECT_EQ(mo::writeList(mapDocuments({complete(mo.type->name)}, *model).mos), mo::writeList(expected));
    }
}

TEST(Model, AddsRowsAndSkipsMosThatItLacks)
{
    const ModelPtr model = must(Model::parse(
        "mos = ['mcptt-user-profile']\n[[row]]\nmo = 'mcptt-user-profile'\nxml = 'OnNetwork/MaxAffiliationsN2'\n"
        "path = '/<x>/<x>/OnNetwork/N2'\nformat = 'int'\nconversion = 'integer'\n",
        "m.toml"));
    const Mapped result = mapDocuments(
        {edited(complete("mcptt-user-profile"), {"OnNetwork/MaxAffiliationsN2=12"}), complete("mcs-group")}, *model);
    EXPECT_EQ(leavesOf(result.mos)["mcptt-user-profile/1/OnNetwork/N2"], "12");
    EXPECT_FALSE(result.mos.child("mcs-group"));
    EXPECT_THAT(result.findings, HasCode(code::Skipped));
}

TEST(Model, NamesTheLineOfAFault)
{
    const auto error = [](const QByteArray& text) { return failureOf(Model::parse(text, "m.toml")).toText(); };
    EXPECT_THAT(error("\n[[row]]\nmo = 'mcs-group'\nleaf = '/<x>/Nope'\ndrop = true\n"),
                Has("m.toml:2: error: \"/<x>/Nope\" is not a leaf"));
    EXPECT_THAT(error("[dm]\nlist = 'All'\n"), Has("m.toml:2"));
    EXPECT_THAT(error("root = '../up'\n"), Has("m.toml:1"));
    EXPECT_THAT(error("[uri]\nmcs-group = './MCS'\n"), Has("inside mcs-group"));
    EXPECT_THAT(error("format = 2\nnew = 1\n"), Has("newer-format"));
}

TEST(ReferenceDdf, AnAndroidHandsetHoldsNoMcsObject)
{
    NEEDS_SHARED();
    const Scratch scratch;
    const Ran ran =
        cli({"model", "import-ddf", sharedPath("ddf/android-handset.ddf"), "--name", "android", "-w", scratch.path()});
    EXPECT_EQ(ran.code, 1);
    EXPECT_THAT(ran.err, Has("holds no MCS object"));
    EXPECT_FALSE(QFile::exists(scratch.path("models")));
    EXPECT_GT(must(mo::readDdf(contentOf(sharedPath("ddf/android-handset.ddf")))).size(), 0U);
}

TEST(ReferenceDdf, OursIsValidAgainstTheDtd)
{
    NEEDS_SHARED();
    EXPECT_EQ(tool("xmllint", {"--noout", "--nonet", "--dtdvalid", "dm-ddf-1.2.reconstructed.dtd", "-"},
                   cli({"model", "export-ddf"}).out, sharedPath("dm/dtd"))
                  .code,
              0);
}

} // namespace mcx::test

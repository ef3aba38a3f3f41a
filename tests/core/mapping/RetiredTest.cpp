#include "mapping/Retired.h"
#include "base/DataTable.h"
#include "mapping/Convert.h"
#include "mapping/ToDocuments.h"
#include "support/Documents.h"

namespace mcx::test {
namespace {

QString oldFile(const QString& name)
{
    return sourcePath("tests/data/release-0.1.0/" + name);
}

Leaves withModel(const QString& type, const QByteArray& rows)
{
    const ModelPtr model = must(Model::parse("format = 1\n[[row]]\nmo = '" + type.toUtf8() + "'\n" + rows, "m.toml"));
    return leavesOf(*mapDocuments({complete(type)}, *model).mos.child(type));
}

Leaves standardLeaves(const QString& type)
{
    return leavesOf(*mapped(complete(type)).mos.child(type));
}

} // namespace

TEST(StoredModel, ThatMovesARenamedLeafKeepsItsPath)
{
    Leaves expected = standardLeaves("mcs-ue-init-config");
    expected["Retries"] = expected.take("OffNetwork/Counters/CFG11");
    EXPECT_EQ(withModel("mcs-ue-init-config", "leaf = '/<x>/OffNetwork/Counters/CFP11'\npath = '/<x>/Retries'"),
              expected);
}

TEST(StoredModel, ThatMovesALeafOfAMovedListKeepsItsLevels)
{
    Leaves expected = standardLeaves("mcptt-user-profile");
    expected["1/Enabled"] = expected.take("Status");
    EXPECT_EQ(withModel("mcptt-user-profile", "leaf = '/<x>/<x>/Status'\npath = '/<x>/<x>/Enabled'"), expected);
}

TEST(StoredModel, ThatDropsARenamedLeafDropsItsSuccessor)
{
    Leaves expected = standardLeaves("mcs-group");
    ASSERT_EQ(expected.remove("1/Common/MediaProtectionRequired"), 1U);
    EXPECT_EQ(withModel("mcs-group", "leaf = '/<x>/<x>/Common/AllowedMediaProtection'\ndrop = true"), expected);
}

TEST(StoredModel, ThatRetypesARenamedLeafRetypesItsSuccessor)
{
    EXPECT_THAT(
        withModel(
            "mcs-group",
            "leaf = '/<x>/<x>/Common/AllowedMediaProtection'\nformat = 'int'")["1/Common/MediaProtectionRequired"],
        testing::AnyOf("0", "1"));
}

TEST(StoredModel, ThatNamesALeafWithNoSuccessorStillLoads)
{
    const QByteArray leaf = "leaf = '/<x>/OffNetwork/Timers/T230'\n";
    for (const char* rest : {"drop = true", "format = 'chr'"})
        EXPECT_EQ(withModel("mcs-ue-init-config", leaf + rest), standardLeaves("mcs-ue-init-config"));
    EXPECT_TRUE(withModel("mcs-ue-init-config", leaf + "path = '/<x>/T230'").contains("T230"));
}

TEST(StoredModel, ImportedFromADdfKeepsThePathsThatTheDdfHad)
{
    const Leaves leaves =
        leavesOf(mapDocuments({complete("mcvideo-ue-config")}, *must(Model::load(oldFile("imported.toml")))).mos);
    EXPECT_TRUE(leaves.contains("mcvideo-ue-config/Common/MCVideoPrivateCall/MaxCallNc10"));
    EXPECT_FALSE(leaves.contains("mcvideo-ue-config/Common/PrivateCall/MaxCallNc10"));
}

TEST(OldTnds, IsReadWithAWarningAndTodaysIsNot)
{
    EXPECT_THAT(convertFiles({oldFile("complete.wbxml")}, *Model::standard()).findings, HasCode(code::OldLayout));
    for (const DocumentType* type : documentTypes()) {
        EXPECT_EQ(
            hasOldLayout(oldMos(), *type, *Model::standard()),
            !QStringList({"mcptt-ue-config", "mcptt-service-config", "mcvideo-service-config"}).contains(type->name));
        EXPECT_FALSE(hasOldLayout(mapped(complete(type->name)).mos, *type, *Model::standard()));
    }
}

TEST(OldTnds, GoesBackToDocumentsWhole)
{
    const Rebuilt rebuilt = must(toDocuments(oldMos(), *Model::standard(), {.domain = "example.org"}));
    EXPECT_THAT(rebuilt.findings, Not(HasCode(code::LeafLost)));
    QString all;
    for (const DocumentPtr& document : rebuilt.documents)
        all += document->source().text();
    for (const char* text :
         {"<T204>14<", "<T230>230<", "<CFG11>11<", "<time-temp-data-waiting>PT1800S<", "<DiscoveryGroupID>B00001<",
          "in-single-request>4294967295<", "in-single-request>2400<", ">Sur place<"})
        EXPECT_THAT(all, Has(text));
}

TEST(OldTnds, IsComparedThroughTheRetiredPaths)
{
    const Scratch scratch;
    ASSERT_EQ(cli({"to-xcap", oldFile("complete.wbxml"), "-o", scratch.path()}).code, 0);
    // What is left are defaults that 0.1.0 did not write, and the members' own limits, which have no one leaf.
    const auto changed = [&] {
        QStringList paths;
        for (const QJsonValue leaf : cli({"diff", "--json", oldFile("complete.wbxml"), scratch.path()}).array())
            if (const QString path = leaf["path"].toString(); !leaf["before"].isNull() && !path.contains(u"/Members/"))
                paths.append(path + ' ' + leaf["before"].toString() + ' ' + leaf["after"].toString());
        return paths;
    };
    EXPECT_THAT(changed(), IsEmpty());
    replaceIn(scratch.path("mcs-ue-init-config.xml"), "<T204>14<", "<T204>2<");
    EXPECT_THAT(changed(), ElementsAre("mcs-ue-init-config/OffNetwork/Timers/T204 14000 2000"));
}

TEST(OldTnds, AChangedUnitAloneIsToldByTheOtherMos)
{
    mo::Node mos = oldMos();
    mos.remove("mcdata-service-config/OffNetwork");
    mos.remove("mcdata-service-config/OnNetwork");
    EXPECT_TRUE(hasOldLayout(mos, typeOf("mcdata-service-config"), *Model::standard()));
}

TEST(Release14, HasTheOlderNamesAndUnits)
{
    const auto list = [](const QString& type) {
        return cli({"convert", "--model", "release-14", "--format", "list", completeFile(type)}).out;
    };
    const Leaves timers = leavesOf(list("mcs-ue-init-config"));
    const DocumentPtr initial = complete("mcs-ue-init-config");
    for (const auto& [leaf, element] : {std::pair("Timers/T204", "Timers/T204"),
                                        {"Timers/T205", "Timers/T205"},
                                        {"Timers/T230", "Timers/T230"},
                                        {"Counters/CFP11", "Counters/CFG11"},
                                        {"Counters/CFP12", "Counters/CFG12"}})
        EXPECT_EQ(timers[QString("mcs-ue-init-config/OffNetwork/") + leaf],
                  fieldAt(initial->root(), addressIn(initial->type(), QString("off-network/") + element))->value);
    EXPECT_THAT(list("mcs-group"),
                testing::AllOf(Has("Common/AllowedMediaProtection\t"), Not(Has("1/Common/MediaProtectionRequired"))));
    EXPECT_THAT(list("mcptt-user-profile"), testing::AllOf(Has("/1/Status\tbool"), Has("/MCPTTUserName\t"),
                                                           Has("PreSelectedIndication\tbool\ttrue")));
}

TEST(Release14, GetsNoLaterLeafAndSaysSo)
{
    const Ran ran = cli({"convert", "--model", "release-14", "--format", "list", completeFile("mcptt-user-profile")});
    EXPECT_EQ(ran.code, 0);
    EXPECT_THAT(ran.out, Not(Has("FunctionalAlias")));
    EXPECT_THAT(ran.err, Has("the handset will lack"));
}

TEST(Release14, ATndsFileOfAnotherModelIsNotTakenForItsOwn)
{
    const Scratch scratch;
    const auto findings = [&](const Model& madeWith) {
        const QString file = scratch.write(
            "a.xml", writeMos(mapDocuments({complete("mcs-ue-init-config")}, madeWith).mos, MoFormat::Tnds));
        return convertFiles({file}, *Model::builtIn("release-14")).findings;
    };
    EXPECT_THAT(findings(*Model::standard()), HasCode(code::BadMo));
    EXPECT_THAT(findings(*Model::builtIn("release-14")), IsEmpty());
}

TEST(Release14, CanBeTheBaseOfAnotherModel)
{
    const ModelPtr model =
        must(Model::parse("base = 'release-14'\n[[row]]\nmo = 'mcs-ue-init-config'\nleaf = "
                          "'/<x>/OffNetwork/Counters/CFG12'\ndrop = true\n"
                          "[[row]]\nmo = 'mcs-ue-init-config'\nleaf = '/<x>/OffNetwork/Timers/T204'\nunit = 'ms'",
                          "m.toml"));
    const Leaves leaves =
        leavesOf(*mapDocuments({edited(complete("mcs-ue-init-config"), {"off-network/Timers/T204=2"})}, *model)
                      .mos.child("mcs-ue-init-config"));
    EXPECT_TRUE(leaves.contains("OffNetwork/Counters/CFP11"));
    EXPECT_FALSE(leaves.contains("OffNetwork/Counters/CFP12"));
    EXPECT_EQ(leaves["OffNetwork/Timers/T204"], "2000");
    EXPECT_THAT(failureOf(Model::parse("base = 'nope'", "m.toml")).toText(), Has("release-14"));
}

TEST(ReferenceRetired, EveryCorrectedRowIsRetired)
{
    NEEDS_SHARED();
    enum Column { Mo, Verdict, Xml, OldPath, OldFormat, RightPath };
    for (const DataRow& correction : dataRows(contentOf(sharedPath("mo/corrections.tsv")))) {
        // UserInfoID is a departure.
        if (correction[Verdict] == u"confirmed" || correction[Verdict] == u"vendor-no-standard-node"
            || correction[OldFormat] == u"node" || correction[OldPath].endsWith(u"/UserInfoID"))
            continue;
        const Table& table = Table::standard(typeOf(correction[Mo]));
        const auto row = std::ranges::find_if(table.rows(), [&](const Row& each) {
            return each.state == Row::State::Retired && pathText(each.path) == correction[OldPath];
        });
        ASSERT_NE(row, table.rows().end()) << correction[OldPath].toStdString();
        EXPECT_EQ(row->successor < 0 ? QString() : pathText(table.row(row->successor).path), correction[RightPath]);
    }
}

TEST(ReferenceRetired, Release14HasEveryLeafThatTheMcopClientReads)
{
    NEEDS_SHARED();
    for (const DataRow& node : dataRows(contentOf(sharedPath("mo/nodes.tsv")))) {
        if (node[5] != u"client" || node[3] == u"node")
            continue;
        const Table& table = Model::builtIn("release-14")->table(typeOf(node[0]));
        const bool filled = std::ranges::any_of(table.liveRows(), [&](const Row* row) {
            return pathText(row->path) == node[2] && mo::formatName(row->format) == node[3];
        });
        EXPECT_TRUE(filled || std::ranges::count(table.unfilled, node[2], &Unfilled::path) > 0)
            << node[2].toStdString();
    }
}

} // namespace mcx::test

#include "support/ExampleStation.h"
#include "support/Service.h"
#include "support/Workbook.h"

// The sheets and their right results are in tests/data/cases/sheets.
namespace mcx::test {
namespace {

const QString CrewOne = "sip:e11-crew1@fire.example.org";

struct Import : testing::Test, ExampleWorkspace {
    Ran sheet(const QString& name, const QStringList& options = {}) const
    {
        return run(QStringList{"fleet", "import", sourcePath("tests/data/cases/sheets/" + name)} + options);
    }
    Ran bytes(const QByteArray& content, const QStringList& options = {}) const
    {
        return run(QStringList{"fleet", "import", write("sheet", content)} + options);
    }
    QString cell(const QString& device, const QString& column) const
    {
        const Fleet fleet = folder.fleet().fleet;
        const Device* found = fleet.find(must(Imei::parse(device)));
        return found ? fleet.cell(*found, column) : "no such device";
    }
    size_t devices() const { return folder.fleet().fleet.devices().size(); }
    void expectRefused(const Ran& ran, const QByteArray& why) const
    {
        EXPECT_EQ(ran.code, 1);
        EXPECT_THAT(ran.err, Has(why));
        EXPECT_EQ(contentOf(folder.fleetFile()), original);
    }

    const QByteArray original = contentOf(folder.fleetFile());
};

} // namespace

TEST_F(Import, AnErrorCellThatNothingUsesIsAWarningAndHidesNoSheet)
{
    EXPECT_THAT(sheet("error-cell.xlsx").err, Has(":2: warning: The column \"warranty\""));
    EXPECT_EQ(cell("352099001000013", column::User), CrewOne);
}

TEST_F(Import, AnErrorCellThatATemplateUsesIsAnError)
{
    expectRefused(sheet("not-available.csv"), ":2: error: The column \"name\"");
    expectRefused(bytes("imei,role\n352099001000013,#BEZUG!\n"), "[error-cell]");
}

TEST_F(Import, AnErrorCellInTheStoredFleetBlocksItsDevice)
{
    setCell(0, column::Name, "#N/A");
    EXPECT_THAT(run({"export", "-o", path("b.zip")}).err, Has("fleet.csv:2: error: The column \"name\""));
}

TEST_F(Import, AFormulaWithNoResultIsAnError)
{
    const auto withRole = [](const QByteArray& role) {
        return workbookWith({rowWith({"imei", "role"}) + rowWith({"352099001000013"}, role)});
    };
    expectRefused(bytes(withRole("<c><f>X1</f></c>")), "saved without its result");
    expectRefused(bytes(withRole("<c><f>X1</f><v/></c>")), "saved without its result");
    EXPECT_EQ(bytes(withRole("<c t='str'><f>X1</f><v/></c>")).code, 0);
}

TEST_F(Import, AStrayQuotationMarkLosesNoDevice)
{
    expectRefused(bytes("imei,user,note\n352099001000013,u,\"5 inch\n352099001000021,v,7 inch\"\n", {"--replace"}),
                  "A quotation mark");
    EXPECT_THAT(sheet("stray-quote.csv").out, Has("3 added"));
}

TEST_F(Import, CellsAreWhatTheSheetShows)
{
    EXPECT_THAT(sheet("merged.xlsx").out, Has("0 changed, 0 removed, 2 unchanged"));
    sheet("number-formats.xlsx");
    EXPECT_EQ(cell("352099001000013", column::Name), "0007");
    EXPECT_EQ(cell("352099001000013", "issued"), "2026-03-04");
}

TEST_F(Import, EqualSheetsNeedAChoiceBeforeAnythingIsRemoved)
{
    expectRefused(sheet("two-sheets.xlsx", {"--replace"}), "--sheet");
    expectRefused(sheet("two-sheets.xlsx", {"--sheet", "West"}), R"(The sheets are: "North", "South")");
    EXPECT_THAT(sheet("two-sheets.xlsx", {"--replace", "--sheet", "north", "--sheet", "South"}).out,
                Has("10 removed, 2 unchanged"));
}

TEST_F(Import, ASheetThatCannotBeReadStopsTheImport)
{
    const QByteArray book =
        workbookWith({"<row><c>", rowWith({"imei", "user"}) + rowWith({"352099001000013", "sip:a@b"})});
    expectRefused(bytes(book, {"--replace"}), "(sheet \"A\")");
    EXPECT_EQ(bytes(book, {"--sheet", "B"}).code, 0);
}

TEST_F(Import, ASheetLeavesAloneTheColumnsThatOnlyAnotherHas)
{
    bytes(workbookWith({rowWith({"imei", "name"}) + rowWith({"352099001000013", "One"}),
                        rowWith({"imei", "note"}) + rowWith({"352099001000021", "x"})}),
          {"--sheet", "A", "--sheet", "B"});
    EXPECT_EQ(cell("352099001000013", column::Name), "One");
    EXPECT_EQ(cell("352099001000021", column::Name), "Engine 11 Crew 2");
}

TEST_F(Import, EachOfTheseGivesItsDevice)
{
    for (const char* name : {"users-first.xlsx", "part-names.xlsx", "french.csv", "german.csv", "imei-sv.csv",
                             "spare-digit.csv", "totals.xlsx"}) {
        const Ran ran = sheet(name, {"--dry-run"});
        EXPECT_EQ(ran.code, 0) << name;
        EXPECT_THAT(ran.out, Has("+ 352099002000012  sip:e11-crew1@fire.example.org")) << name;
    }
}

TEST_F(Import, WhatIsDoubtfulGetsAWarningAtItsRow)
{
    for (const auto& [name, words] : {std::pair("hidden-row.xlsx", ":3: warning: This row is hidden"),
                                      {"imei-typos.csv", "on lines 2, 3) [unchecked-imei]"},
                                      {"spare-digit.csv", ":2: warning: This IMEI ends in 0"},
                                      {"totals.xlsx", ":4: warning: This row holds totals"},
                                      {"no-scheme.csv", ":2: warning: The user \"e11-crew1@fire.example.org\" is no "
                                                        "URI. Did you mean sip:e11-crew1@fire.example.org?"}})
        EXPECT_THAT(sheet(name, {"--dry-run"}).err, Has(words));
}

TEST_F(Import, AMistypedLastRowIsNotTakenForTotals)
{
    expectRefused(bytes("imei,user,name\n352099001000013,u,x\n35209900100002x,v,Total\n", {"--replace"}), ":3: error");
}

TEST_F(Import, TheColumnOfIdentitiesBeatsOneOfNames)
{
    sheet("name-and-id.csv");
    EXPECT_EQ(cell("352099001000013", column::User), CrewOne);
    EXPECT_EQ(cell("352099001000013", "user_name"), "Jane Doe");
}

TEST_F(Import, AColumnCanBeNamedByItsHeader)
{
    const QByteArray text = "Stock list\nSerial;User;Who\n490154203237518;Jane;sip:jane@fire.example.org\n";
    expectRefused(bytes(text, {"--column", "imei=Serial", "--column", "user=Whom"}),
                  "No column has the header \"Whom\"");
    bytes(text, {"--column", "imei=serial", "--column", "user=Who"});
    EXPECT_EQ(cell("490154203237518", column::User), "sip:jane@fire.example.org");
}

TEST_F(Import, ItSaysWhoWouldStopBeingReady)
{
    keepMembersByHand(*this);
    for (const char* name : {"blank-role.csv", "letter-case.csv"}) {
        const Ran ran = sheet(name, {"--dry-run"});
        EXPECT_THAT(ran.out, Has("! 352099001000013  no longer ready"));
        EXPECT_THAT(ran.err, testing::AllOf(Has("Engine 11 Crew 1"), Has("[no-longer-ready]")));
    }
    // Also someone whose own row stays as it is.
    EXPECT_THAT(bytes("imei,prose_id\n352099001000013,F1AE00000002\n").out, Has("! 352099001000021"));
}

TEST_F(Import, EnrollingSaysWhoWouldStopBeingReady)
{
    const Ran ran = run({"enrol", "490154203237518", "--user", "sip:new@fire.example.org", "--role", "firefighter",
                         "--set", "name=New", "--set", "station=north", "--set", "prose_id=F1AE00000002"});
    EXPECT_EQ(ran.code, 0);
    EXPECT_THAT(ran.err, testing::AllOf(Has("No longer ready with this change (device 352099001000021)"),
                                        Has("not ready yet (device 490154203237518)")));
}

TEST_F(Import, EitherImeiFindsTheRow)
{
    sheet("dual-sim.csv");
    EXPECT_THAT(bytes("imei,name\n352099003000011,Lead\n").out, Has("0 added, 1 changed"));
    EXPECT_EQ(cell("352099001000013", column::Name), "Lead");
    EXPECT_EQ(run({"ready", "352099003000011", "--json"}).array().at(0)["imei"], "352099001000013");
}

TEST_F(Import, ASecondImeiIsNoOtherHandsets)
{
    expectRefused(bytes("imei,imei2\n352099001000013,352099001000021\n"),
                  "also stands for the handset 352099001000021");
    setCell(0, column::SecondImei, "352099001000021");
    EXPECT_THAT(run({"validate"}).out, Has("fleet.csv:2: warning: The second IMEI"));
    run({"export", "-o", path("b.zip")});
    EXPECT_EQ(run({"ready", "--json", "--bundle", path("b.zip")}).array().at(0)["findings"][0]["code"], "bad-fleet");
}

TEST_F(Import, AColumnThatNothingUsesIsTold)
{
    EXPECT_THAT(bytes("imei;Nom;Fonction\n352099001000013;Lead;officer\n").err,
                Has("no template uses them: \"fonction\"."));
    EXPECT_EQ(cell("352099001000013", column::Name), "Lead");
}

TEST_F(Import, ASpareIsKeptAndGetsNothing)
{
    sheet("spare.csv");
    EXPECT_EQ(devices(), 14);
    EXPECT_EQ(run({"ready", "352099002000020", "--json"}).array().at(0)["readiness"], "spare");
    EXPECT_THAT(run({"convert", "--device", "352099002000020"}).err, Has("[spare]"));
    EXPECT_THAT(run({"export", "-o", path("b.zip")}).out,
                testing::AllOf(Has("13 devices"), Has("Left out as spare: 1")));
    EXPECT_EQ(run({"enrol", "352099002000020", "--user", "sip:control@fire.example.org"}).code, 0);
}

TEST_F(Import, OnlyKnownHandsetsAreUpdatedWithoutAUserColumn)
{
    expectRefused(bytes("imei,station\n490154203237518,south\n"),
                  ":2: error: IMEI 490154203237518 is not in the fleet");
    expectRefused(sheet("update.csv", {"--replace"}), "No column is named \"user\"");
    sheet("update.csv");
    EXPECT_EQ(cell("352099001000013", "station"), "south");
    EXPECT_EQ(cell("352099001000013", column::User), CrewOne);
}

} // namespace mcx::test

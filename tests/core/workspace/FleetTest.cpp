#include "base/Encoding.h"
#include "sheets/Csv.h"
#include "support/ExampleStation.h"
#include "support/Workbook.h"

#include <rapidcheck.h>

namespace mcx::test {
namespace {

const QByteArray CleanFleet = "\xEF\xBB\xBFimei,user,name\n260531793113837,sip:a@example.org,\"Zoë, "
                              "\"\"Z\"\"\"\n490154203237518,sip:b@example.org,B\n";

FleetReading fleetFrom(const QByteArray& bytes)
{
    const Scratch scratch;
    return readFleet(scratch.write("fleet", bytes));
}

QByteArray workbookOf(const QByteArray& rows)
{
    return archiveOf(
        {{"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Notes' r:id='n'/><sheet name='Radios' "
                             "r:id='d'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels", "<R><L Id='n' Target='n.xml'/><L Id='d' Target='/xl/d.xml'/><L Id='s' "
                                        "Type='x/sharedStrings' Target='s.xml'/></R>"},
         {"xl/s.xml", "<sst><si><t>IMEI No.</t></si><si><r><t>MCPTT</t></r><r><t xml:space='preserve'> "
                      "ID</t></r></si><si><t>Zoë, _x0022_Z\"</t><rPh><t>no</t></rPh></si></sst>"},
         {"xl/n.xml", "<w><row><c t='inlineStr'><is><t>Read me</t></is></c></row></w>"},
         {"xl/d.xml", "<w><row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='E3' "
                      "t='str'><v>Name</v></c></row>"
                          + rows + "</w>"}});
}

} // namespace

TEST(Fleet, EveryOrdinaryFormGivesTheCleanFilesResult)
{
    const QString semicolons = "IMEI No.;MCPTT ID;Name\r\n=\"260531793113837\";sip:a@example.org;\"Zoë, "
                               "\"\"Z\"\"\"\r\n;;\r\n\r\n'49-015420-323751-8; sip:b@example.org ;B;\r\n";
    const QString tabs = "Radios, spring issue\n\nIMEI\tUser\tNAME\n2605317931138301\tsip:a@example.org\tZoë, "
                         "\"Z\"\nurn:gsma:imei:49015420-323751-0\tsip:b@example.org\tB";
    for (const QByteArray& form :
         {CleanFleet, CleanFleet.mid(3), replaced(CleanFleet, "\n", "\r"), semicolons.toUtf8(),
          "sep=;\r\n" + semicolons.toUtf8(), semicolons.toLatin1(), tabs.toUtf8(),
          Encoding{"UTF-16LE", true}.encode(tabs), Encoding{"UTF-16BE", false}.encode(tabs),
          workbookOf("<row r='4'><c r='B4'><v>2.60531793113837E+14</v></c><c r='C4' "
                     "t='str'><f>x</f><v>sip:a@example.org</v></c><c r='E4' t='s'><v>2</v></c></row>"
                     "<row r='9'><c r='B9'><v>49015420323751</v></c><c "
                     "t='inlineStr'><is><t>sip:b@example.org</t></is></c><c/><c t='str'><v>B</v></c></row>")}) {
        const FleetReading reading = fleetFrom(form);
        EXPECT_THAT(atLeast(reading.findings, Severity::Error), IsEmpty());
        EXPECT_EQ(reading.fleet.toCsv(), CleanFleet);
    }
}

TEST(Fleet, ErrorsNameTheRowAndTheCause)
{
    const Findings findings = fleetFrom("imei,user\n260531793113838,\"two\nlines\"\n\n3.52099E+14,u\n490154203237518,"
                                        "u\n49015420323751,u\n260531793113837,\n352099001000013,u,extra\n")
                                  .findings;
    QStringList told;
    for (const Finding& finding : findings)
        told.append(num(finding.line) + ' ' + finding.message);
    EXPECT_THAT(told, ElementsAre(Has("2 The check digit"), Has("5 A spreadsheet has rounded"),
                                  Has("7 IMEI 490154203237518 is a duplicate of row 6"),
                                  Has("9 \"extra\" stands in column 3")));
    EXPECT_THAT(fleetFrom("imei,user\n260531793113837,\"open\n490154203237518,u\n").findings.at(0).toText(),
                Has(":2: error: A quotation mark"));
    EXPECT_THAT(fleetFrom("imei,name\n").findings.at(0).message, Has("No column is named \"user\""));
    EXPECT_THAT(fleetFrom("imei,user,MCPTT ID,XUI,User\n").findings.at(0).message, Has("both mean"));
    EXPECT_THAT(fleetFrom(workbookOf("<row r='7'><c r='B7'><v>3.52099E+14</v></c><c t='str'><v>u</v></c></row>"))
                    .findings.at(0)
                    .toText(),
                Has(":7: error: A spreadsheet has rounded"));
}

TEST(Fleet, AStrayQuotationMarkStaysInItsRow)
{
    // Excel also ends each of these cells at the next separator outside a pair of marks.
    for (const auto& [written, cell] : {std::pair(R"("Big Red" spare)", R"("Big Red" spare)"),
                                        {R"("Doe, "JD" Jane")", R"(Doe, "JD" Jane)"},
                                        {R"(5" screen)", R"(5" screen)"},
                                        {R"("a ""b"", c" )", R"(a "b", c)"}}) {
        const FleetReading read =
            fleetFrom("imei,note,user\n260531793113837," + QByteArray(written) + ",\"u\"\n490154203237518,\"x\",v\n");
        ASSERT_EQ(read.fleet.devices().size(), 2) << written;
        EXPECT_THAT(read.fleet.devices().front().cells, ElementsAre("260531793113837", "u", cell));
    }
    EXPECT_THAT(fleetFrom("imei,user\n260531793113837,\"open\n490154203237518,\"u\"\n").findings.at(0).toText(),
                Has(":2: error: A quotation mark"));
}

TEST(Fleet, HeadersAreKnownInFourLanguages)
{
    const ColumnHints hints;
    const QStringList wanted{column::Imei, column::SecondImei, column::User, column::Role, column::Model};
    for (const QStringList& headers :
         {QStringList{"IMEI 1", "IMEI 2", "MCPTT ID", "User role", "Device model"},
          {"Geräte-IMEI", "Zweite IMEI", "Benutzerkennung", "Benutzerrolle", "Gerätemodell"},
          {"N° IMEI", "IMEI (slot 2)", "Nom d'utilisateur", "Rôle de l'utilisateur", "Modèle d'appareil"},
          {"Número de IMEI", "Segundo IMEI", "Nombre de usuario", "Rol de usuario", "Modelo del dispositivo"}})
        EXPECT_EQ(columnNames(headers, &hints), wanted);
    // A stored fleet may use such a word for a column of its own.
    EXPECT_EQ(columnName("Benutzerrolle"), "benutzerrolle");
    const ColumnHints inUse{{}, {"benutzerrolle"}};
    EXPECT_THAT(columnNames({"Benutzerrolle"}, &inUse), ElementsAre("benutzerrolle"));
}

TEST(Fleet, ColumnsKeepTheNamesThatRelease010GaveThem)
{
    const FleetReading read =
        fleetFrom("IMEI (2024),imei_2,Benutzer,Benutzername\n352099001000013,352099003000011,u,Jane\n");
    EXPECT_THAT(read.fleet.columns(), ElementsAre("imei", "user", "imei_2", "benutzername"));
    EXPECT_NE(read.fleet.find(must(Imei::parse("352099003000011"))), nullptr);
}

TEST(Fleet, ACodePageIsToldAndCanBeChosen)
{
    const Scratch scratch;
    const QString file = scratch.write("f.csv", "imei,user,name\n260531793113837,u,\xA3\xF3"
                                                "d\x9F\n");
    EXPECT_THAT(readFleet(file).findings, HasCode(code::BadEncoding));
    EXPECT_EQ(readFleet(file, "windows-1250").fleet.devices().at(0).cells.back(), "Łódź");
}

TEST(Fleet, AnyCellSurvivesSavingAndIsNoFormula)
{
    EXPECT_EQ(csvLine({"=1+1", "@x", "-a", "+49 171", "-5", "a;=b"}), "'=1+1,'@x,'-a,+49 171,-5,\"a;=b\"\n");
    EXPECT_PROPERTY([] {
        const QString cell = QString::fromStdString(
                                 *rc::gen::container<std::string>(rc::gen::elementOf(std::string("='\"+-@,;\t\n 1a"))))
                                 .trimmed();
        Fleet fleet;
        fleet.put(must(Imei::parse("260531793113837")), {{column::User, "u"}, {"note", cell}});
        RC_ASSERT(fleetFrom(fleet.toCsv()).fleet.devices().at(0).cells.back().toStdString() == cell.toStdString());
    });
}

TEST(Fleet, AnImportShowsItsChangesAndIsAllOrNothing)
{
    const ExampleWorkspace workspace;
    const QByteArray before = contentOf(workspace.folder.fleetFile());
    const QByteArray good = "imei,user\n260531793113837,sip:new@example.org\n" + workspace.imei().toString().toLatin1()
                            + ",sip:other@example.org\n";
    EXPECT_EQ(workspace.run({"fleet", "import", workspace.write("bad.csv", good + "123,u\n")}).code, 1);
    EXPECT_EQ(workspace.run({"fleet", "import", "--dry-run", workspace.write("good.csv", good)}).code, 0);
    EXPECT_EQ(contentOf(workspace.folder.fleetFile()), before);

    EXPECT_THAT(workspace.run({"fleet", "import", workspace.path("good.csv")}).out,
                testing::AllOf(Has("+ 260531793113837"),
                               Has("user: \"sip:e11-crew1@fire.example.org\" -> \"sip:other@example.org\""),
                               Has("1 added, 1 changed, 0 removed")));
    const QJsonArray fleet = workspace.run({"fleet", "list", "--json"}).array();
    EXPECT_EQ(fleet.size(), 13);
    EXPECT_THAT(fleet[0].toObject().keys(), ElementsAre("imei", "name", "prose_id", "role", "station", "user"));
    EXPECT_EQ(fleet[0]["role"], "firefighter");
    EXPECT_THAT(workspace.run({"fleet", "import", "--replace", workspace.path("good.csv")}).out, Has("11 removed"));
}

TEST(Fleet, RefusesMoreThanAMillionRowsByName)
{
    EXPECT_THAT(fleetFrom("imei,user\n" + QByteArray("1,sip:a@b.example\n").repeated(1'000'001)).findings.at(0).message,
                Has("limit of 1000000 rows"));
}

} // namespace mcx::test

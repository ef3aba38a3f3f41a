#include "Archive.h"
#include "sheets/Xlsx.h"
#include "workspace/FleetFile.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    static const Parts workbook{
        {"_rels/.rels",
         "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>"},
        {"xl/workbook.xml",
         "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
         "<workbookPr date1904='0'/><sheets><sheet name='A' state='visible' r:id='s'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='s' Type='x/worksheet' Target='sheet.xml'/>"
                                       "<Relationship Id='t' Type='x/sharedStrings' Target='sharedStrings.xml'/>"
                                       "<Relationship Id='y' Type='x/styles' Target='styles.xml'/></Relationships>"},
        {"xl/sharedStrings.xml", "<sst><si><t>imei</t></si><si><r><t>us</t></r><r><t>er_x0020_</t></r></si></sst>"},
        {"xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000;[Red]0.00'/></numFmts>"
                          "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>"},
        {"xl/sheet.xml",
         "<worksheet><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c>"
         "<c r='C1' t='inlineStr'><is><t>unit</t></is></c></row><row r='2' hidden='1'><c "
         "r='A2'><v>352099001000013</v></c>"
         "<c r='B2' t='str'><f>X</f><v>sip:a@b</v></c><c r='C2' s='1'><v>7</v></c></row>"
         "<row r='3'><c r='A3' t='e'><v>#N/A</v></c><c r='C3' s='2'><v>46085.5</v></c></row></sheetData>"
         "<mergeCells><mergeCell ref='B2:B3'/></mergeCells></worksheet>"}};
    static const bool isSound = mcx::readXlsx(zipOf(workbook)).value_or(mcx::Sheets(1)).at(0).rows.size() == 3;
    if (!isSound)
        std::abort();
    for (const QByteArray& bytes : archives(workbook, altered(workbook, data, size), data, size))
        for (const mcx::Sheet& sheet : mcx::readXlsx(bytes).value_or(mcx::Sheets()))
            mcx::readFleet(sheet, mcx::guessHeader(sheet));
    return 0;
}

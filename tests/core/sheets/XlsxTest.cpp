#include "sheets/Xlsx.h"
#include "sheets/NumberFormat.h"
#include "support/Workbook.h"

namespace mcx::test {

TEST(Xlsx, ANumberIsWhatItsCellShows)
{
    // ECMA-376 part 1 has the format codes in 18.8.31, and in 18.17.4 that 2958465 is 31 December 9999.
    for (const auto& [stored, format, shown] : {std::tuple("7", "0000", "0007"),
                                                {"7", R"("FF-"000)", "FF-007"},
                                                {"12345", R"(00\-000;[Red]0)", "12-345"},
                                                {"12345", "00", "12345"},
                                                {"13327001234567", "000000000000000", "013327001234567"},
                                                {"2.5", "0.00", "2.50"},
                                                {"2.555", "0.0", "2.555"},
                                                {"2.5", "0", "2.5"},
                                                {"3.52099001000013E+14", "0.00E+00", "352099001000013"},
                                                {"1234", "#,##0", "1234"},
                                                {"7", "General", "7"},
                                                {"2958465", "dd/mm/yyyy", "9999-12-31"},
                                                {"36526.75", "[$-409]m/d/yy h:mm", "2000-01-01 18:00"},
                                                {"0.5", "h:mm:ss", "12:00:00"}})
        EXPECT_EQ(shownNumber(stored, format, false), shown) << format;
    EXPECT_EQ(shownNumber("1", builtInNumberFormat(14), true), "1904-01-02");
}

TEST(Xlsx, EmptyStyledCellsTakeNoRoom)
{
    const Sheets sheets = must(readXlsx(workbookWith({rowWith({"a"}, "<c r='XFD1' s='1'/>").repeated(20'000)})));
    EXPECT_THAT(sheets.front().findings, IsEmpty());
    ASSERT_EQ(sheets.front().rows.size(), 20'000);
    EXPECT_LT(sheets.front().rows.back().cells.capacity(), 8);
}

TEST(Xlsx, ValuesFarApartAndVastMergedRangesMeetALimit)
{
    for (const QByteArray& content : {rowWith({"a"}, "<c r='XFD1'><v>1</v></c>").repeated(1000),
                                      QByteArray(rowWith({"a"}).repeated(1000) + "<mergeCell ref='A1:XFD1000'/>")})
        EXPECT_THAT(must(readXlsx(workbookWith({content}))).front().findings, HasCode(code::LimitExceeded));
}

TEST(Xlsx, EachCellOfAMergedRangeHasItsValue)
{
    const Sheets sheets = must(
        readXlsx(workbookWith({rowWith({"a", "x"}) + rowWith({"b"}) + rowWith({"c"}) + "<mergeCell ref='B1:C2'/>"})));
    EXPECT_THAT(sheets.front().rows[1].cells, ElementsAre("b", "x", "x"));
    EXPECT_THAT(sheets.front().rows[2].cells, ElementsAre("c"));
}

TEST(Xlsx, ASmallFileOfVeryManyValuesOrVeryLongOnesMeetsALimit)
{
    for (const QByteArray& content :
         {rowWith(QByteArrayList(1000, "a")).repeated(1000), rowWith({QByteArray(30'000, 'a')}).repeated(1000),
          rowWith({QByteArray(30'000'000, 'a')})})
        EXPECT_TRUE(std::ranges::count(must(readXlsx(workbookWith({content}))).front().findings, code::LimitExceeded,
                                       &Finding::code));
}

} // namespace mcx::test

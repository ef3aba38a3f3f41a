#include "base/TomlEdit.h"
#include "support/Support.h"

namespace mcx::test {

TEST(TomlEdit, AValueIsReplacedBetweenItsKeyAndItsComment)
{
    TomlEdit edit =
        must(TomlEdit::of("\xEF\xBB\xBF\"🚒\" = 1\r\nname = \"Zoë 🚒\" # ours\r\nlist = [\r\n 1,\r\n]", "a.toml"));
    must(edit.set({}, "name", "\"B\""));
    must(edit.set({}, "list", "[]"));
    EXPECT_EQ(edit.bytes(), "\xEF\xBB\xBF\"🚒\" = 1\r\nname = \"B\" # ours\r\nlist = []\r\n");
}

TEST(TomlEdit, ANewKeyGoesIntoItsOwnTable)
{
    TomlEdit edit =
        must(TomlEdit::of("format = 1\nserial.x = 1\n\n[dm]\natomic = true\n\n[[row]]\nmo = 'a'\n", "a.toml"));
    must(edit.set({}, "root", "'r'"));
    must(edit.set("dm", "list", "'l'"));
    must(edit.set("serial", "y", "2"));
    must(edit.set("uri", "z", "3"));
    EXPECT_EQ(edit.bytes(), "format = 1\nroot = 'r'\nserial.x = 1\nserial.y = 2\n\n[dm]\natomic = true\nlist = "
                            "'l'\n\n[[row]]\nmo = 'a'\n\n[uri]\nz = 3\n");
}

TEST(TomlEdit, OneTableOfSeveralIsChangedOrRemoved)
{
    TomlEdit edit =
        must(TomlEdit::of("[[row]] # first\na = 1\n\n# second\n[[row]]\na = 2\nb = 2\n[other]\n", "a.toml"));
    must(edit.replace("row", 0, {{"c", "3"}}));
    must(edit.replace("row", 1, {}));
    EXPECT_EQ(edit.bytes(), "[[row]] # first\nc = 3\n\n# second\n[other]\n");
}

TEST(TomlEdit, WhatIsWrittenInlineIsRefusedAndNotSpoiled)
{
    const QByteArray text = "dm = { atomic = true }\nrow = [{ a = 1 }]\n";
    TomlEdit edit = must(TomlEdit::of(text, "a.toml"));
    EXPECT_FALSE(edit.set("dm", "list", "'l'"));
    EXPECT_FALSE(edit.replace("row", 0, {}));
    EXPECT_FALSE(edit.append("row", {{"a", "2"}}));
    EXPECT_EQ(edit.bytes(), text);
}

} // namespace mcx::test

#include "workspace/FileEdit.h"
#include "base/Files.h"
#include "support/Service.h"

namespace mcx::test {
namespace {

const QStringList RenameDispatch{"rename", person("dispatch"), person("alarm")};

/// Gives false if the command was killed.
bool survives(const ExampleWorkspace& workspace, const QStringList& command, int fatalRename)
{
    return tool("sh",
                QStringList{"-c", "\"$@\"; exit $?", "sh", "env", "LD_PRELOAD=" + programPath("libdying-rename.so"),
                            "DIE_AT_RENAME=" + num(fatalRename), "ASAN_OPTIONS=verify_asan_link_order=0",
                            programPath("mcxconf")}
                    + command + QStringList{"-w", workspace.folder.path()})
               .code
           == 0;
}

QMap<QString, QByteArray> settledFiles(const ExampleWorkspace& workspace)
{
    workspace.run({"fleet", "list"});
    QMap<QString, QByteArray> files = filesOf(workspace.folder.path());
    // A file that was still being written has a random suffix, and is no document.
    files.removeIf([](const auto& each) { return each.key().contains(u".xml."); });
    return files;
}

} // namespace

TEST(Edits, OneWhoseProcessDiesAtAnyFileChangesNothing)
{
    const ExampleWorkspace workspace;
    const auto before = settledFiles(workspace);
    int fatal = 1;
    for (; !survives(workspace, RenameDispatch, fatal) && fatal < 50; ++fatal)
        ASSERT_TRUE(settledFiles(workspace) == before) << fatal;
    EXPECT_GT(fatal, 8);
    EXPECT_THAT(groupsIn(workspace.wanted()), testing::Contains("alarm"));
}

TEST(Edits, AnUndoWhoseProcessDiesChangesNothingAndCanBeRunAgain)
{
    const ExampleWorkspace workspace;
    const auto before = settledFiles(workspace);
    workspace.run(RenameDispatch);
    const auto renamed = settledFiles(workspace);
    ASSERT_FALSE(survives(workspace, {"undo"}, 4));
    EXPECT_TRUE(settledFiles(workspace) == renamed);
    EXPECT_EQ(workspace.run({"undo"}).code, 0);
    EXPECT_TRUE(settledFiles(workspace) == before);
}

TEST(Edits, EachIsUndoneInOneStepToTheByte)
{
    const ExampleWorkspace workspace;
    std::vector<QMap<QString, QByteArray>> states;
    for (const QStringList& command : {QStringList{"group", "add", "Hazmat", "--role", "officer"},
                                       {"role", "add", "cadet", "--like", "firefighter"},
                                       {"rename", "fire.example.org", "brigade.example"},
                                       {"role", "remove", "officer", "--move-to", "cadet"}}) {
        states.push_back(filesOf(workspace.folder.path()));
        ASSERT_EQ(workspace.run(command + QStringList{"--dry-run"}).code, 0);
        ASSERT_TRUE(filesOf(workspace.folder.path()) == states.back());
        ASSERT_EQ(workspace.run(command).code, 0);
        ASSERT_FALSE(filesOf(workspace.folder.path()) == states.back());
    }
    for (; !states.empty(); states.pop_back()) {
        ASSERT_EQ(workspace.run({"undo"}).code, 0);
        EXPECT_TRUE(filesOf(workspace.folder.path()) == states.back());
    }
    EXPECT_EQ(workspace.run({"undo"}).code, 1);
}

TEST(Edits, AnUndoThatWouldLoseALaterChangeIsRefused)
{
    const ExampleWorkspace workspace;
    workspace.run(RenameDispatch);
    replaceIn(workspace.file("documents/groups/dispatch.xml"), "PT30S", "PT20S");
    const auto before = filesOf(workspace.folder.path());
    EXPECT_THAT(workspace.run({"undo"}).err, testing::AllOf(Has("dispatch.xml"), Has("changed since")));
    EXPECT_TRUE(filesOf(workspace.folder.path()) == before);
}

TEST(Edits, OneFileThatCannotBeWrittenLeavesAllAsTheyWere)
{
    const ExampleWorkspace workspace;
    const auto before = filesOf(workspace.folder.path());
    const QString closed = workspace.file("documents/roles/officer");
    tool("chmod", {"a-w", closed});
    EXPECT_THAT(unprivileged(RenameDispatch + QStringList{"-w", workspace.folder.path()}).err,
                Has("Nothing was changed"));
    tool("chmod", {"u+w", closed});
    EXPECT_TRUE(filesOf(workspace.folder.path()) == before);
}

TEST(Edits, ARecordThatCameWithAFolderCannotReachOutsideIt)
{
    const ExampleWorkspace workspace;
    const QString outside = workspace.write("outside.xml", "kept");
    workspace.write("workspace/.mcxconf/edits/pending",
                    R"({"format": 1, "record": 1, "files": [{"name": "documents/../../outside.xml", "after": ")"
                        + qCompress("kept").toBase64() + "\"}]}");
    EXPECT_THAT(workspace.run({"ready"}).err, Has("damaged"));
    EXPECT_EQ(contentOf(outside), "kept");
}

} // namespace mcx::test

#include "support/Service.h"

namespace mcx::test {
namespace {

struct NewService : Scratch {
    Ran init(const QStringList& more = {}) const
    {
        return cli(QStringList{"init", path("new"), "--domain", "brigade.test", "--server",
                               "https://mcx.brigade.test:8443/", "--plmn", "26201", "--role", "crew", "--role",
                               "Watch Officer", "--group", "dispatch", "--group", "Fire & Rescue"}
                   + more);
    }
    Ran run(const QStringList& arguments) const { return cli(arguments + QStringList{"-w", path("new")}); }
    Ran import() const
    {
        return run({"fleet", "import",
                    write("people.csv",
                          "imei,user,role,name,prose_id\n352099001000013,sip:a@brigade.test,crew,A,0000000000A1\n"
                          "352099001000021,sip:b@brigade.test,watch officer,B,0000000000A2\n")});
    }
};

} // namespace

TEST(Setup, IsReadyOnceAFleetIsImportedWithEveryChoiceOfServices)
{
    const QStringList options{"--mcvideo", "--mcdata", "--off-network"};
    for (int chosen = 0; chosen < 8; ++chosen) {
        const NewService service;
        QStringList more;
        for (int i = 0; i < 3; ++i)
            if (chosen & (1 << i))
                more.append(options[i]);
        ASSERT_EQ(service.init(more).code, 0);
        EXPECT_THAT(service.import().err, Not(Has("warning")));
        EXPECT_THAT(cli({"validate", "--strict", service.path("new")}).code, 0) << chosen;
        const QJsonValue device = service.run({"ready", "--json"}).array().at(1);
        EXPECT_EQ(device["ready"], true);
        for (const auto& [ability, wanted] : {std::pair("mcptt-emergency-call", 0),
                                              {"mcvideo-emergency-call", 1},
                                              {"mcdata-emergency-alert", 2},
                                              {"mcptt-off-network", 4},
                                              {"mcdata-off-network", 6}})
            EXPECT_EQ(device["abilities"][ability], (chosen & wanted) == wanted ? "yes" : "no") << ability;
    }
}

TEST(Setup, LeavesNoStarterValueAndLinksItsDocuments)
{
    const NewService service;
    service.init({"--mcvideo", "--mcdata", "--contact", "sip:desk@brigade.test"});
    service.import();
    for (const QByteArray& content : filesOf(service.path("new")))
        EXPECT_FALSE(
            QString(content).contains(QRegularExpression(R"(example|Example|New |First |>User<|>Group<|\$\{)")));
    const Leaves leaves = leavesOf(service.run({"convert", "--device", "352099001000013", "--format", "list"}).out);
    EXPECT_THAT(groupsIn(leaves), ElementsAre("Fire-%26-Rescue", "dispatch"));
    EXPECT_THAT(valuesAt(leaves, "^mcptt-user.*Group.*Emergency.*ID$"),
                testing::AllOf(Not(IsEmpty()), testing::Each("sip:dispatch@brigade.test")));
    EXPECT_THAT(leaves.values(), testing::IsSupersetOf({"26201", "https://mcx.brigade.test:8443/token",
                                                        "sip:desk@brigade.test", "Fire & Rescue"}));
    EXPECT_THAT(leaves.keys().filter("/Ext/"), IsEmpty());
}

TEST(Setup, WithAWrongAnswerWritesNothing)
{
    const NewService service;
    for (const QStringList& more : {QStringList{"--role", "CREW"},
                                    {"--role", "../up"},
                                    {"--group", "Dispatch"},
                                    {"--group", "{{x}}"},
                                    {"--contact", "desk"}})
        EXPECT_EQ(service.init(more).code, 1) << more.back().toStdString();
    EXPECT_EQ(cli({"init", service.path("new"), "--domain", "brigade.test"}).code, 2);
    EXPECT_EQ(service.init({"--dry-run"}).code, 0);
    EXPECT_FALSE(QFile::exists(service.path("new")));
}

} // namespace mcx::test

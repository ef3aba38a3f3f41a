#include "support/Service.h"

namespace mcx::test {
namespace {

struct Pending : testing::Test {
    Pending() { site.run({"export", "-o", site.path("old.zip")}); }

    Ran changes(const QStringList& more = {}) const
    {
        return site.run(QStringList{"changes", "--since", site.path("old.zip")} + more);
    }
    QStringList users() const
    {
        QStringList all;
        for (const QJsonValue each : changes({"--json"}).array())
            all.append(each["user"].toString());
        return all;
    }

    ExampleStation site;
};

} // namespace

TEST_F(Pending, AreNoneUntilSomethingChanges)
{
    EXPECT_EQ(changes({"--json"}).out.trimmed(), QJsonDocument(QJsonArray()).toJson().trimmed());
}

TEST_F(Pending, OneCauseIsToldOnceInTheFormsWordsWithEveryoneWhomItReaches)
{
    replaceIn(site.file("documents/groups/station-south.xml"), "protect-media>true", "protect-media>false");
    EXPECT_THAT(users(), ElementsAre(person("e21-crew1"), person("e21-crew2"), person("e21-driver"),
                                     person("r22-crew1"), person("e21-officer")));
    const QByteArray told = changes().out;
    EXPECT_EQ(told.count("from Yes to No"), 1);
    EXPECT_THAT(told, testing::AllOf(Has(findType("mcs-group")->find("list-service/protect-media")->label.toUtf8()),
                                     Has("Rescue 22 Crew 1")));
}

TEST_F(Pending, LostAbilitiesComeFirst)
{
    replaceIn(site.file("documents/groups/dispatch.xml"), "protect-media>true", "protect-media>false");
    replaceIn(site.file("documents/roles/officer/mcptt-profile.xml"), "<allow-emergency-group-call>true",
              "<allow-emergency-group-call>false");
    const QJsonValue first = changes({"--json"}).array().at(0);
    EXPECT_EQ(first["user"], person("e11-officer"));
    EXPECT_EQ(first["lost"], QJsonArray{"mcptt-emergency-call"});
    EXPECT_TRUE(changes().out.startsWith("! Lost: MCPTT emergency call\n"));
}

TEST_F(Pending, OneWhoLeavesIsOneChangeForEachColleague)
{
    site.setCell(0, column::User, "");
    const QJsonArray all = changes({"--json"}).array();
    ASSERT_EQ(all.size(), 12);
    EXPECT_EQ(all.last()["device"], "removed");
    ASSERT_EQ(all.first()["changes"].toArray().size(), 1);
    EXPECT_THAT(all.first()["changes"][0].toString(), Has(person("e11-crew1") + ": removed"));
}

TEST_F(Pending, ASecretIsNotShown)
{
    site.addCredential("key", "opensesame");
    EXPECT_EQ(users().size(), 12);
    EXPECT_THAT(changes().out, Not(Has("opensesame")));
}

TEST_F(Pending, AreAlsoToldAgainstWhatWasLastPushed)
{
    ue::Handset handset = site.handset();
    site.push(handset);
    EXPECT_EQ(site.run({"changes", "--json"}).array().size(), 11);
    site.setCell(0, "station", "south");
    const QJsonValue first = site.run({"changes", "--json"}).array().at(0);
    EXPECT_EQ(first["device"], "changed");
    EXPECT_THAT(first["changes"].toVariant().toStringList(),
                testing::IsSupersetOf({"MCS group " + person("station-north") + ": removed",
                                       "MCS group " + person("station-south") + ": added"}));
}

} // namespace mcx::test

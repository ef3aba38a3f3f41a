#include "support/ExampleXcapServer.h"

#include <rapidcheck.h>

namespace mcx::test {
namespace {

QByteArray withIndex(const QByteArray& profile, int index)
{
    return replaced(profile, "user-profile-index=\"1\"", "user-profile-index=\"" + QByteArray::number(index) + '"')
        .replace("<Pre-selected-indication/>", "");
}

} // namespace

TEST(XcapWrites, AFolderThatIsNotThereHoldsNoDocument)
{
    const ExampleXcapServer site;
    const QByteArray stamp = site.folder.stamp();
    const QString police = uri::Services + "global/police/service-config.xml";
    const QByteArray changed = replaced(site.get(uri::Service).body, "alias>3<", "alias>4<");
    EXPECT_THAT(site.put(police, "vnd.3gpp.mcptt-service-config", changed).body, Has("<no-parent"));
    EXPECT_EQ(site.curl("DELETE", police).status, 404);
    for (const QString& elsewhere :
         {police, uri::Profiles + uri::Crew + "/old/user-profile", uri::UeConfigs + uri::Crew + "/a/" + uri::CrewUe,
          QString("org.openmobilealliance.groups/global/other/sip:dispatch@fire.example.org"),
          "org.example.unknown/users/" + uri::Crew + '/' + uri::Service})
        EXPECT_EQ(site.get(elsewhere).status, 404) << elsewhere.toStdString();
    EXPECT_EQ(site.folder.stamp(), stamp);
}

TEST(XcapWrites, ARepeatedDeleteTakesNoSecondProfile)
{
    const ExampleXcapServer site;
    const QString home = uri::Profiles + "sip:new@fire.example.org/";
    const QByteArray first = site.get(uri::CrewProfile).body.replace("e11-crew1@", "new@");
    ASSERT_EQ(site.put(home + "user-profile", "vnd.3gpp.mcptt-user-profile", first).status, 201);
    ASSERT_EQ(site.put(home + "mcptt-user-profile-2.xml", "vnd.3gpp.mcptt-user-profile", withIndex(first, 2)).status,
              201);
    EXPECT_EQ(site.curl("DELETE", home + "user-profile").status, 200);
    EXPECT_NE(site.curl("DELETE", home + "user-profile").status, 200);
    EXPECT_EQ(site.get(home + "mcptt-user-profile-2.xml").body, withIndex(first, 2));
}

TEST(XcapWrites, ANameThatClientsReadByTakesNoWrite)
{
    const ExampleXcapServer site;
    const QByteArray stamp = site.folder.stamp();
    for (const QString& name :
         {uri::Profiles + uri::Controller + "/mcptt-user-profile", uri::Services + "global/service-config",
          uri::UeConfigs + uri::Crew + "/DEFAULT-MCPTT-UE.xml", uri::UeConfigs + uri::Crew + "/mcptt_UE_id",
          QString("org.openmobilealliance.groups/global/byGroup/sip:dispatch@fire.example.org")}) {
        ASSERT_EQ(site.get(name).status, 200) << name.toStdString();
        EXPECT_EQ(site.rewrite(name, "?>", "?><!--new-->").status, 409) << name.toStdString();
        EXPECT_EQ(site.curl("DELETE", name).status, 409) << name.toStdString();
    }
    EXPECT_EQ(site.folder.stamp(), stamp);
}

TEST(XcapWrites, AnInitialConfigurationWrittenForOneUeReachesItAndNoOther)
{
    ExampleXcapServer site;
    const Leaves others = site.wanted(1);
    const QString own = uri::Initials + "sip:" + uri::CrewUe + '/' + uri::CrewUe;
    EXPECT_EQ(site.rewrite(own, "Example Fire Service radios", "Mine").status, 200);
    EXPECT_EQ(site.wanted()["mcs-ue-init-config/Name"], "Mine");
    EXPECT_EQ(site.wanted(1), others);
    site.token = site.tokenFor(uri::Crew);
    EXPECT_THAT(site.get(own).body, Has("<name>Mine<"));
}

TEST(XcapWrites, BothNamesOfAUeConfigurationAreOneDocument)
{
    const QString home = uri::UeConfigs + uri::Crew + '/';
    for (const QStringList& names : {QStringList{uri::CrewUe, "ue-config.xml"}, {"ue-config.xml", uri::CrewUe}}) {
        const ExampleXcapServer site;
        EXPECT_EQ(site.rewrite(home + names[0], "Example Fire Service voice", "First").status, 200);
        EXPECT_EQ(site.rewrite(home + names[1], "First", "Second").status, 200);
        EXPECT_EQ(site.run({"export", "-o", site.path("all.zip")}).code, 0);
        EXPECT_EQ(site.wanted()["mcptt-ue-config/Name"], "Second");
    }
}

TEST(XcapWrites, OneThatWouldMakeATieOrTakeAnotherUsersPlaceIsRefused)
{
    const ExampleXcapServer site;
    const QByteArray stamp = site.folder.stamp();
    EXPECT_EQ(
        site.put(uri::Services + "global/b.xml", "vnd.3gpp.mcptt-service-config", site.get(uri::Service).body).status,
        409);
    const QByteArray profile = site.get(uri::CrewProfile).body;
    EXPECT_EQ(site.put(uri::Profiles + "sip:new@fire.example.org/user-profile", "vnd.3gpp.mcptt-user-profile",
                       replaced(profile, "XUI-URI=\"sip:e11-crew1@", "XUI-URI=\"sip:new@"))
                  .status,
              409);
    EXPECT_EQ(site.put(uri::Profiles + uri::Crew + "/night", "vnd.3gpp.mcptt-user-profile", profile).status, 409);
    EXPECT_EQ(site.folder.stamp(), stamp);
}

TEST(XcapWrites, AnAcceptedOneIsReadBackAndChangesNoOtherDocument)
{
    // The URIs of one row are names of one document, or of its stand-in.
    const QString colleagueUe = "urn:gsma:imei:35209900-100002-0";
    const QString crew = uri::Profiles + uri::Crew;
    const std::vector<QStringList> documents{
        {crew + "/mcptt-user-profile-1.xml", crew + "/user-profile", crew + "/mcptt-user-profile", crew + "/a/b"},
        {uri::Profiles + uri::Colleague + "/mcptt-user-profile-1.xml"},
        {uri::Profiles + uri::Controller + "/mcptt-user-profile-1.xml",
         uri::Profiles + uri::Controller + "/user-profile"},
        {uri::UeConfigs + uri::Crew + '/' + uri::CrewUe, uri::UeConfigs + uri::Crew + "/ue-config.xml",
         uri::UeConfigs + uri::Crew + "/352099001000013", uri::UeConfigs + uri::Crew + "/other",
         uri::UeConfigs + uri::CrewUe + '/' + uri::CrewUe, uri::UeConfigs + uri::Colleague + '/' + uri::CrewUe},
        {uri::UeConfigs + uri::Colleague + '/' + colleagueUe},
        {uri::Initials + "sip:" + uri::CrewUe + '/' + uri::CrewUe, uri::Initials + uri::Crew + "/ue-init-config.xml"},
        {uri::Initials + "sip:" + colleagueUe + '/' + colleagueUe},
        {uri::Services + "users/" + uri::Crew + "/service-config.xml", uri::Services + "global/x/service-config.xml"},
        {uri::Service},
        {uri::Dispatch, "org.openmobilealliance.groups/users/" + uri::Crew + "/sip:dispatch@fire.example.org"}};
    const ExampleXcapServer site;
    const auto readAll = [&] {
        std::vector<Curled> all;
        all.reserve(size_t(std::ssize(documents)));
        for (const QStringList& names : documents)
            all.push_back(site.get(names.front()));
        return all;
    };
    std::vector<Curled> before = readAll();
    int writes = 0;
    int accepted = 0;
    EXPECT_PROPERTY([&] {
        const size_t row = *rc::gen::elementOf(std::vector<size_t>{0, 0, 1, 2, 3, 3, 3, 4, 5, 5, 6, 7, 9});
        const QString path =
            documents[row][*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, documents[row].size()))];
        const bool deletes = *rc::gen::resize(100, rc::gen::inRange(0, 4)) == 0 && row != 2 && row != 9;
        const QByteArray body = before[row].body + "<!--" + QByteArray::number(++writes) + "-->";
        const Curled answer = deletes ? site.curl("DELETE", path)
                                      : site.curl("PUT", path, {"-H", "Content-Type: " + before[row].type}, body);
        const bool isAccepted = answer.status / 100 == 2;
        accepted += int(isAccepted);
        if (isAccepted && deletes)
            RC_ASSERT(site.curl("DELETE", path).status / 100 == 4);
        else if (isAccepted)
            RC_ASSERT(site.get(path).body.toStdString() == body.toStdString());
        const std::vector<Curled> after = readAll();
        for (size_t other = 0; other < documents.size(); ++other) {
            RC_ASSERT(after[other].status == 200);
            if (other != row || !isAccepted)
                RC_ASSERT(after[other].tag.toStdString() == before[other].tag.toStdString());
        }
        before = after;
    });
    EXPECT_GT(accepted, 20);
    EXPECT_EQ(site.run({"export", "-o", site.path("all.zip")}).code, 0);
}

TEST(XcapWrites, AnElementThatOurNamespacesLackIsRefusedAndAVendorsIsTaken) // RFC 4825 clause 8.2.5
{
    const ExampleXcapServer site;
    EXPECT_THAT(site.rewrite(uri::Dispatch, "</list-service>", "<mcpttgi:made-up/></list-service>").body,
                Has("<schema-validation-error"));
    const QString profile = uri::Profiles + uri::Controller + "/user-profile";
    EXPECT_THAT(site.rewrite(profile, "</Common>", "<anyExt><made-up/></anyExt></Common>").body,
                Has("<schema-validation-error"));
    EXPECT_EQ(site.rewrite(uri::Dispatch, "</list-service>", "<v:x xmlns:v='urn:vendor'/></list-service>").status, 200);
}

TEST(XcapWrites, TheFieldOfAUniquenessFailureIsAUri) // RFC 4825 clause 11.1
{
    const ExampleXcapServer site;
    EXPECT_THAT(site.rewrite(uri::Dispatch, "sip:e11-crew2@", "sip:e11-crew1@").body.toStdString(),
                testing::ContainsRegex("<exists field=\"group/list-service/list/entry%5B[0-9]+%5D/@uri\""));
}

} // namespace mcx::test

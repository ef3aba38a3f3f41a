#include "support/ExampleXcapServer.h"

namespace mcx::test {
namespace {

const QString CommandGroup = uri::Groups + "sip:command@fire.example.org";

int statusFor(ExampleXcapServer& site, const QString& user, const QString& path)
{
    site.token = site.tokenFor(user);
    return site.get(path).status;
}

void cutShort(const QString& file)
{
    must(writeFile(file, contentOf(file).chopped(40)));
}

} // namespace

TEST(XcapBrokenFiles, AGroupIsUnavailableToItsMembersAndNothingElseIs)
{
    for (const bool isEmptied : {false, true}) {
        ExampleXcapServer site;
        const QString file = site.file("documents/groups/command.xml");
        isEmptied ? must(writeFile(file, "")) : cutShort(file);
        EXPECT_EQ(site.get(CommandGroup).status, 503);
        EXPECT_EQ(statusFor(site, uri::Officer, CommandGroup), 503);
        EXPECT_EQ(statusFor(site, uri::Crew, CommandGroup), 403);
        for (const QString& path : {uri::Dispatch, uri::Service, uri::Profiles + uri::Officer + "/user-profile",
                                    uri::UeConfigs + uri::Officer + "/ue-config.xml"})
            EXPECT_EQ(statusFor(site, uri::Officer, path), 200) << path.toStdString();
    }
}

TEST(XcapBrokenFiles, ATemplateDoesNotStandInForAUsersOwnProfile)
{
    ExampleXcapServer site;
    const QString own = site.file("documents/own.xml");
    must(writeFile(own, replaced(site.get(uri::CrewProfile).body, "<Status>true", "<Status>false")));
    ASSERT_THAT(site.get(uri::CrewProfile).body, Has("<Status>false"));
    must(writeFile(own, ""));
    EXPECT_EQ(statusFor(site, uri::Crew, uri::CrewProfile), 503);

    must(writeFile(own, "<mcptt-user-profile XUI-URI='" + uri::Crew.toUtf8() + "'><Status>false"));
    site.server = must(xcap::Server::start(site.folder, {}));
    EXPECT_EQ(statusFor(site, uri::Crew, uri::CrewProfile), 503);
    EXPECT_EQ(statusFor(site, uri::Crew, uri::Service), 200);
    EXPECT_EQ(statusFor(site, uri::Colleague, uri::Profiles + uri::Colleague + "/user-profile"), 200);
}

TEST(XcapBrokenFiles, ARolesTemplateStopsOnlyThatProfileOfThatRole)
{
    ExampleXcapServer site;
    cutShort(site.file("documents/roles/firefighter/mcptt-profile.xml"));
    EXPECT_EQ(statusFor(site, uri::Crew, uri::CrewProfile), 503);
    EXPECT_EQ(statusFor(site, uri::Crew, "org.3gpp.mcdata.user-profile/users/" + uri::Crew + "/mcdata-user-profile"),
              200);
    EXPECT_EQ(statusFor(site, uri::Officer, uri::Profiles + uri::Officer + "/user-profile"), 200);
}

TEST(XcapBrokenFiles, ATieStopsOnlyItsType)
{
    ExampleXcapServer site;
    QFile::copy(site.file("documents/mcptt/ue-config.xml"), site.file("documents/twin.xml"));
    EXPECT_EQ(statusFor(site, uri::Crew, uri::UeConfigs + uri::Crew + "/ue-config.xml"), 503);
    EXPECT_EQ(statusFor(site, uri::Crew, uri::CrewProfile), 200);
}

TEST(XcapBrokenFiles, OneThatCameByXcapIsMendedByWritingItAgain)
{
    const ExampleXcapServer site;
    const QString own = uri::UeConfigs + uri::Crew + "/ue-config.xml";
    ASSERT_EQ(site.rewrite(own, "Service voice", "mine").status, 200);
    const QByteArray body = site.get(own).body;
    must(writeFile(site.folder.documentFiles().filter("/xcap/").front(), "garbage"));
    EXPECT_EQ(site.get(own).status, 503);
    EXPECT_EQ(site.get(uri::UeConfigs + uri::Colleague + "/ue-config.xml").status, 200);
    EXPECT_EQ(site.put(own, "vnd.3gpp.mcptt-ue-config", body).status / 100, 2);
    EXPECT_EQ(site.get(own).body, body);
}

TEST(XcapBrokenFiles, AFleetOrARowThatCannotBeReadDeletesNothing)
{
    const QString station = uri::Groups + "sip:station-north@fire.example.org";
    for (const auto& [sound, broken] :
         {std::pair("imei,user", "\"imei,user"),
          {"352099001000013", "352099001000014"},
          {"crew1@fire.example.org,firefighter,Engine 11", "crew1@fire.example.org,firefihgter,Engine 11"}}) {
        ExampleXcapServer site;
        replaceIn(site.folder.fleetFile(), sound, broken);
        EXPECT_EQ(statusFor(site, uri::Crew, uri::CrewProfile), 503) << broken;
        EXPECT_EQ(statusFor(site, uri::Crew, station), 503) << broken;
    }
}

TEST(XcapBrokenFiles, AGroupIsNeitherLostNorShortOfMembersForABrokenProfile)
{
    ExampleXcapServer site;
    const QString station = uri::Groups + "sip:station-north@fire.example.org";
    site.restartWith("[permissions]\nservers = ['sip:mcptt@fire.example.org']\n");
    cutShort(site.file("documents/roles/firefighter/mcptt-profile.xml"));
    EXPECT_EQ(statusFor(site, uri::Crew, station), 503);
    EXPECT_EQ(statusFor(site, "sip:mcptt@fire.example.org", station), 503);
    EXPECT_EQ(statusFor(site, uri::Officer, station), 200);
}

} // namespace mcx::test

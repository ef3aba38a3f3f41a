#include "support/ExampleXcapServer.h"

#include <future>

namespace mcx::test {
namespace {

const QString NewProfile = "org.3gpp.mcptt.user-profile/users/sip:new@fire.example.org/user-profile";
const QString ProfileMedia = "vnd.3gpp.mcptt-user-profile";

QByteArray newProfile(const ExampleXcapServer& site)
{
    return replaced(site.get(uri::CrewProfile).body, "e11-crew1@", "new@").replace("e11-crew1@", "new@");
}

} // namespace

TEST(XcapServer, CreatesRetrievesUpdatesAndDeletesADocument) // 6.3.2 to 6.3.5
{
    const ExampleXcapServer site;
    const QByteArray profile = newProfile(site);
    EXPECT_EQ(site.get(NewProfile).status, 404);
    const Curled created = site.put(NewProfile, ProfileMedia, profile, {"-H", "If-None-Match: *"});
    ASSERT_EQ(created.status, 201) << created.body.toStdString();
    const Curled read = site.get(NewProfile);
    EXPECT_EQ(read.body, profile);
    EXPECT_EQ(read.type, "application/vnd.3gpp.mcptt-user-profile+xml");
    EXPECT_EQ(read.tag, created.tag);
    EXPECT_EQ(site.curl("GET", NewProfile, {"-H", "If-None-Match: " + read.tag}).status, 304);
    EXPECT_EQ(site.put(NewProfile, ProfileMedia, profile, {"-H", "If-None-Match: *"}).status, 412);
    EXPECT_EQ(site.put(NewProfile, ProfileMedia, profile + "<!-- 2 -->", {"-H", "If-Match: " + read.tag}).status, 200);
    EXPECT_EQ(site.curl("DELETE", NewProfile, {"-H", "If-Match: " + read.tag}).status, 412);
    EXPECT_EQ(site.curl("DELETE", NewProfile).status, 200);
    EXPECT_EQ(site.get(NewProfile).status, 404);
    EXPECT_EQ(site.curl("POST", uri::CrewProfile).status, 405);
}

TEST(XcapServer, WritesDeletesAndFetchesAnElement) // 6.3.6 to 6.3.8
{
    const ExampleXcapServer site;
    const QString alias = uri::CrewProfile + uri::Aliases + "/alias-entry%5b@index=%2277%22%5d";
    const QByteArray element = "<alias-entry index=\"77\">Zoë</alias-entry>";
    EXPECT_EQ(site.put(alias, "xcap-el", element).status, 201);
    EXPECT_EQ(site.get(alias).body, element);
    EXPECT_EQ(site.get(alias).type, "application/xcap-el+xml");
    EXPECT_THAT(site.wanted().values(), testing::Contains("Zoë"));
    EXPECT_THAT(site.wanted(1).values(), Not(testing::Contains("Zoë")));
    EXPECT_EQ(site.put(alias, "xcap-el", replaced(element, "Zoë", "Z")).status, 200);
    EXPECT_EQ(site.curl("DELETE", alias).status, 200);
    EXPECT_EQ(site.get(alias).status, 404);
}

TEST(XcapServer, WritesDeletesAndFetchesAnAttribute) // 6.3.9 to 6.3.11
{
    const ExampleXcapServer site;
    const QString attribute = uri::CrewProfile + uri::Aliases + "/@v:note?xmlns(v=urn:vendor)";
    EXPECT_EQ(site.put(attribute, "xcap-att", "'a &amp; b'").status, 201);
    EXPECT_EQ(site.get(attribute).body, "\"a &amp; b\"");
    EXPECT_EQ(site.put(attribute, "xcap-att", "\"c\"").status, 200);
    EXPECT_EQ(site.get(attribute).type, "application/xcap-att+xml");
    EXPECT_EQ(site.curl("DELETE", attribute).status, 200);
    EXPECT_EQ(site.get(attribute).status, 404);
}

TEST(XcapServer, FetchesNamespaceBindingsCapabilitiesAndTheDirectory) // 6.3.12
{
    const ExampleXcapServer site;
    const Curled bindings = site.get(uri::CrewProfile + uri::Aliases + "/namespace::*");
    EXPECT_THAT(bindings.body, Has("<UserAlias xmlns=\"urn:3gpp:mcptt:user-profile:1.0\""));
    EXPECT_EQ(bindings.type, "application/xcap-ns+xml");
    EXPECT_EQ(site.curl("DELETE", uri::CrewProfile + uri::Aliases + "/namespace::*").status, 405);
    EXPECT_THAT(site.get("xcap-caps/global/index/~~/xcap-caps/auids").body,
                Has("<auid>org.3gpp.mcdata.ue-config</auid>"));
    EXPECT_THAT(site.get("org.openmobilealliance.xcap-directory/users/" + uri::Crew + "/directory.xml").body,
                Has((site.server->url() + '/' + uri::CrewProfile.chopped(12) + "mcptt-user-profile-1.xml").toUtf8()));
}

TEST(XcapServer, ARefusedWriteHasItsErrorElementAndChangesNothing)
{
    const ExampleXcapServer site;
    const QByteArray stamp = site.folder.stamp();
    const QByteArray profile = newProfile(site);
    EXPECT_THAT(site.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>256</Priority>").body,
                Has("<constraint-failure phrase=\"Priority value out of range\""));
    EXPECT_THAT(site.put(uri::CrewProfile, ProfileMedia, profile).body, Has("phrase=\"Wrong User Profile URI\""));
    EXPECT_THAT(site.put(uri::CrewProfile + uri::Aliases + "/other", "xcap-el", "<other/>").body,
                Has("<schema-validation-error"));
    EXPECT_THAT(site.put(NewProfile, ProfileMedia, profile.chopped(30)).body, Has("<not-well-formed"));
    EXPECT_THAT(site.put(NewProfile, ProfileMedia, profile + "<!--\xE9-->").body, Has("<not-utf-8"));
    EXPECT_THAT(site.put(NewProfile + uri::CallPriority, "xcap-el", "<Priority>2</Priority>").body, Has("<no-parent"));
    const Curled twin = site.put("org.openmobilealliance.groups/users/" + uri::Crew + "/twin", "vnd.oma.poc.groups",
                                 site.get(uri::Groups + "sip:dispatch@fire.example.org").body);
    EXPECT_THAT(twin.body, Has("<uniqueness-failure"));
    EXPECT_EQ(twin.type, "application/xcap-error+xml");
    EXPECT_EQ(site.put(NewProfile, "xcap-el", profile).status, 415);
    EXPECT_EQ(site.folder.stamp(), stamp);
}

TEST(XcapServer, OfTwoConcurrentConditionalWritesExactlyOneWins)
{
    const ExampleXcapServer site;
    for (int round = 0; round < 4; ++round) {
        const QStringList condition{"-H", "If-Match: " + site.get(uri::CrewProfile).tag};
        const auto write = [&](int value) {
            return site
                .put(uri::CrewProfile + uri::CallPriority, "xcap-el",
                     "<Priority>" + QByteArray::number(value) + "</Priority>", condition)
                .status;
        };
        auto other = std::async(std::launch::async, write, 10 + round);
        const int mine = write(20 + round);
        EXPECT_THAT((std::vector{mine, other.get()}), testing::UnorderedElementsAre(200, 412));
        EXPECT_THAT(site.get(uri::CrewProfile + uri::CallPriority).body,
                    Has(QByteArray::number((mine == 200 ? 20 : 10) + round)));
    }
}

TEST(XcapServer, AUserReadsWhatAPushWouldGiveAndChangesOnlyAliases)
{
    ExampleXcapServer site;
    replaceIn(site.file("documents/mcptt/ue-config.xml"), "<common",
              "<mcptt-UE-id><IMEI-range><TAC>35209900</TAC></IMEI-range></mcptt-UE-id><common");
    site.token = site.tokenFor(uri::Crew);
    EXPECT_THAT(site.get(uri::CrewProfile).body, testing::AllOf(Has("Engine 11 Crew 1"), Not(Has("{{name}}<"))));
    EXPECT_THAT(site.get("org.3gpp.mcptt.ue-config/users/" + uri::Crew + "/urn:gsma:imei:35209900-100001-0").body,
                testing::AllOf(Has("<common"), Not(Has("UE-id>"))));
    EXPECT_EQ(site.get("org.3gpp.mcptt.service-config/global/service-config.xml").status, 200);
    EXPECT_EQ(site.get(uri::Groups + "sip:dispatch@fire.example.org").status, 200);
    for (const QString& others :
         {uri::Groups + "sip:command@fire.example.org", uri::Groups + "sip:none@fire.example.org",
          QString(uri::CrewProfile).replace("crew1", "crew2"),
          "org.3gpp.mcptt.ue-config/users/" + uri::Crew + "/352099001000021"})
        EXPECT_EQ(site.get(others).status, 403) << others.toStdString();

    EXPECT_EQ(site.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>255</Priority>").status, 403);
    EXPECT_EQ(site.put(uri::CrewProfile + uri::Aliases + "/alias-entry%5b1%5d", "xcap-el",
                       "<alias-entry index='1'>{{prose_id}}</alias-entry>")
                  .status,
              403);
    EXPECT_EQ(site.curl("DELETE", uri::CrewProfile).status, 403);
    EXPECT_EQ(site.curl("DELETE", uri::Groups + "sip:dispatch@fire.example.org").status, 403);
    EXPECT_EQ(site.put(uri::CrewProfile + uri::Aliases + "/alias-entry%5b1%5d", "xcap-el",
                       "<alias-entry index='1'>Ladder</alias-entry>")
                  .status,
              200);
    EXPECT_THAT(site.wanted().values(), testing::Contains("Ladder"));
}

TEST(XcapServer, OneUsersUriNeverChangesWhatOthersGet)
{
    const ExampleXcapServer site;
    const Leaves others = site.wanted(1);
    const QString own = "org.3gpp.mcptt.ue-config/users/" + uri::Crew + "/ue-config.xml";
    EXPECT_EQ(site.curl("DELETE", own).status, 409);
    EXPECT_EQ(site.put(own + "/~~/*/name", "xcap-el", "<name>Mine</name>").status, 200);
    EXPECT_EQ(site.wanted()["mcptt-ue-config/Name"], "Mine");
    EXPECT_EQ(site.wanted(1), others);
    EXPECT_EQ(site.put(own + "/~~/*/name", "xcap-el", "<name>{{user}}</name>").status, 409);

    ExampleXcapServer broken;
    broken.setCell(0, "prose_id", "");
    broken.token = broken.tokenFor(uri::Crew);
    EXPECT_EQ(broken.get(uri::CrewProfile).status, 503);
}

TEST(XcapServer, TheInitialConfigurationIsOpenOnlyOnRequestAndWithoutItsKey)
{
    const QString initial =
        "org.3gpp.mcptt.ue-init-config/users/sip:urn:gsma:imei:35209900-100001-0/urn:gsma:imei:35209900-100001-0";
    ExampleXcapServer site({.listening = {}, .openInitialConfiguration = true});
    site.addCredential("key", "top-secret");
    site.token = site.tokenFor(uri::Crew);
    EXPECT_THAT(site.get(initial).body, Has("top-secret"));
    site.token.clear();
    EXPECT_THAT(site.get(initial).body, testing::AllOf(Has("<on-network"), Not(Has("top-secret"))));
    EXPECT_EQ(site.get(uri::CrewProfile).status, 401);
    EXPECT_EQ(site.curl("DELETE", initial).status, 401);
    site.server = must(xcap::Server::start(site.folder, {}));
    EXPECT_EQ(site.get(initial).status, 401);
}

TEST(XcapServer, NoUriReachesOutsideTheDocuments)
{
    const ExampleXcapServer site;
    const QByteArray profile = newProfile(site);
    const QString home = NewProfile.chopped(12);
    for (const char* name : {"../../../../../fleet.csv", "%2e%2e/%2e%2e/x", "a%00b"})
        EXPECT_EQ(site.put(home + name, ProfileMedia, profile).status, 404) << name;
    EXPECT_EQ(site.put(home + "..%2f..%2f..%2f..%2f..%2fescaped", ProfileMedia, profile).status, 201);
    EXPECT_EQ(
        filesBelow(site.path(), "escaped~.xml").filter("/documents/xcap/org.3gpp.mcptt.user-profile/users/").size(), 1);

    const Scratch outside;
    QFile::link(outside.path(),
                site.file("documents/xcap/org.3gpp.mcptt.user-profile/users/sip%3Ae11-crew1@fire.example.org"));
    EXPECT_EQ(site.put(uri::CrewProfile + uri::CallPriority, "xcap-el", "<Priority>2</Priority>").status, 500);
    EXPECT_THAT(filesBelow(outside.path(), ".xml"), IsEmpty());
}

} // namespace mcx::test

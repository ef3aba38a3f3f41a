#include "support/ExampleXcapServer.h"

namespace mcx::test {

TEST(XcapNames, ThoseThatClientsUseGiveTheUsersDocuments)
{
    ExampleXcapServer site;
    const QString uuid = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    site.setCell(0, "instance_id", "urn:uuid:" + uuid);
    site.token = site.tokenFor(uri::Crew);
    const QString crew = uri::Profiles + uri::Crew;
    const QString video = "org.3gpp.mcvideo.";
    const std::vector<std::pair<QByteArray, QStringList>> names{
        {"<mcptt-user-profile",
         {crew + "/mcptt-user-profile", crew + "/mcptt-user-profile.xml", crew + "/user-profile.xml"}},
        {"mcpttServiceConfig",
         {uri::Services + "global/service-config", uri::Services + "users/" + uri::Crew + "/service-config",
          uri::Services + "global/fire.example.org/service-config.xml"}},
        {"mcvideoServiceConfig", {video + "service-config/global/mcvideo-service-config.xml"}},
        {"<mcptt-UE-configuration",
         {uri::UeConfigs + uri::Crew + "/DEFAULT-MCPTT-UE.xml", uri::UeConfigs + uri::Crew + '/' + uuid,
          uri::UeConfigs + uri::Crew + "/urn:uuid:00000000-0000-0000-0000-000000000001",
          uri::UeConfigs + uuid + '/' + uuid, uri::UeConfigs + "mcptt_UE_id/mcptt_UE_id"}},
        {"<mcvideo-UE-configuration", {video + "ue-config/users/" + uri::Crew + "/DEFAULT-MCVideo-UE.xml"}},
        {"<mcptt-UE-initial",
         {uri::Initials + "sip:admin@fire.example.org/DEFAULT-MCPTT-INITIAL-UE.xml",
          uri::Initials + "sip:" + uuid + '/' + uuid, uri::Initials + "mcptt_UE_id/mcptt_UE_id"}},
        {"<list-service", {"org.openmobilealliance.groups/global/byGroup/sip:dispatch@fire.example.org"}}};
    for (const auto& [root, paths] : names)
        for (const QString& path : paths)
            EXPECT_THAT(site.get(path).body, Has(root)) << path.toStdString();
    site.token = site.tokenFor(uri::Colleague);
    EXPECT_EQ(site.get(uri::UeConfigs + uuid + '/' + uuid).status, 403);
}

TEST(XcapNames, TheDefaultProfileIsOpenWhereTheInitialConfigurationIs) // TS 24.484 clause 4.2.2.1
{
    ExampleXcapServer site({.listening = {}, .openInitialConfiguration = true});
    const QString fallback = uri::Profiles + uri::Controller + "/mcptt-user-profile-1.xml";
    site.token.clear();
    EXPECT_EQ(site.get(fallback).status, 401);
    replaceIn(site.file("documents/ue-initial.xml"), "<on-network>",
              "<Default-user-profile User-ID='" + uri::Controller.toUtf8() + "' user-profile-index='1'/><on-network>");
    EXPECT_EQ(site.get(fallback).status, 200);
    EXPECT_EQ(site.get(uri::CrewProfile).status, 401);
    EXPECT_EQ(site.get(uri::Profiles + "sip:nobody@fire.example.org/user-profile").status, 401);

    site.server = must(xcap::Server::start(site.folder, {}));
    EXPECT_EQ(site.get(fallback).status, 401);
    site.token = site.tokenFor(uri::Crew);
    EXPECT_EQ(site.get(fallback).status, 200);
    EXPECT_EQ(site.rewrite(fallback, "</alias-entry>", "x</alias-entry>").status, 403);
}

TEST(XcapNames, AnUnknownSelectorUserOrAuidIsNotFound) // RFC 4825 clause 8
{
    ExampleXcapServer site;
    const QString nobody = "/users/sip:nobody@fire.example.org/";
    for (const QByteArray& token : {site.token, site.tokenFor(uri::Crew)}) {
        site.token = token;
        for (const QString& path :
             {uri::CrewProfile + "/~~/mcptt-user-profile/text()", QString("org.example.none/global/index"),
              "org.openmobilealliance.xcap-directory" + nobody + "directory.xml",
              "org.3gpp.mcptt.service-config" + nobody + "service-config.xml",
              "org.3gpp.mcptt.ue-config" + nobody + "ue-config.xml",
              "org.3gpp.mcptt.user-profile" + nobody + "user-profile"})
            EXPECT_EQ(site.get(path).status, 404) << path.toStdString();
        EXPECT_EQ(site.get(uri::CrewProfile + "/~~/unbound:a").status, 400);
    }
}

TEST(XcapNames, BothNamespacesOfAUeDocumentSelectAndAreTaken)
{
    const ExampleXcapServer site;
    const QString own = uri::UeConfigs + uri::Crew + "/ue-config.xml";
    const QByteArray schemas = "urn:3gpp:mcptt:mcpttUEConfig:1.0";
    const QByteArray texts = "urn:3gpp:ns:mcpttUEConfig:1.0";
    EXPECT_THAT(site.get("xcap-caps/global/index").body, testing::AllOf(Has(schemas), Has(texts)));
    for (const QByteArray& written : {schemas, texts}) {
        EXPECT_EQ(site.rewrite(own, schemas, written).status, 200);
        EXPECT_EQ(site.get(own + "/~~/mcptt-UE-configuration/name").status, 200);
        for (const QByteArray& asked : {schemas, texts})
            EXPECT_EQ(site.get(own + "/~~/u:mcptt-UE-configuration/u:name?xmlns(u=" + asked + ')').status, 200);
    }
}

} // namespace mcx::test

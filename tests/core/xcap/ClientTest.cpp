#include "support/ExampleXcapServer.h"
#include "support/Service.h"
#include "support/Sipp.h"

#include <QCryptographicHash>
#include <QTcpSocket>
#include <QThread>

namespace mcx::test {
namespace {

/// Apache httpd with WebDAV and Digest, holding a profile and a group under the later releases' names.
class Apache : public Scratch {
public:
    Apache()
    {
        const quint16 port = freePort();
        url = "http://127.0.0.1:" + num(port) + "/root";
        const ExampleWorkspace example;
        keepMembersByHand(example);
        write(profile, contentOf(example.file("documents/mcptt/control-profile.xml")));
        write(groups + "sip:dispatch@fire.example.org", contentOf(example.file("documents/groups/dispatch.xml")));
        write("users", "ann:cms:" + QCryptographicHash::hash("ann:cms:pw", QCryptographicHash::Md5).toHex() + '\n');
        QByteArray settings;
        for (const char* module :
             {"mpm_prefork", "authn_core", "authn_file", "authz_core", "authz_user", "auth_digest", "dav", "dav_fs"})
            settings += QByteArray("LoadModule # /usr/lib/apache2/modules/mod_#.so\n")
                            .replace("# ", "#_module ")
                            .replace("#", module);
        settings += "ServerName localhost\nListen 127.0.0.1:" + QByteArray::number(port)
                    + "\nPidFile pid\nErrorLog log\nDefaultRuntimeDir .\nDocumentRoot www\nDavLockDB lock\nUser "
                      "nobody\nGroup nogroup\n"
                      "<Location />\nDav On\nAuthType Digest\nAuthName cms\nAuthUserFile users\nRequire "
                      "valid-user\n</Location>\n";
        write("httpd.conf", settings);
        tool("chmod", {"-R", "a+rwX", path()});
        m_process.start("/usr/sbin/apache2", {"-X", "-d", path(), "-f", "httpd.conf", "-c", "KeepAlive Off"});
        for (QTcpSocket socket; m_process.waitForStarted() && !m_process.waitForFinished(50);)
            if (socket.connectToHost(QHostAddress::LocalHost, port); socket.waitForConnected())
                return;
        throw std::runtime_error(m_process.readAllStandardError().toStdString());
    }
    ~Apache()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }

    QString url;
    const QString profile =
        "www/root/org.3gpp.mcptt.user-profile/users/" + uri::Controller + "/mcptt-user-profile-1.xml";
    const QString groups = "www/root/org.openmobilealliance.groups/global/byGroupID/";

private:
    QProcess m_process;
};

} // namespace

TEST(XcapClient, PullEditPublishAndPullAgainLosesNothingOnApache)
{
    const Apache apache;
    Office office;
    office.options = {"--url", apache.url,        "--digest-user",
                      "ann",   "--password-file", office.write("password", "wrong")};
    EXPECT_THAT(office.xcap({"pull", "--user", uri::Controller}).err, Has("[authentication]"));
    office.write("password", "pw\n");
    const Ran pulled = office.xcap({"pull", "--user", uri::Controller});
    ASSERT_EQ(pulled.code, 0) << pulled.err.toStdString();
    EXPECT_THAT(pulled.err, Has("no document for sip:fireground@fire.example.org"));
    const QString profile = office.fileWith("user-profile");
    EXPECT_EQ(contentOf(profile), contentOf(apache.path(apache.profile)));

    replaceIn(profile, "<Status>", "<!-- Zoë's note --><Status>");
    const QByteArray night = contentOf(office.fileWith("dispatch")).replace("sip:dispatch@", "sip:night@");
    must(writeFile(office.folder.filePath("documents/night.xml"), night));
    QFile::remove(office.fileWith("dispatch"));
    const Ran published = office.xcap({"publish"});
    EXPECT_THAT(published.out, Has("Created: 1, replaced: 1, deleted: 1")) << published.err.toStdString();
    EXPECT_EQ(contentOf(apache.path(apache.groups + "sip:night@fire.example.org")), night);
    EXPECT_FALSE(QFile::exists(apache.path(apache.groups + "sip:dispatch@fire.example.org")));

    Office other;
    other.options = office.options;
    EXPECT_EQ(other.xcap({"pull", "--user", uri::Controller}).code, 0);
    EXPECT_EQ(contentOf(other.fileWith("user-profile")), contentOf(profile));
    EXPECT_THAT(office.xcap({"pull"}).out, Has("Created: 0, replaced: 0, deleted: 0, unchanged: 2"));

    replaceIn(apache.path(apache.profile), "<Status>true", "<Status>false");
    replaceIn(profile, "Zoë's note", "Another note");
    EXPECT_THAT(office.xcap({"publish"}).err, Has("/Status: here \"true\", on the server \"false\""));
    EXPECT_THAT(contentOf(apache.path(apache.profile)), Has("<Status>false"));
}

TEST(XcapClient, AConflictOverwritesNeitherSideUntilOneIsChosen)
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    ASSERT_EQ(office.xcap({"pull", "--user", uri::Controller}).code, 0);
    const QString ours = office.fileWith("mcptt.user-profile");
    const QString theirs = site.file("documents/mcptt/control-profile.xml");
    replaceIn(ours, "<Status>", "<!--ours--><Status>");
    replaceIn(theirs, "<Status>true", "<Status>false");
    replaceIn(site.file("documents/groups/dispatch.xml"), "<list>", "<list><!--new-->");
    const QByteArray stamp = office.folder.stamp();
    for (const char* command : {"publish", "pull"})
        EXPECT_THAT(office.xcap({command}).err, Has("[changed-on-both-sides]"));
    EXPECT_EQ(office.folder.stamp(), stamp);

    EXPECT_EQ(office.xcap({"pull", "--prefer", "workspace"}).code, 0);
    EXPECT_THAT(contentOf(office.fileWith("dispatch")), Has("<!--new-->"));
    EXPECT_EQ(office.xcap({"publish"}).code, 0);
    EXPECT_EQ(contentOf(theirs), contentOf(ours));

    replaceIn(office.fileWith("mcptt.service-config"), "domain=\"fire.example.org\"", "domain=\"example.net\"");
    EXPECT_THAT(office.xcap({"publish"}).err,
                testing::AllOf(Has("constraint-failure"), Has("unknown domain"), Has("service-config")));
}

TEST(XcapClient, AMovedFileIsNotDeletedAndADeletedOneCanBePublishedAgain)
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    ASSERT_EQ(office.xcap({"pull", "--group", "sip:dispatch@fire.example.org"}).code, 0);
    const QString moved = office.write("office/documents/roles/crew/moved.xml", contentOf(office.fileWith("dispatch")));
    QFile::remove(office.fileWith("dispatch"));
    EXPECT_THAT(office.xcap({"publish"}).out, Has("deleted: 0"));

    QFile::remove(site.file("documents/groups/dispatch.xml"));
    QFile::rename(moved, office.folder.filePath("documents/back.xml"));
    replaceIn(office.fileWith("back"), "<list>", "<list><!--ours-->");
    EXPECT_THAT(office.xcap({"publish"}).err, Has("deleted on the server"));
    office.xcap({"pull", "--prefer", "workspace"});
    EXPECT_THAT(office.xcap({"publish"}).out, Has("Created: 1"));
}

TEST(XcapClient, AFleetPulledOverTlsGetsTheSameMos)
{
    const ExampleXcapServer site({.listening = {.endpoint = {}, .forceTls = true}});
    keepMembersByHand(site);
    Office office;
    office.options = loginTo(site);
    QFile::remove(office.folder.fleetFile());
    QFile::copy(site.folder.fleetFile(), office.folder.fleetFile());
    EXPECT_THAT(office.xcap({"pull", "--fleet"}).err, Has("[link]"));
    EXPECT_THAT(office.folder.documentFiles(), IsEmpty());

    office.options +=
        {"--ca",
         office.write(
             "ca.pem",
             site.run({"account", site.imei().toString(), "--url", "https://127.0.0.1/", "--format", "ca"}).out)};
    const Ran pulled = office.xcap({"pull", "--fleet"});
    ASSERT_EQ(pulled.code, 0) << pulled.err.toStdString();
    EXPECT_EQ(
        leavesOf(
            cli({"convert", "-w", office.folder.path(), "--device", site.imei().toString(), "--format", "list"}).out),
        site.wanted());
}

TEST(XcapClient, CredentialsDoNotFollowARedirectToAnotherServer)
{
    const QByteArray group = contentOf(sourcePath("schemas/mcs-group/starter.xml"));
    std::atomic<int> withToken = 0;
    std::atomic<int> leaked = 0;
    const auto elsewhere = must(link::HttpServer::start({}, [&](const link::HttpRequest& request) {
        leaked += int(request.headers.contains("authorization"));
        return link::HttpResponse{200, "application/xml", group};
    }));
    const auto server = must(link::HttpServer::start({}, [&](const link::HttpRequest& request) {
        withToken += int(request.headers.value("authorization") == "Bearer secret");
        return link::HttpResponse{.status = 302, .headers = {{"Location", elsewhere->url("/g").toUtf8()}}};
    }));
    Office office;
    office.options = {"--url", server->url("/"), "--token-file", office.write("token", "secret")};
    const Ran ran = office.xcap({"pull", "--group", "sip:g@example.org"});
    EXPECT_EQ(contentOf(office.fileWith("byGroupID")), group);
    EXPECT_EQ(withToken, 1);
    EXPECT_EQ(leaked, 0);
    EXPECT_THAT(ran.out + ran.err, Not(Has("secret")));
}

TEST(XcapClient, FetchesAnElementAndAnAttribute) // TS 24.484 clauses 6.3.8 and 6.3.11
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    EXPECT_EQ(office.xcap({"get", uri::CrewProfile + uri::Aliases + "/alias-entry[@index=\"1\"]"}).out,
              "<alias-entry index=\"1\">Engine 11 Crew 1</alias-entry>\n");
    EXPECT_EQ(office
                  .xcap({"get", uri::Dispatch
                                    + "/~~/g:group/g:list-service%5b1%5d/@uri?xmlns(g=urn:oma:xml:poc:list-service)"})
                  .out,
              "\"sip:dispatch@fire.example.org\"\n");
    EXPECT_EQ(office.xcap({"pull", uri::CrewProfile + "/~~/*/Status"}).out, "<Status>true</Status>\n");
    EXPECT_THAT(office.xcap({"get", uri::CrewProfile + "/~~/*/None"}).err, Has("[xcap-missing]"));
    EXPECT_THAT(office.folder.documentFiles(), IsEmpty());
}

TEST(XcapClient, TriesOnceMoreWithANewDigestNonce)
{
    const QByteArray group = contentOf(sourcePath("schemas/mcs-group/starter.xml"));
    std::atomic<int> nonce = 0;
    std::atomic<int> logins = 0;
    std::atomic<int> refusedLogins = 1;
    const auto server = must(link::HttpServer::start({}, [&](const link::HttpRequest& request) {
        const bool isLogin =
            request.headers.value("authorization").contains("nonce=\"n" + QByteArray::number(nonce) + '"');
        if (isLogin && ++logins > refusedLogins)
            return link::HttpResponse{200, "application/xml", group};
        return link::HttpResponse{.status = 401,
                                  .headers = {{"WWW-Authenticate", "Digest realm=\"r\", qop=\"auth\", nonce=\"n"
                                                                       + QByteArray::number(++nonce) + '"'}}};
    }));
    Office office;
    office.options = {"--url", server->url("/"),  "--digest-user",
                      "ann",   "--password-file", office.write("password", "pw")};
    EXPECT_EQ(office.xcap({"pull", "--group", "sip:g@example.org"}).code, 0);
    logins = 0;
    refusedLogins = 100;
    EXPECT_THAT(office.xcap({"pull", "--group", "sip:g@example.org"}).err, Has("[authentication]"));
    EXPECT_EQ(logins, 2);
}

TEST(XcapClient, LogsInToOurOwnServerByDigest)
{
    const ExampleXcapServer site;
    const QByteArray login = site.run({"xcap", "token", "--digest", "--admin"}).out;
    Office office;
    office.options = {"--url", site.server->url(), "--digest-user",
                      "admin", "--password-file",  office.write("password", login.mid(6))};
    ASSERT_EQ(office.xcap({"pull", "--user", uri::Controller}).code, 0);
    replaceIn(office.fileWith("mcptt.user-profile"), "<Status>true", "<Status>false");
    EXPECT_THAT(office.xcap({"publish"}).out, Has("replaced: 1"));
}

TEST(XcapClient, GoesOnPastAGuessedUriThatFails)
{
    const ExampleWorkspace site;
    const QByteArray profile = contentOf(site.file("documents/mcptt/control-profile.xml"));
    const auto server = must(link::HttpServer::start({}, [&](const link::HttpRequest& request) {
        return request.path.endsWith("/mcptt-user-profile-1.xml") ? link::HttpResponse{200, "application/xml", profile}
               : request.path.endsWith("/user-profile") ? link::HttpResponse{200, "text/html", "<html>Welcome</html>"}
                                                        : link::HttpResponse{request.path.contains("ue-") ? 500 : 400};
    }));
    Office office;
    office.options = {"--url", server->url("/")};
    const Ran pulled = office.xcap({"pull", "--user", uri::Controller});
    EXPECT_EQ(pulled.code, 0);
    EXPECT_THAT(pulled.err, Has("status 500"));
    EXPECT_EQ(contentOf(office.fileWith("user-profile")), profile);
}

TEST(XcapClient, OneUesChangeOnTheServerReachesNoOtherUe)
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    must(writeFile(office.folder.fleetFile(), contentOf(site.folder.fleetFile())));
    ASSERT_EQ(office.xcap({"pull", "--fleet"}).code, 0);
    ASSERT_EQ(
        site.rewrite(uri::UeConfigs + uri::Controller + "/352099001000120", "Example Fire Service voice", "Console")
            .status,
        200);
    const auto nameOn = [&](const QString& imei) {
        return leavesOf(cli({"convert", "-w", office.folder.path(), "--device", imei, "--format", "list"}).out)
            .value("mcptt-ue-config/Name");
    };
    for (const QStringList& pull : {QStringList{"pull"}, {"pull", "--fleet"}}) {
        ASSERT_EQ(office.xcap(pull).code, 0);
        EXPECT_EQ(nameOn("352099001000120"), "Console");
        EXPECT_EQ(nameOn(site.imei().toString()), "Example Fire Service voice");
    }
}

TEST(XcapClient, OneUesChangeDoesNotOverwriteTheDocumentThatAllGet)
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    const QString general = office.folder.documentsFolder() + "/ue-config.xml";
    const QString own = uri::UeConfigs + uri::Controller + "/352099001000120";
    const QByteArray before = site.get(own).body;
    must(writeFile(general, before));
    must(writeFile(office.folder.fleetFile(), contentOf(site.folder.fleetFile())));
    ASSERT_EQ(office.xcap({"pull", own}).code, 0);
    ASSERT_EQ(site.rewrite(own, "Example Fire Service voice", "Console").status, 200);
    for (int pull = 0; pull < 2; ++pull) {
        ASSERT_EQ(office.xcap({"pull"}).code, 0);
        EXPECT_TRUE(contentOf(general) == before);
        EXPECT_THAT(contentOf(office.fileWith("352099001000120")), Has("Console"));
    }
}

} // namespace mcx::test

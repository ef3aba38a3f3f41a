#include "base/Files.h"
#include "support/ExampleStation.h"

#include <QTcpSocket>

namespace mcx::test {
namespace {

QString packageOne(const ExampleStation& site)
{
    ue::Handset handset = site.handset();
    return '@' + site.write("package", ue::Client(handset).start().body);
}

Ran curl(const QStringList& arguments)
{
    return tool("curl", QStringList{"-sS", "-i", "--globoff"} + arguments);
}

} // namespace

TEST(Http, TakesWhatHttpStacksSend)
{
    const ExampleStation site;
    for (const QStringList& style :
         {QStringList{"--http1.0"}, {"-H", "Transfer-Encoding: chunked"}, {"-H", "Expect: 100-continue"}}) {
        const Ran ran = curl(style + QStringList{"--data-binary", packageOne(site), site.url + "/any/path"});
        EXPECT_THAT(ran.out, testing::AllOf(Has("<Data>212</Data>"), Has("Content-Length: "),
                                            Has("Cache-Control: no-store"), Has("application/vnd.syncml.dm+xml")));
        EXPECT_EQ(ran.out.contains("100 Continue"), style.contains("Expect: 100-continue"));
    }
    EXPECT_THAT(curl({site.url}).out, Has(" 405 "));
    EXPECT_THAT(curl({"-d", "<nonsense", site.url}).out, testing::AllOf(Has(" 400 "), Has("Not well-formed")));
}

TEST(Http, RefusesALargeMessageByName)
{
    const ExampleStation site;
    const HttpAnswer announced = exchange(site.url, "POST /dm HTTP/1.1\r\nHost: x\r\nContent-Length: 4194305\r\n\r\n");
    EXPECT_EQ(announced.status, 413);
    EXPECT_THAT(announced.body, Has("4 MiB"));
    EXPECT_THAT(curl({"-H", "Transfer-Encoding: chunked", "--data-binary",
                      '@' + site.write("big", QByteArray(5'000'000, ' ')), site.url})
                    .out,
                Has("4 MiB"));
}

TEST(Http, RefusesTheConnectionAfter256ByName)
{
    const ExampleStation site;
    std::deque<QTcpSocket> idle(256);
    for (QTcpSocket& socket : idle) {
        socket.connectToHost("127.0.0.1", quint16(QUrl(site.url).port()));
        socket.write("POST /dm HTTP/1.1\r\nHost: x\r\nContent-Length: 1\r\n\r\nx");
        ASSERT_TRUE(socket.waitForReadyRead());
        ASSERT_THAT(socket.readAll(), Has(" 400 "));
    }
    const HttpAnswer answer = exchange(site.url, "POST /dm HTTP/1.1\r\nHost: x\r\nContent-Length: 0\r\n\r\n");
    EXPECT_EQ(answer.status, 503);
    EXPECT_THAT(answer.body, Has("256"));
}

TEST(Http, ClosesAnIdleConnection)
{
    const auto server = must(link::HttpServer::start({.endpoint = {}, .idleTimeout = std::chrono::seconds(1)},
                                                     [](const link::HttpRequest&) { return link::HttpResponse(); }));
    QTcpSocket socket;
    socket.connectToHost("127.0.0.1", server->endpoint().port);
    socket.write("POST / HTTP/1.1\r\n");
    EXPECT_TRUE(socket.waitForConnected() && socket.waitForDisconnected());
    EXPECT_THAT(failureOf(link::HttpServer::start({server->endpoint()}, {})).message, Has("in use"));
}

TEST(Http, ServesIpv6)
{
    if (std::ranges::count(link::interfaces(), QHostAddress(QHostAddress::LocalHostIPv6), &link::Interface::address)
        == 0)
        GTEST_SKIP() << "This machine has no IPv6 loopback";
    ExampleStation site({must(link::Endpoint::parse("[::1]:0", 1))});
    EXPECT_TRUE(site.url.startsWith("http://[::1]:"));
    ue::Handset handset = site.handset();
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
}

TEST(Tls, CurlTrustsTheWorkspacesCaAndNothingOlderThan12)
{
    ExampleStation site({.endpoint = {}, .forceTls = true});
    const QString authority = site.path("ca.pem");
    ASSERT_EQ(site.run({"account", "--format", "ca", "-o", authority}).code, 0);
    EXPECT_THAT(curl({"--cacert", authority, "--tls-max", "1.2", "--data-binary", packageOne(site), site.url}).out,
                testing::AllOf(Has("<Data>212</Data>"), Has("<RespURI>https://")));
    EXPECT_EQ(curl({site.url}).code, 60);
    EXPECT_EQ(
        curl({"--cacert", authority, "--tlsv1.0", "--tls-max", "1.1", "--ciphers", "DEFAULT@SECLEVEL=0", site.url})
            .code,
        35);

    ue::Handset handset = site.handset({}, 1);
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
}

TEST(Tls, TakesTheUsersOwnCertificate)
{
    const Scratch scratch;
    for (const QString name : {"a", "b"})
        ASSERT_EQ(tool("openssl",
                       {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=cms", "-addext",
                        "subjectAltName=IP:127.0.0.1", "-keyout", name + ".key", "-out", name + ".pem"},
                       {}, scratch.path())
                      .code,
                  0);
    const ExampleStation site(
        {.endpoint = {}, .certificateFile = scratch.path("a.pem"), .keyFile = scratch.path("a.key")});
    EXPECT_THAT(curl({"--cacert", scratch.path("a.pem"), "--data-binary", packageOne(site), site.url}).out,
                Has("<Data>212</Data>"));
    EXPECT_THAT(failureOf(link::TlsIdentity::load(scratch.path("a.pem"), scratch.path("b.key"))).message,
                Has("does not belong"));
}

TEST(Endpoint, IsLoopbackAndTheUsualPortUnlessTheyAreGiven)
{
    const auto endpoint = [](const char* text) { return must(link::Endpoint::parse(text, DefaultDmPort)); };
    EXPECT_EQ(endpoint("").authority(), "127.0.0.1:7484");
    EXPECT_EQ(endpoint(":9").authority(), "127.0.0.1:9");
    EXPECT_EQ(endpoint("fd00::1").authority(), "[fd00::1]:7484");
    EXPECT_FALSE(link::Endpoint::parse("1.2.3.4:70000", 1));
}

TEST(Tls, IsUsedBeyondLoopbackUnlessToldNotTo)
{
    for (const bool allowPlainHttp : {false, true}) {
        const ExampleStation site({must(link::Endpoint::parse("0.0.0.0:0", 1)), allowPlainHttp});
        const QString authority = site.write("ca.pem", site.run({"account", "--format", "ca"}).out);
        for (const QString scheme : {"http", "https"})
            EXPECT_EQ(curl({"--cacert", authority, "--data-binary", packageOne(site),
                            scheme + "://127.0.0.1:" + num(QUrl(site.url).port())})
                          .out.contains("<Data>212</Data>"),
                      (scheme == u"http") == allowPlainHttp);
    }
}

TEST(Tls, AHandshakeWithAPlainListenerIsTold)
{
    ExampleStation site;
    curl({"--max-time", "2", QString(site.url).replace("http:", "https:")});
    EXPECT_THAT(site.nextNotice().message, Has("starts with https:"));
}

TEST(Tls, AFailedHandshakeIsToldWithItsCause)
{
    ExampleStation site({.endpoint = {}, .forceTls = true});
    const QString authority = site.write("ca.pem", site.run({"account", "--format", "ca"}).out);
    const QString address = "127.0.0.1:" + num(QUrl(site.url).port());
    const auto expectTold = [&](const char* cause) {
        EXPECT_THAT(site.nextNotice().message, Has(cause));
        EXPECT_THAT(site.trace(), Has(cause));
    };
    curl({site.url});
    expectTold("does not trust the server's CA");
    ue::Handset handset = site.handset();
    EXPECT_FALSE(ue::callServer(handset));
    expectTold("account --format ca");
    curl({"--cacert", authority, "--connect-to", "radio.lan:443:" + address, "https://radio.lan/"});
    expectTold("radio.lan");
    tool("openssl", {"s_client", "-connect", address, "-CAfile", authority, "-verify_return_error", "-attime",
                     num(QDateTime::currentDateTime().addYears(3).toSecsSinceEpoch())});
    expectTold("expired");
    curl({"--cacert", authority, "--tlsv1.0", "--tls-max", "1.1", "--ciphers", "DEFAULT@SECLEVEL=0", site.url});
    expectTold("TLS 1.2");
    curl({"http://" + address});
    expectTold("without TLS");
}

TEST(Tls, ACertificateThatRunsOutIsToldBeforehand)
{
    const Scratch scratch;
    const QString request =
        "openssl req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=cms -keyout a.key"
        " -addext subjectAltName=IP:127.0.0.1 -out a.csr && openssl x509 -in a.csr -req -key a.key -copy_extensions "
        "copy -out a.pem -days ";
    for (const auto& [days, told] : {std::pair("-1", "expired on"), {"5", "expires on"}}) {
        ASSERT_EQ(tool("sh", {"-c", request + days}, {}, scratch.path()).code, 0);
        ExampleStation site(
            {.endpoint = {}, .certificateFile = scratch.path("a.pem"), .keyFile = scratch.path("a.key")});
        ASSERT_THAT(site.trace(), Has(told));
        EXPECT_THAT(site.nextNotice().message, Has(told));
    }
}

TEST(Tls, TheCaCanVouchOnlyForPrivateNamesAndThoseInUse)
{
    const ExampleWorkspace workspace;
    const auto vouches = [&](const QString& name) {
        workspace.write("ca.pem", workspace.run({"account", "--format", "ca"}).out);
        workspace.write(
            "ca.key",
            QJsonDocument::fromJson(contentOf(workspace.file(".mcxconf/keys.json")))["ca_key"].toString().toLatin1());
        return tool("sh",
                    {"-c", "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout a.key -subj "
                           "'/CN=a thief'"
                           " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName="
                               + name + " | openssl verify -CAfile ca.pem"},
                    {}, workspace.path())
                   .code
               == 0;
    };
    EXPECT_TRUE(vouches("IP:192.168.42.129"));
    for (const char* name : {"DNS:idms.fire.example.org", "DNS:dm.example.org", "IP:203.0.113.9", "IP:2001:db8::1"})
        EXPECT_FALSE(vouches(name)) << name;

    const Ran exported =
        workspace.run({"export", "-o", workspace.path("b.zip"), "--accounts", "https://dm.example.org/",
                       "--passphrase-file", workspace.write("phrase", "x")});
    EXPECT_EQ(exported.code, 0);
    EXPECT_THAT(exported.err, Has("CA certificate again"));
    EXPECT_TRUE(vouches("DNS:dm.example.org"));
    EXPECT_FALSE(vouches("DNS:idms.fire.example.org"));
}

TEST(Tls, ANewCaShutsTheOldOneOut)
{
    const ExampleWorkspace workspace;
    const QString old = workspace.write("old.pem", workspace.run({"account", "--format", "ca"}).out);
    ASSERT_EQ(workspace.run({"keys", "rotate", "--ca"}).code, 0);
    Running push(programPath("mcxconf"),
                 {"push", "-w", workspace.folder.path(), "--listen", "127.0.0.1:0", "--tls", "--json"});
    const QString url = push.event()["url"].toString();
    EXPECT_EQ(curl({"--cacert", old, url}).code, 60);
    EXPECT_EQ(
        curl({"--cacert", workspace.write("new.pem", workspace.run({"account", "--format", "ca"}).out), url}).code, 0);
}

TEST(Interfaces, AreToldApartByTheirDrivers)
{
    const Scratch system;
    system.write("wlan0/wireless/x", {});
    for (const QString driver : {"rndis_host", "e1000e"}) {
        must(makeFolder(system.path(driver + "/device")));
        QFile::link(QFileInfo(system.write("drivers/" + driver + "/x", {})).path(),
                    system.path(driver + "/device/driver"));
    }
    EXPECT_EQ(link::interfaceKind(system.path("wlan0")), link::Interface::Kind::Wlan);
    EXPECT_EQ(link::interfaceKind(system.path("rndis_host")), link::Interface::Kind::UsbTether);
    EXPECT_EQ(link::interfaceKind(system.path("e1000e")), link::Interface::Kind::Wired);
    EXPECT_THAT(cli({"ports"}).out, Has("http://127.0.0.1:7484/dm"));
}

} // namespace mcx::test

#include "support/ExampleXcapServer.h"
#include "support/Sipp.h"

#include <QDeadlineTimer>
#include <QSemaphore>
#include <QTcpSocket>
#include <QThread>
#include <QUdpSocket>

#include <openssl/ssl.h>

namespace mcx::test {
namespace {

const QString FirefighterTemplate = "documents/roles/firefighter/mcptt-profile.xml";
const QByteArray McsServer = "sip:mcptt@fire.example.org";

struct Notifying {
    explicit Notifying(const QByteArray& settings = {}, bool tls = false)
    {
        site.restartWith(settings, {.listening = {.endpoint = {}, .forceTls = tls},
                                    .sip = link::Endpoint(),
                                    .onRequest = [this](const QByteArray& method, const QByteArray&, int) {
                                        answered.release(method == "NOTIFY" ? 1 : 0);
                                    }});
        site.token = site.tokenFor(uri::Crew);
    }

    quint16 port() const { return site.server->sipEndpoint()->port; }
    void awaitNotify()
    {
        if (!answered.tryAcquire(1, 60'000))
            throw std::runtime_error("No NOTIFY was answered");
    }
    QByteArray tagOf(const QString& path) const { return site.get(path).tag; }
    QByteArrayList play(Sipp& handset) const
    {
        handset.start(port());
        return handset.finish();
    }
    /// The answer to a SUBSCRIBE that is to be refused.
    QByteArray refusalOf(const Sipp::Subscribe& request) const
    {
        Sipp handset;
        return play(handset.subscribe(request)).value(0);
    }

    QSemaphore answered;
    ExampleXcapServer site;
};

QByteArray documentAt(const QString& path)
{
    return "<document sel=\"" + path.toUtf8() + "\" ";
}

/// A record-routing proxy, which vouches for each sender as an MCS server.
class Kamailio : Scratch {
public:
    explicit Kamailio(quint16 notifier)
    {
        QByteArray settings = "#!KAMAILIO\nchildren=1\ndisable_tcp=yes\nauto_aliases=no\ndns=no\nlisten=udp:127.0.0.1:"
                              + QByteArray::number(port) + '\n';
        for (const char* module : {"tm", "sl", "rr", "pv", "textops"})
            settings += QByteArray("loadmodule \"") + module + ".so\"\n";
        settings += "request_route {\nif ($rm == \"OPTIONS\") { sl_send_reply(\"200\", \"OK\"); exit; }\nif "
                    "(!loose_route()) { record_route(); $du = \"sip:127.0.0.1:"
                    + QByteArray::number(notifier) + "\"; append_hf(\"P-Asserted-Identity: <" + McsServer
                    + ">\\r\\n\"); }\nforward();\n}\n";
        m_process.start("/usr/sbin/kamailio",
                        {"-DD", "-E", "-f", write("kamailio.cfg", settings), "-Y", path(), "-w", path()});
        QUdpSocket probe;
        probe.bind(QHostAddress::LocalHost);
        const QByteArray ping =
            "OPTIONS sip:a@127.0.0.1 SIP/2.0\r\nVia: SIP/2.0/UDP 127.0.0.1:" + QByteArray::number(probe.localPort())
            + ";branch=z9hG4bK1\r\nFrom: <sip:a@a>;tag=1\r\nTo: <sip:a@a>\r\nCall-ID: 1\r\nCSeq: 1 "
              "OPTIONS\r\nContent-Length: 0\r\n\r\n";
        while (m_process.waitForStarted() && !m_process.waitForFinished(20))
            if (probe.writeDatagram(ping, QHostAddress::LocalHost, port);
                probe.waitForReadyRead(100) && probe.hasPendingDatagrams())
                return;
        throw std::runtime_error(m_process.readAllStandardError().toStdString());
    }
    ~Kamailio()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }

    const quint16 port = freePort();

private:
    QProcess m_process;
};

struct SubscriptionBy : testing::TestWithParam<bool>, Notifying {};

} // namespace

TEST_P(SubscriptionBy, TellsTheStateAndThenEachChangeOfAFileOrTheFleet) // RFC 5875 clause 4.7
{
    Sipp handset(GetParam());
    handset.subscribe({{uri::CrewProfile, uri::Service, uri::Dispatch}, site.token}).notified().notified().notified();
    handset.subscribe({.expires = 0}).notified().start(port());
    awaitNotify();
    const QByteArray first = tagOf(uri::CrewProfile);
    replaceIn(site.file(FirefighterTemplate), "<Status>true", "<Status>false");
    awaitNotify();
    const QByteArray second = tagOf(uri::CrewProfile);
    site.setCell(1, "name", "A colleague, renamed");
    const QByteArrayList got = handset.finish();

    ASSERT_EQ(got.size(), 6);
    EXPECT_THAT(got[0], Has("Expires: 600"));
    EXPECT_THAT(got[1], testing::AllOf(Has("Content-Type: application/xcap-diff+xml"),
                                       Has("Subscription-State: active;expires="),
                                       Has("xcap-root=\"" + site.server->url().toUtf8() + "/\""),
                                       Has(documentAt(uri::CrewProfile) + "new-etag=" + first),
                                       Has(documentAt(uri::Service) + "new-etag=" + tagOf(uri::Service))));
    EXPECT_THAT(got[2], Has(documentAt(uri::CrewProfile) + "previous-etag=" + first + " new-etag=" + second));
    EXPECT_THAT(got[3], testing::AllOf(Has(documentAt(uri::Dispatch)), Has("new-etag=" + tagOf(uri::Dispatch))));
    EXPECT_EQ(got[2].count("<document") + got[3].count("<document"), 2);
    EXPECT_THAT(got[5], Has("Subscription-State: terminated"));
}

TEST_P(SubscriptionBy, ARefreshGetsTheWholeStateAndANewListReplacesTheOld)
{
    Sipp handset(GetParam());
    handset.subscribe({{uri::CrewProfile}, site.token})
        .notified()
        .subscribe({})
        .notified()
        .subscribe({{uri::Service}})
        .notified();
    const QByteArrayList got = play(handset);
    ASSERT_EQ(got.size(), 6);
    EXPECT_THAT(got[3], Has(documentAt(uri::CrewProfile) + "new-etag="));
    EXPECT_THAT(got[5], testing::AllOf(Has(documentAt(uri::Service)), Not(Has("user-profile"))));
}

INSTANTIATE_TEST_SUITE_P(Transports, SubscriptionBy, testing::Bool(),
                         [](const auto& each) { return each.param ? "Tcp" : "Udp"; });

TEST(Subscription, ElementsAndAttributesComeWithTheirContent) // RFC 5874 clause 3
{
    Notifying server;
    const QString element = uri::CrewProfile + "/~~/*/Common/ParticipantType";
    const QString attribute = uri::CrewProfile + "/~~/*/@XUI-URI";
    Sipp handset;
    handset.subscribe({{element, attribute, uri::CrewProfile + "/~~/*/NotYet"}, server.site.token})
        .notified()
        .notified()
        .start(server.port());
    server.awaitNotify();
    replaceIn(server.site.file(FirefighterTemplate), "<ParticipantType>Firefighter</ParticipantType>", "");
    const QByteArrayList got = handset.finish();

    const auto select = [](const QByteArray& message, const QString& path) {
        return tool("xmllint", {"--xpath", path, "-"}, message.mid(message.indexOf("<?xml"))).out.trimmed();
    };
    EXPECT_EQ(
        select(got[1], "string(/*/*[@sel='" + element + "']/*[namespace-uri()='urn:3gpp:mcptt:user-profile:1.0'])"),
        "Firefighter");
    EXPECT_EQ(
        select(got[1], "string(/*/*[local-name()='attribute'][namespace-uri()='urn:ietf:params:xml:ns:xcap-diff'])"),
        uri::Crew.toUtf8());
    EXPECT_EQ(select(got[1], "count(/*/*)"), "2");
    EXPECT_EQ(select(got[2], "concat(count(/*/*), /*/*/@exists)"), "1false");
}

TEST(Subscription, ACollectionTellsOfDocumentsThatComeAndGo)
{
    Notifying server;
    const QString ue = uri::UeConfigs + "mcptt_UE_id/";
    const QString south = uri::Groups + "sip:station-south@fire.example.org";
    Sipp handset;
    handset.subscribe({{"org.openmobilealliance.groups/", ue, uri::Profiles + uri::Crew}, server.site.token})
        .notified()
        .notified()
        .start(server.port());
    server.awaitNotify();
    const QByteArray north = server.tagOf(uri::Groups + "sip:station-north@fire.example.org");
    server.site.setCell(0, "station", "south");
    const QByteArrayList got = handset.finish();
    EXPECT_THAT(got[1], testing::AllOf(Has(documentAt(uri::Dispatch)), Has(documentAt(ue + "mcptt_UE_id")),
                                       Has(documentAt(uri::Profiles + uri::Crew + "/mcptt-user-profile-1.xml")),
                                       Not(Has("command")), Not(Has("south"))));
    EXPECT_THAT(got[2], testing::AllOf(Has(documentAt(south) + "new-etag=" + server.tagOf(south)),
                                       Has("north@fire.example.org\" previous-etag=" + north + "/>")));
}

TEST(Subscription, ADirectOneNamesItsApplicationUsageInTheRequestUri) // TS 24.484 clause 6.3.13.2.2
{
    const Notifying server("[sip]\nproxy_identities = ['sip:cms-proxy@fire.example.org']\n");
    Sipp direct;
    direct.subscribe({.token = server.site.token, .uri = "sip:cms.fire.example.org;auid=org.3gpp.mcptt.service-config"})
        .notified();
    EXPECT_THAT(server.play(direct)[1], testing::AllOf(Has(documentAt(uri::Service)), Not(Has("user-profile"))));
    Sipp byProxy;
    byProxy.subscribe({.uris = {uri::Service}, .token = server.site.token, .uri = "sip:cms-proxy@fire.example.org"})
        .notified();
    EXPECT_THAT(server.play(byProxy)[1], Has(documentAt(uri::Service)));
    EXPECT_THAT(server.refusalOf({{uri::Service}, server.site.token, 404}), Has("subscription proxy"));
}

TEST(Subscription, OnlyWhatTheUserMayReadIsTold)
{
    const Notifying server;
    const QString others = uri::Profiles + uri::Colleague + "/user-profile";
    Sipp handset;
    handset
        .subscribe(
            {{others, others + "/~~/*/Status", uri::Profiles + uri::Colleague + '/', uri::Service}, server.site.token})
        .notified();
    EXPECT_THAT(server.play(handset)[1], testing::AllOf(Has(documentAt(uri::Service)), Not(Has("crew2"))));
    EXPECT_THAT(server.refusalOf({{others, uri::Profiles + uri::Colleague + '/'}, server.site.token, 403}),
                Has("yours to read"));
}

TEST(Subscription, ARefusalSaysWhy)
{
    const Notifying server;
    const QByteArray token = server.site.token;
    EXPECT_THAT(server.refusalOf({{uri::Service}, {}, 403}), Has("access token"));
    EXPECT_THAT(server.refusalOf({{uri::Service}, server.site.tokenFor(uri::Crew, -1), 403}), Has("expired"));
    EXPECT_THAT(
        server.refusalOf({.uris = {uri::Service}, .token = token, .status = 403, .morePart = "application/mikey"}),
        Has("CSK"));
    EXPECT_THAT(
        server.refusalOf({.uris = {uri::Service},
                          .status = 403,
                          .info = "<mcptt-access-token type='Encrypted'><EncryptedData/></mcptt-access-token>"}),
        Has("CSK"));
    EXPECT_THAT(server.refusalOf({.uris = {uri::Service}, .token = token, .status = 489, .event = "presence"}),
                Has("Allow-Events: xcap-diff"));
    EXPECT_THAT(
        server.refusalOf({.uris = {uri::Service}, .token = token, .status = 406, .headers = "Accept: text/plain\n"}),
        Has("xcap-diff+xml"));
    EXPECT_THAT(server.refusalOf({.uris = {uri::Service}, .status = 400, .info = "<open>"}), Has("mcptt-info"));
    EXPECT_THAT(server.refusalOf({{}, token, 400}), Has("resource list"));
}

TEST(Subscription, EndsWhenItRunsOutOrANotifyFails) // RFC 6665 clause 4.2.2
{
    const Notifying server;
    Sipp brief;
    brief.subscribe({{uri::Service}, server.site.token, 200, 1}).notified().notified().subscribe({.status = 481});
    EXPECT_THAT(server.play(brief)[2], Has("Subscription-State: terminated;reason=timeout"));
    Sipp forgetful;
    forgetful.subscribe({{uri::Service}, server.site.token}).notified(481).subscribe({.status = 481});
    EXPECT_EQ(server.play(forgetful).size(), 3);
}

TEST(Subscription, ASecondOneInTheSameDialogIsRefusedAndTheFirstGoesOn) // RFC 6665 clause 4.5.2
{
    const Notifying server;
    Sipp handset;
    handset.subscribe({{uri::Service}, server.site.token}).notified();
    handset.subscribe({.uris = {uri::Service}, .token = server.site.token, .status = 403, .event = "xcap-diff;id=2"});
    const QByteArrayList came = server.play(handset.subscribe({}).notified());
    EXPECT_THAT(came[0], Has("Allow-Events: xcap-diff")); // Clause 4.4.4.
    EXPECT_THAT(came[2], Has("dialog"));
    EXPECT_THAT(came[4], Has(documentAt(uri::Service)));
}

TEST(Subscription, ARevokedTokenIsToldNothingMore)
{
    Notifying server;
    Sipp handset;
    handset.subscribe({{uri::CrewProfile}, server.site.token}).notified().notified().start(server.port());
    server.awaitNotify();
    must(xcap::Tokens(server.site.folder).revoke(server.site.token));
    server.site.setCell(0, "name", "Someone else");
    EXPECT_THAT(handset.finish()[2], testing::AllOf(Has("terminated;reason=rejected"), Not(Has("<document"))));
}

TEST(Subscription, ABrokenFileIsNotToldAsADeletedDocument)
{
    Notifying server;
    Sipp handset;
    handset.subscribe({{uri::CrewProfile, uri::Profiles + uri::Crew + '/', uri::Service}, server.site.token})
        .notified()
        .notified()
        .start(server.port());
    server.awaitNotify();
    must(writeFile(server.site.file(FirefighterTemplate), "<"));
    replaceIn(server.site.file("documents/mcptt/service-config.xml"), "alias>3<", "alias>4<");
    EXPECT_THAT(handset.finish()[2], testing::AllOf(Has(documentAt(uri::Service)), Not(Has("user-profile"))));
}

TEST(Subscription, OneUserCannotTakeThemAll)
{
    const Notifying server;
    Sipp many;
    many.subscribe({{uri::Service}, server.site.token})
        .notified()
        .start(server.port(), int(limits::SubscriptionsOfOneCaller));
    many.finish();
    EXPECT_THAT(server.refusalOf({{uri::Service}, server.site.token, 503}),
                testing::AllOf(Has("limit"), Has("Retry-After")));
    Sipp colleague;
    EXPECT_EQ(
        server.play(colleague.subscribe({{uri::Service}, server.site.tokenFor(uri::Colleague)}).notified()).size(), 2);
}

TEST(Subscription, AnAssertedIdentityCountsOnlyFromAConfiguredPeer) // TS 24.484 clause 6.3.13.3.2.4
{
    const QByteArray servers = "[permissions]\nservers = ['" + McsServer + "']\n[sip]\ntrusted_peers = ";
    const QByteArray asserted = "P-Asserted-Identity: <" + McsServer + ">\n";
    EXPECT_THAT(
        Notifying(servers + "['127.0.0.2']\n").refusalOf({.uris = {uri::Service}, .status = 403, .headers = asserted}),
        Has("access token"));
    const Notifying server(servers + "['127.0.0.0/8']\n");
    EXPECT_THAT(
        server.refusalOf(
            {.uris = {uri::Service}, .status = 403, .headers = "P-Asserted-Identity: <" + uri::Crew.toUtf8() + ">\n"}),
        Has("access token"));
    EXPECT_THAT(server.refusalOf({.uris = {uri::CrewProfile},
                                  .status = 403,
                                  .headers = asserted,
                                  .info = "<mcptt-calling-user-id><mcpttURI>" + uri::Colleague.toUtf8()
                                          + "</mcpttURI></mcptt-calling-user-id>"}),
                Has("yours to read"));
}

TEST(Subscription, WorksThroughKamailio)
{
    Notifying server("[permissions]\nservers = ['" + McsServer + "']\n[sip]\ntrusted_peers = ['127.0.0.1']\n");
    const Kamailio proxy(server.port());
    Sipp mcsServer;
    mcsServer.subscribe({{uri::Service, uri::Profiles + uri::Officer + "/user-profile"}})
        .notified()
        .notified()
        .subscribe({.expires = 0})
        .notified()
        .start(proxy.port);
    server.awaitNotify();
    replaceIn(server.site.file("documents/mcptt/service-config.xml"), "alias>3<", "alias>4<");
    const QByteArrayList got = mcsServer.finish();
    EXPECT_THAT(got[1], Has("e11-officer"));
    EXPECT_THAT(got[2], Has("new-etag=" + server.tagOf(uri::Service)));
    EXPECT_EQ(got[2].count("Via:"), 2);
}

TEST(Subscription, WithTlsNothingElseIsSpoken)
{
    const Notifying server({}, true);
    QUdpSocket udp;
    EXPECT_TRUE(udp.bind(QHostAddress::LocalHost, server.port()));
    const QString authority = server.site.write(
        "ca.pem",
        server.site.run({"account", server.site.imei().toString(), "--url", "https://127.0.0.1/", "--format", "ca"})
            .out);
    const auto handshake = [&](const QStringList& more) {
        return tool("openssl", QStringList{"s_client", "-connect", "127.0.0.1:" + num(server.port()), "-CAfile",
                                           authority, "-verify_return_error", "-verify_ip", "127.0.0.1"}
                                   + more)
            .code;
    };
    EXPECT_EQ(handshake({}), 0);
    EXPECT_NE(handshake({"-tls1_1", "-cipher", "ALL:@SECLEVEL=0"}), 0);
}

TEST(Subscription, ATlsConnectionLeavesNothingBehindWhetherOrNotItsHandshakeSucceeds)
{
    // OpenSSL itself counts its connections.
    static std::atomic<int> made = 0;
    static std::atomic<int> freed = 0;
    SSL_get_ex_new_index(
        0, nullptr, [](void*, void*, CRYPTO_EX_DATA*, int, long, void*) { ++made; }, nullptr,
        [](void*, void*, CRYPTO_EX_DATA*, int, long, void*) { ++freed; });
    const Notifying server({}, true);
    EXPECT_EQ(tool("openssl", {"s_client", "-connect", "127.0.0.1:" + num(server.port())}).code, 0);
    QTcpSocket plain;
    plain.connectToHost(QHostAddress::LocalHost, server.port());
    plain.write("OPTIONS sip:cms@fire.example.org SIP/2.0\r\n\r\n");
    ASSERT_TRUE(plain.waitForDisconnected());
    EXPECT_EQ(made, 2);
    for (const QDeadlineTimer patience(20'000); freed < 2 && !patience.hasExpired();)
        QThread::msleep(10);
    EXPECT_EQ(freed, 2);
}

TEST(Subscription, IsOffUnlessAskedForAndTheListeningEventNamesItsPort)
{
    const ExampleWorkspace site;
    const QStringList serve{"xcap", "serve", "-w", site.folder.path(), "--listen", "127.0.0.1:0", "--json"};
    EXPECT_FALSE(Running(programPath("mcxconf"), serve).event().contains("sip"));
    Running server(programPath("mcxconf"), serve + QStringList{"--sip", "127.0.0.1:0"});
    const QString address = server.event()["sip"].toString();
    Sipp handset;
    handset.subscribe({{uri::Service}, {}, 403}).start(address.section(':', 1).toUShort());
    EXPECT_EQ(handset.finish().size(), 1);
    EXPECT_THAT(cli(serve + QStringList{"--sip", address}).err, Has("Cannot listen on " + address.toUtf8()));
}

} // namespace mcx::test

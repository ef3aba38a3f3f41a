#include "support/ExampleXcapServer.h"
#include "support/Sipp.h"

namespace mcx::test {
namespace {

QStringList watching(const Office& office, const QString& notifier)
{
    return QStringList{"xcap",    "pull",  "--watch", "--json", "--user",
                       uri::Crew, "--sip", notifier,  "-w",     office.folder.path()}
           + office.options;
}

void awaitEvent(Running& program, const QString& name, const QString& part = {})
{
    for (QJsonObject event; event["event"] != name || !event["url"].toString().contains(part);)
        event = program.event();
}

void accept(Sipp& notifier, const QByteArray& seconds)
{
    notifier.step(R"(<recv request="SUBSCRIBE" rrs="true"><action>)"
                  R"(<ereg regexp=".*" search_in="hdr" header="From:" assign_to="from"/></action></recv>)");
    notifier.step("<send><![CDATA[\nSIP/2.0 200 OK\n[last_Via:]\n[last_From:]\n[last_To:];tag=n\n[last_Call-ID:]\n"
                  "[last_CSeq:]\nContact: <sip:[local_ip]:[local_port];transport=[transport]>\nExpires: "
                  + seconds + "\nContent-Length: 0\n]]></send><pause milliseconds=\"500\"/>");
}

void refuse(Sipp& notifier, const QByteArray& statusLine)
{
    notifier.step("<recv request=\"SUBSCRIBE\"/><send><![CDATA[\nSIP/2.0 " + statusLine
                  + "\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]\n"
                    "Content-Length: 0\n]]></send>");
}

/// Says that the service configuration has gone.
void notify(Sipp& notifier, const QByteArray& sequence, const QByteArray& state)
{
    notifier.step("<send><![CDATA[\nNOTIFY [next_url] SIP/2.0\n"
                  "Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]\n"
                  "From: <sip:cms@127.0.0.1>;tag=n\nTo:[$from]\n[last_Call-ID:]\nCSeq: "
                  + sequence
                  + " NOTIFY\nContact: <sip:[local_ip]:[local_port];transport=[transport]>\n"
                    "Event: xcap-diff\nSubscription-State: "
                  + state
                  + "\nContent-Type: application/xcap-diff+xml\nContent-Length: [len]\n\n"
                    "<xcap-diff xmlns=\"urn:ietf:params:xml:ns:xcap-diff\" xcap-root=\"x\"><document sel=\""
                  + uri::Service.toUtf8() + "\" previous-etag=\"a\"/></xcap-diff>\n]]></send><recv response=\"200\"/>");
}

/// What a watch says when it has lost its subscription at this notifier.
QJsonObject lossAt(Sipp& notifier)
{
    const ExampleXcapServer site;
    Office office;
    office.options = loginTo(site);
    notifier.start(0);
    Running watcher(programPath("mcxconf"), watching(office, "sip:cms@127.0.0.1:" + num(notifier.port())));
    for (;;)
        if (QJsonObject event = watcher.event(); event["event"] == "lost")
            return event;
}

struct WatchBy : testing::TestWithParam<const char*> {};

} // namespace

TEST_P(WatchBy, PullsEachChangeAndTheGroupThatItBrings)
{
    const bool isTls = GetParam() == QByteArray("tls");
    const ExampleXcapServer site({.listening = {.endpoint = {}, .forceTls = isTls}, .sip = link::Endpoint()});
    Office office;
    office.options = {"--url", site.server->url(), "--token-file", office.write("token", site.tokenFor(uri::Crew))};
    if (isTls)
        office.options +=
            {"--ca",
             office.write(
                 "ca.pem",
                 site.run({"account", site.imei().toString(), "--url", "https://127.0.0.1/", "--format", "ca"}).out)};
    // Only the slow unwinder sees past OpenSSL to the function that tests/leaks.supp names.
    if (isTls)
        qputenv("ASAN_OPTIONS", qgetenv("ASAN_OPTIONS") + ":fast_unwind_on_malloc=0");
    const QString address = site.server->sipEndpoint()->authority();
    Running watcher(
        programPath("mcxconf"),
        watching(office, isTls ? "sips:cms@" + address : "sip:cms@" + address + ";transport=" + GetParam()));
    awaitEvent(watcher, "subscribed");

    site.setCell(0, "station", "south");
    awaitEvent(watcher, "pulled", "station-south");
    awaitEvent(watcher, "subscribed");
    replaceIn(site.file("documents/groups/station-south.xml"), "<list>", "<list><!--new-->");
    awaitEvent(watcher, "pulled", "station-south");
    EXPECT_THAT(contentOf(office.fileWith("station-south")), Has("<!--new-->"));
    watcher.process.terminate();
    EXPECT_EQ(watcher.finish().code, 0);
}

INSTANTIATE_TEST_SUITE_P(Transports, WatchBy, testing::Values("udp", "tcp", "tls"),
                         [](const auto& each) { return each.param; });

TEST(Watch, SubscribesAsTheStandardSaysAndEndsWhenItIsRejected) // TS 24.484 clause 6.3.13.2.2
{
    for (const bool overTcp : {false, true}) {
        const ExampleXcapServer site;
        Office office;
        office.options = loginTo(site);
        Sipp notifier(overTcp);
        accept(notifier, "600");
        notify(notifier, "1", "active;expires=600");
        notify(notifier, "2", "terminated;reason=rejected");
        notifier.start(0);
        Running watcher(programPath("mcxconf"), watching(office, "sip:cms@127.0.0.1:" + num(notifier.port())
                                                                     + (overTcp ? ";transport=tcp" : "")));
        const QByteArray subscribe = notifier.finish().front();
        for (const QByteArray& part : QByteArrayList{
                 "Event: xcap-diff", "P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt",
                 "+g.3gpp.icsi-ref=\"urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt\"", "application/resource-lists+xml",
                 "<mcpttString>" + site.token + '<', "<entry uri=\"" + uri::Dispatch.toUtf8() + '"'})
            EXPECT_THAT(subscribe, Has(part));
        const Ran ended = watcher.finish();
        EXPECT_EQ(ended.code, 1);
        EXPECT_THAT(ended.err, testing::AllOf(Has("no document for " + uri::Service.toUtf8()), Has("rejected")));
    }
}

TEST(Watch, WaitsAsLongAsItsLastNotificationAsks) // RFC 6665 clause 4.1.3
{
    Sipp notifier;
    accept(notifier, "600");
    notify(notifier, "1", "terminated;reason=probation;retry-after=120");
    EXPECT_EQ(lossAt(notifier)["retry_after"], 120);
}

TEST(Watch, WaitsAsLongAsABusyNotifierAsks) // RFC 3261 clause 21.5.4
{
    Sipp notifier;
    refuse(notifier, "503 Service Unavailable\nRetry-After: 90");
    EXPECT_EQ(lossAt(notifier)["retry_after"], 90);
}

TEST(Watch, SubscribesAnewWhenARefreshFails) // RFC 6665 clause 4.1.2.2
{
    Sipp notifier;
    accept(notifier, "3");
    notify(notifier, "1", "active;expires=3");
    refuse(notifier, "404 Not Found");
    EXPECT_THAT(lossAt(notifier)["reason"].toString(), Has("404"));
}

TEST(Watch, OutlastsARestartOfTheServer)
{
    const ExampleWorkspace site;
    const QString http = "127.0.0.1:" + num(freePort());
    const QString sip = "127.0.0.1:" + num(freePort());
    const QStringList serve{"xcap", "serve", "-w", site.folder.path(), "--listen", http, "--sip", sip};
    Running first(programPath("mcxconf"), serve);
    first.line();
    Office office;
    office.options = {"--url", "http://" + http, "--token-file",
                      office.write("token", site.run({"xcap", "token", "--admin"}).out)};
    Running watcher(programPath("mcxconf"), watching(office, sip));
    awaitEvent(watcher, "subscribed");
    first.process.terminate();
    first.finish();
    replaceIn(site.file("documents/groups/dispatch.xml"), "<list>", "<list><!--meanwhile-->");
    const Running second(programPath("mcxconf"), serve);
    awaitEvent(watcher, "pulled", "dispatch");
    EXPECT_THAT(contentOf(office.fileWith("dispatch")), Has("<!--meanwhile-->"));
}

TEST(Watch, SendsItsTokenOnlyToANotifierThatItTrusts)
{
    const ExampleXcapServer site;
    std::atomic<int> requests = 0;
    const ExampleXcapServer stranger({.listening = {.endpoint = {}, .forceTls = true},
                                      .sip = link::Endpoint(),
                                      .onRequest = [&](const QByteArray&, const QByteArray&, int) { ++requests; }});
    Office office;
    office.options = loginTo(site);
    EXPECT_THAT(cli(watching(office, "sip:cms@cms.invalid")).err, Has("has no TLS"));

    EXPECT_THAT(cli(watching(office, "sips:cms@" + stranger.server->sipEndpoint()->authority())).err, Has("[tls]"));
    EXPECT_EQ(requests, 0);
}

} // namespace mcx::test

#include "dm/AccountFiles.h"
#include "link/At.h"
#include "link/SerialPort.h"
#include "support/ExampleStation.h"
#include "support/PluggedPhone.h"

#include <openobex/obex.h>

namespace mcx::test {
namespace {

using namespace std::chrono_literals;
namespace obex = link::obex;

/// An OBEX server made of libopenobex, which gives back on GET what it was PUT.
struct EchoPeer {
    QByteArray target;
    QByteArray type;
    QByteArray body;
    bool done = false;

    static void onEvent(obex_t* handle, obex_object_t* object, int, int event, int command, int)
    {
        auto& peer = *static_cast<EchoPeer*>(OBEX_GetUserData(handle));
        if (event == OBEX_EV_REQHINT)
            OBEX_ObjectSetRsp(object, OBEX_RSP_CONTINUE, OBEX_RSP_SUCCESS);
        peer.done = peer.done || event == OBEX_EV_PARSEERR || event == OBEX_EV_LINKERR
                    || (event == OBEX_EV_REQDONE && command == OBEX_CMD_DISCONNECT);
        if (event != OBEX_EV_REQ)
            return;
        quint8 id = 0;
        quint32 size = 0;
        obex_headerdata_t data{};
        while (OBEX_ObjectGetNextHeader(handle, object, &id, &data, &size))
            if (QByteArray* kept = id == OBEX_HDR_TARGET ? &peer.target
                                   : id == OBEX_HDR_TYPE ? &peer.type
                                   : id == OBEX_HDR_BODY ? &peer.body
                                                         : nullptr)
                *kept = QByteArray(reinterpret_cast<const char*>(data.bs), size);
        if (command == OBEX_CMD_GET) {
            data.bs = reinterpret_cast<const quint8*>(peer.body.constData());
            OBEX_ObjectAddHeader(handle, object, OBEX_HDR_BODY, data, quint32(peer.body.size()), 0);
        }
    }
};

} // namespace

TEST(At, CopesWithEchoNoiseAndPieces)
{
    link::AtParser parser("AT+CGSN");
    std::optional<link::AtAnswer> answer;
    for (const char byte : QByteArray(
             "AT+CGSN\r\r\nRING\r\n+CREG: 1\r\n^BOOT:123456789012345\r\n+CGSN: \"260531793113837\"\r\n\r\nOK\r")) {
        ASSERT_FALSE(answer);
        answer = parser.feed(QByteArray(1, byte));
    }
    EXPECT_THAT(answer.value().lines, ElementsAre("260531793113837"));
    EXPECT_EQ(link::AtParser("AT+CPROT=0").feed("\r\n+CME ERROR: 4\r\n")->verdict, link::AtAnswer::Verdict::Error);
}

TEST(Obex, TalksToLibopenobexOverAPseudoTerminal)
{
    const auto pty = must(ue::Pty::open());
    EchoPeer peer;
    obex_t* handle = OBEX_Init(OBEX_TRANS_FD, EchoPeer::onEvent, 0);
    OBEX_SetUserData(handle, &peer);
    FdOBEX_TransportSetup(handle, pty->descriptor(), pty->descriptor(), 0);
    OBEX_SetTransportMTU(handle, 255, 255);
    std::jthread server([&](const std::stop_token& stop) {
        while (!peer.done && !stop.stop_requested())
            OBEX_HandleInput(handle, 1);
    });

    QByteArray message;
    for (int i = 0; i < 5000; ++i)
        message += char(i);
    const auto port = must(link::SerialPort::open(pty->path(), 115200, {}));
    obex::Client client(*port, 20s);
    must(client.connect());
    must(client.put("application/vnd.syncml.dm+wbxml", {message}));
    EXPECT_EQ(must(client.get("application/vnd.syncml.dm+wbxml")).body.toHex(), message.toHex());
    must(client.disconnect());
    server.join();
    OBEX_Cleanup(handle);
    EXPECT_EQ(peer.target, "SYNCML-DM");
    EXPECT_EQ(peer.type, QByteArray("application/vnd.syncml.dm+wbxml") + '\0');
}

TEST(ReferenceObex, EveryCapturedPacketComesBackByteForByte)
{
    NEEDS_SHARED();
    const QByteArrayList lines = contentOf(sharedPath("dm/captures/obex/exchange.txt")).trimmed().split('\n');
    for (qsizetype i = 0; i < lines.size(); ++i) {
        QByteArray bytes = QByteArray::fromHex(lines[i].mid(2));
        const QByteArray whole = bytes;
        EXPECT_EQ(obex::encode(must(obex::takePacket(bytes, i == 1)).value()), whole);
    }
}

TEST(Serial, PushesToANoisyPhoneAndLeavesThePortInAtMode)
{
    ExampleStation site;
    PluggedPhone phone(site.handset(faulty("noisy")));
    site.station.watch({.ports = phone.path(), .once = true});
    const Report report = site.nextReport();
    EXPECT_EQ(report.outcome, Outcome::Verified);
    EXPECT_EQ(report.link, phone.path());
    ASSERT_TRUE(site.station.waitUntilFinished(60s));
    EXPECT_EQ(held(phone.unplug()), site.wanted());
    EXPECT_FALSE(phone.phone.isInObex());
    EXPECT_THAT(site.trace(), Has("<Data>1200</Data>"));
}

TEST(Serial, UsesTheModelsCommandOrNone)
{
    for (const QByteArray command : {"AT*EOBEX", ""}) {
        ExampleStation site;
        site.useModel("[serial]\nobex_command = '" + command + "'\n[dm]\nauth = 'hmac'\n");
        const PluggedPhone phone(site.handset({.obexCommand = command}));
        site.station.watch({phone.path(), command.isEmpty() ? std::optional(site.imei()) : std::nullopt, true});
        EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);
        EXPECT_TRUE(site.station.waitUntilFinished(60s));
    }
}

TEST(Serial, AbortsAGetThatIsHeldAndCallsWithTheFallbackNonce)
{
    ExampleStation site({}, 2000ms);
    ue::Handset handset = site.handset(faulty("hold-get"));
    handset.account.server.nonce = "stale";
    PluggedPhone phone(handset);
    site.station.watch({.ports = phone.path(), .once = true});
    EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);
    phone.unplug();
    EXPECT_EQ(phone.phone.aborts(), 1);
}

class OddPorts : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Each, OddPorts, testing::Values("atv0", "serial-number", "baud=9600"));

TEST_P(OddPorts, ArePushedToWithoutTheirImei)
{
    const ExampleWorkspace workspace;
    if (QByteArray(GetParam()).startsWith("baud"))
        workspace.useModel("[serial]\nbaud_rate = 9600");
    const Ran account = workspace.run({"account", workspace.imei().toString(), "--url", "http://127.0.0.1/"});
    PluggedPhone phone(must(ue::Handset::open({}, must(dm::accountFromJson(account.object())), faulty(GetParam()))));
    const Ran ran = workspace.run({"push", "--serial", phone.path(), "--timeout", "3"});
    EXPECT_EQ(ran.code, 0) << ran.err.toStdString();
    EXPECT_EQ(held(phone.unplug()), workspace.wanted());
}

TEST(Serial, ACablePulledAtAChallengeIsOneResult)
{
    const ExampleWorkspace workspace;
    dm::Account account = must(dm::accountFromJson(
        workspace.run({"account", workspace.imei().toString(), "--url", "http://127.0.0.1/"}).object()));
    account.client.nonce = "stale";
    const PluggedPhone phone(must(ue::Handset::open({}, account, faulty("drop=1"))));
    const Ran ran = workspace.run({"push", "--serial", phone.path()});
    EXPECT_EQ(ran.out.count("refused"), 1);
    EXPECT_THAT(ran.err, Not(Has("credentials")));
}

TEST(Serial, AUeWithNoImeiOfItsOwnIsNamedByTheUser)
{
    const ExampleWorkspace workspace;
    const QString imei = workspace.imei().toString();
    const QString file = workspace.write(
        "a.json",
        R"({"device_id": "SN-77", "server_id": "s", "url": "obex:", "client": {"name": "c", "secret": "1"}, "server": {"secret": "2"}})");
    workspace.run({"account", imei, "--factory", file});
    const PluggedPhone phone(must(ue::Handset::open({}, must(dm::loadAccount(file)))));
    EXPECT_EQ(workspace.run({"push", "--serial", phone.path(), "--imei", imei, "--dry-run"}).code, 0);
}

TEST(Serial, AnObexPasswordIsNamed)
{
    ExampleStation site;
    const PluggedPhone phone(site.handset(faulty("obex-password")));
    site.station.watch({.ports = phone.path(), .once = true});
    EXPECT_THAT(site.nextNotice().message, testing::AllOf(Has("C1"), Has("OBEX password")));
}

TEST(Serial, NoticesPluggingAndUnplugging)
{
    ExampleStation site;
    site.station.watch({site.path("tty*")});
    for (const size_t row : {0U, 1U}) {
        const PluggedPhone phone(site.handset({}, row));
        QFile::link(phone.path(), site.path("ttyACM0"));
        const Report report = site.nextReport();
        EXPECT_EQ(report.imei, site.imei(row));
        EXPECT_EQ(report.outcome, Outcome::Verified);
        QFile::remove(site.path("ttyACM0"));
        EXPECT_EQ(site.nextNotice().message, "Unplugged");
    }
}

TEST(Serial, APulledCableOrSilenceIsPartialAndTheNextPushFinishes)
{
    for (const char* fault : {"drop=6", "silent=6"}) {
        ExampleStation site({}, 1500ms);
        PluggedPhone phone(site.handset(faulty(fault)));
        site.station.watch({phone.path()});
        EXPECT_EQ(site.nextReport().outcome, Outcome::Partial) << fault;
        ue::Handset handset = phone.unplug();
        handset.behaviour = {};
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
        EXPECT_EQ(held(handset), site.wanted());
    }
}

TEST(Serial, SaysWhatToDoAboutAPortThatDoesNotWork)
{
    const auto pty = must(ue::Pty::open());
    {
        const auto holder = must(link::SerialPort::open(pty->path(), 115200, {}));
        EXPECT_THAT(failureOf(link::SerialPort::open(pty->path(), 115200, {})).message, Has("busy"));
        EXPECT_THAT(failureOf(link::AtPort(*holder, 100ms).wake()).message, Has("Nothing answers"));
    }
    const ExampleWorkspace workspace;
    const Ran missing = workspace.run({"push", "--serial", workspace.path("ttyNone")});
    EXPECT_EQ(missing.code, 1);
    EXPECT_THAT(missing.err, Has("no such port"));

    QFile::setPermissions(pty->path(), {});
    const Ran denied = unprivileged({"push", "--serial", pty->path(), "-w", workspace.folder.path()});
    EXPECT_THAT(denied.err, Has("sudo adduser"));
}

} // namespace mcx::test

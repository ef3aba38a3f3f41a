#include "base/Files.h"
#include "dm/Codec.h"
#include "state/Database.h"
#include "support/ExampleStation.h"

#include <rapidcheck.h>

namespace mcx::test {
namespace {

using Meddle = std::function<void(dm::Message& fromUe)>;

/// Holds a session, a connection a message, and lets a test alter what the UE says once it needs no credentials.
std::vector<dm::Message> converse(ue::Handset& handset, const Meddle& meddle = {})
{
    std::vector<dm::Message> fromServer;
    ue::Client client(handset);
    for (std::optional<dm::Packet> packet = client.start(); packet;) {
        if (dm::Message message = must(dm::decode(packet->body)); meddle && !message.header.credential) {
            meddle(message);
            packet->body = dm::encode(message, handset.behaviour.syntax);
        }
        const dm::Packet answer = post(client.url(), *packet);
        fromServer.push_back(must(dm::decode(answer.body)));
        packet = client.receive(answer).value_or(std::nullopt);
    }
    return fromServer;
}

dm::Message firstAnswer(const ExampleStation& site, ue::Handset handset)
{
    return must(dm::decode(post(site.url, ue::Client(handset).start()).body));
}

QString shapeOf(const dm::Message& message)
{
    QString shape = num(message.header.credential.has_value()) + message.header.respUri + message.header.sourceName;
    for (const dm::Command& command : message.body)
        shape +=
            ' ' + dm::verbName(command.verb) + num(int(command.status))
            + (command.challenge ? dm::schemeName(*command.challenge->scheme) + num(command.challenge->nonce.size())
                                 : QString());
    return shape;
}

} // namespace

TEST(Session, FollowsTheRulesThatRealClientsNeed)
{
    ExampleStation site;
    ue::Handset handset = site.handset({.plain = true});
    const std::vector<dm::Message> messages = converse(handset);
    EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);

    QSet<QString> added{"."};
    for (size_t i = 0; i < messages.size(); ++i) {
        const dm::Message& message = messages[i];
        EXPECT_EQ(message.header.msgId, num(i + 1));
        EXPECT_TRUE(message.header.credential && message.final && message.body.front().answersHeader());
        EXPECT_LE(message.body.size(), 53U);
        QSet<QString> addedNow;
        for (const dm::Command& command : message.body) {
            ASSERT_TRUE(command.verb == dm::Verb::Status || command.verb == dm::Verb::Get
                        || command.verb == dm::Verb::Add);
            if (command.verb == dm::Verb::Status)
                continue;
            ASSERT_EQ(command.items.size(), 1U);
            const dm::Item& item = command.items.front();
            EXPECT_FALSE(item.target.contains('?'));
            if (command.verb == dm::Verb::Add) {
                EXPECT_TRUE(added.contains(mo::parentOf(item.target)) && item.format && item.data)
                    << item.target.toStdString();
                addedNow.insert(item.target);
            }
        }
        added += addedNow;
    }
    EXPECT_EQ(messages.back().body.size(), 1U);
}

class Schemes : public testing::TestWithParam<std::tuple<dm::Scheme, dm::Syntax>> {
protected:
    Schemes()
    {
        site.useSmallModel("mos = ['mcptt-ue-config']\n[dm]\nauth = '" + dm::schemeName(scheme).toLatin1() + "'\n");
    }

    const dm::Scheme scheme = std::get<0>(GetParam());
    const dm::Syntax syntax = std::get<1>(GetParam());
    ExampleStation site;
};
INSTANTIATE_TEST_SUITE_P(Each, Schemes,
                         testing::Combine(testing::Values(dm::Scheme::Basic, dm::Scheme::Md5, dm::Scheme::Hmac),
                                          testing::Values(dm::Syntax::Xml, dm::Syntax::Wbxml)));

TEST_P(Schemes, AuthenticateBothWays)
{
    ue::Handset handset = site.handset({.syntax = syntax});
    ASSERT_EQ(handset.account.auth, scheme);
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_THAT(site.trace(), Not(Has(syntax == dm::Syntax::Xml ? "of WBXML" : "of XML")));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Unchanged);
    EXPECT_THAT(site.trace(), Not(Has("<Data>401<")));
}

TEST_P(Schemes, RecoverStaleNoncesOnABlankAndAUsedUe)
{
    for (const auto& [client, server] : {std::pair(true, false), {false, true}, {true, true}}) {
        ue::Handset handset = site.handset({.syntax = syntax});
        for (const Outcome outcome : {Outcome::Verified, Outcome::Unchanged}) {
            handset.account.client.nonce += client ? "stale" : "";
            handset.account.server.nonce += server ? "stale" : "";
            const std::vector<dm::Message> messages = converse(handset);
            EXPECT_EQ(site.nextReport().outcome, outcome);
            for (size_t i = 0; i < messages.size(); ++i)
                ASSERT_EQ(messages[i].header.msgId, num(i + 1));
        }
    }
}

TEST_P(Schemes, AUeThatRefusesOurPasswordIsRefused)
{
    ue::Handset handset = site.handset({.syntax = syntax});
    handset.account.server.password = "another server's";
    const Report impostor = site.push(handset);
    EXPECT_EQ(impostor.outcome, Outcome::Refused);
    EXPECT_THAT(impostor.findings, HasCode(code::Authentication));
}

TEST_P(Schemes, AStrangerGetsNothingThatOpensTheUe)
{
    const ue::Handset victim = site.handset({.syntax = syntax});
    for (const bool asksWithItsNonce : {false, true}) {
        dm::Message asking;
        asking.header = {.sessionId = "7", .msgId = "1", .target = site.url, .source = victim.account.deviceId};
        if (asksWithItsNonce)
            asking.answer(asking.header, dm::Status::NoCredentials).challenge = {scheme, victim.account.server.nonce};
        const dm::Packet answer = post(site.url, {dm::encode(asking, syntax)});

        dm::Message forged = must(dm::decode(answer.body));
        forged.add({.verb = dm::Verb::Delete, .items = {{.target = "./MCS"}}});
        EXPECT_FALSE(victim.account.server.verifies(forged, {dm::encode(forged, syntax), answer.hmac}));
    }
}

TEST(Session, ACommandThatWasRefusedForItsCredentialsIsSentAgain)
{
    ExampleStation site;
    ue::Handset handset = site.handset({.maxUriLength = 60});
    bool first = true;
    converse(handset, [&](dm::Message& message) {
        if (!std::exchange(first, false))
            return;
        std::erase_if(message.body, [](const dm::Command& each) { return each.verb == dm::Verb::Results; });
        for (dm::Command& status : message.body)
            status.status = status.answersHeader() ? status.status : dm::Status::WrongCredentials;
    });
    EXPECT_THAT(said(site.nextReport()), Has("limit of 60 characters"));
}

TEST(Session, NoMessageIsLargerThanTheUeTakes)
{
    ExampleStation site;
    site.addCredential("x509", QByteArray("MIIB&amp;\xC3\xA9").repeated(500));
    EXPECT_PROPERTY([&] {
        const auto limit = *rc::gen::resize(100, rc::gen::inRange(2048, 9000));
        const QByteArray auth = *rc::gen::element("basic", "md5", "hmac");
        const QByteArray options = *rc::gen::element(
            "", "atomic = true", "tnds = 'inline'", "tnds = 'escaped'\natomic = true", "tnds = 'cdata'\nlist = 'TNDS'");
        site.useSmallModel("mos = ['mcs-ue-init-config']\n[dm]\nmax_commands = 500\nauth = '" + auth + "'\n" + options);
        // The server's name is in every header, and with Basic twice.
        const QString name(*rc::gen::resize(100, rc::gen::inRange(1, limit < 3000 ? 40 : 256)), 's');
        const dm::Account account{
            site.imei().deviceId(), name, site.url, *dm::schemeName.parse(QString(auth)), {"ue", "one", "n"},
            {name, "two", "n"}};
        must(Accounts(*site.source).setFactoryAccount(site.imei(), account));
        ue::Handset handset = must(ue::Handset::open(
            {}, account, {.syntax = *rc::gen::element(dm::Syntax::Xml, dm::Syntax::Wbxml), .maxMsgSize = limit}));
        // The virtual UE leaves when a message is too large.
        RC_ASSERT(said(site.pushUntilGone(handset)).count("error:") == 0);
        RC_ASSERT(held(handset) == site.wanted());
    });
}

TEST(Session, AMessageThatCannotBeReadEndsTheSessionWithItsCause)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    ue::Client client(handset);
    must(client.receive(post(client.url(), client.start())));
    EXPECT_THROW(post(client.url(), {"<SyncML><oops></SyncML>"}), std::runtime_error);
    site.station.giveUpOnSilence({});
    EXPECT_THAT(said(site.nextReport()), Has("'oops'"));
    EXPECT_THAT(site.trace(), Has("'oops'"));
}

TEST(Session, AFirstMessageThatCannotBeReadIsTold)
{
    ExampleStation site;
    EXPECT_THROW(post(site.url, {"<SyncML><oops></SyncML>"}), std::runtime_error);
    ASSERT_THAT(site.trace(), Has("'oops'"));
    EXPECT_THAT(site.nextNotice().toText(), testing::AllOf(Has("127.0.0.1"), Has("'oops'")));
}

TEST(Session, AStrangersMessageMustBeSmall)
{
    const ExampleStation site;
    ue::Handset handset = site.handset();
    const QByteArray large =
        replaced(ue::Client(handset).start().body, "<Final/>", QByteArray("<a/>").repeated(20'000) + "<Final/>");
    const HttpAnswer answer = exchange(
        site.url, "POST / HTTP/1.0\r\nContent-Length: " + QByteArray::number(large.size()) + "\r\n\r\n" + large);
    EXPECT_EQ(answer.status, 413);
    EXPECT_THAT(answer.body, Has("64 KiB"));
}

TEST(Session, UnknownDevicesAndWrongSecretsLookTheSameAndGetNothing)
{
    ExampleStation site;
    ue::Handset wrong = site.handset();
    wrong.account.client.password = "guess";
    ue::Handset unknown = wrong;
    unknown.account.deviceId = "IMEI:260531793113837";
    EXPECT_EQ(shapeOf(firstAnswer(site, wrong)), "0 Status401md516 Status401 Status401");
    EXPECT_EQ(shapeOf(firstAnswer(site, unknown)), shapeOf(firstAnswer(site, wrong)));
    EXPECT_THAT(site.nextReport().findings, HasCode(code::UnknownDevice));

    const Report report = site.push(wrong);
    EXPECT_FALSE(report.authenticated || site.lastCall);
    EXPECT_THAT(held(wrong), IsEmpty());
}

TEST(Session, ChallengesAreBounded)
{
    ExampleStation site;
    ue::Handset wrong = site.handset();
    wrong.account.client.password = "guess";
    const QByteArray first = ue::Client(wrong).start().body;
    for (const char* id : {"1", "2", "3"})
        post(site.url, {replaced(first, "<MsgID>1<", QByteArray("<MsgID>") + id + '<')});
    EXPECT_THROW(post(site.url, {replaced(first, "<MsgID>1<", "<MsgID>4<")}), std::runtime_error);
}

TEST(Session, NeitherAReplayNorAWeakerSchemeGetsIn)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    ue::Handset copy = handset;
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(firstAnswer(site, copy).headerStatus()->status, dm::Status::WrongCredentials);

    handset.account.auth = dm::Scheme::Basic;
    const dm::Message answer = firstAnswer(site, handset);
    EXPECT_EQ(answer.headerStatus()->challenge->scheme, dm::Scheme::Md5);
    EXPECT_FALSE(answer.header.credential);
}

TEST(Session, KnowingTheImeiAndSessionIdIsNotEnoughToJoin)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    converse(handset, [&](dm::Message& genuine) {
        dm::Message forged = genuine;
        forged.header.target = site.url;
        const dm::Message answer =
            must(dm::decode(post(site.url + "?s=guess", {dm::encode(forged, dm::Syntax::Xml)}).body));
        EXPECT_EQ(answer.headerStatus()->status, dm::Status::NoCredentials);
        EXPECT_EQ(std::ranges::count(answer.body, dm::Verb::Status, &dm::Command::verb), std::ssize(answer.body));
        // Only one message is forged, since the fourth attempt is turned away without an answer.
        genuine.add({.verb = dm::Verb::Alert, .alert = dm::Alert::Abort});
    });
    EXPECT_THAT(site.nextReport().findings.back().message, Has("The UE ended the session"));
}

TEST(Session, AClientThatIgnoresRespUriProvesItselfEachTime)
{
    ExampleStation site;
    ue::Handset handset = site.handset(faulty("ignore-respuri"));
    EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
    EXPECT_EQ(held(handset), site.wanted());
}

TEST(Session, TheNonceThatIsSentIsStored)
{
    const ExampleStation site;
    const QByteArray sent = firstAnswer(site, site.handset()).headerStatus()->challenge->nonce;
    EXPECT_EQ(sent.size(), 16);
    EXPECT_EQ(site.handset().account.client.nonce, sent);
}

TEST(Session, ANonceIsOnDiskBeforeItIsSent)
{
    const ExampleStation site;
    const ue::Handset handset = site.handset();
    must(Database::change(site.folder.privateFolder(),
                          "CREATE TRIGGER full BEFORE INSERT ON nonces BEGIN SELECT RAISE(FAIL, 'disk full'); END",
                          {}));
    const dm::Message answer = firstAnswer(site, handset);
    EXPECT_FALSE(answer.headerStatus()->challenge);
    EXPECT_TRUE(answer.hasAlert(dm::Alert::Abort));
}

TEST(Session, AnswersAlertsAndOtherVersions)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    const auto messages = converse(handset, [](dm::Message& message) {
        message.body.push_back({.verb = dm::Verb::Alert, .id = "999", .alert = dm::Alert::Generic});
    });
    EXPECT_EQ(site.nextReport().outcome, Outcome::Verified);
    EXPECT_EQ(messages.back().body.back().cmdRef + num(int(messages.back().body.back().status)), "999200");

    const QByteArray old = replaced(ue::Client(handset).start().body, "DM/1.2", "DM/1.1");
    EXPECT_EQ(must(dm::decode(post(site.url, {old}).body)).headerStatus()->status, dm::Status::WrongProtocol);
}

TEST(Session, AClientThatNeverFinishesIsAborted)
{
    ExampleStation site;
    ue::Handset handset = site.handset();
    const auto messages = converse(handset, [](dm::Message& message) { message.final = false; });
    EXPECT_LT(messages.size(), 30U);
    EXPECT_TRUE(messages[1].hasAlert(dm::Alert::NextMessage) && !messages[1].final);
    EXPECT_TRUE(messages.back().hasAlert(dm::Alert::Abort));
    EXPECT_EQ(site.nextReport().outcome, Outcome::Refused);
}

TEST(Session, LargeObjectsGoBothWays)
{
    ExampleStation site;
    const QByteArray certificate = QByteArray("MIIB é 消防 & <x> ").repeated(900).trimmed();
    site.addCredential("x509", QString(certificate).toHtmlEscaped().toUtf8());
    for (const dm::Syntax syntax : {dm::Syntax::Xml, dm::Syntax::Wbxml}) {
        ue::Handset handset = site.handset({.syntax = syntax, .maxMsgSize = 4096});
        EXPECT_EQ(site.push(handset).outcome, Outcome::Verified);
        EXPECT_TRUE(held(handset)["mcs-ue-init-config/OnNetwork/AppServerInfo/TLSTunnelAuthMethod/X509"]
                    == certificate);
        EXPECT_GT(site.trace().count("<Data>213</Data>"), 8);
    }

    ue::Handset small = site.handset({.plain = true});
    const Report report = site.push(small);
    EXPECT_EQ(report.outcome, Outcome::Refused);
    EXPECT_THAT(firstError(report.findings)->message, Has("X509"));
    EXPECT_EQ(must(site.lastCall).writeCommands, 0);
}

TEST(Session, EveryStatusHasAPlainExplanation)
{
    for (const int code : {101, 200, 202, 212, 213, 214, 215, 216, 304, 400, 401, 403, 404, 405, 406, 407, 408, 412,
                           413, 414, 415, 416, 417, 418, 420, 424, 425, 500, 501, 505, 507, 510, 513, 516, 517})
        EXPECT_THAT(dm::explain(dm::Status(code)), testing::AllOf(Has(num(code)), Not(Has("does not define"))));
}

} // namespace mcx::test

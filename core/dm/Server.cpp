#include "dm/Server.h"

#include "base/Crypto.h"
#include "base/Files.h"
#include "base/Limits.h"
#include "dm/Codec.h"

#include <QUrl>
#include <QUrlQuery>

namespace mcx::dm {
namespace {

constexpr int TokenBytes = 18;

Server::Outgoing lastWord(const Message& message, const Packet& packet, Status status)
{
    Message reply = replyTo(message.header, 1);
    reply.answer(message.header, status);
    return {.packet = {encode(reply, mo::syntaxOf(packet.body))}, .isLast = true};
}

} // namespace

struct Server::Entry {
    Entry(Host& host, QString newToken, QString id, Session::Start start)
        : token(std::move(newToken)),
          deviceId(start.caller.deviceId),
          sessionId(std::move(id)),
          link(start.caller.link),
          session(host, std::move(start))
    {}

    const QString token;
    const QString deviceId;
    const QString sessionId;
    const QString link;
    std::atomic<Clock::time_point> heard = Clock::now();
    std::atomic<bool> isOver = false; ///< It is then kept for a while, in case the client has missed the last answer.

    std::mutex mutex; ///< Guards the rest.
    Session session;
    QByteArray lastRequest;
    Outgoing lastAnswer;
};

Server::~Server()
{
    closeAll(failure(code::Link, tr("mcxconf was stopped")));
}

Result<Server::Outgoing> Server::receive(const Incoming& incoming)
{
    if (const qint64 limit = limitFor(incoming.token, incoming.link); incoming.packet.body.size() > limit)
        return tooLarge(limit);
    const Result<Message> message = decode(incoming.packet.body);
    if (!message)
        return refuseUnreadable(incoming, message.error());
    return dispatch(*message, incoming, {message->header.source, incoming.link, incoming.expectedDeviceId});
}

qint64 Server::limitFor(const QString& token, const QString& link) const
{
    // A client that ignores RespURI is known by its address alone.
    const auto isKnown = [&](const Entry& each) {
        return token.isEmpty() ? !each.isOver && each.link == link : sameSecret(each.token.toUtf8(), token.toUtf8());
    };
    return entries(isKnown).empty() ? limits::StrangersMessageBytes : limits::DmMessageBytes;
}

Finding Server::refuseUnreadable(const Incoming& incoming, const Finding& fault)
{
    const Finding why =
        failure(code::BadMessage, tr("The UE sent a message that cannot be read. %1").arg(fault.message));
    m_host.trace({{}, incoming.link}, true, incoming.packet.body, Conversation().secretLeaves);
    for (const EntryPtr& entry : entries([&](const Entry& each) { return !each.isOver; }))
        if (sameSecret(entry->token.toUtf8(), incoming.token.toUtf8())) {
            end(*entry, why);
            return why;
        } else if (entry->link == incoming.link) {
            const std::scoped_lock lock(entry->mutex);
            entry->session.suspect(why);
        }
    // On a cable the caller knows whose message it is, and reports it.
    if (!incoming.baseUri.isEmpty())
        m_host.notice(why.in(incoming.link));
    return why;
}

Result<Server::Outgoing> Server::dispatch(const Message& message, const Incoming& incoming, const Caller& caller)
{
    const Header& header = message.header;
    const Packet& packet = incoming.packet;
    const auto isThisSession = [&](const Entry& entry) {
        return entry.deviceId == header.source && entry.sessionId == header.sessionId;
    };
    const QString token = incoming.token.isEmpty()
                              ? QUrlQuery(QUrl(header.target)).queryItemValue(TokenParameter.toString())
                              : incoming.token;
    const auto hasToken = [&](const Entry& entry) {
        return isThisSession(entry) && sameSecret(entry.token.toUtf8(), token.toUtf8());
    };
    int messagesSent = 0;
    for (const EntryPtr& entry : entries(isThisSession)) {
        const std::scoped_lock lock(entry->mutex);
        // A client that has missed our answer sends the same message again.
        if (packet.body == entry->lastRequest && (header.msgId != u"1" || !entry->isOver)) {
            entry->heard = Clock::now();
            return entry->lastAnswer;
        }
        messagesSent = entry->isOver || message.opensSession() ? 0 : entry->session.messagesSent();
    }
    if (header.msgId != u"1")
        for (const EntryPtr& entry : entries(hasToken))
            if (auto answer = deliver(*entry, message, packet, Session::Proof::RespUri))
                return *answer;

    // Outside a session nothing is known of the device's model, so only the usual names are masked.
    const QStringList usualSecrets = Conversation().secretLeaves;
    const auto traced = [&](Outgoing answer) {
        m_host.trace(caller, true, packet.body, usualSecrets);
        m_host.trace(caller, false, answer.packet.body, usualSecrets);
        return answer;
    };
    if (header.verDtd != u"1.2" || header.verProto != u"DM/1.2") {
        m_host.turnedAway(
            caller,
            failure(code::BadMessage, tr("The UE speaks %1, and mcxconf only DM/1.2").arg(inQuotes(header.verProto))));
        return traced(lastWord(message, packet, header.verDtd != u"1.2" ? Status::WrongDtd : Status::WrongProtocol));
    }

    const Gate::Verdict verdict = m_gate.check(message, packet, caller, messagesSent);
    if (verdict.challenge)
        return traced({*verdict.challenge, token});
    if (!verdict.pass)
        return failure(code::Authentication, tr("Too many failed attempts to authenticate"));

    // A client that ignores RespURI stays in its session by proving itself in every message.
    const bool opens = message.opensSession() || header.msgId == u"1";
    std::vector<EntryPtr> found = opens ? std::vector<EntryPtr>() : entries(isThisSession);
    if (opens && m_admitting)
        found = {open(message, incoming, caller, *verdict.pass)};
    for (const EntryPtr& entry : found)
        if (auto answer = deliver(*entry, message, packet, Session::Proof::Credentials, verdict.pass->messagesSent))
            return *answer;
    return traced(lastWord(message, packet, Status::Forbidden));
}

Server::EntryPtr Server::open(const Message& message, const Incoming& incoming, const Caller& caller,
                              const Gate::Pass& pass)
{
    const QString token = QString::fromLatin1(urlSafeBase64(randomBytes(TokenBytes)));
    const QString respUri =
        incoming.baseUri.isEmpty() ? QString() : incoming.baseUri + '?' + TokenParameter.toString() + '=' + token;
    auto entry =
        std::make_shared<Entry>(m_host, token, message.header.sessionId,
                                Session::Start{caller, pass.account, pass.scheme, mo::syntaxOf(incoming.packet.body),
                                               respUri, pass.messagesSent});
    {
        const std::scoped_lock lock(m_mutex);
        m_sessions[token] = entry;
    }
    for (const EntryPtr& earlier :
         entries([&](const Entry& each) { return each.deviceId == caller.deviceId && &each != entry.get(); }))
        end(*earlier, failure(code::Link, tr("The UE broke off the session and started a new one")));
    return entry;
}

std::optional<Server::Outgoing> Server::deliver(Entry& entry, const Message& message, const Packet& packet,
                                                Session::Proof proof, int messagesSent)
{
    const std::scoped_lock lock(entry.mutex);
    Session& session = entry.session;
    if (session.isOver())
        return {};
    if (session.scheme() == Scheme::Hmac) {
        if (packet.hmac.isEmpty()
            || (proof == Session::Proof::RespUri && !session.account().client.verifies(message, packet)))
            return {};
        proof = Session::Proof::Credentials;
    }

    m_host.trace(session.caller(), true, packet.body, session.secretLeaves());
    entry.heard = Clock::now();
    entry.lastRequest = packet.body;
    const Packet answer = session.respond(message, proof, messagesSent);
    entry.lastAnswer = {answer, entry.token, session.isOver()};
    entry.heard = Clock::now();
    m_host.trace(session.caller(), false, answer.body, session.secretLeaves());
    entry.isOver = session.isOver();
    return entry.lastAnswer;
}

std::vector<Server::EntryPtr> Server::entries(const std::function<bool(const Entry&)>& wanted) const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<EntryPtr> found;
    for (const auto& [token, entry] : m_sessions)
        if (wanted(*entry))
            found.push_back(entry);
    return found;
}

void Server::end(Entry& entry, const Finding& why)
{
    const std::scoped_lock lock(entry.mutex);
    entry.session.lose(why.code == code::Link ? entry.session.suspicion().value_or(why) : why);
    forget(entry);
}

void Server::forget(const Entry& entry)
{
    const std::scoped_lock lock(m_mutex);
    m_sessions.erase(entry.token);
}

void Server::expire(std::chrono::milliseconds silence)
{
    const Clock::time_point before = Clock::now() - silence;
    m_gate.expire(before);
    for (const EntryPtr& entry : entries([&](const Entry& each) { return each.heard.load() < before; }))
        end(*entry, failure(code::Link, tr("The UE went silent. Check the cable or the WLAN, and connect it again")));
}

void Server::close(const QString& token, const Finding& why)
{
    for (const EntryPtr& entry : entries([&](const Entry& each) { return each.token == token; }))
        end(*entry, why);
}

void Server::closeAll(const Finding& why)
{
    m_gate.expire(Clock::time_point::max());
    for (const EntryPtr& entry : entries([](const Entry&) { return true; }))
        end(*entry, why);
}

int Server::sessionCount() const
{
    return int(entries([](const Entry& each) { return !each.isOver; }).size());
}

} // namespace mcx::dm

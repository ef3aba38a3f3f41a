#include "dm/Session.h"

#include "base/Limits.h"
#include "mo/Tnds.h"

namespace mcx::dm {
namespace {

constexpr int MostRefusals = 10;
constexpr int MostInterruptions = 2;
constexpr int MostIdleMessages = 20;
constexpr int MostMessages = 200'000;
constexpr qint64 AnnouncedSize = 1 * limits::MiB;

} // namespace

Message replyTo(const Header& incoming, int msgId)
{
    Message reply;
    reply.header = {.sessionId = incoming.sessionId,
                    .msgId = num(msgId),
                    .target = incoming.source,
                    .source = incoming.target,
                    .maxMsgSize = AnnouncedSize};
    return reply;
}

Session::Session(Host& host, Start start) : m_host(host), m_start(std::move(start)), m_serverScheme(m_start.scheme)
{
    m_conversation.syntax = m_start.syntax;
    m_passwords = m_start.account.serverPasswords;
    if (m_passwords.isEmpty())
        startWith(m_start.account.server.password);
}

Session::~Session()
{
    lose(failure(code::Link, tr("The session was closed")));
}

Packet Session::respond(const Message& message, Proof proof, int messagesSent)
{
    const bool followsChallenge = m_first || messagesSent > m_start.messagesSent;
    m_start.messagesSent = std::max(m_start.messagesSent, messagesSent);
    m_suspicion.reset();
    if (!message.damage.isEmpty())
        m_conversation.noteDamage(message.damage);
    if (message.header.maxMsgSize.value_or(0) > 0)
        m_conversation.maxMsgSize = std::min(*message.header.maxMsgSize, limits::DmMessageBytes);
    if (message.header.maxObjSize.value_or(0) > 0)
        m_conversation.maxObjSize = message.header.maxObjSize;

    Message reply = replyTo(message.header, ++m_start.messagesSent);
    reply.header.respUri = m_start.respUri;
    const qint64 receivedBefore = m_conversation.received();
    const bool accepted = takeVerdict(message, followsChallenge);
    answerHeader(message, proof, reply);
    answerCommands(message, accepted, reply);

    m_idleMessages = message.final || m_conversation.received() != receivedBefore ? 0 : m_idleMessages + 1;
    if (m_idleMessages > MostIdleMessages || m_start.messagesSent > MostMessages)
        m_conversation.lose(
            failure(code::BadMessage, tr("The UE keeps sending messages without finishing its answer")));

    // A client that has buffered our slice asks for the next without Final, but has nothing more to say.
    const bool clientIsDone = message.final || m_conversation.isSendingChunks() || !accepted;
    if (!m_job && (clientIsDone || m_conversation.lost()))
        m_job.emplace(m_host.serve(m_conversation, m_start.caller, m_start.account)).start();
    else if (clientIsDone && accepted && !m_conversation.isSendingChunks())
        m_conversation.endPackage();

    if (clientIsDone && !m_conversation.lost() && !m_job->isDone())
        m_conversation.fill(reply, sign(reply).body.size());
    m_over = m_job && m_job->isDone();
    if (m_conversation.lost() && !m_abortedByClient) {
        reply.add({.verb = Verb::Alert, .alert = Alert::Abort});
    } else if (!m_over && !clientIsDone) {
        reply.add({.verb = Verb::Alert, .alert = Alert::NextMessage});
        reply.final = false;
    }
    Packet packet = sign(reply);
    if (packet.body.size() <= m_conversation.maxMsgSize)
        return packet;

    // Commands are only added where there is room, so the statuses are too many. A real client would leave without a
    // word.
    lose(failure(code::DoesNotFit, tr("The UE takes messages of %1 bytes, and the answer to its own would have %2")
                                       .arg(num(m_conversation.maxMsgSize), num(packet.body.size()))));
    reply.body.resize(1);
    reply.final = true;
    reply.add({.verb = Verb::Alert, .alert = Alert::Abort});
    return sign(std::move(reply));
}

Packet Session::sign(Message message) const
{
    Secret secret = m_start.account.server;
    secret.password = m_passwords.front();
    return secret.sign(std::move(message), m_serverScheme, m_start.syntax);
}

void Session::lose(Finding why)
{
    m_conversation.lose(std::move(why));
    if (!m_job)
        m_job.emplace(m_host.serve(m_conversation, m_start.caller, m_start.account)).start();
    m_over = true;
}

void Session::store()
{
    if (const auto stored = m_host.storeNonces(m_start.account); !stored)
        m_conversation.lose(stored.error());
}

void Session::answerHeader(const Message& message, Proof proof, Message& reply)
{
    // 212 lets the client stop proving itself, which is safe only while it follows our RespURI.
    const bool first = std::exchange(m_first, false);
    Command& status =
        reply.answer(message.header, first && m_start.scheme != Scheme::Hmac ? Status::Authenticated : Status::Ok);
    if (proof != Proof::Credentials)
        return;
    const Challenge challenge = freshChallenge(m_start.scheme);
    if (m_start.scheme != Scheme::Basic)
        m_start.account.client.nonce = challenge.nonce;
    store();
    if (m_start.scheme != Scheme::Basic && !m_conversation.lost())
        status.challenge = challenge;
}

/// Reads what the client thinks of our credentials. If it refused them, it has run none of our commands.
bool Session::takeVerdict(const Message& message, bool isOnChallenge)
{
    const Command* verdict = message.headerStatus();
    if (!verdict)
        return true;
    const std::pair before(m_serverScheme, m_start.account.server.nonce);
    if (const auto& challenge = verdict->challenge) {
        // A weaker scheme than the account's would give the server's password away.
        if (challenge->scheme >= m_start.account.auth)
            m_serverScheme = *challenge->scheme;
        if (!challenge->nonce.isEmpty() && challenge->nonce != m_start.account.server.nonce) {
            m_start.account.server.nonce = challenge->nonce;
            store();
        }
    }

    const Status status = verdict->status;
    if (status == Status::Ok || status == Status::Authenticated) {
        if (!isOnChallenge && m_conversation.serverPassword.isEmpty())
            m_conversation.serverPassword = m_passwords.front();
        if (!isOnChallenge)
            startWith(m_passwords.front());
        m_refusals = 0;
        return true;
    }
    if (status != Status::WrongCredentials && status != Status::NoCredentials && status != Status::Missing)
        m_conversation.lose(
            failure(code::CommandFailed, tr("The UE refused our message with %1").arg(explain(status))));
    else if (++m_refusals >= MostRefusals)
        m_conversation.lose(passwordRefused());
    else if (!isOnChallenge) // Our challenges have no credentials, so their refusal says nothing.
        tryNextPassword(before != std::pair(m_serverScheme, m_start.account.server.nonce));
    // A real client gives up after two refusals, without a word.
    if (!m_first)
        suspect(passwordRefused());
    m_conversation.sendAgain();
    return false;
}

/// The first refusal may be no more than a stale nonce, so a password gets two tries.
void Session::startWith(const QString& password)
{
    QStringList others = m_start.account.serverPasswords;
    others.removeDuplicates();
    others.removeAll(password);
    m_passwords = QStringList{password, password} + others;
}

void Session::tryNextPassword(bool isNewChallenge)
{
    if (m_passwords.size() == 1)
        return m_conversation.lose(passwordRefused());
    const QString refused = m_passwords.takeFirst();
    if (!isNewChallenge && m_passwords.size() > 1 && m_passwords.front() == refused)
        m_passwords.removeFirst();
}

void Session::answerCommands(const Message& message, bool accepted, Message& reply)
{
    for (const Command& command : message.body) {
        if (command.verb == Verb::Status) {
            if (accepted && !command.answersHeader())
                m_conversation.takeStatus(command);
        } else if (command.verb == Verb::Results) {
            if (const auto status = accepted ? m_conversation.takeResults(command) : std::nullopt)
                reply.answer(message.header, command, *status);
        } else if (command.verb == Verb::Alert) {
            reply.answer(message.header, command, answerAlert(command));
        } else if (command.verb == Verb::Replace) {
            for (const Item& item : command.items)
                if (const QString path = mo::pathOfUri(item.source.isEmpty() ? item.target : item.source);
                    mo::parentOf(path) == u"DevInfo" && !m_job)
                    m_conversation.devInfo.insert(mo::nameOf(path), item.value().trimmed());
            reply.answer(message.header, command, Status::Ok);
        } else {
            reply.answer(message.header, command, Status::NotAllowed);
        }
    }
}

Status Session::answerAlert(const Command& alert)
{
    switch (alert.alert) {
    case Alert::Abort:
        m_abortedByClient = true;
        m_conversation.lose(failure(code::Link, tr("The UE ended the session")));
        return Status::Ok;
    case Alert::ChunkInterrupted:
        if (++m_interruptions > MostInterruptions)
            m_conversation.lose(failure(code::CommandFailed, tr("The UE keeps dropping a large value")));
        else
            m_conversation.sendAgain();
        return Status::Ok;
    case Alert::ServerStarted:
    case Alert::ClientStarted:
    case Alert::NextMessage:
    case Alert::Generic: return Status::Ok;
    default: return Status::Unsupported;
    }
}

} // namespace mcx::dm

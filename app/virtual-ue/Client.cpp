#include "virtual-ue/Client.h"

#include "dm/Codec.h"

#include <QRandomGenerator>

#include <thread>

namespace mcx::ue {
namespace {

using dm::Verb;

constexpr int MostRefusedMessages = 3;

bool isOrder(const dm::Command& command)
{
    return command.verb != Verb::Status && command.verb != Verb::Results;
}

} // namespace

Client::Client(Handset& handset, std::optional<quint16> calledWith)
    : m_handset(handset),
      m_tree(handset),
      m_calledWith(calledWith),
      m_sessionId(QString::number(calledWith.value_or(QRandomGenerator::global()->bounded(1, 0x10000)), 16).toUpper()),
      m_url(handset.account.url),
      m_scheme(handset.account.auth),
      m_faults(handset.behaviour.faults),
      m_oddities(handset.behaviour)
{
    handset.takeNewPasswords();
}

Client::~Client()
{
    // If this fails, the log of changes still holds all.
    [[maybe_unused]] const Result<> saved = m_handset.save();
}

dm::Packet Client::start()
{
    queuePackage1();
    return send(nextMessage()).value_or(dm::Packet());
}

void Client::queuePackage1()
{
    m_queue.push_back(
        {.verb = Verb::Alert, .alert = m_calledWith ? dm::Alert::ServerStarted : dm::Alert::ClientStarted});
    dm::Command& devInfo = m_queue.emplace_back(dm::Command{.verb = Verb::Replace});
    for (const mo::Node& leaf : m_handset.tree.child("DevInfo")->children())
        devInfo.items.emplace_back(dm::Item{.source = "./DevInfo/" + leaf.name()}).setBytes(leaf.value.toUtf8());
}

dm::Message Client::nextMessage()
{
    dm::Message message;
    message.header = {.sessionId = m_sessionId,
                      .msgId = num(++m_sent),
                      .target = m_url,
                      .source = m_handset.account.deviceId,
                      .maxMsgSize = m_handset.behaviour.maxMsgSize};
    return message;
}

Result<std::optional<dm::Packet>> Client::receive(const dm::Packet& packet)
{
    ++m_received;
    MCX_TRY(const dm::Message message, dm::decode(packet.body));
    if (message.header.sessionId != m_sessionId)
        return failure(code::BadMessage, tr("The server answered in another session"));
    if (packet.body.size() > m_handset.behaviour.maxMsgSize)
        return failure(code::BadMessage,
                       tr("The server sent %1 bytes, more than this UE's MaxMsgSize").arg(packet.body.size()));

    dm::Message reply = nextMessage();
    const dm::Status judged = judgeServer(message, packet, reply);
    MCX_TRY(const bool accepted, takeVerdict(message));
    const bool trusted = judged == dm::Status::Ok || judged == dm::Status::Authenticated;
    m_distrusted = trusted ? 0 : m_distrusted + 1;
    if (m_faults.twoRefusals && m_distrusted > 2)
        return failure(code::Authentication, tr("The server's password is wrong"));
    if (trusted
        && std::ranges::any_of(message.body, [&](const dm::Command& each) { return m_oddities.leavesOn(each); }))
        return failure(code::Link, tr("The link was lost, as the fault switch asked"));
    if ((trusted || m_faults.twoRefusals) && !message.header.respUri.isEmpty() && !m_faults.ignoreRespUri)
        reply.header.target = m_url = message.header.respUri;

    for (const dm::Command& command : message.body)
        if (isOrder(command))
            trusted ? run(message.header, command) : queueStatus(message.header, command, judged);
    MCX_CHECK(m_handset.saveChanges(m_tree.takeWritten()));
    if (message.hasAlert(dm::Alert::Abort))
        return failure(code::Link, tr("The server ended the session early"));
    if (accepted && message.final && std::ranges::none_of(message.body, isOrder))
        return std::optional<dm::Packet>();
    if (isSilent() || hasDropped())
        return failure(code::Link, tr("The link was lost, as the fault switch asked"));
    MCX_TRY(dm::Packet answer, send(std::move(reply)));
    return std::optional(std::move(answer));
}

dm::Status Client::judgeServer(const dm::Message& message, const dm::Packet& packet, dm::Message& reply)
{
    dm::Account& account = m_handset.account;
    const bool eachMessage = m_scheme == dm::Scheme::Hmac;
    if (m_serverProved && !eachMessage)
        return reply.answer(message.header, dm::Status::Ok).status;

    const auto offered = dm::offeredScheme(message, packet);
    m_serverProved = offered >= account.auth && account.server.verifies(message, packet);
    const dm::Status status =
        !m_serverProved ? (offered && !m_faults.twoRefusals ? dm::Status::WrongCredentials : dm::Status::NoCredentials)
        : eachMessage   ? dm::Status::Ok
                        : dm::Status::Authenticated;
    // A nonce given in the last message of a session would never arrive, so it is kept only if the session goes on.
    const dm::Challenge challenge =
        m_faults.twoRefusals ? dm::Challenge{m_scheme, account.server.nonce} : dm::freshChallenge(m_scheme);
    const dm::Command* verdict = message.headerStatus();
    const bool goesOn =
        std::ranges::any_of(message.body, isOrder) || (verdict && verdict->status >= dm::Status::BadRequest);
    if (goesOn && !challenge.nonce.isEmpty())
        account.server.nonce = challenge.nonce;
    reply.answer(message.header, status).challenge = challenge;
    return status;
}

/// Gives false if the server refused our last message, which is then queued again.
Result<bool> Client::takeVerdict(const dm::Message& message)
{
    const dm::Command* verdict = message.headerStatus();
    if (!verdict)
        return failure(code::BadMessage, tr("The server gave no status for the header"));
    if (verdict->challenge && !verdict->challenge->nonce.isEmpty())
        m_handset.account.client.nonce = verdict->challenge->nonce;
    if (verdict->challenge && verdict->challenge->scheme > m_scheme)
        m_scheme = *verdict->challenge->scheme;
    if (verdict->status == dm::Status::Ok || verdict->status == dm::Status::Authenticated) {
        m_accepted = m_accepted || verdict->status == dm::Status::Authenticated;
        m_refusals = 0;
        return true;
    }
    if (!verdict->challenge || ++m_refusals >= MostRefusedMessages)
        return failure(code::Authentication,
                       tr("The server refused this UE with %1").arg(dm::explain(verdict->status)));
    m_accepted = false;
    m_queue.insert(m_queue.begin(), m_lastSent.begin(), m_lastSent.end());
    return false;
}

void Client::queueStatus(const dm::Header& header, const dm::Command& command, dm::Status status)
{
    const bool writes = command.verb == Verb::Add || command.verb == Verb::Replace || command.verb == Verb::Delete;
    if (!writes || !m_faults.omitStatus)
        m_queue.push_back(dm::Message().answer(header, command, status));
}

void Client::run(const dm::Header& header, const dm::Command& command)
{
    if (command.verb == Verb::Atomic)
        return runAtomic(header, command);
    if (command.verb == Verb::Alert)
        return queueStatus(header, command,
                           command.alert == dm::Alert::NextMessage || command.alert == dm::Alert::Abort
                               ? dm::Status::Ok
                               : dm::Status::Unsupported);
    if (command.items.empty() || command.verb > Verb::Get)
        return queueStatus(header, command,
                           command.verb > Verb::Get ? dm::Status::Unsupported : dm::Status::Incomplete);

    for (const dm::Item& item : command.items) {
        dm::Command single{.verb = command.verb, .id = command.id, .items = {{.target = item.target}}};
        std::vector<dm::Item> results;
        const dm::Status status = command.verb == Verb::Get ? m_tree.get(item, results) : write(command.verb, item);
        m_oddities.read(item.target, results);
        queueStatus(header, single, status);
        for (dm::Item& result : results)
            m_queue.push_back(
                {.verb = Verb::Results, .items = {std::move(result)}, .msgRef = header.msgId, .cmdRef = command.id});
        if (status == dm::Status::ChunkBuffered)
            m_queue.push_back({.verb = Verb::Alert, .alert = dm::Alert::NextMessage});
    }
}

dm::Status Client::write(Verb verb, dm::Item item)
{
    std::optional<dm::Item> begun = std::exchange(m_partial, {});
    if (begun && begun->target != item.target)
        m_queue.push_back({.verb = Verb::Alert, .alert = dm::Alert::ChunkInterrupted});
    const bool continues = begun && begun->target == item.target;
    if (continues) {
        begun->setBytes(begun->bytes() + item.bytes());
        begun->moreData = item.moreData;
        item = std::move(*begun);
    }
    if (item.moreData && (m_handset.behaviour.plain || !item.size))
        return dm::Status::Unsupported;
    if (item.moreData) {
        m_partial = std::move(item);
        return dm::Status::ChunkBuffered;
    }
    return continues && item.size != item.bytes().size() ? dm::Status::SizeMismatch : m_tree.write(verb, item);
}

void Client::runAtomic(const dm::Header& header, const dm::Command& atomic)
{
    if (m_handset.behaviour.plain)
        return queueStatus(header, atomic, dm::Status::Unsupported);
    const mo::Node before = m_handset.tree;
    std::vector<dm::Status> statuses;
    bool failed = false;
    for (const dm::Command& command : atomic.inner) {
        const bool writes = command.verb >= Verb::Add && command.verb <= Verb::Delete && command.items.size() == 1;
        statuses.push_back(failed   ? dm::Status::NotRun
                           : writes ? m_tree.write(command.verb, command.items.front())
                                    : dm::Status::Failed);
        failed = statuses.back() != dm::Status::Ok;
    }
    if (failed) {
        m_handset.tree = before;
        std::ranges::replace(statuses, dm::Status::Ok, dm::Status::RolledBack);
    }
    queueStatus(header, atomic, failed ? dm::Status::AtomicFailed : dm::Status::Ok);
    for (size_t i = 0; i < statuses.size(); ++i)
        queueStatus(header, atomic.inner[i], statuses[i]);
}

/// Fills a message from the queue, up to this UE's own MaxMsgSize.
Result<dm::Packet> Client::send(dm::Message message)
{
    const Behaviour& behaviour = m_handset.behaviour;
    constexpr qint64 credentialRoom = 250;
    constexpr qint64 smallestSlice = 64;
    qint64 room = behaviour.maxMsgSize - dm::encode(message, behaviour.syntax).size() - credentialRoom;
    if (m_faults.spillEmpty && m_received > 0)
        room /= 4;
    m_lastSent.clear();
    for (bool full = false; !m_queue.empty() && !full;) {
        dm::Command command = m_queue.front();
        const qint64 size = dm::encodedSize(command, behaviour.syntax);
        if (m_oddities.isStuckAt(command, size)) {
            if (m_faults.endlessList)
                message.add(std::move(command));
            break;
        }
        const bool isFirstItem = std::ranges::count(m_lastSent, Verb::Results, &dm::Command::verb) == 0;
        full = size > room;
        if (full && behaviour.plain && m_received > 0)
            return failure(code::LimitExceeded,
                           tr("The answer would be larger than this UE's MaxMsgSize, and it cannot split it"));
        if (full && command.verb == Verb::Results && (isFirstItem || size > behaviour.maxMsgSize / 2)) {
            dm::Item& rest = m_queue.front().items.front();
            const QByteArray bytes = rest.bytes();
            const qsizetype cut = std::min<qsizetype>(
                bytes.size() - 1, std::max(smallestSlice, bytes.size() - (size - room) - smallestSlice));
            dm::Item& slice = command.items.front();
            slice.data->text = bytes.left(cut);
            slice.size = rest.moreData ? std::nullopt : std::optional(bytes.size());
            slice.moreData = true;
            rest.data->text = bytes.mid(cut);
            rest.moreData = true; // Until it is sent, this marks the rest of a value.
        } else if (full && !m_lastSent.empty()) {
            break;
        } else {
            m_queue.pop_front();
            if (command.verb == Verb::Results)
                command.items.front().moreData = false;
        }
        room -= size;
        m_lastSent.push_back(message.add(std::move(command)));
    }
    message.final = m_queue.empty() && !m_partial;
    m_unfinished += message.final ? 0 : 1;
    m_oddities.spill(message);

    std::this_thread::sleep_for(behaviour.delay);
    if (m_accepted)
        return dm::Packet{m_oddities.misspelt(dm::encode(message, behaviour.syntax))};
    return m_handset.account.client.sign(std::move(message), m_scheme, behaviour.syntax);
}

} // namespace mcx::ue

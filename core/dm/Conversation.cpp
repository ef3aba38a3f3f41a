#include "dm/Conversation.h"

#include "base/Limits.h"
#include "dm/Codec.h"

#include <QSet>

namespace mcx::dm {
namespace {

/// Room for a header with credentials and a RespURI, and for the statuses of a package 1.
qint64 headerRoom(Syntax syntax)
{
    return syntax == Syntax::Xml ? 1200 : 600;
}

constexpr qint64 SmallestChunk = 16;
constexpr qint64 AtomicBytes = 48;
constexpr int MostUnauthorised = 3;
constexpr qint64 MostBuffered = 16 * limits::DmMessageBytes;

bool isPlainText(const Item& item)
{
    return item.data && item.data->children.empty() && !item.type.contains(u"dmtnds");
}

bool isSuccess(Status status)
{
    return status == Status::Ok || status == Status::Missing;
}

} // namespace

Finding passwordRefused()
{
    return failure(code::Authentication, tr("The UE does not accept this server's password.") + ' ' + accountAdvice());
}

QString accountAdvice()
{
    return tr("Install its account again. Delete its old account first: some UEs keep that, and still report success");
}

Conversation::Wait Conversation::send(std::vector<Request> requests)
{
    return send(std::move(requests), Manner());
}

Conversation::Wait Conversation::send(std::vector<Request> requests, Manner manner)
{
    m_requests = std::move(requests);
    m_manner = std::move(manner);
    m_replies.assign(m_requests.size(), {});
    m_buffered = 0;
    for (size_t i = 0; !m_lost && i < m_requests.size(); ++i)
        m_unsent.push_back(i);
    return {this};
}

bool Conversation::fitsMessage(const Request& request) const
{
    const qint64 size = encodedSize({.verb = request.verb, .items = {request.item}}, syntax);
    constexpr qint64 longerNumbers = 16;
    return size + std::max(headerRoom(syntax), m_largestHeader + AtomicBytes + longerNumbers) <= maxMsgSize
           && (isPlainText(request.item) || size <= maxObjSize.value_or(size));
}

bool Conversation::canSend(const Request& request) const
{
    if (maxObjSize && request.item.bytes().size() > *maxObjSize)
        return false;
    return fitsMessage(request) || (largeObjects && isPlainText(request.item));
}

Command Conversation::commandFor(size_t index) const
{
    return {.verb = m_requests[index].verb, .items = {m_requests[index].item}};
}

// An embedded client cannot split its reply, and gives up if that outgrows the size that it announced.
qint64 Conversation::replySize(const Request& request) const
{
    const qint64 uri = request.item.target.size();
    const qint64 status = (syntax == Syntax::Xml ? 135 : 40) + uri;
    return request.verb != Verb::Get ? status
                                     : status + (syntax == Syntax::Xml ? 260 : 75) + uri + request.expectedBytes;
}

void Conversation::fill(Message& message, qint64 size)
{
    if (m_unsent.empty())
        return;
    m_lastMsgId = message.header.msgId;
    m_largestHeader = std::max(m_largestHeader, size);
    qint64 room = maxMsgSize - size - (m_manner.atomic ? AtomicBytes : 0);
    const Request& first = m_requests[m_unsent.front()];
    const bool fits = encodedSize(commandFor(m_unsent.front()), syntax) <= room;
    if (isSendingChunks()
        || (!fits && largeObjects && isPlainText(first.item) && first.item.bytes().size() > SmallestChunk))
        return addChunk(message, room);
    if (!fits)
        return loseForSize(first);

    qint64 replyRoom = maxMsgSize - headerRoom(syntax);
    std::vector<size_t> batch;
    QSet<QString> written;
    for (; !m_unsent.empty() && int(batch.size()) < (m_manner.singly ? 1 : maxCommands); m_unsent.pop_front()) {
        const Request& request = m_requests[m_unsent.front()];
        room -= encodedSize(commandFor(m_unsent.front()), syntax);
        replyRoom -= replySize(request);
        // Outside an Atomic a client may run a message's commands in any order, so a node waits for its parent.
        const QString& target = request.item.target;
        const bool addsTree = request.item.type.contains(u"dmtnds");
        const bool mustWait = !m_manner.atomic && request.verb != Verb::Get
                              && (written.contains(target) || written.contains(mo::parentOf(target)));
        if (!batch.empty() && (room < 0 || replyRoom < 0 || mustWait))
            break;
        if (!addsTree)
            written.insert(target);
        batch.push_back(m_unsent.front());
    }

    if (m_manner.atomic) {
        Command atomic{.verb = Verb::Atomic};
        for (const size_t index : batch)
            atomic.inner.push_back(commandFor(index));
        const Command& added = message.add(std::move(atomic));
        m_atomic = {m_lastMsgId, added.id};
        for (size_t i = 0; i < batch.size(); ++i)
            m_sent[{m_lastMsgId, added.inner[i].id}] = batch[i];
    } else {
        for (const size_t index : batch)
            m_sent[{m_lastMsgId, message.add(commandFor(index)).id}] = index;
    }
}

void Conversation::addChunk(Message& message, qint64 room)
{
    const size_t index = m_unsent.front();
    Command command = commandFor(index);
    Item& item = command.items.front();
    const QByteArray whole = item.bytes();
    if (m_chunkOffset == 0)
        item.size = whole.size();

    qsizetype length = std::min<qsizetype>(whole.size() - m_chunkOffset, std::max(room, SmallestChunk));
    for (qint64 excess = 1; excess > 0;) {
        // A slice must not start inside a character, nor have white space at the cut, which clients drop.
        const auto isBadCut = [&](qsizetype at) {
            return at < whole.size()
                   && ((whole[at] & 0xC0) == 0x80 || QChar::isSpace(uchar(whole[at]) & 0x7FU) || whole[at - 1] == ' ');
        };
        qsizetype cut = length;
        while (cut > 1 && isBadCut(m_chunkOffset + cut))
            --cut;
        length = cut > 1 ? cut : length;
        item.data->text = whole.mid(m_chunkOffset, length);
        item.moreData = m_chunkOffset + length < whole.size();
        excess = length > SmallestChunk ? encodedSize(command, syntax) - room : 0;
        if (excess > 0)
            length = std::max({SmallestChunk, length - excess, length / 5});
    }

    if (encodedSize(command, syntax) > room)
        return loseForSize(m_requests[index]);

    message.final = !item.moreData;
    m_chunkOffset = item.moreData ? m_chunkOffset + length : 0;
    if (!item.moreData)
        m_unsent.pop_front();
    m_replies[index].status = Status::Missing;
    m_sent = {{{m_lastMsgId, message.add(std::move(command)).id}, index}};
}

void Conversation::loseForSize(const Request& request)
{
    lose(failure(code::DoesNotFit, tr("The UE takes messages of %1 bytes, which leaves no room for a command on %2")
                                       .arg(num(maxMsgSize), escapeLine(request.item.target))));
}

void Conversation::takeStatus(const Command& status)
{
    const Reference reference{status.msgRef.isEmpty() ? m_lastMsgId : status.msgRef, status.cmdRef};
    if (reference == m_atomic && !isSuccess(status.status)) {
        for (const auto& entry : m_sent)
            if (Status& inner = m_replies[entry.second].status; inner == Status::Missing)
                inner = status.status;
    } else if (const auto found = m_sent.find(reference); found != m_sent.end()) {
        Status& known = m_replies[found->second].status;
        m_received += known != status.status ? 1 : 0;
        known = status.status;
        // A client that stores the first slice as the whole value says 200. It gets no more, and the write has failed.
        if (isSendingChunks() && status.status != Status::ChunkBuffered) {
            known = isSuccess(known) ? Status::TooLarge : known;
            m_chunkOffset = 0;
            m_unsent.pop_front();
        }
    }
}

std::optional<Status> Conversation::takeResults(const Command& results)
{
    const auto found = m_sent.find({results.msgRef.isEmpty() ? m_lastMsgId : results.msgRef, results.cmdRef});
    if (found == m_sent.end())
        return {};
    std::optional<Status> answer;
    for (const Item& item : results.items)
        answer = !takeItem(found->second, item) ? std::optional(Status::SizeMismatch)
                 : item.moreData                ? std::optional(Status::ChunkBuffered)
                                                : std::nullopt;
    if (m_buffered > MostBuffered)
        lose(failure(code::LimitExceeded,
                     tr("The UE sent more than %1 MiB in answer to one step").arg(MostBuffered / limits::MiB)));
    return answer;
}

/// Gives false if the slices of a large value do not add up.
bool Conversation::takeItem(size_t index, const Item& item)
{
    std::vector<Item>& items = m_replies[index].items;
    const bool continues = m_openResult == index && items.back().source == item.source;
    if (m_openResult && !continues)
        doubt(*m_openResult, tr("the UE broke off a large value"));
    if (continues) {
        Item& whole = items.back();
        if (!whole.data)
            whole.setBytes({});
        whole.data->text += item.bytes();
    } else {
        items.push_back(item);
    }
    m_openResult = item.moreData ? std::optional(index) : std::nullopt;

    // Saying the same again, or more than was announced, is no progress.
    const Item& whole = items.back();
    const bool overruns = whole.size.value_or(0) > 0 && whole.bytes().size() > 2 * *whole.size;
    m_received +=
        continues ? (overruns ? 0 : item.bytes().size()) : qint64(m_sources.emplace(index, item.source).second);
    m_buffered += item.bytes().size() + item.source.size() + (continues ? 0 : qint64(sizeof item));
    if (item.moreData || whole.matchesSize())
        return true;
    doubt(index, tr("the UE announced %1 bytes, and sent %2").arg(num(*whole.size), num(whole.bytes().size())));
    return !continues;
}

void Conversation::doubt(size_t index, const QString& why)
{
    m_replies[index].doubt = why;
}

void Conversation::sendAgain()
{
    if (std::exchange(m_chunkOffset, 0) > 0)
        m_unsent.pop_front();
    std::set<size_t, std::greater<>> again;
    for (const auto& entry : std::exchange(m_sent, {}))
        again.insert(entry.second);
    for (const size_t index : again) {
        m_replies[index] = {};
        m_unsent.push_front(index);
    }
    m_openResult.reset();
    m_sources.clear();
}

void Conversation::endPackage()
{
    if (m_openResult)
        doubt(*std::exchange(m_openResult, {}), tr("the UE broke off a large value"));
    bool stop = false;
    // A command that was refused for our credentials has not run, and tells nothing of its node.
    std::erase_if(m_sent, [&](const auto& entry) {
        const size_t index = entry.second;
        Reply& reply = m_replies[index];
        if (reply.status == Status::WrongCredentials || reply.status == Status::NoCredentials)
            return false;
        if (reply.status == Status::Missing && !reply.items.empty())
            reply.status = Status::Ok;
        if (m_requests[index].verb == Verb::Get && isSuccess(reply.status) && reply.items.empty())
            doubt(index, m_damage.isEmpty() ? tr("the UE sent no value") : m_damage);
        if (!reply.doubt.isEmpty())
            reply = {Status::SizeMismatch, {}, reply.doubt};
        stop = stop || (m_manner.stopAfter && m_manner.stopAfter(index, reply.status));
        return true;
    });
    m_unauthorised = m_sent.empty() ? 0 : m_unauthorised + 1;
    if (m_unauthorised > MostUnauthorised)
        return lose(passwordRefused());
    sendAgain();
    m_atomic.reset();
    m_damage.clear();
    for (; stop && !m_unsent.empty(); m_unsent.pop_front())
        m_replies[m_unsent.front()].status = Status::NotRun;
    if (onProgress && !m_requests.empty())
        onProgress(int(m_requests.size() - m_unsent.size()), int(m_requests.size()));
    if (m_unsent.empty())
        resumeJob();
}

void Conversation::lose(Finding why)
{
    if (m_lost)
        return;
    m_lost = std::move(why);
    std::set<size_t> open;
    for (const auto& [reference, index] : m_sent) {
        const Request& request = m_requests[index];
        const Reply& reply = m_replies[index];
        // Nothing marks the end of a listing.
        const bool lacksValue = reply.items.empty() || m_openResult == index || request.item.target.contains(u"?list=");
        if (request.verb == Verb::Get ? isSuccess(reply.status) && lacksValue : reply.status == Status::Missing)
            open.insert(index);
    }
    for (const size_t index : open)
        m_unanswered.requests.push_back(m_requests[index]);
    m_unanswered.atomic = m_atomic && !open.empty();
    m_unanswered.stuckAtFirst = !open.empty() && (m_sent.size() == 1 || m_replies[*open.begin()].status == Status::Ok);
    m_unsent.clear();
    m_sent.clear();
    m_chunkOffset = 0;
    m_openResult.reset();
    resumeJob();
}

void Conversation::resumeJob()
{
    if (m_job)
        std::exchange(m_job, {}).resume();
}

} // namespace mcx::dm

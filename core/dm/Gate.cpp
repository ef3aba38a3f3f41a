#include "dm/Gate.h"

#include "base/Crypto.h"
#include "dm/Codec.h"
#include "dm/Session.h"

namespace mcx::dm {
namespace {

constexpr int MostChallenges = 3;
constexpr size_t MostAttempts = 4096;
constexpr size_t MostStatuses = 64;

Finding wrongCredentials(const Host::Admission& admission)
{
    return failure(code::Authentication, admission.ifWrong.isEmpty()
                                             ? tr("The UE's credentials are wrong.") + ' ' + accountAdvice()
                                             : admission.ifWrong);
}

} // namespace

Gate::Verdict Gate::check(const Message& message, const Packet& packet, const Caller& caller, int messagesSent)
{
    const Host::Admission admission = m_host.admit(caller);
    std::unique_lock lock(m_mutex);
    if (auto pass = verify(message, packet, admission))
        return {std::move(pass), {}};

    auto attempt = std::ranges::find_if(m_attempts, [&](const Attempt& each) {
        return each.caller.deviceId == caller.deviceId && each.sessionId == message.header.sessionId;
    });
    if (attempt == m_attempts.end()) {
        if (m_attempts.size() >= MostAttempts)
            m_attempts.pop_front();
        attempt = m_attempts.insert(m_attempts.end(), {caller, message.header.sessionId, messagesSent});
    }
    // A client that has missed the challenge sends the same message again, and gets the same.
    const QByteArray request = sha256(packet.body);
    const bool isRepeat = request == attempt->lastRequest && !attempt->nonce.isEmpty();
    // A real client uses one SessionID for several sessions.
    if (message.header.msgId == u"1" && !isRepeat)
        *attempt = {caller, message.header.sessionId};
    attempt->lastRequest = request;

    const Account& account = admission.accounts.front();
    Challenge challenge = freshChallenge(std::max(account.auth, offeredScheme(message, packet).value_or(account.auth)));
    if (isRepeat)
        challenge.nonce = attempt->nonce;
    const int count = attempt->count += isRepeat ? 0 : 1;
    const int msgId = attempt->sentBefore + count;
    const Finding why = attempt->failure = admission.refusal.value_or(wrongCredentials(admission));
    attempt->time = Clock::now();
    attempt->nonce = count <= MostChallenges ? challenge.nonce : QByteArray();
    // A first failure may be no more than a stale nonce.
    const bool report = (admission.refusal || count > 1) && !std::exchange(attempt->reported, true);
    lock.unlock();

    if (report)
        m_host.turnedAway(caller, why);
    if (count > MostChallenges)
        return {};
    return {{}, refuse(message, packet, account, challenge, msgId)};
}

// The nonce of a challenge is kept here and not stored, so that a stranger cannot put a UE out of step.
std::optional<Gate::Pass> Gate::verify(const Message& message, const Packet& packet, const Host::Admission& admission)
{
    const auto scheme = offeredScheme(message, packet);
    const auto isSameDevice = [&](const Attempt& each) { return each.caller.deviceId == message.header.source; };
    for (Account account : admission.accounts) {
        QByteArrayList nonces{account.client.nonce};
        for (const Attempt& attempt : m_attempts)
            if (isSameDevice(attempt) && !attempt.nonce.isEmpty())
                nonces.append(attempt.nonce);
        for (const QByteArray& nonce : nonces) {
            account.client.nonce = nonce;
            if (!account.client.verifies(message, packet) || scheme < account.auth || admission.refusal)
                continue;
            int sent = 0;
            std::erase_if(m_attempts, [&](const Attempt& each) {
                const bool sameSession = isSameDevice(each) && each.sessionId == message.header.sessionId;
                sent = sameSession && message.header.msgId != u"1" ? each.sentBefore + each.count : sent;
                return sameSession || (isSameDevice(each) && each.nonce == nonce);
            });
            return Pass{account, *scheme, sent};
        }
    }
    return {};
}

Packet Gate::refuse(const Message& message, const Packet& packet, Account account, const Challenge& challenge,
                    int msgId)
{
    const Status status =
        message.header.credential || !packet.hmac.isEmpty() ? Status::WrongCredentials : Status::NoCredentials;
    Message reply = replyTo(message.header, msgId);
    reply.answer(message.header, status).challenge = challenge;
    for (const Command& command : message.body)
        if (command.verb != Verb::Status && command.verb != Verb::Results && reply.body.size() < MostStatuses)
            reply.answer(message.header, command, status);

    // Basic would hand a stranger the password, and an MD5 digest would let them call the UE as its server. Real
    // clients heed a challenge without either. An HMAC is good for this one message.
    const Syntax syntax = mo::syntaxOf(packet.body);
    if (challenge.scheme != Scheme::Hmac)
        return {encode(reply, syntax)};
    if (const Command* verdict = message.headerStatus();
        verdict && verdict->challenge && !verdict->challenge->nonce.isEmpty())
        account.server.nonce = verdict->challenge->nonce;
    return account.server.sign(std::move(reply), *challenge.scheme, syntax);
}

void Gate::expire(Clock::time_point before)
{
    std::vector<Attempt> silent;
    {
        const std::scoped_lock lock(m_mutex);
        std::erase_if(m_attempts, [&](const Attempt& attempt) {
            if (attempt.time < before && !attempt.reported)
                silent.push_back(attempt);
            return attempt.time < before;
        });
    }
    for (const Attempt& attempt : silent)
        m_host.turnedAway(attempt.caller, attempt.failure);
}

void Gate::forget(const QString& link)
{
    const std::scoped_lock lock(m_mutex);
    std::erase_if(m_attempts, [&](const Attempt& attempt) { return attempt.caller.link == link; });
}

} // namespace mcx::dm

#include "provisioning/SerialSession.h"

#include "link/At.h"
#include "link/Obex.h"
#include "link/SerialPort.h"
#include "state/Accounts.h"

#include <QFileInfo>
#include <QRandomGenerator>

namespace mcx {
namespace {

using link::obex::Object;

/// Sends package 0 until one is accepted, and gives the UE's package 1.
Result<Object> call(link::obex::Client& obex, const std::vector<dm::Account>& accounts)
{
    const auto sessionId = quint16(QRandomGenerator::global()->bounded(1, 0x10000));
    const QByteArray type = dm::messageMediaType(dm::Syntax::Wbxml);
    // While an account is being replaced, the UE has the nonce of one and may have the password of another. The oldest
    // is the one that it was last seen with.
    std::vector<dm::Account> tries;
    for (const dm::Account& account : std::vector(accounts.rbegin(), accounts.rend()))
        for (const QString& password : account.serverPasswords + QStringList{account.server.password})
            if (std::ranges::none_of(tries, [&](const dm::Account& each) {
                    return each.server.password == password && each.server.nonce == account.server.nonce;
                }))
                tries.emplace_back(account).server.password = password;
    const size_t withOwnNonce = tries.size();
    for (size_t i = 0; i < withOwnNonce; ++i)
        tries.emplace_back(dm::Account(tries[i])).server.nonce = dm::FallbackNonce;

    for (const dm::Account& account : tries) {
        const Result<> sent = obex.put(dm::TriggerMediaType, {dm::makeTrigger(account, sessionId)});
        Result<Object> first = sent ? obex.get(type) : sent.error();
        if (first && !first->body.isEmpty())
            return first;
        // A UE that does not believe the digest refuses, or just holds the GET.
        if (!first && first.error().code != code::CommandFailed
            && (!sent || first.error().code == code::Authentication || !obex.abort()))
            return first;
    }
    return failure(code::Authentication, tr("The UE does not accept this server's call.") + ' ' + dm::accountAdvice());
}

void converse(const SerialSession& session, link::obex::Client& obex, const dm::Caller& caller, Result<Object> incoming)
{
    QString token;
    while (incoming) {
        const auto outgoing = session.server.receive({.packet = {incoming->body, incoming->hmac},
                                                      .link = session.path,
                                                      .token = token,
                                                      .expectedDeviceId = caller.deviceId});
        if (!outgoing) {
            incoming = outgoing.error();
            break;
        }
        token = outgoing->token;
        const QByteArray type = dm::messageMediaType(mo::syntaxOf(outgoing->packet.body));
        const Result<> sent = obex.put(type, {outgoing->packet.body, outgoing->packet.hmac});
        if (outgoing->isLast)
            return;
        incoming = sent ? obex.get(type) : sent.error();
    }
    session.server.forgetChallenges(session.path);
    if (!token.isEmpty())
        session.server.close(token, incoming.error());
    else if (incoming.error().code != code::Cancelled)
        session.turnAway(caller, incoming.error());
}

/// Wakes the port at the first of these speeds at which it answers, and gives that.
Result<int> wakeAtAny(link::SerialPort& port, link::AtPort& at, const QList<int>& speeds)
{
    for (const int speed : speeds.size() > 1 ? speeds : QList<int>()) {
        port.setBaudRate(speed);
        MCX_TRY(const bool answers, at.answers());
        if (answers)
            return speed;
    }
    Result<> awake;
    for (const int speed : speeds) {
        port.setBaudRate(speed);
        awake = at.wake();
        if (awake)
            return speed;
    }
    return awake.error();
}

QList<int> speedsOf(const std::vector<ModelPtr>& models)
{
    QList<int> speeds;
    for (const ModelPtr& model : models)
        if (!speeds.contains(model->baudRate))
            speeds.append(model->baudRate);
    return speeds;
}

} // namespace

Result<> runSerialSession(const SerialSession& session)
{
    const auto modelOf = [&](std::optional<Imei> imei) {
        const auto member = imei ? std::optional(session.source.member(*imei)) : std::nullopt;
        return member && *member ? (*member)->model : Model::standard();
    };
    ModelPtr model = modelOf(session.imei);
    MCX_TRY(const auto port, link::SerialPort::open(session.path, model->baudRate, session.stop));
    link::AtPort at(*port, std::min(session.silence, std::chrono::milliseconds(5000)));

    std::optional<Imei> imei = session.imei;
    const bool usesAt = !imei || !model->obexCommand.isEmpty();
    if (usesAt) {
        MCX_TRY(const int speed, wakeAtAny(*port, at, speedsOf(imei ? std::vector{model} : session.source.models())));
        const auto isWanted = [&](Imei told) {
            const auto member = session.source.member(told);
            return member ? !imei || member->is(*imei) : imei == told;
        };
        const auto identity = at.identify(isWanted);
        if (!identity && !imei)
            return identity.error();
        if (identity && imei && !isWanted(identity->imei))
            return failure(
                code::UnknownDevice,
                tr("The UE on this port has IMEI %1, not %2").arg(identity->imei.toString(), imei->toString()));
        imei = identity ? identity->imei : *imei;
        model = modelOf(imei);
        if (model->baudRate != speed)
            MCX_CHECK(wakeAtAny(*port, at, {model->baudRate, speed}));
    }

    const dm::Caller caller{imei->deviceId(), session.path};
    const dm::Host::Admission admission = Accounts(session.source).admit(caller);
    if (admission.refusal) {
        session.turnAway(caller, *admission.refusal);
        return {};
    }
    if (!model->obexCommand.isEmpty())
        MCX_CHECK(at.enterObex(model->obexCommand));

    link::obex::Client obex(*port, session.silence);
    const Result<> connected = obex.connect();
    if (connected)
        converse(session, obex, caller, call(obex, admission.accounts));

    // DISCONNECT normally ends OBEX mode, and waking the port sees to it if not.
    port->ignoreStop();
    [[maybe_unused]] const Result<> disconnected = connected ? obex.disconnect() : Result<>();
    if (const Result<> awake = usesAt ? at.wake() : Result<>(); connected && !awake && QFileInfo::exists(session.path))
        return warning(code::Link, tr("The port did not return to AT mode. Unplug the UE before using it again"));
    return connected;
}

} // namespace mcx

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
    for (dm::Account account : accounts)
        for (const QByteArray& nonce : {account.server.nonce, dm::FallbackNonce}) {
            account.server.nonce = nonce;
            const Result<> sent = obex.put(dm::TriggerMediaType, {dm::makeTrigger(account, sessionId)});
            Result<Object> first = sent ? obex.get(type) : sent.error();
            if (first && !first->body.isEmpty())
                return first;
            // A UE that does not believe the digest refuses, or just holds the GET.
            if (!first && first.error().code != code::CommandFailed && (!sent || !obex.abort()))
                return first;
        }
    return failure(code::Authentication, tr("The UE does not accept this server's call. Install its account again"));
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
    if (!token.isEmpty())
        session.server.close(token, incoming.error());
    else if (incoming.error().code != code::Cancelled)
        session.turnAway(caller, incoming.error());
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
        MCX_CHECK(at.wake());
        const auto identity = at.identify();
        if (!identity && !imei)
            return identity.error();
        if (identity && imei && identity->imei != *imei)
            return failure(
                code::UnknownDevice,
                tr("The UE on this port has IMEI %1, not %2").arg(identity->imei.toString(), imei->toString()));
        imei = identity ? identity->imei : *imei;
        model = modelOf(imei);
    }

    const dm::Caller caller{imei->deviceId(), session.path};
    const dm::Host::Admission admission = Accounts(session.source).admit(caller.deviceId);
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

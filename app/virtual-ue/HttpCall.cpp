#include "virtual-ue/HttpCall.h"

#include "dm/Codec.h"
#include "link/HttpReply.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QSslConfiguration>
#include <thread>

namespace mcx::ue {
namespace {

constexpr int TransferTimeoutMs = 60'000;

Result<dm::Packet> post(QNetworkAccessManager& network, QNetworkRequest request, const dm::Packet& packet)
{
    request.setHeader(QNetworkRequest::ContentTypeHeader, dm::messageMediaType(mo::syntaxOf(packet.body)));
    if (!packet.hmac.isEmpty())
        request.setRawHeader("x-syncml-hmac", packet.hmac);
    const std::unique_ptr<QNetworkReply> reply(network.post(request, packet.body));
    link::waitFor(*reply);
    if (reply->error() != QNetworkReply::NoError)
        return failure(
            code::Link,
            tr("Cannot talk to %1: %2").arg(request.url().toString(QUrl::RemoveQuery), reply->errorString()));
    return dm::Packet{reply->readAll(), reply->rawHeader("x-syncml-hmac")};
}

} // namespace

Result<SessionFacts> callServer(Handset& handset, const QByteArray& authority, const std::stop_token& stop)
{
    QNetworkAccessManager network;
    network.setProxy(QNetworkProxy::NoProxy);
    network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    network.setTransferTimeout(TransferTimeoutMs);
    QNetworkRequest request;
    if (!authority.isEmpty()) {
        QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
        tls.setCaCertificates(QSslCertificate::fromData(authority));
        request.setSslConfiguration(tls);
    }

    Client client(handset);
    for (std::optional<dm::Packet> outgoing = client.start(); outgoing;) {
        if (stop.stop_requested())
            return failure(code::Cancelled, tr("Cancelled"));
        request.setUrl(client.url());
        const dm::Packet sent = *outgoing;
        MCX_TRY(dm::Packet incoming, post(network, request, sent));
        const int losses = handset.behaviour.faults.loseReply;
        for (int lost = 0; client.facts().messages == 2 && lost < losses; ++lost) {
            std::this_thread::sleep_for(handset.behaviour.patience);
            MCX_TRY(incoming, post(network, request, sent));
        }
        if (const auto message = losses > 0 ? dm::decode(incoming.body).value_or(dm::Message()) : dm::Message();
            message.body.size() == 1)
            incoming = post(network, request, sent).value_or(incoming); // The server may have stopped by now.
        MCX_TRY(outgoing, client.receive(incoming));
    }
    return client.facts();
}

} // namespace mcx::ue

#include "virtual-ue/HttpCall.h"

#include "link/HttpReply.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QSslConfiguration>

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
        MCX_TRY(const dm::Packet incoming, post(network, request, *outgoing));
        MCX_TRY(outgoing, client.receive(incoming));
    }
    return client.facts();
}

} // namespace mcx::ue

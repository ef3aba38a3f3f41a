#include "sip/Sofia.h"

#include "base/Files.h"
#include "base/Owned.h"
#include "sip/TlsLeak.h"

#include <sofia-sip/msg_mime.h>
#include <sofia-sip/su_log.h>

#include <mutex>

namespace mcx::sip {
namespace {

Owned<su_home_t, su_home_unref> newHome()
{
    return Owned<su_home_t, su_home_unref>(static_cast<su_home_t*>(su_home_new(sizeof(su_home_t))));
}

Part partOf(const msg_content_type_t* type, const msg_payload_t* payload)
{
    return {QByteArray(type ? type->c_type : "").toLower(),
            payload ? QByteArray(payload->pl_data, qsizetype(payload->pl_len)) : QByteArray()};
}

} // namespace

EventLoop::EventLoop()
{
    static std::once_flag once;
    std::call_once(once, [] {
        su_init();
        freeClosedTlsConnections();
        // What matters becomes a finding or an answer. The library would also print whatever a stranger sends.
        if (!qEnvironmentVariableIsSet("SOFIA_DEBUG"))
            su_log_redirect(nullptr, [](void*, const char*, va_list) {}, nullptr);
    });
    m_root = su_root_create(nullptr);
}

EventLoop::~EventLoop()
{
    su_root_destroy(m_root);
}

Result<> CertificateFolder::fill(const link::TlsIdentity& own, const QByteArray& authorities)
{
    if (!m_folder.isValid())
        return failure(code::CannotWrite, m_folder.errorString());
    MCX_CHECK(writeFile(m_folder.filePath("agent.pem"), own.certificate + '\n' + own.key, Access::OwnerOnly));
    return writeFile(m_folder.filePath("cafile.pem"), authorities);
}

QByteArray listeningUrl(const link::Endpoint& endpoint, const QString& transport)
{
    const QString host = endpoint.isEveryAddress() ? "*" : endpoint.authority().section(':', 0, -2);
    return (QString(transport == u"tls" ? "sips:" : "sip:") + host + ':'
            + (endpoint.port == 0 ? "*" : num(endpoint.port))
            + (transport.isEmpty() ? QString() : ";transport=" + transport))
        .toLatin1();
}

QString textOf(const url_t* url)
{
    const auto home = newHome();
    return QString::fromUtf8(url_as_string(home.get(), url));
}

std::optional<Parts> partsOf(const sip_t& message)
{
    const Part whole = partOf(message.sip_content_type, message.sip_payload);
    if (whole.content.isEmpty())
        return Parts();
    if (!whole.type.startsWith("multipart/"))
        return Parts{whole};
    const auto home = newHome();
    // The parser works in place, and wants a line break after the last boundary, which clients leave out.
    const QByteArray text = whole.content + "\r\n";
    Parts parts;
    for (const msg_multipart_t* each =
             msg_multipart_parse(home.get(), message.sip_content_type,
                                 sip_payload_create(home.get(), text.constData(), isize_t(text.size())));
         each; each = each->mp_next)
        parts.push_back(partOf(each->mp_content_type, each->mp_payload));
    return parts.empty() ? std::nullopt : std::optional(parts);
}

} // namespace mcx::sip

#pragma once

#include "link/Certificates.h"
#include "link/Endpoint.h"
#include "sip/Part.h"

#include <QTemporaryDir>

#define NTA_LEG_MAGIC_T void
#define NTA_OUTGOING_MAGIC_T void
#define NUA_MAGIC_T void
#include <sofia-sip/nta.h>
#include <sofia-sip/nta_tport.h>
#include <sofia-sip/nua.h>
#include <sofia-sip/sip_extra.h>
#include <sofia-sip/sip_header.h>
#include <sofia-sip/sip_tag.h>
#include <sofia-sip/tport.h>

/// What the notifier and the subscriber both need of sofia-sip. Nothing outside this folder includes it.
namespace mcx::sip {

/// Its event loop, which belongs to the thread that made it.
class EventLoop {
public:
    EventLoop();
    ~EventLoop();
    Q_DISABLE_COPY_MOVE(EventLoop)

    su_root_t* root() const { return m_root; }
    /// Handles what has come, after waiting for it at most so long.
    void step(std::chrono::milliseconds longest) const { su_root_step(m_root, su_duration_t(longest.count())); }

private:
    su_root_t* m_root;
};

/// sofia-sip reads certificates only from files of fixed names. These are gone with this object.
class CertificateFolder {
public:
    Result<> fill(const link::TlsIdentity& own, const QByteArray& authorities);
    QByteArray path() const { return QFile::encodeName(m_folder.path()); }

private:
    QTemporaryDir m_folder;
};

/// Where to listen by one transport, or with none named by all that are plain. A list of them crashes the library.
QByteArray listeningUrl(const link::Endpoint& endpoint, const QString& transport);
QString textOf(const url_t* url);
/// Nothing if it says that it has parts, and they cannot be told apart.
std::optional<Parts> partsOf(const sip_t& message);

} // namespace mcx::sip

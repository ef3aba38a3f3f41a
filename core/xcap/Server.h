#pragma once

#include "sip/Notifier.h"
#include "state/ListenSettings.h"
#include "xcap/Authentication.h"
#include "xcap/Call.h"

namespace mcx::xcap {

/// Serves a workspace by XCAP (TS 24.484 clauses 6.3.2 to 6.3.13, RFC 4825).
class Server {
public:
    struct Options {
        ListenSettings listening;
        bool openInitialConfiguration = false; ///< Serve it with no token, and then with no pre-shared key.
        std::optional<link::Endpoint> sip{};   ///< Where to take subscriptions. TLS is used by the rule of `listening`.
        /// Called on a connection's thread, one at a time.
        std::function<void(const QByteArray& method, const QByteArray& path, int status)> onRequest{};
    };

    static Result<std::unique_ptr<Server>> start(const Folder& folder, Options options);

    /// The XCAP root URI. Any other path before the AUID does as well.
    QString url() const { return m_http->url("/xcap-root"); }
    std::optional<link::Endpoint> sipEndpoint() const
    {
        return m_notifier ? std::optional(m_notifier->endpoint()) : std::nullopt;
    }
    /// About its certificate.
    const Findings& warnings() const { return m_warnings; }

private:
    Server(const Folder& folder, Options options, Settings settings);

    Result<> takeSubscriptions(DeviceSource& source);
    void tell(const QByteArray& method, const QByteArray& path, int status);
    Answer<link::HttpResponse> answer(const link::HttpRequest& request);
    Answer<link::HttpResponse> serve(const Call& call);

    LiveIndex m_index;
    const Options m_options;
    const Settings m_settings;
    const Authentication m_authentication;
    Findings m_warnings;
    std::mutex m_writing;
    std::mutex m_telling;
    std::unique_ptr<link::HttpServer> m_http; ///< These two come last, so that their threads end before the rest goes.
    std::unique_ptr<sip::Notifier> m_notifier;
};

} // namespace mcx::xcap

#pragma once

#include "state/ListenSettings.h"
#include "xcap/Authentication.h"
#include "xcap/Call.h"

namespace mcx::xcap {

/// Serves a workspace by XCAP (TS 24.484 clauses 6.3.2 to 6.3.12, RFC 4825).
class Server {
public:
    struct Options {
        ListenSettings listening;
        bool openInitialConfiguration = false; ///< Serve it with no token, and then with no pre-shared key.
        /// Called on a connection's thread, one at a time.
        std::function<void(const QByteArray& method, const QByteArray& path, int status)> onRequest{};
    };

    static Result<std::unique_ptr<Server>> start(const Folder& folder, Options options);

    /// The XCAP root URI. Any other path before the AUID does as well.
    QString url() const { return m_http->url("/xcap-root"); }
    /// About its certificate.
    const Findings& warnings() const { return m_warnings; }

private:
    Server(const Folder& folder, Options options, Settings settings);

    Answer<link::HttpResponse> answer(const link::HttpRequest& request);
    Answer<link::HttpResponse> serve(const Call& call);

    LiveIndex m_index;
    const Options m_options;
    const Settings m_settings;
    const Authentication m_authentication;
    Findings m_warnings;
    std::mutex m_writing;
    std::mutex m_telling;
    std::unique_ptr<link::HttpServer> m_http; ///< Last, so that its threads end before the rest goes.
};

} // namespace mcx::xcap

#include "xcap/Server.h"

#include "base/Limits.h"
#include "base/Untranslated.h"
#include "readiness/WorkspaceSource.h"
#include "xcap/Reading.h"
#include "xcap/Subscription.h"
#include "xcap/Writing.h"

#include <QFileInfo>

namespace mcx::xcap {
namespace {

bool isRead(const link::HttpRequest& request)
{
    return request.method == "GET" || request.method == "HEAD";
}

/// What a UE fetches before its user has logged in (TS 24.484 clause 4.2.2.1).
bool mayBeOpen(const DocumentType* type)
{
    return type
           && (type->kind == DocumentType::Kind::Profile
               || (type->kind == DocumentType::Kind::Ue && type->service == Service::Mcs));
}

QByteArrayList methodsFor(const Call& call)
{
    const DocumentType* type = call.location.type();
    if (!type || (call.selector && call.selector->target == Selector::Target::Namespaces))
        return {"GET"};
    QByteArrayList methods{"GET", "HEAD", "PUT", "DELETE"};
    if (type->kind == DocumentType::Kind::Group && !call.selector)
        methods.append("POST");
    return methods;
}

} // namespace

Server::Server(const Folder& folder, Options options, Settings settings)
    : m_index(folder),
      m_options(std::move(options)),
      m_settings(std::move(settings)),
      m_authentication(folder, m_settings)
{}

Result<std::unique_ptr<Server>> Server::start(const Folder& folder, Options options)
{
    WorkspaceSource source(folder);
    MCX_TRY(const auto http, options.listening.prepare(source, limits::XmlFileBytes));
    MCX_TRY(Settings settings, Settings::load(folder));
    std::unique_ptr<Server> server(new Server(folder, std::move(options), std::move(settings)));
    server->m_warnings = http.warnings;
    MCX_TRY(server->m_http,
            link::HttpServer::start(http.options, [self = server.get()](const link::HttpRequest& request) {
                const Untranslated inEnglish;
                const Answer<link::HttpResponse> answered = self->answer(request);
                link::HttpResponse response = answered ? *answered : answered.error().response();
                self->tell(request.method, request.path, response.status);
                return response;
            }));
    if (server->m_options.sip)
        MCX_CHECK(server->takeSubscriptions(source));
    return server;
}

Result<> Server::takeSubscriptions(DeviceSource& source)
{
    ListenSettings listening = m_options.listening;
    listening.endpoint = *m_options.sip;
    MCX_TRY(const auto prepared, listening.prepare(source, limits::SipMessageBytes));
    sip::EventPackage package = diffPackage(m_index, m_authentication, m_settings, [this](const QString& host) {
        QUrl root(m_settings.sip.root.isEmpty() ? url() : m_settings.sip.root);
        if (m_settings.sip.root.isEmpty() && m_http->endpoint().isEveryAddress())
            root.setHost(host);
        return root.toString(QUrl::StripTrailingSlash | QUrl::FullyEncoded) + '/';
    });
    package.onAnswer = std::bind_front(&Server::tell, this);
    MCX_TRY(m_notifier, sip::Notifier::start(listening.endpoint, prepared.options.tls, std::move(package)));
    return {};
}

void Server::tell(const QByteArray& method, const QByteArray& path, int status)
{
    if (const std::lock_guard lock(m_telling); m_options.onRequest)
        m_options.onRequest(method, path, status);
}

Answer<link::HttpResponse> Server::answer(const link::HttpRequest& request)
{
    const SplitPath path(request.path);
    const std::optional<Location> location = Location::parse(path.document);
    const bool isOpen = m_options.openInitialConfiguration && request.headers.value("authorization").isEmpty()
                        && isRead(request) && location && mayBeOpen(location->type());
    MCX_ASK(Principal principal, isOpen ? Principal() : m_authentication.of(request));
    if (!location)
        return notFound();
    Call call{request, std::move(principal), *location, {}};
    if (path.selector) {
        MCX_ASK(call.selector, selectorAt(*location, *path.selector, request.query));
    }
    if (!isRead(request) && !methodsFor(call).contains(request.method))
        return link::HttpResponse{.status = 405, .headers = {{"Allow", methodsFor(call).join(", ")}}};

    Answer<link::HttpResponse> answered;
    if (isRead(request) || request.method == "POST") {
        answered = serve(call);
        // Only a default profile is open, and a stranger does not learn who else has one.
        const bool isClosed = isOpen && !answered && location->type()->kind == DocumentType::Kind::Profile
                              && answered.error().status != 503;
        return isClosed ? refused(m_authentication.challenge()) : answered;
    }
    // The condition is tested and the file is written under one lock, also against other processes.
    const std::lock_guard lock(m_writing);
    const Result<> locked = withLock(m_index.folder().privateFolder(), "xcap", [&] {
        m_index.forget();
        answered = serve(call);
        m_index.forget();
        return Result<>();
    });
    return locked ? answered : refused({500, locked.error().message});
}

Answer<link::HttpResponse> Server::serve(const Call& call)
{
    const Result<IndexPtr> index = m_index.current();
    if (!index)
        return refused({503, QFileInfo(index.error().file).fileName() + ": " + index.error().message});
    return isRead(call.request)            ? read(call, **index)
           : call.request.method == "POST" ? operateOnGroup(call, **index)
                                           : write(call, **index, m_settings.permissions);
}

} // namespace mcx::xcap

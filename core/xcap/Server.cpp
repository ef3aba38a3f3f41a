#include "xcap/Server.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "base/Untranslated.h"
#include "readiness/WorkspaceSource.h"
#include "xcap/Admission.h"
#include "xcap/Listings.h"
#include "xcap/Nodes.h"

#include <QDir>

namespace mcx::xcap {

struct Server::Call {
    const link::HttpRequest& request;
    Principal principal;
    Location location;
    std::optional<Selector> selector;
    QByteArray mediaType; ///< Of what the URI names.
};

namespace {

auto failed(const Finding& finding)
{
    return refused({500, finding.message});
}

bool listsTag(const QByteArray& header, const QByteArray& tag, bool weakly)
{
    return !tag.isEmpty() && std::ranges::any_of(header.split(','), [&](const QByteArray& each) {
        return each.trimmed() == "*" || each.trimmed() == tag || (weakly && each.trimmed() == "W/" + tag);
    });
}

/// A node has its document's tag (RFC 4825 clause 8.5). `tag` is empty if there is no document.
std::optional<int> failedCondition(const link::HttpRequest& request, const QByteArray& tag, bool reads)
{
    if (request.headers.contains("if-match") && !listsTag(request.headers["if-match"], tag, false))
        return 412;
    if (listsTag(request.headers.value("if-none-match"), tag, true))
        return reads ? 304 : 412;
    return {};
}

Answer<QString> bodyText(const link::HttpRequest& request)
{
    const auto isUtf8 = [](QStringView name) {
        return name.isEmpty() || QStringList{"utf-8", "us-ascii"}.contains(name, Qt::CaseInsensitive);
    };
    const Encoding encoding = Encoding::marked(request.body).value_or(Encoding());
    const Result<QString> text = encoding.decode(request.body);
    if (!text || encoding.name != "UTF-8" || !isUtf8(xml::declaredEncoding(*text)))
        return refused(Refusal::because(Conflict::NotUtf8));
    return *text;
}

Answer<DocumentPtr> parsedOrRefused(const Result<DocumentPtr>& document)
{
    if (document)
        return *document;
    const Finding& why = document.error();
    return refused(Refusal::because(why.code == code::UnknownRoot     ? Conflict::SchemaValidation
                                    : why.code == code::LimitExceeded ? Conflict::Constraint
                                                                      : Conflict::NotWellFormed,
                                    why.message));
}

/// Neither a link in documents/ nor anything else may lead a write out of it.
Result<> store(const Folder& folder, const QString& file, const DocumentPtr& document)
{
    QFileInfo existing(file);
    while (!existing.exists() && !existing.isSymLink()
           && existing.absoluteFilePath().size() > QFileInfo(folder.documentsFolder()).absoluteFilePath().size())
        existing = QFileInfo(existing.absolutePath());
    if (!(existing.canonicalFilePath() + '/').startsWith(QFileInfo(folder.documentsFolder()).canonicalFilePath() + '/'))
        return failure(code::CannotWrite, tr("The file is a link to a place outside documents/"));
    if (!document)
        return QFile::remove(file) ? Result<>() : failure(code::CannotWrite, tr("Cannot delete the file"));
    MCX_CHECK(makeFolder(QFileInfo(file).path()));
    return writeFile(file, document->source().bytes());
}

/// Profiles of a user's own replace all their templates, so the first write keeps the others as files too.
Result<> storeSiblings(const Catalogue& catalogue, const Folder& folder, const Location& location,
                       const QString& writtenKey)
{
    const DocumentType& type = *location.type();
    for (const Served& other : catalogue.profiles(type, location.xui))
        if (other.isMade && documentKey(other.document) != writtenKey) {
            const QString index = documentKey(other.document).section(' ', -1);
            MCX_CHECK(
                store(folder,
                      Location::fromPattern(type, type.xcapPaths.back(), {{"user", location.xui}, {"index", index}})
                          ->fileIn(folder),
                      other.document));
        }
    return {};
}

} // namespace

Server::Server(const Folder& folder, Options options, Settings settings)
    : m_workspace(folder), m_options(std::move(options)), m_settings(std::move(settings))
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
                if (const std::lock_guard lock(self->m_telling); self->m_options.onRequest)
                    self->m_options.onRequest(request.method, request.path, response.status);
                return response;
            }));
    return server;
}

Answer<Principal> Server::authenticate(const link::HttpRequest& request, const std::optional<Location>& location) const
{
    const QByteArray header = request.headers.value("authorization").trimmed();
    if (header.isEmpty() && m_options.openInitialConfiguration && (request.method == "GET" || request.method == "HEAD")
        && location && location->type() && location->type()->kind == DocumentType::Kind::Ue
        && location->type()->service == Service::Mcs)
        return Principal();
    if (header.toLower().startsWith("bearer ")) {
        const QByteArray token = header.mid(7).trimmed();
        if (const auto principal = token.contains('.') ? checkAccessToken(token, m_settings.identity)
                                                       : Tokens(m_workspace.folder()).check(token))
            return *principal;
    }
    return refused({401, tr("A valid bearer token is needed")});
}

Answer<link::HttpResponse> Server::answer(const link::HttpRequest& request)
{
    // The separator may be percent-encoded like anything else (RFC 4825 clause 6).
    static const QRegularExpression separator("/(?:~|%7[Ee]){2}/");
    const auto split = separator.match(QString::fromLatin1(request.path));
    const std::optional<Location> location =
        Location::parse(split.hasMatch() ? request.path.left(split.capturedStart()) : request.path);
    const Answer<Principal> principal = authenticate(request, location);
    if (!principal)
        return refused(principal.error());
    if (!location)
        return refused({404, tr("There is no such document")});

    const DocumentType* type = location->type();
    const bool isCaps = location->auid == CapsAuid;
    Call call{request,
              *principal,
              *location,
              {},
              type ? type->mediaType.toUtf8()
                   : QByteArray(isCaps ? "application/xcap-caps+xml" : "application/vnd.oma.xcap-directory+xml")};
    if (split.hasMatch()) {
        const auto selector = Selector::parse(QUrl::fromPercentEncoding(request.path.mid(split.capturedEnd())),
                                              QUrl::fromPercentEncoding(request.query),
                                              type     ? type->root().ns
                                              : isCaps ? CapsNamespace
                                                       : DirectoryNamespace);
        if (!selector)
            return refused({400, selector.error().message});
        call.selector = *selector;
        call.mediaType = mediaTypeOf(selector->target);
    }

    if (request.method == "GET" || request.method == "HEAD")
        return read(call);
    const bool writable = type && !(call.selector && call.selector->target == Selector::Target::Namespaces);
    if (!writable || (request.method != "PUT" && request.method != "DELETE"))
        return link::HttpResponse{.status = 405, .headers = {{"Allow", writable ? "GET, HEAD, PUT, DELETE" : "GET"}}};

    // The condition is tested and the file is written under one lock, also against other processes.
    const std::lock_guard lock(m_writing);
    Answer<link::HttpResponse> written;
    const Result<> locked = withLock(m_workspace.folder().privateFolder(), "xcap", [&] {
        m_workspace.forget();
        written = write(call);
        m_workspace.forget();
        return Result<>();
    });
    return locked ? written : failed(locked.error());
}

Answer<link::HttpResponse> Server::read(const Call& call)
{
    const Result<WorkspacePtr> workspace = m_workspace.current();
    if (!workspace)
        return failed(workspace.error());
    const Catalogue catalogue(**workspace, call.principal);
    const Location& location = call.location;

    Answer<QByteArray> content = refused({404, tr("There is no such document")});
    if (location.type())
        content = catalogue.find(location).map([](const Served& found) { return asUtf8(found.document->source()); });
    else if (location == Location{CapsAuid, {}, {"index"}})
        content = capabilities();
    else if (location == Location{DirectoryAuid, location.xui, {"directory.xml"}} && !location.xui.isEmpty())
        content = catalogue.list(location.xui).map([&](const auto& listed) {
            return directory(listed,
                             call.request.origin + QString::fromLatin1(call.request.path).section(DirectoryAuid, 0, 0));
        });
    if (!content)
        return refused(content.error());

    const QByteArray tag = entityTag(*content);
    link::HttpResponse response{200, call.mediaType, *content, {{"ETag", tag}, {"Cache-Control", "no-cache"}}};
    if (call.selector) {
        const auto source = xml::Source::parse(*content);
        const std::optional<QString> node = source ? getNode(**source, *call.selector) : std::nullopt;
        if (!node)
            return refused({404, tr("The node selector selects nothing")});
        response.body = node->toUtf8();
    }
    if (const auto status = failedCondition(call.request, tag, true))
        return link::HttpResponse{.status = *status, .headers = response.headers};
    return response;
}

Answer<link::HttpResponse> Server::write(const Call& call)
{
    const Result<WorkspacePtr> workspace = m_workspace.current();
    if (!workspace)
        return failed(workspace.error());
    const Folder& folder = (*workspace)->folder();
    const Catalogue catalogue(**workspace, call.principal);
    const Location& location = call.location;
    const bool puts = call.request.method == "PUT";
    const bool isProfile = location.type()->kind == DocumentType::Kind::Profile;
    const Refusal onlyAliases{403, tr("A user may change only the aliases in their own profile")};

    const Answer<Served> found = catalogue.find(location);
    if (!call.principal.isAdministrator && (!isProfile || !found || (!puts && !call.selector)))
        return refused(onlyAliases);
    if (!found && (found.error().status != 404 || !puts))
        return refused(found.error());
    if (!found && call.selector)
        return refused(Refusal::because(Conflict::NoParent));
    if (found && found->isMade && (!isProfile || (!puts && !call.selector)))
        return refused(Refusal::because(
            Conflict::Constraint, tr("This document is filled from a template. Change the template or the fleet")));
    const DocumentPtr before = found ? found->document : nullptr;
    if (puts && call.request.headers.value("content-type").split(';').front().trimmed().toLower() != call.mediaType)
        return refused({415, tr("The Content-Type must be %1").arg(call.mediaType)});
    if (const auto status =
            failedCondition(call.request, before ? entityTag(asUtf8(before->source())) : QByteArray(), false))
        return refused({*status, tr("The document has changed")});

    // What many devices share is never changed through one user's URI. That user gets a copy of their own.
    const bool isShared = before && !isProfile && location.type()->kind != DocumentType::Kind::Group
                          && !location.xui.isEmpty() && before->file() != location.fileIn(folder);
    if (isShared && !puts && !call.selector)
        return refused(Refusal::because(Conflict::Constraint, tr("Other users get this document too")));
    const QString file = before && !found->isMade && !isShared ? before->file() : location.fileIn(folder);
    if (!puts && !call.selector) {
        const Result<> deleted = store(folder, file, nullptr);
        return deleted ? Answer<link::HttpResponse>(link::HttpResponse()) : failed(deleted.error());
    }
    const auto edit = [&](const QString& body) -> Answer<QString> {
        return !call.selector ? body
               : puts         ? putNode(before->source(), *call.selector, body)
                              : deleteNode(before->source(), *call.selector);
    };
    const Answer<DocumentPtr> after = bodyText(call.request).and_then(edit).and_then([&](const QString& text) {
        return parsedOrRefused(
            Document::parse(call.selector ? xml::encodeXml(text, before->source().encoding()) : text.toUtf8(), file,
                            folder.checkContext()));
    });
    if (!after)
        return refused(after.error());
    if (!call.principal.isAdministrator && !changesOnlyAliases(*before, **after))
        return refused(onlyAliases);
    if (std::optional<Refusal> refusal = checkWrite(**workspace, {location, before, *after, !call.selector})) {
        refusal->message.remove(folder.documentsFolder() + '/');
        return refused(*refusal);
    }

    // The members that the fleet gives a group stay out of its file.
    Result<DocumentPtr> kept = *after;
    Result<DocumentPtr> served = *after;
    if (found && found->group) {
        const Workspace& now = **workspace;
        const auto keyOf = [](const DocumentPtr& group) { return identityKey(Filled(group).value(Role::GroupId)); };
        kept = withTemplates(**after, *found->group, *now.roster().membersOf(found->group, keyOf(found->group)));
        served = kept ? now.filledGroup(*kept, keyOf(*kept)) : kept;
        if (!served)
            return refused(Refusal::because(Conflict::Constraint, served.error().message));
    }

    Result<> stored =
        isProfile ? storeSiblings(catalogue, folder, location, documentKey(before ? before : *after)) : Result<>();
    if (stored)
        stored = store(folder, file, *kept);
    if (!stored)
        return failed(stored.error());
    const bool created = !before || (puts && call.selector && !getNode(before->source(), *call.selector));
    return link::HttpResponse{.status = created ? 201 : 200,
                              .headers = {{"ETag", entityTag(asUtf8((*served)->source()))}}};
}

} // namespace mcx::xcap

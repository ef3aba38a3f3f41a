#include "xcap/Pull.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "workspace/Workspace.h"

#include <QDir>

namespace mcx::xcap {
namespace {

constexpr int MostProfiles = 255;

struct Fetched {
    QUrl url;
    Location location;
    Client::Reply reply;
    DocumentPtr document;
};

/// The half of a pull that talks to the server.
class Fetcher {
public:
    Fetcher(Client& client, Findings& findings, const Monitor& monitor)
        : m_client(client), m_findings(findings), m_monitor(monitor)
    {}

    Result<> fetchAll(const Workspace& workspace, const PullRequest& request, const std::vector<Tracked>& tracked)
    {
        const Fleet& fleet = workspace.fleet();
        QMap<QString, QStringList> uesByUser;
        for (const QString& user : request.users)
            uesByUser[user];
        for (const Device& device : fleet.devices())
            for (const QString& name : {column::User, column::McvideoId, column::McdataId})
                if (const QString user = fleet.cell(device, name);
                    !user.isEmpty() && (request.fleet || request.users.contains(user)))
                    uesByUser[user].append(fleet.cell(device, column::InstanceId));
        m_groups = request.groups;
        m_total = uesByUser.size() + request.documents.size();

        for (const QString& path : request.documents) {
            const auto location = Location::parse(path.toUtf8());
            if (!location || !location->type())
                return failure(
                    code::BadArgument,
                    tr("%1 is not the path of an MCS document, such as AUID/users/XUI/NAME").arg(inQuotes(path)));
            MCX_TRY(const bool found, fetch(*location));
            if (!found)
                return missing(path, Severity::Error);
        }
        for (const auto& [user, ues] : uesByUser.asKeyValueRange())
            MCX_CHECK(fetchUser(user, ues, request.users.contains(user)));
        if (m_total == 0 && m_groups.isEmpty()) {
            if (tracked.empty())
                return failure(
                    code::BadArgument,
                    tr("Nothing was pulled from this server before. Name a user, a group, a document or the fleet"));
            m_total = qint64(tracked.size());
            for (const Tracked& each : tracked) {
                MCX_TRY(const bool found, fetch(*Location::parse(each.url.path(QUrl::FullyEncoded).toLatin1())));
                ++m_done;
                if (found)
                    continue;
                m_findings.push_back(
                    missing(each.url.toString(), Severity::Warning).in(workspace.folder().filePath(each.file)));
                if (request.prefer == Prefer::Workspace)
                    gone.push_back(each.url);
            }
        }
        m_groups.removeDuplicates();
        m_total += m_groups.size();
        for (const QString& group : QStringList(m_groups)) {
            MCX_TRY(const bool found, fetchByPattern(*findType("mcs-group"), {{"group", group}}));
            if (++m_done; !found)
                m_findings.push_back(
                    missing(group, request.groups.contains(group) ? Severity::Error : Severity::Warning));
        }
        return {};
    }

    std::vector<Fetched> fetched;
    std::vector<QUrl> gone; ///< Deleted on the server, and to be published anew.

private:
    static Finding missing(const QString& what, Severity severity)
    {
        return {severity, code::XcapMissing,
                tr("The server has no document for %1, or does not let you read it").arg(what)};
    }

    Result<bool> fetch(const Location& location)
    {
        const QUrl url = m_client.urlOf(location);
        if (m_asked.contains(url))
            return m_asked[url];
        if (m_monitor && !m_monitor(m_done, m_total))
            return cancelled();
        MCX_TRY(const Client::Reply reply, m_client.send("GET", url));
        m_asked[url] = reply.isOk();
        if (reply.status == 404 || reply.status == 403)
            return false;
        if (!reply.isOk())
            return refusalOf(reply, url);
        MCX_TRY(const DocumentPtr document, Document::parse(reply.body, url.toString()));
        if (&document->type() != location.type())
            return failure(code::UnknownRoot,
                           tr("This is a %1, which does not belong under %2").arg(document->type().name, location.auid))
                .in(url.toString());

        // One document often has several names, and every user may have a copy of the same UE document.
        const QString key = documentKey(document);
        if (const QByteArray identity = key.isEmpty() ? reply.body : key.toUtf8(); !m_seen.contains(identity)) {
            m_seen.insert(identity);
            fetched.push_back({url, location, reply, document});
        }
        for (const Field* group : document->fieldsWith(Role::Group))
            if (!group->value.isEmpty() && document->type().kind == DocumentType::Kind::Profile)
                m_groups.append(group->value);
        return true;
    }

    Result<bool> fetchByPattern(const DocumentType& type, QMap<QString, QString> values)
    {
        bool found = false;
        for (const QString& pattern : m_client.settings().pathsOf(type)) {
            const bool counts = pattern.contains(u"{index}");
            // Servers count profiles from 0 or from 1.
            for (int index = 0;
                 index <= (counts ? MostProfiles : 0) && (!found || type.kind == DocumentType::Kind::Profile);
                 ++index) {
                values.insert("index", num(index));
                const auto location = Location::fromPattern(type, pattern, values);
                MCX_TRY(const bool isThere, location ? fetch(*location) : false);
                found = found || isThere;
                if (!isThere && index > 0)
                    break;
            }
        }
        return found;
    }

    /// Only the path of an entry is used, so a directory cannot send us to another host.
    Result<QSet<const DocumentType*>> fetchListed(const QString& user)
    {
        QSet<const DocumentType*> listed;
        MCX_TRY(const Client::Reply reply,
                m_client.send("GET", m_client.urlOf({DirectoryAuid, user, {"directory.xml"}})));
        const auto source = xml::Source::parse(reply.isOk() ? reply.body : QByteArray());
        for (const xml::Element* folder : source ? (*source)->root().children : std::vector<const xml::Element*>())
            for (const xml::Element* entry : folder->children)
                if (const xml::Attribute* uri = entry->attribute(u"uri"))
                    if (const auto location = Location::parse(uri->value.toUtf8()); location && location->type()) {
                        MCX_TRY(const bool found, fetch(*location));
                        if (found)
                            listed.insert(location->type());
                        else
                            m_findings.push_back(missing(location->path(), Severity::Warning));
                    }
        return listed;
    }

    Result<> fetchUser(const QString& user, QStringList ues, bool isNamed)
    {
        MCX_TRY(const auto listed, fetchListed(user));
        if (ues.isEmpty())
            ues.append(QString());
        bool hasProfile = false;
        for (const DocumentType* type : documentTypes())
            for (const QString& ue : ues) {
                MCX_TRY(const bool found,
                        listed.contains(type) ? true : fetchByPattern(*type, {{"user", user}, {"ue", ue}}));
                hasProfile = hasProfile || (found && type->kind == DocumentType::Kind::Profile);
            }
        if (++m_done; !hasProfile)
            m_findings.push_back(missing(user, isNamed ? Severity::Error : Severity::Warning));
        return {};
    }

    Client& m_client;
    Findings& m_findings;
    const Monitor& m_monitor;
    QHash<QUrl, bool> m_asked;
    QSet<QByteArray> m_seen;
    QStringList m_groups;
    qint64 m_done = 0;
    qint64 m_total = 0;
};

struct FileChange {
    QString file;
    std::optional<QByteArray> before;
    QByteArray after;
};

/// All of the files and records, or none.
Result<> commit(const Folder& folder, const std::vector<FileChange>& changes, const std::vector<Tracked>& records,
                const std::vector<QUrl>& gone)
{
    size_t written = 0;
    Result<> done = Database::write(folder.privateFolder(), [&](Database& database) -> Result<> {
        for (const QUrl& url : gone)
            MCX_CHECK(untrack(database, url));
        for (const Tracked& record : records)
            MCX_CHECK(track(database, record));
        for (; written < changes.size(); ++written) {
            MCX_CHECK(makeFolder(QFileInfo(changes[written].file).path()));
            MCX_CHECK(writeFile(changes[written].file, changes[written].after));
        }
        return {};
    });
    for (size_t i = 0; !done && i < written; ++i)
        if (const FileChange& change = changes[i];
            change.before ? !writeFile(change.file, *change.before) : !QFile::remove(change.file))
            done.error().message += ". " + tr("%1 could not be put back").arg(change.file);
    return done;
}

Result<> pullInto(const Folder& folder, const RemoteServer& remote, const PullRequest& request, const Monitor& monitor,
                  Exchange& exchange)
{
    MCX_TRY(const auto client, Client::open(remote));
    MCX_TRY(const std::vector<Tracked> tracked, trackedDocuments(folder, *client));
    MCX_TRY(WorkspacePtr workspace, Workspace::load(folder.path()));
    if (const Finding* error = request.fleet ? firstError(workspace->fleetFindings()) : nullptr)
        return *error;
    Fetcher fetcher(*client, exchange.findings, monitor);
    MCX_CHECK(fetcher.fetchAll(*workspace, request, tracked));

    MCX_TRY(workspace, Workspace::load(folder.path()));
    QHash<QByteArray, QString> fileByIdentity;
    QHash<QString, DocumentPtr> groupsOfFleet; ///< By file: those whose members come from the fleet.
    for (const Workspace::Entry& entry : workspace->entries())
        if (entry.document && entry.role.isEmpty()) {
            const QString key = documentKey(*entry.document);
            if ((*entry.document)->takesMembersFromFleet())
                groupsOfFleet.insert(entry.file, *entry.document);
            else if ((*entry.document)->isTemplate())
                continue;
            fileByIdentity.insert(key.isEmpty() ? asUtf8((*entry.document)->source()) : key.toUtf8(), entry.file);
        }

    std::vector<FileChange> changes;
    std::vector<Tracked> records;
    for (const Fetched& theirs : fetcher.fetched) {
        const QString key = documentKey(theirs.document);
        auto base = std::ranges::find(tracked, theirs.url, &Tracked::url);
        const QString file = base != tracked.end() && QFile::exists(folder.filePath(base->file))
                                 ? folder.filePath(base->file)
                                 : fileByIdentity.value(key.isEmpty() ? theirs.reply.body : key.toUtf8(),
                                                        base != tracked.end() ? folder.filePath(base->file)
                                                                              : theirs.location.fileIn(folder));
        const QString relative = QDir(folder.path()).relativeFilePath(QFileInfo(file).absoluteFilePath());
        if (base == tracked.end())
            base = std::ranges::find(tracked, relative, &Tracked::file);
        const bool isTracked = base != tracked.end();

        std::optional<QByteArray> saved;
        if (QFile::exists(file)) {
            MCX_TRY(saved, readFile(file, limits::XmlFileBytes));
        }
        const DocumentPtr group = groupsOfFleet.value(file);
        const QString id = identityKey(Filled(theirs.document).value(Role::GroupId));
        MCX_TRY(const DocumentPtr filled, group ? workspace->filledGroup(group, id) : nullptr);
        const auto source = xml::Source::parse(filled ? filled->source().bytes() : saved.value_or(QByteArray()));
        const QByteArray ours = source ? asUtf8(**source) : saved.value_or(QByteArray());
        const QByteArray content = asUtf8(theirs.document->source());
        const bool theyChanged = !isTracked || !(base->matches(theirs.reply) || base->content == content);
        const bool weChanged = isTracked ? ours != base->content : saved.has_value();
        const bool takes =
            ours != content && (weChanged ? request.prefer == Prefer::Server && (theyChanged || !saved) : theyChanged);
        if (weChanged && theyChanged && ours != content && request.prefer == Prefer::Neither)
            exchange.findings.push_back(changedOnBothSides(file, ours, content));
        if (takes && group) {
            const Result<DocumentPtr> kept =
                withTemplates(*theirs.document, *group, *workspace->roster().membersOf(group, id));
            if (!kept)
                return failure(code::ChangedOnBothSides, kept.error().message).in(file);
            changes.push_back({file, saved, (*kept)->source().bytes()});
        } else if (takes) {
            changes.push_back({file, saved, theirs.reply.body});
        }
        if (theyChanged || takes)
            records.push_back({isTracked ? base->url : theirs.url, relative, theirs.reply.tag, content});
        exchange.items.push_back({!takes  ? Exchange::Kind::Unchanged
                                  : saved ? Exchange::Kind::Replaced
                                          : Exchange::Kind::Created,
                                  file, theirs.url});
    }
    return firstError(exchange.findings) ? Result<>() : commit(folder, changes, records, fetcher.gone);
}

} // namespace

Exchange pull(const Folder& folder, const RemoteServer& remote, const PullRequest& request, const Monitor& monitor)
{
    Exchange exchange;
    if (const Result<> pulled = pullInto(folder, remote, request, monitor, exchange); !pulled)
        exchange.findings.push_back(pulled.error());
    if (firstError(exchange.findings))
        exchange.items.clear();
    return exchange;
}

} // namespace mcx::xcap

#include "xcap/Fetching.h"

namespace mcx::xcap {
namespace {

constexpr int MostProfiles = 255;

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
    std::vector<QUrl> gone;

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

        // One document often has several names. Each UE's copy of one is kept, since it may come to differ.
        const QString key = documentKey(document);
        if (const QByteArray identity =
                key.isEmpty() ? (location.hasUsualName() ? QByteArray() : location.path()) + reply.body : key.toUtf8();
            !m_seen.contains(identity)) {
            m_seen.insert(identity);
            fetched.push_back({url, location, reply, document});
        }
        for (const Field* group : document->fieldsWith(Role::Group))
            if (!group->value.isEmpty() && document->type().kind == DocumentType::Kind::Profile)
                m_groups.append(group->value);
        return true;
    }

    /// Servers answer a URI that is not theirs in all manner of ways, and the next guess may be right.
    Result<bool> guess(const Location& location)
    {
        Result<bool> found = fetch(location);
        const Code why = found ? Code() : found.error().code;
        if (found || why == code::Cancelled || why == code::Link || why == code::Authentication)
            return found;
        m_asked[m_client.urlOf(location)] = false;
        m_findings.push_back(
            warning(why, tr("Passed over: %1").arg(found.error().message)).in(found.error().file, found.error().line));
        return false;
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
                MCX_TRY(const bool isThere, location ? guess(*location) : false);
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

} // namespace

Result<Haul> fetchAll(Client& client, const Workspace& workspace, const PullRequest& request,
                      const std::vector<Tracked>& tracked, Findings& findings, const Monitor& monitor)
{
    Fetcher fetcher(client, findings, monitor);
    MCX_CHECK(fetcher.fetchAll(workspace, request, tracked));
    return Haul{std::move(fetcher.fetched), std::move(fetcher.gone)};
}

} // namespace mcx::xcap

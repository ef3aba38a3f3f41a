#include "xcap/Pull.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "xcap/Copies.h"
#include "xcap/Fetching.h"
#include "xcap/WorkspaceIndex.h"

#include <QFileInfo>

namespace mcx::xcap {
namespace {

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

/// What the workspace fills in for the user or group that a fetched document is of, if anything.
std::optional<Copy> copyFor(const WorkspaceIndex& index, const Client& client, const Fetched& theirs)
{
    const QString key = documentKey(theirs.document);
    const QString group = identityKey(Filled(theirs.document).value(Role::GroupId));
    const Device* named = index.deviceNamed(theirs.location.name.back());
    const auto devices = named             ? std::vector{named}
                         : group.isEmpty() ? index.devicesOf({theirs.location.xui})
                                           : index.workspace().roster().devicesIn(group);
    for (const Copy& copy :
         devices.empty() ? std::vector<Copy>() : copiesFor(index.workspace(), *devices.front(), client.settings()))
        if (copy.location.type() == theirs.location.type() && copy.key == key)
            return copy;
    return {};
}

/// Takes out of the haul what stays with its template, which one user's document never overwrites.
void settleCopies(const WorkspaceIndex& index, const Client& client, Prefer prefer, std::vector<Tracked>& tracked,
                  Haul& haul, std::vector<Tracked>& records, Exchange& exchange)
{
    const auto isOfCopy = [&](const Tracked& each) {
        const QString file = index.folder().filePath(each.file);
        const DocumentPtr pattern = index.documentIn(file);
        return pattern && needsCopies(*pattern, pattern->type().sharesMo() ? QString() : index.folder().roleOf(file));
    };
    // A profile of a user's own replaces all their templates of that type, so they leave together.
    const auto setOf = [](const Fetched& each) {
        return each.document->type().kind == DocumentType::Kind::Profile
                   ? documentKey(each.document).section(' ', 0, -2)
                   : each.url.toString();
    };
    QSet<QString> leaving;
    std::vector<std::pair<const Fetched*, Tracked>> staying;
    for (const Fetched& theirs : haul.fetched) {
        const std::optional<Copy> ours = copyFor(index, client, theirs);
        if (!ours)
            continue;
        const QUrl usual = client.urlOf(ours->location);
        const auto base = std::ranges::find_if(
            tracked, [&](const Tracked& each) { return each.url == theirs.url || each.url == usual; });
        if (base != tracked.end() && !isOfCopy(*base))
            continue;
        const QByteArray content = asUtf8(theirs.document->source());
        const bool isTheirs = ours->content != content && (base == tracked.end() || base->content != content);
        if (isTheirs && (prefer == Prefer::Server || (prefer == Prefer::Neither && base == tracked.end())))
            leaving.insert(setOf(theirs));
        else if (isTheirs && prefer == Prefer::Neither)
            exchange.findings.push_back(changedOnBothSides(ours->file, ours->content.value_or(base->content), content));
        staying.push_back({&theirs,
                           {base == tracked.end() ? theirs.url : base->url, relativeTo(index.folder(), ours->file),
                            theirs.reply.tag, content}});
    }
    QSet<QUrl> settled;
    for (const auto& [theirs, record] : staying)
        if (leaving.contains(setOf(*theirs))) {
            haul.gone.push_back(record.url);
        } else {
            settled.insert(theirs->url);
            records.push_back(record);
            exchange.items.push_back({Exchange::Kind::Unchanged, index.folder().filePath(record.file), theirs->url});
        }
    std::erase_if(haul.fetched, [&](const Fetched& each) { return settled.contains(each.url); });
    std::erase_if(tracked, isOfCopy);
}

/// A master names its UEs or has the default name, and a copy does neither (TS 24.484 clause 8.2.1).
bool isOneUesCopy(const Fetched& fetched)
{
    const Location& location = fetched.location;
    return location.type()->kind == DocumentType::Kind::Ue && !location.xui.isEmpty() && !location.hasUsualName()
           && location.name.back() != location.type()->xcapMaster && !fetched.document->first(Role::UeId);
}

Result<> pullInto(const Folder& folder, const RemoteServer& remote, const PullRequest& request, const Monitor& monitor,
                  Exchange& exchange)
{
    MCX_TRY(const auto client, Client::open(remote));
    MCX_TRY(std::vector<Tracked> tracked, trackedDocuments(folder, *client));
    MCX_TRY(WorkspacePtr workspace, Workspace::load(folder.path()));
    if (const Finding* error = request.fleet ? firstError(workspace->fleetFindings()) : nullptr)
        return *error;
    MCX_TRY(Haul haul, fetchAll(*client, *workspace, request, tracked, exchange.findings, monitor));

    MCX_TRY(workspace, Workspace::load(folder.path()));
    QHash<QByteArray, QString> fileByIdentity;
    QHash<QString, DocumentPtr> groupsOfFleet; ///< By file: those whose members come from the fleet.
    for (const Workspace::Entry& entry : workspace->entries())
        if (entry.document && entry.role.isEmpty()) {
            const QString key = documentKey(*entry.document);
            if ((*entry.document)->takesMembersFromFleet())
                groupsOfFleet.insert(entry.file, *entry.document);
            else if (const auto place = Location::ofFile(folder, entry.file);
                     (*entry.document)->isTemplate()
                     || (key.isEmpty() && place && place->type() && !place->xui.isEmpty() && !place->hasUsualName()
                         && place->name.back() != place->type()->xcapMaster))
                continue;
            fileByIdentity.insert(key.isEmpty() ? asUtf8((*entry.document)->source()) : key.toUtf8(), entry.file);
        }

    std::vector<FileChange> changes;
    std::vector<Tracked> records;
    settleCopies(WorkspaceIndex(workspace), *client, request.prefer, tracked, haul, records, exchange);
    for (const Fetched& theirs : haul.fetched) {
        const QString key = documentKey(theirs.document);
        auto base = std::ranges::find(tracked, theirs.url, &Tracked::url);
        QString file = base != tracked.end() && QFile::exists(folder.filePath(base->file))
                           ? folder.filePath(base->file)
                           : fileByIdentity.value(key.isEmpty() ? theirs.reply.body : key.toUtf8(),
                                                  base != tracked.end() ? folder.filePath(base->file)
                                                                        : theirs.location.fileIn(folder));
        // The copy was like a document that other UEs may get too, and no longer is.
        const bool parts = base != tracked.end() && isOneUesCopy(theirs) && !Location::ofFile(folder, file)
                           && base->content != asUtf8(theirs.document->source());
        if (parts)
            file = theirs.location.fileIn(folder);
        const QString relative = relativeTo(folder, file);
        if (base == tracked.end() || parts)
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
    return firstError(exchange.findings) ? Result<>() : commit(folder, changes, records, haul.gone);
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

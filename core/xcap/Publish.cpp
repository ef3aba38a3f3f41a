#include "xcap/Publish.h"

#include "documents/CrossChecks.h"
#include "documents/Values.h"
#include "readiness/Validation.h"

#include <QDir>
#include <QThread>

namespace mcx::xcap {
namespace {

struct Outgoing {
    QUrl url;
    QString file;
    DocumentPtr document; ///< Null to delete.
    std::optional<Tracked> base;
};

std::optional<Location> usualLocation(const Workspace& workspace, const Settings& settings, const DocumentPtr& document)
{
    if (auto stored = Location::ofFile(workspace.folder(), document->file()))
        return stored;
    const DocumentType& type = document->type();
    const Filled values(document);
    const xml::Attribute* xui = document->source().root().attribute(u"XUI-URI");
    const QString user = xui ? xui->value.trimmed() : values.value(Role::OwnId);
    // Several profiles of one user need the names that have a number.
    const bool needsNumber =
        type.kind == DocumentType::Kind::Profile && workspace.named(type, identityKey(user)).size() > 1;
    for (const QString& pattern : settings.pathsOf(type))
        if (auto location = Location::fromPattern(type, pattern,
                                                  {{"user", user},
                                                   {"group", values.value(Role::GroupId)},
                                                   {"ue", values.value(Role::InstanceId)},
                                                   {"index", profileNumber(values, 1)}});
            location && (!needsNumber || pattern.contains(u"{index}")))
            return location;
    return {};
}

class Publisher {
public:
    Publisher(const Folder& folder, Client& client, Exchange& exchange)
        : m_folder(folder), m_client(client), m_exchange(exchange)
    {}

    Result<std::vector<Outgoing>> plan(const QStringList& files)
    {
        MCX_TRY(const WorkspacePtr workspace, Workspace::load(m_folder.path()));
        MCX_TRY(std::vector<Tracked> tracked, trackedDocuments(m_folder, m_client));
        QSet<QString> named;
        for (const QString& file : files)
            named.insert(relative(file));
        QSet<QString> unmatched = named;

        std::vector<Outgoing> outgoing;
        for (const Workspace::Entry& entry : workspace->entries()) {
            if (!named.isEmpty() && !unmatched.remove(relative(entry.file)))
                continue;
            MCX_TRY(const DocumentPtr stored, Result(entry.document));
            const QString group = identityKey(Filled(stored).value(Role::GroupId));
            MCX_TRY(const DocumentPtr document, workspace->filledGroup(stored, group));
            if (document != stored)
                append(m_exchange.findings, workspace->roster().membersOf(stored, group)->findings);
            auto base = std::ranges::find(tracked, relative(entry.file), &Tracked::file);
            const auto location = document->isTemplate() || !entry.role.isEmpty()
                                      ? std::nullopt
                                      : usualLocation(*workspace, m_client.settings(), document);
            // A file that was renamed or moved is still the same document.
            if (base == tracked.end())
                base = std::ranges::find_if(tracked, [&](const Tracked& each) {
                    if (QFile::exists(m_folder.filePath(each.file)))
                        return false;
                    const auto old = Document::parse(each.content, {});
                    return (location && each.url == m_client.urlOf(*location))
                           || (old && !documentKey(*old).isEmpty() && documentKey(*old) == documentKey(document))
                           || each.content == asUtf8(document->source());
                });
            if (document->isTemplate() || (base == tracked.end() && !location)) {
                m_exchange.findings.push_back(Finding{named.isEmpty() ? Severity::Warning : Severity::Error,
                                                      code::Skipped,
                                                      tr("Not published: a server has no place for a template, a "
                                                         "role's document, or one with no XUI-URI")}
                                                  .in(entry.file));
                if (base != tracked.end())
                    tracked.erase(base);
                continue;
            }
            const Outgoing next = base == tracked.end() ? Outgoing{m_client.urlOf(*location), entry.file, document, {}}
                                                        : Outgoing{base->url, entry.file, document, *base};
            if (base != tracked.end())
                tracked.erase(base);
            if (const auto rival = std::ranges::find(outgoing, next.url, &Outgoing::url); rival != outgoing.end())
                return failure(code::Tie,
                               tr("This document and %1 would have the same place on the server").arg(rival->file))
                    .in(entry.file);
            outgoing.push_back(next);
            for (const Finding& finding : next.base&& next.base->content == asUtf8(document->source())
                                              ? Findings()
                                              : checkDocument(document, *Model::standard()))
                if (finding.severity == Severity::Error)
                    m_exchange.findings.push_back(finding);
        }
        for (const Tracked& each : tracked)
            if (!QFile::exists(m_folder.filePath(each.file)) && (named.isEmpty() || unmatched.remove(each.file)))
                outgoing.push_back({each.url, m_folder.filePath(each.file), nullptr, each});
        if (!unmatched.isEmpty())
            return failure(code::CannotRead, tr("This is not a document of the workspace"))
                .in(m_folder.filePath(*unmatched.begin()));
        // A server checks that the default profile of a UE document exists, so those go last.
        std::ranges::stable_partition(outgoing, [](const Outgoing& each) {
            return each.document && each.document->type().kind != DocumentType::Kind::Ue;
        });
        return outgoing;
    }

    /// A failure ends the whole run. What concerns only this document becomes a finding.
    Result<> send(const Outgoing& each, bool dryRun)
    {
        const QByteArray ours = each.document ? asUtf8(each.document->source()) : QByteArray();
        if (each.document && each.base && each.base->content == ours)
            return finish(each, Exchange::Kind::Unchanged, each.base->tag, dryRun);
        MCX_TRY(const Client::Reply theirs, current(each.url));
        if (!theirs.isOk() && theirs.status != 404)
            return report(refusalOf(theirs, each.url), each);
        const QByteArray content = theirs.isOk() ? theirs.body : QByteArray();
        if (content == ours)
            return finish(each, Exchange::Kind::Unchanged, theirs.tag, dryRun);
        if (each.base ? !each.base->matches(theirs) : theirs.isOk())
            return report(changedOnBothSides(each.file, ours, content), each);
        if (theirs.isOk() && (theirs.tag.isEmpty() || theirs.tag.startsWith("W/")))
            return report(failure(code::XcapRefused,
                                  tr("The server gives no strong ETag, so a change there could be overwritten")),
                          each);

        const auto kind = !each.document  ? Exchange::Kind::Deleted
                          : theirs.isOk() ? Exchange::Kind::Replaced
                                          : Exchange::Kind::Created;
        if (dryRun)
            return finish(each, kind, {}, dryRun);
        Client::Headers headers{{theirs.isOk() ? "If-Match" : "If-None-Match", theirs.isOk() ? theirs.tag : "*"}};
        if (each.document)
            headers.insert("Content-Type", each.document->type().mediaType.toUtf8());
        MCX_TRY(const Client::Reply answer, m_client.send(each.document ? "PUT" : "DELETE", each.url, headers, ours));
        if (!answer.isOk() && answer.status != 412)
            return report(refusalOf(answer, each.url), each);

        MCX_TRY(const Client::Reply back, m_client.send("GET", each.url));
        const QByteArray stored = back.isOk() ? back.body : QByteArray();
        if (answer.status == 412)
            return report(changedOnBothSides(each.file, ours, stored), each);
        // Once a profile is deleted, its name may lead to another of the user's.
        if (const QStringList wrong =
                each.document || stored == content ? valueDifferences(ours, stored) : QStringList();
            !wrong.isEmpty())
            return report(
                failure(code::ReadBack, tr("Read back, the server holds something else: %1").arg(wrong.front())), each);
        return finish(each, kind, back.tag, dryRun);
    }

private:
    QString relative(const QString& file) const
    {
        return QDir(m_folder.path()).relativeFilePath(QFileInfo(file).absoluteFilePath());
    }

    /// A server that keeps files gives a weak tag for a second after each change, and If-Match needs a strong one.
    Result<Client::Reply> current(const QUrl& url)
    {
        constexpr int tries = 8;
        constexpr unsigned long pauseMs = 300;
        Result<Client::Reply> reply = m_client.send("GET", url);
        for (int i = 1; i < tries && reply && reply->tag.startsWith("W/"); ++i) {
            QThread::msleep(pauseMs);
            reply = m_client.send("GET", url);
        }
        return reply;
    }

    Result<> report(const Finding& finding, const Outgoing& each)
    {
        m_exchange.findings.push_back(finding.in(each.file));
        return {};
    }

    Result<> finish(const Outgoing& each, Exchange::Kind kind, const QByteArray& tag, bool dryRun)
    {
        m_exchange.items.push_back({kind, each.file, each.url});
        const Tracked now{each.url, relative(each.file), tag,
                          each.document ? asUtf8(each.document->source()) : QByteArray()};
        if (dryRun || (each.base && each.base->file == now.file && each.base->content == now.content))
            return {};
        return Database::write(m_folder.privateFolder(), [&](Database& database) {
            return each.document ? track(database, now) : untrack(database, each.url);
        });
    }

    const Folder& m_folder;
    Client& m_client;
    Exchange& m_exchange;
};

} // namespace

Exchange publish(const Folder& folder, const RemoteServer& remote, const PublishRequest& request,
                 const Monitor& monitor)
{
    Exchange exchange;
    const Result<> published = [&]() -> Result<> {
        MCX_TRY(const auto client, Client::open(remote));
        Publisher publisher(folder, *client, exchange);
        MCX_TRY(const std::vector<Outgoing> outgoing, publisher.plan(request.files));
        if (firstError(exchange.findings))
            return {};
        for (size_t i = 0; i < outgoing.size(); ++i) {
            if (monitor && !monitor(qint64(i), qint64(outgoing.size())))
                return cancelled();
            MCX_CHECK(publisher.send(outgoing[i], request.dryRun));
        }
        return {};
    }();
    if (!published)
        exchange.findings.push_back(published.error());
    return exchange;
}

} // namespace mcx::xcap

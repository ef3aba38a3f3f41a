#include "xcap/Publish.h"

#include "base/Crypto.h"
#include "xcap/PublishPlan.h"

#include <QThread>

namespace mcx::xcap {
namespace {

class Publisher {
public:
    Publisher(const Folder& folder, Client& client, Exchange& exchange)
        : m_folder(folder), m_client(client), m_exchange(exchange)
    {}

    /// A failure ends the whole run. What concerns only this document becomes a finding.
    Result<> send(const Outgoing& each, bool dryRun)
    {
        const QByteArray& ours = each.content;
        if (each.type && each.type->kind == DocumentType::Kind::Ue)
            m_ownUeDocuments.insert(sha256(ours));
        if (each.type && each.base && each.base->content == ours)
            return finish(each, Exchange::Kind::Unchanged, each.base->tag, dryRun);
        MCX_TRY(const Client::Reply theirs, current(each.url));
        if (!theirs.isOk() && theirs.status != 404)
            return report(refusalOf(theirs, each.url), each);
        const QByteArray content = theirs.isOk() ? theirs.body : QByteArray();
        if (content == ours)
            return finish(each, Exchange::Kind::Unchanged, theirs.tag, dryRun);
        // For a UE that has no document yet, a server may give another of ours.
        if (each.base ? !each.base->matches(theirs) : theirs.isOk() && !m_ownUeDocuments.contains(sha256(content)))
            return report(changedOnBothSides(each.file, ours, content), each);
        if (theirs.isOk() && (theirs.tag.isEmpty() || theirs.tag.startsWith("W/")))
            return report(failure(code::XcapRefused,
                                  tr("The server gives no strong ETag, so a change there could be overwritten")),
                          each);

        const auto kind = !each.type      ? Exchange::Kind::Deleted
                          : theirs.isOk() ? Exchange::Kind::Replaced
                                          : Exchange::Kind::Created;
        if (dryRun)
            return finish(each, kind, {}, dryRun);
        Client::Headers headers{{theirs.isOk() ? "If-Match" : "If-None-Match", theirs.isOk() ? theirs.tag : "*"}};
        if (each.type)
            headers.insert("Content-Type", each.type->mediaType.toUtf8());
        MCX_TRY(const Client::Reply answer, m_client.send(each.type ? "PUT" : "DELETE", each.url, headers, ours));
        if (!answer.isOk() && answer.status != 412)
            return report(refusalOf(answer, each.url), each);

        MCX_TRY(const Client::Reply back, m_client.send("GET", each.url));
        const QByteArray stored = back.isOk() ? back.body : QByteArray();
        if (answer.status == 412)
            return report(changedOnBothSides(each.file, ours, stored), each);
        // Once a profile is deleted, its name may lead to another of the user's.
        if (const QStringList wrong = each.type || stored == content ? valueDifferences(ours, stored) : QStringList();
            !wrong.isEmpty())
            return report(
                failure(code::ReadBack, tr("Read back, the server holds something else: %1").arg(wrong.front())), each);
        return finish(each, kind, back.tag, dryRun);
    }

private:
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
        const Tracked now{each.url, relativeTo(m_folder, each.file), tag, each.content};
        if (dryRun || (each.base && each.base->file == now.file && each.base->content == now.content))
            return {};
        return Database::write(m_folder.privateFolder(), [&](Database& database) {
            return each.type ? track(database, now) : untrack(database, each.url);
        });
    }

    const Folder& m_folder;
    Client& m_client;
    Exchange& m_exchange;
    QSet<QByteArray> m_ownUeDocuments; ///< Their hashes.
};

} // namespace

Exchange publish(const Folder& folder, const RemoteServer& remote, const PublishRequest& request,
                 const Monitor& monitor)
{
    Exchange exchange;
    const Result<> published = [&]() -> Result<> {
        MCX_TRY(const auto client, Client::open(remote));
        Publisher publisher(folder, *client, exchange);
        MCX_TRY(const std::vector<Outgoing> outgoing,
                planPublishing(folder, *client, request.files, exchange.findings));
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

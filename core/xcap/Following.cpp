#include "xcap/Following.h"

#include "sip/Subscriber.h"
#include "xcap/DiffEvent.h"

#include <QDeadlineTimer>

namespace mcx::xcap {
namespace {

using News = sip::Subscriber::News;
constexpr std::chrono::seconds BeforeRetrying{5};
constexpr std::chrono::seconds LongestWait{3600};

Result<sip::Subscriber::Options> subscriberOptions(const RemoteServer& remote, const Client& client,
                                                   const PullRequest& request, const QString& proxy)
{
    if (remote.token.isEmpty())
        return failure(code::BadArgument, tr("A subscription needs a bearer token"));
    QByteArray authorities;
    for (const QSslCertificate& each : client.authorities())
        authorities += each.toPem();
    return sip::Subscriber::Options{remote.settings.sip.notifier,
                                    proxy,
                                    request.users.value(0),
                                    DiffEvent,
                                    DiffType,
                                    "urn:urn-7:3gpp-service.ims.icsi.mcptt",
                                    authorities,
                                    !remote.settings.authorityFile.isEmpty(),
                                    remote.allowPlainHttp};
}

class Follower {
public:
    Follower(const Folder& folder, const RemoteServer& remote, const PullRequest& request, const Following& following,
             const Client& client, sip::Subscriber& subscriber)
        : m_folder(folder),
          m_remote(remote),
          m_request(request),
          m_following(following),
          m_client(client),
          m_subscriber(subscriber)
    {}

    Result<> run()
    {
        Exchange first = pull(m_folder, m_remote, m_request);
        if (const Finding* error = firstError(first.findings))
            return *error;
        m_following.onPulled(first);
        MCX_CHECK(subscribeToPulled());
        while (m_following.goesOn()) {
            for (const News& news : m_subscriber.wait(std::chrono::milliseconds(100)))
                MCX_CHECK(take(news));
            if (m_resubscribing.hasExpired())
                subscribe();
            if (!m_changed.isEmpty() && m_pulling.hasExpired())
                MCX_CHECK(pullChanged());
        }
        return {};
    }

private:
    void warn(Code code, const QString& message) const { m_following.onPulled({{}, {warning(code, message)}}); }

    void subscribe()
    {
        m_resubscribing = QDeadlineTimer::Forever;
        m_subscriber.subscribe(Interest{m_uris, m_remote.token}.parts());
    }

    /// A changed profile may have brought another group.
    Result<> subscribeToPulled()
    {
        MCX_TRY(const std::vector<Tracked> tracked, trackedDocuments(m_folder, m_client));
        QStringList uris;
        for (const Tracked& each : tracked) {
            const QString path = Location::parse(each.url.path(QUrl::FullyEncoded).toLatin1())->path();
            uris.append(path);
            if (!m_tags.contains(path))
                m_tags.insert(path, QString::fromLatin1(each.tag).remove("W/").remove('"'));
        }
        for (const QString& user : m_request.users)
            for (const DocumentType* type : documentTypes())
                if (type->kind == DocumentType::Kind::Profile)
                    uris.append(Location{type->auid, user}.path() + '/');
        if (std::exchange(m_uris, uris) != uris)
            subscribe();
        return {};
    }

    Result<> take(const News& news)
    {
        const QString& notifier = m_remote.settings.sip.notifier;
        switch (news.kind) {
        case News::Kind::Accepted:
            m_isLost = false;
            m_following.onSubscribed(m_uris.size());
            break;
        case News::Kind::Refused:
            return failure(code::XcapRefused, tr("%1 refuses the subscription: %2").arg(notifier, news.why));
        case News::Kind::Lost: takeLoss(news); break;
        case News::Kind::Notified: takeDiff(news.body); break;
        }
        return {};
    }

    void takeLoss(const News& news)
    {
        const std::chrono::seconds wait = std::clamp(news.retryAfter, BeforeRetrying, LongestWait);
        m_resubscribing.setRemainingTime(wait);
        if (std::exchange(m_isLost, true))
            return;
        warn(code::Link, tr("There is no subscription at %1 (%2). Changes are missed until it answers again")
                             .arg(m_remote.settings.sip.notifier, news.why));
        m_following.onLost(news.why, wait);
    }

    /// Only the path of a URI is used, so a notification cannot send us to another host.
    void takeDiff(const QByteArray& body)
    {
        const Result<QMap<QString, QString>> tags = readDiff(body);
        if (!tags)
            return warn(tags.error().code, tags.error().toText());
        for (const auto& [uri, tag] : tags->asKeyValueRange()) {
            const std::optional<Location> location = Location::parse(uri.toUtf8());
            const QString path = location && location->type() ? location->path() : QString();
            if (path.isEmpty() || std::exchange(m_tags[path], tag) == tag)
                continue;
            m_changed.removeAll(path);
            if (tag.isEmpty())
                warn(code::XcapMissing, tr("The server has no document for %1, or does not let you read it").arg(path));
            else
                m_changed.append(path);
        }
    }

    /// Each by itself, so that a conflict in one holds no other back.
    Result<> pullChanged()
    {
        for (; !m_changed.isEmpty() && m_following.goesOn(); m_changed.removeFirst()) {
            const Exchange pulled =
                pull(m_folder, m_remote, {.documents = {m_changed.front()}, .prefer = m_request.prefer});
            m_following.onPulled(pulled);
            const Finding* error = firstError(pulled.findings);
            if (error && error->code == code::Authentication)
                return *error;
            if (error && error->code == code::Link) {
                m_pulling.setRemainingTime(BeforeRetrying);
                break;
            }
        }
        return subscribeToPulled();
    }

    const Folder& m_folder;
    const RemoteServer& m_remote;
    const PullRequest& m_request;
    const Following& m_following;
    const Client& m_client;
    sip::Subscriber& m_subscriber;
    QStringList m_uris;
    QHash<QString, QString> m_tags; ///< By path, as last heard.
    QStringList m_changed;
    QDeadlineTimer m_resubscribing{QDeadlineTimer::Forever};
    QDeadlineTimer m_pulling;
    bool m_isLost = false;
};

} // namespace

Result<> follow(const Folder& folder, const RemoteServer& remote, const PullRequest& request,
                const Following& following)
{
    MCX_TRY(const auto client, Client::open(remote));
    MCX_TRY(sip::Subscriber::Options options, subscriberOptions(remote, *client, request, following.proxy));
    MCX_TRY(const auto subscriber, sip::Subscriber::open(std::move(options)));
    return Follower(folder, remote, request, following, *client, *subscriber).run();
}

} // namespace mcx::xcap

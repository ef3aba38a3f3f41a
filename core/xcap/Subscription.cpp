#include "xcap/Subscription.h"

#include "documents/Identity.h"
#include "xcap/Call.h"
#include "xcap/Collection.h"
#include "xcap/DiffEvent.h"
#include "xcap/Nodes.h"

#include <QUrl>

namespace mcx::xcap {
namespace {

using sip::Rejection;

/// The application usage that a direct subscription names (TS 24.484 clause 6.3.13.2.2).
QString auidIn(const QString& uri)
{
    static const QRegularExpression parameter(R"([;?&]auid=([^;&?]+))", QRegularExpression::CaseInsensitiveOption);
    return QUrl::fromPercentEncoding(parameter.match(uri).captured(1).toUtf8()).remove('"');
}

/// What one subscriber sees of their list now.
class Survey {
public:
    Survey(const WorkspaceIndex& index, const Principal& principal, const Resources& told)
        : m_catalogue(index, principal), m_told(told)
    {}

    void add(const QString& uri)
    {
        const QByteArray whole = uri.trimmed().toUtf8();
        const qsizetype mark = whole.indexOf('?');
        const SplitPath path(mark < 0 ? whole : whole.left(mark));
        const QString auid = path.selector ? QString() : auidIn(uri);
        if (const auto collection =
                path.selector ? std::nullopt : Collection::parse(auid.isEmpty() ? path.document : auid.toUtf8()))
            return addAll(*collection);
        const std::optional<Location> location = Location::parse(path.document);
        const Answer<Selector> selector =
            location && path.selector
                ? selectorAt(*location, *path.selector, mark < 0 ? QByteArray() : whole.mid(mark + 1))
                : Selector();
        // What is not there may come yet, and is no error (RFC 5875 clause 4.7).
        if (!location || !location->type() || !selector || selector->target == Selector::Target::Namespaces)
            isAnyAllowed = true;
        else
            addOne(uri, *location, path.selector ? &*selector : nullptr);
    }

    Resources found;
    bool isAnyAllowed = false;

private:
    void addAll(const Collection& collection)
    {
        const Answer<void> tree =
            collection.xui.value_or(QString()).isEmpty() ? Answer<void>() : m_catalogue.checkTree(*collection.xui);
        const std::vector<Location> locations = collection.locations(m_catalogue, limits::SubscribedResources);
        isAnyAllowed = isAnyAllowed || (locations.empty() && (tree || tree.error().status != 403));
        for (const Location& location : locations)
            addOne(QString::fromLatin1(location.path()), location, nullptr);
        // A document whose file is broken has not gone.
        for (const auto& [uri, resource] : m_told.asKeyValueRange())
            if (const auto location = Location::parse(uri.toUtf8()); resource.kind == Resource::Kind::Document
                                                                     && !found.contains(uri) && location
                                                                     && location->auid == collection.auid)
                if (const Answer<Served> served = m_catalogue.find(*location); !served && served.error().status == 503)
                    found.insert(uri, resource);
    }

    void addOne(const QString& uri, const Location& location, const Selector* selector)
    {
        const Answer<Served> served = m_catalogue.find(location);
        isAnyAllowed = isAnyAllowed || served || served.error().status != 403;
        if (!served && served.error().status == 503 && m_told.contains(uri))
            found.insert(uri, m_told[uri]);
        if (!served)
            return;
        const xml::Source& source = served->document->source();
        if (!selector) {
            found.insert(uri, {Resource::Kind::Document,
                               QString::fromLatin1(m_catalogue.index().tagOf(served->document)).remove('"')});
            return;
        }
        const xml::Element* element = selectorFor(*selector, *served->document).element(source);
        if (element && selector->target == Selector::Target::Element)
            found.insert(uri, {Resource::Kind::Element, withOwnNamespaces(source, *element)});
        else if (const xml::Attribute* attribute = element ? findAttribute(*element, selector->attribute) : nullptr)
            found.insert(uri, {Resource::Kind::Attribute, attribute->value});
    }

    const Catalogue m_catalogue;
    const Resources& m_told;
};

struct Source {
    LiveIndex& index;
    const Authentication& authentication;
    const Settings& settings;
    std::function<QString(const QString&)> rootFor;
    IndexPtr latest{};
};

class Subscription : public sip::Watch {
public:
    explicit Subscription(std::shared_ptr<Source> source) : m_source(std::move(source)) {}

    std::optional<Rejection> take(const sip::Subscribe& request) override
    {
        const Result<Interest> interest = Interest::read(request.parts);
        if (!interest)
            return Rejection{400, interest.error().toText()};
        if (interest->isProtected)
            return Rejection{403, "140 unable to decrypt XML content. "
                                      + tr("Bodies that are protected with a CSK are not supported")};
        const bool isFirst = m_root.isEmpty();
        if (isFirst && !isOurs(request.uri))
            return Rejection{404, tr("This is not the identity of our subscription proxy")};
        const Login login = loginOf(request, *interest).value_or(m_login);
        const Answer<Principal> principal = principalOf(login);
        if (!principal)
            return Rejection{403, principal.error().message};

        QStringList uris = interest->uris.value_or(m_uris);
        if (isFirst && uris.isEmpty() && !auidIn(request.uri).isEmpty())
            uris = {auidIn(request.uri) + '/'};
        if (uris.isEmpty())
            return Rejection{400, tr("Name documents in a resource list, or give the Request-URI an auid parameter")};
        const Result<IndexPtr> index = m_source->index.current();
        if (!index)
            return Rejection{503, tr("The workspace cannot be read")};
        const Survey survey = surveyOf(**index, *principal, uris);
        if (std::max(uris.size(), survey.found.size()) > limits::SubscribedResources)
            return Rejection{413, tr("More than the limit of %1 documents and nodes").arg(limits::SubscribedResources)};
        if (!survey.isAnyAllowed)
            return Rejection{403, tr("None of these documents is yours to read")};

        m_login = login;
        m_uris = uris;
        m_caller = principal->readsEveryUser() ? QString() : identityKey(principal->identities.front());
        m_root = m_source->rootFor(request.calledHost);
        return {};
    }

    QString caller() const override { return m_caller; }

    Update next(bool isWhole) override
    {
        const Answer<Principal> principal = principalOf(m_login);
        if (!principal)
            return {.isRevoked = true};
        // Not an older state than the subscriber has had, which a look that the notifier has yet to take would leave.
        const IndexPtr index = isWhole ? m_source->index.current().value_or(nullptr) : m_source->index.last();
        Resources now = index ? surveyOf(*index, *principal, m_uris).found : m_told;
        if (now.size() > limits::SubscribedResources)
            return {.isRevoked = true};
        const Resources before = std::exchange(m_told, std::move(now));
        return {isWhole || before != m_told ? writeDiff(m_root, isWhole ? Resources() : before, m_told) : QByteArray()};
    }

private:
    struct Login {
        QByteArray token{};
        std::optional<Principal> asserted{};
    };

    bool isOurs(const QString& uri) const
    {
        const QStringList& identities = m_source->settings.sip.proxyIdentities;
        return identities.isEmpty() || !auidIn(uri).isEmpty() || overlap({uri.section(';', 0, 0)}, identities);
    }

    /// Nothing if the request does not say who sends it, which a refresh need not.
    std::optional<Login> loginOf(const sip::Subscribe& request, const Interest& interest) const
    {
        const Settings& settings = m_source->settings;
        const auto isPeer = [&](const auto& subnet) { return request.peer.isInSubnet(subnet); };
        if (!interest.token.isEmpty())
            return Login{interest.token};
        if (std::ranges::none_of(settings.sip.trustedPeers, isPeer)
            || !overlap(request.assertedIdentities, settings.permissions.servers))
            return {};
        // TS 24.484 clause 6.3.13.3.2.3: a server that asks on behalf of a user has only that user's rights.
        return Login{{},
                     interest.callingUser.isEmpty() ? Principal{Principal::Kind::Server}
                                                    : Principal{Principal::Kind::User, {interest.callingUser}}};
    }

    /// Asked before each notification, since a token can run out or be revoked.
    Answer<Principal> principalOf(const Login& login) const
    {
        if (login.asserted)
            return *login.asserted;
        if (login.token.isEmpty())
            return refused({403, tr("The mcptt-info body must hold an access token")});
        return m_source->authentication.ofToken(login.token);
    }

    Survey surveyOf(const WorkspaceIndex& index, const Principal& principal, const QStringList& uris) const
    {
        Survey survey(index, principal, m_told);
        for (const QString& uri : uris.mid(0, limits::SubscribedResources))
            if (survey.found.size() <= limits::SubscribedResources)
                survey.add(uri);
        return survey;
    }

    const std::shared_ptr<Source> m_source;
    Login m_login;
    QString m_caller;
    QString m_root;
    QStringList m_uris;
    Resources m_told;
};

} // namespace

sip::EventPackage diffPackage(LiveIndex& index, const Authentication& authentication, const Settings& settings,
                              std::function<QString(const QString& host)> rootFor)
{
    const auto source = std::make_shared<Source>(Source{index, authentication, settings, std::move(rootFor)});
    return {DiffEvent, DiffType, [source] { return std::make_unique<Subscription>(source); },
            [source] {
                const IndexPtr now = source->index.current().value_or(source->latest);
                return std::exchange(source->latest, now) != now;
            }};
}

} // namespace mcx::xcap

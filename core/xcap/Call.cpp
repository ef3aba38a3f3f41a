#include "xcap/Call.h"

#include "xcap/Listings.h"
#include "xcap/Nodes.h"

#include <QUrl>

namespace mcx::xcap {
namespace {

bool listsTag(const QByteArray& header, const QByteArray& tag, bool weakly)
{
    return !tag.isEmpty() && std::ranges::any_of(header.split(','), [&](const QByteArray& each) {
        return each.trimmed() == "*" || each.trimmed() == tag || (weakly && each.trimmed() == "W/" + tag);
    });
}

} // namespace

QByteArray Call::mediaType() const
{
    return selector                    ? mediaTypeOf(selector->target)
           : location.type()           ? location.type()->mediaType.toUtf8()
           : location.auid == CapsAuid ? QByteArray("application/xcap-caps+xml")
                                       : QByteArray("application/vnd.oma.xcap-directory+xml");
}

QByteArray Call::sentType() const
{
    return request.headers.value("content-type").split(';').front().trimmed().toLower();
}

std::optional<int> Call::failedCondition(const QByteArray& tag) const
{
    if (request.headers.contains("if-match") && !listsTag(request.headers["if-match"], tag, false))
        return 412;
    if (listsTag(request.headers.value("if-none-match"), tag, true))
        return request.method == "GET" || request.method == "HEAD" ? 304 : 412;
    return {};
}

Answer<Selector> selectorAt(const Location& location, const QString& text, const QByteArray& query)
{
    const QString unprefixed = location.type()             ? location.type()->root().ns
                               : location.auid == CapsAuid ? CapsNamespace
                                                           : DirectoryNamespace;
    const Result<Selector> selector = Selector::parse(text, QUrl::fromPercentEncoding(query), unprefixed);
    if (!selector)
        return refused({selector.error().code == code::XcapMissing ? 404 : 400, selector.error().message});
    return *selector;
}

Selector selectorFor(const Selector& selector, const Document& document)
{
    return selector.in(namespacesOf(document.type()), document.source().root().ns);
}

} // namespace mcx::xcap

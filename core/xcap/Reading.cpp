#include "xcap/Reading.h"

#include "xcap/Collection.h"
#include "xcap/Listings.h"
#include "xcap/Nodes.h"

namespace mcx::xcap {
namespace {

Answer<QByteArray> listing(const Call& call, const Catalogue& catalogue)
{
    const Location& location = call.location;
    if (location == Location{CapsAuid, {}, {"index"}})
        return capabilities();
    if (location != Location{DirectoryAuid, location.xui, {"directory.xml"}} || location.xui.isEmpty())
        return notFound();
    MCX_ASK(const auto listed, documentsOf(catalogue, location.xui));
    return directory(listed, call.request.origin + QString::fromLatin1(call.request.path).section(DirectoryAuid, 0, 0));
}

} // namespace

Answer<link::HttpResponse> read(const Call& call, const WorkspaceIndex& index)
{
    const Catalogue catalogue(index, call.principal);
    MCX_ASK(const Served found, call.location.type() ? catalogue.find(call.location) : Served());
    MCX_ASK(const QByteArray content, found.document ? asUtf8(found.document->source()) : listing(call, catalogue));

    const QByteArray tag = entityTag(content);
    link::HttpResponse response{200, call.mediaType(), content, {{"ETag", tag}, {"Cache-Control", "no-cache"}}};
    if (call.selector) {
        const std::optional<QString> node =
            found.document ? getNode(found.document->source(), selectorFor(*call.selector, *found.document))
                           : getNode(**xml::Source::parse(content), *call.selector);
        if (!node)
            return refused({404, tr("The node selector selects nothing")});
        response.body = node->toUtf8();
    }
    if (const auto status = call.failedCondition(tag))
        return link::HttpResponse{.status = *status, .headers = response.headers};
    return response;
}

Answer<link::HttpResponse> operateOnGroup(const Call& call, const WorkspaceIndex& index)
{
    MCX_ASK(const Served group, Catalogue(index, call.principal).find(call.location));
    if (call.sentType() != "application/vnd.3gpp.gmop+xml")
        return refused({415, tr("The Content-Type must be %1").arg("application/vnd.3gpp.GMOP+xml")});
    const auto operation = xml::Source::parse(call.request.body);
    if (!operation)
        return refused({400, operation.error().message});
    const xml::Element* request = (*operation)->root().child(u"request");
    if (!request || !request->child(u"get-excluding-memberlist"))
        return refused({501, tr("Of the group management operations, only get-excluding-memberlist is served")});
    return link::HttpResponse{200, call.mediaType(), withoutMembers(*group.document), {{"Cache-Control", "no-cache"}}};
}

} // namespace mcx::xcap

#include "xcap/DiffEvent.h"

#include "base/Limits.h"
#include "xml/Edit.h"
#include "xml/Markup.h"

namespace mcx::xcap {
namespace {

const QByteArray ListType = "application/resource-lists+xml";
const QByteArray InfoType = "application/vnd.3gpp.mcptt-info+xml";
/// Past this, elements are only said to exist (RFC 5875 clause 4.7).
constexpr qsizetype MostElementText = 32 * limits::KiB;

/// TS 24.379 annex F.1 puts a value into a child, and some clients leave that out.
QString contentOf(const xml::Element& element)
{
    return xml::trimmed(element.children.empty() ? element.text : element.children.front()->text).toString();
}

QString attributeText(const char* name, const QString& value)
{
    return QString(" ") + name + "=\"" + xml::escapeAttribute(value) + '"';
}

/// One of `before` and `now` may be null.
QString changeOf(const QString& uri, const Resource* before, const Resource* now, qsizetype& room)
{
    const Resource::Kind kind = (now ? now : before)->kind;
    if (kind == Resource::Kind::Document)
        return "<document" + attributeText("sel", uri)
               + (before ? attributeText("previous-etag", before->value) : QString())
               + (now ? attributeText("new-etag", now->value) : QString()) + "/>";
    const QString name = kind == Resource::Kind::Element ? "element" : "attribute";
    const QString start = '<' + name + attributeText("sel", uri);
    if (!now)
        return start + attributeText("exists", "false") + "/>";
    if (kind == Resource::Kind::Element && now->value.size() > room)
        return start + "/>";
    room -= now->value.size();
    return start + '>' + (kind == Resource::Kind::Element ? now->value : xml::escapeText(now->value)) + "</" + name
           + '>';
}

} // namespace

Result<Interest> Interest::read(const sip::Parts& parts)
{
    Interest interest;
    interest.isProtected = std::ranges::count(parts, "application/mikey", &sip::Part::type) > 0;
    for (const sip::Part& part : parts) {
        const bool isList = part.type == ListType;
        if (!isList && !(part.type.startsWith("application/vnd.3gpp.mc") && part.type.endsWith("-info+xml")))
            continue;
        MCX_TRY(const auto source, xml::Source::parse(part.content.trimmed()).in(part.type));
        if (isList && !interest.uris)
            interest.uris.emplace();
        for (const xml::Element& element : source->elements())
            if (element.name == u"EncryptedData")
                interest.isProtected = true;
            else if (const xml::Attribute* uri = element.attribute(u"uri"); isList && uri && element.name == u"entry")
                interest.uris->append(uri->value);
            else if (!isList && element.name.endsWith(u"-access-token"))
                interest.token = contentOf(element).toUtf8();
            else if (!isList && element.name.endsWith(u"-calling-user-id"))
                interest.callingUser = contentOf(element);
    }
    return interest;
}

sip::Parts Interest::parts() const
{
    xml::Markup lists{"resource-lists", {}, "urn:ietf:params:xml:ns:resource-lists"};
    xml::Markup& list = lists.add("list");
    for (const QString& uri : uris.value_or(QStringList()))
        list.add({.name = "entry", .attributes = {{"uri", uri}}});
    xml::Markup info{"mcpttinfo", {}, "urn:3gpp:ns:mcpttInfo:1.0"};
    info.add("mcptt-Params")
        .add({.name = "mcptt-access-token", .attributes = {{"type", "Normal"}}})
        .add("mcpttString", token);
    return {{InfoType, xml::writeDocument(info, xml::Layout::Compact)},
            {ListType, xml::writeDocument(lists, xml::Layout::Compact)}};
}

QByteArray writeDiff(const QString& root, const Resources& before, const Resources& now)
{
    QString text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xcap-diff xmlns=\"urn:ietf:params:xml:ns:xcap-diff\""
                   + attributeText("xcap-root", root) + ">\n";
    qsizetype room = MostElementText;
    Resources all = before;
    all.insert(now);
    for (const QString& uri : all.keys()) {
        const auto old = before.constFind(uri);
        const auto present = now.constFind(uri);
        if (old == before.cend() || present == now.cend() || *old != *present)
            text +=
                changeOf(uri, old == before.cend() ? nullptr : &*old, present == now.cend() ? nullptr : &*present, room)
                + '\n';
    }
    return (text + "</xcap-diff>\n").toUtf8();
}

Result<QMap<QString, QString>> readDiff(const QByteArray& body)
{
    MCX_TRY(const auto source, xml::Source::parse(body.trimmed()).in("NOTIFY"));
    QMap<QString, QString> tags;
    for (const xml::Element* change : source->root().children)
        if (const xml::Attribute* uri = change->attribute(u"sel"); uri && change->name == u"document") {
            const xml::Attribute* tag = change->attribute(u"new-etag");
            tags.insert(uri->value, tag ? QString(tag->value).remove('"') : QString());
        }
    return tags;
}

} // namespace mcx::xcap

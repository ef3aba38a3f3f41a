#include "provisioning/Listed.h"

#include "base/Limits.h"
#include "dm/Codec.h"
#include "mo/Tnds.h"

namespace mcx {

std::optional<mo::Node> listedTree(const dm::Reply& reply, const QString& devicePath, const Layout* layout)
{
    if (reply.status != dm::Status::Ok || reply.items.empty())
        return {};
    if (const dm::Item& item = reply.items.front(); item.type.contains(u"dmtnds") || item.format == mo::Format::Xml) {
        const auto markup = item.data ? dm::tndsIn(*item.data) : Result<xml::Markup>(failure(code::BadMo, {}));
        const auto tops = markup ? mo::fromTnds(*markup) : markup.error();
        if (!tops)
            return {};
        // Clients differ on whether the document starts at the tree's root, at the target, or below it.
        const mo::Node* top = tops->find(devicePath);
        if (!top && tops->children().size() == 1)
            top = tops->child(mo::nameOf(devicePath));
        return top ? *top : *tops;
    }
    mo::Node tree;
    for (const dm::Item& item : reply.items) {
        const QString source = mo::pathOfUri(item.source.section('?', 0, 0));
        if (!mo::isWithin(source, devicePath) || source.count('/') >= limits::XmlDepth / 2)
            return {};
        if (const QString path = source.mid(devicePath.size() + 1); !path.isEmpty())
            putRead(tree, path, formatOf(item, layout ? layout->find(path) : nullptr), item.value());
    }
    return tree;
}

mo::Format formatOf(const dm::Item& item, const Layout* layout)
{
    if (item.format)
        return *item.format;
    return layout && (!layout->isLeaf() || mo::fitsFormat(item.value(), layout->format)) ? layout->format
                                                                                         : mo::Format::Chr;
}

void putRead(mo::Node& tree, const QString& path, mo::Format format, const QString& value)
{
    mo::Node* parent = &tree;
    for (const QString& name : mo::parentOf(path).split('/', Qt::SkipEmptyParts)) {
        parent = &parent->ensureChild(name);
        if (parent->isLeaf())
            return;
    }
    if (format == mo::Format::Node)
        parent->ensureChild(mo::nameOf(path));
    else
        parent->put(mo::Node(mo::nameOf(path), format, value));
}

} // namespace mcx

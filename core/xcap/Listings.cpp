#include "xcap/Listings.h"

#include "base/Crypto.h"
#include "xml/Markup.h"

namespace mcx::xcap {

QStringList namespacesOf(const DocumentType& type)
{
    QStringList variants = type.namespaceVariants.keys(type.root().ns);
    variants.sort();
    return QStringList{type.root().ns} + variants;
}

const QStringList& advertisedNamespaces()
{
    static const QStringList all = [] {
        QStringList known{CapsNamespace, DirectoryNamespace};
        for (const DocumentType* type : documentTypes())
            known +=
                type->prefixes.values() + (type->kind == DocumentType::Kind::Ue ? namespacesOf(*type) : QStringList());
        known.removeDuplicates();
        return known;
    }();
    return all;
}

QByteArray capabilities()
{
    xml::Markup auids{"auids"};
    xml::Markup namespaces{"namespaces"};
    auids.add("auid", CapsAuid);
    auids.add("auid", DirectoryAuid);
    for (const DocumentType* type : documentTypes())
        auids.add("auid", type->auid);
    for (const QString& each : advertisedNamespaces())
        namespaces.add("namespace", each);
    return xml::writeDocument({"xcap-caps", {}, CapsNamespace.toUtf8(), {auids, {"extensions"}, namespaces}},
                              xml::Layout::Indented);
}

QByteArray directory(const std::vector<std::pair<Location, Served>>& documents, const QString& root)
{
    xml::Markup top{"xcap-directory", {}, DirectoryNamespace.toUtf8()};
    for (const DocumentType* type : documentTypes()) {
        xml::Markup& folder = top.add({.name = "folder", .attributes = {{"auid", type->auid}}});
        for (const auto& [location, served] : documents)
            if (location.type() == type)
                folder.add({.name = "entry",
                            .attributes = {{"uri", root + location.path()},
                                           {"etag", entityTag(asUtf8(served.document->source())).replace('"', "")}}});
    }
    return xml::writeDocument(top, xml::Layout::Indented);
}

QByteArray entityTag(const QByteArray& content)
{
    return '"' + sha256(content).left(16).toHex() + '"';
}

} // namespace mcx::xcap

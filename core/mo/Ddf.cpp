#include "mo/Ddf.h"

#include "mo/Tnds.h"

namespace mcx::mo {
namespace {

void readProperties(Description& node, const xml::Markup& properties)
{
    node.format = formatIn(properties.child("DFFormat")).value_or(node.format);
    node.title = properties.textOf("DFTitle");
    if (const xml::Markup* access = properties.child("AccessType"); access && !access->children.empty()) {
        node.readable = access->child("Get") != nullptr;
        node.writable = access->child("Add") || access->child("Replace");
    }
    if (const xml::Markup* occurrence = properties.child("Occurrence"); occurrence && !occurrence->children.empty()) {
        const QByteArray& word = occurrence->children.front().name;
        node.required = word.startsWith("One");
        node.repeats = word.endsWith("More") || word.endsWith("N");
    }
    if (const xml::Markup* type = properties.child("DFType")) {
        node.identifier = type->textOf("DDFName");
        // Some makers put the identifier in MIME.
        if (node.identifier.isEmpty() && type->textOf("MIME").startsWith("urn:", Qt::CaseInsensitive))
            node.identifier = type->textOf("MIME");
    }
}

std::vector<Description> describeNodes(const xml::Markup& holder)
{
    std::vector<Description> nodes;
    for (const xml::Markup& element : holder.children) {
        if (element.name != "Node")
            continue;
        Description node{element.textOf("NodeName")};
        if (node.name.compare("<x>", Qt::CaseInsensitive) == 0 || node.name == u"*")
            node.name.clear();
        node.line = element.line;
        node.path = element.textOf("Path");
        node.required = true;
        node.children = describeNodes(element);
        node.format = Format::Chr;
        if (const xml::Markup* properties = element.child("DFProperties"))
            readProperties(node, *properties);
        if (!node.children.empty())
            node.format = Format::Node;
        nodes.push_back(std::move(node));
    }
    return nodes;
}

void addDdfNode(xml::Markup& parent, const Description& node)
{
    xml::Markup& element = parent.add("Node");
    element.add("NodeName", node.name);
    if (!node.path.isEmpty())
        element.add("Path", node.path);

    xml::Markup& properties = element.add("DFProperties");
    xml::Markup& access = properties.add("AccessType");
    for (const auto& [verb, allowed] : {std::pair("Add", node.writable),
                                        {"Delete", node.writable},
                                        {"Get", node.readable},
                                        {"Replace", node.writable}})
        if (allowed)
            access.add(verb);
    properties.add("DFFormat").add(xml::Markup{formatName(node.format).toLatin1()});
    properties.add("Occurrence")
        .add(node.repeats ? (node.required ? "OneOrMore" : "ZeroOrMore") : (node.required ? "One" : "ZeroOrOne"));
    if (!node.title.isEmpty())
        properties.add("DFTitle", node.title);
    if (node.format == Format::Node)
        properties.add("DFType").add("DDFName", node.identifier);
    else
        properties.add("DFType").add("MIME", "text/plain");

    for (const Description& child : node.children)
        addDdfNode(element, child);
}

} // namespace

Result<std::vector<Description>> readDdf(const QByteArray& bytes)
{
    MCX_TRY(const xml::Markup tree, readMarkup(bytes));
    if (tree.name != "MgmtTree")
        return failure(code::BadMo, tr("This is not a DDF: the root element is %1, not MgmtTree")
                                        .arg(inQuotes(QString::fromUtf8(tree.name))))
            .in({}, tree.line);
    return describeNodes(tree);
}

QByteArray writeDdf(const std::vector<Description>& tops)
{
    xml::Markup tree{"MgmtTree", {}, DdfNamespace};
    tree.add("VerDTD", "1.2");
    for (const Description& top : tops)
        addDdfNode(tree, top);
    return xml::writeDocument(tree, xml::Layout::Indented);
}

} // namespace mcx::mo

#include "mo/Tnds.h"

#include "base/Limits.h"

#include <QSet>

namespace mcx::mo {
namespace {

/// Without the nodes below it.
xml::Markup elementOf(const Node& node, const QString& path, Nesting nesting)
{
    xml::Markup element{"Node"};
    element.add("NodeName", node.name());
    if (nesting == Nesting::Flat && !path.isEmpty())
        element.add("Path", path);
    xml::Markup& properties = element.add("RTProperties");
    properties.add("Format").add(xml::Markup{formatName(node.format).toLatin1()});
    if (node.isLeaf())
        properties.add("Type").add("MIME", "text/plain");
    else
        properties.add("Type").add("DDFName", node.identifier());
    // A real client crashes on an empty Value, and reads a missing one as empty.
    if (!node.value.isEmpty())
        element.add("Value", node.value);
    return element;
}

void addTndsNode(xml::Markup& parent, const Node& node, const QString& path, Nesting nesting)
{
    xml::Markup& element = parent.add(elementOf(node, path, nesting));
    for (const Node& child : node.children())
        addTndsNode(nesting == Nesting::Flat ? parent : element, child, join(path, node.name()), nesting);
}

/// Gives the bytes of toTnds() without building it, which would take many times their memory.
struct TndsWriter {
    Syntax syntax;
    Nesting nesting;
    xml::Layout layout;
    const ByteSink& sink;
    std::string out{};

    /// All that nodes of one format and depth have in common.
    struct Form {
        std::string beforeName;
        std::string beforeValue;
        std::string afterValue;
        std::string end;
    };
    std::deque<std::optional<Form>> forms{};

    Result<> document(const Node& tops)
    {
        out += opening(toTnds({}), 0);
        for (const Node& top : tops.children())
            MCX_CHECK(write(top, {}, 1));
        out += closing("MgmtTree", 0);
        return sink(out);
    }

    Result<> write(const Node& node, const QString& path, qsizetype depth)
    {
        const bool isFlat = nesting == Nesting::Flat;
        const Form& form = formOf(node, depth);
        if (isFlat || !node.identifier().isEmpty() || node.name().isEmpty() || !fill(form, node))
            out += opening(elementOf(node, path, nesting), depth);
        if (isFlat)
            out += form.end;
        if (std::ssize(out) > 64 * limits::KiB) {
            MCX_CHECK(sink(out));
            out.clear();
        }
        for (const Node& child : node.children())
            MCX_CHECK(write(child, isFlat ? join(path, node.name()) : QString(), isFlat ? depth : depth + 1));
        if (!isFlat)
            out += form.end;
        return {};
    }

    const Form& formOf(const Node& node, qsizetype depth)
    {
        const size_t index =
            (size_t(depth) * std::size(formatName.entries) + size_t(node.format)) * 2 + (node.value.isEmpty() ? 0 : 1);
        forms.resize(std::max(forms.size(), index + 1));
        if (!forms[index]) {
            const QString mark = "{text}";
            const Node pattern(mark, node.format, node.value.isEmpty() ? QString() : mark);
            // Latin-1 keeps any byte as it is.
            const std::string bytes = opening(elementOf(pattern, {}, nesting), depth);
            const QStringList pieces = QString::fromLatin1(bytes.data(), std::ssize(bytes)).split(mark);
            const auto piece = [&](qsizetype i) { return pieces.value(i).toLatin1().toStdString(); };
            forms[index] = Form{piece(0), piece(1), piece(2), closing("Node", depth)};
        }
        return *forms[index];
    }

    /// Gives false, and writes nothing, for text that needs encoding.
    bool fill(const Form& form, const Node& node)
    {
        const size_t start = out.size();
        out.resize(start + form.beforeName.size() + form.beforeValue.size() + form.afterValue.size()
                   + size_t(node.name().size() + node.value.size()));
        char* at = out.data() + start;
        bool isPlain = true;
        const auto add = [&](const std::string& before, const QString& text) {
            at = std::ranges::copy(before, at).out;
            for (const QChar each : text) {
                const char16_t letter = each.unicode();
                isPlain &= letter >= ' ' && letter < 0x80 && letter != '&' && letter != '<' && letter != '>';
                *at++ = char(letter);
            }
        };
        add(form.beforeName, node.name());
        add(form.beforeValue, node.value);
        std::ranges::copy(form.afterValue, at);
        if (!isPlain)
            out.resize(start);
        return isPlain;
    }

    std::string opening(const xml::Markup& element, qsizetype depth) const
    {
        if (syntax == Syntax::Wbxml)
            return (depth == 0 ? encodeWbxml(element) : encodeDdfElement(element)).chopped(1).toStdString();
        QByteArray bytes;
        xml::appendOpen(bytes, element, layout, depth);
        return bytes.toStdString();
    }

    std::string closing(const char* name, qsizetype depth) const
    {
        if (syntax == Syntax::Wbxml)
            return "\x01";
        QByteArray bytes;
        xml::appendClose(bytes, name, layout, depth);
        return bytes.toStdString();
    }
};

/// Most elements of a document are properties that say no more than a format. In WBXML each costs a byte or two.
void shrinkProperties(xml::Markup& properties)
{
    const auto format = properties.name == "RTProperties" ? formatIn(properties.child("Format")) : std::nullopt;
    const xml::Markup* type = format ? properties.child("Type") : nullptr;
    if (format && !(type && !type->textOf("DDFName").isEmpty()))
        properties.children = {xml::Markup{QByteArrayLiteral("Format"), formatName(*format).toLatin1()}};
}

class TndsReader {
public:
    Result<> read(const xml::Markup& holder, const QString& holderPath)
    {
        for (const xml::Markup& element : holder.children)
            if (element.name == "Node")
                MCX_CHECK(readNode(element, holderPath).in({}, element.line));
        return {};
    }

    Node tops;

private:
    Result<> readNode(const xml::Markup& element, const QString& holderPath)
    {
        const QString name = element.textOf("NodeName");
        if (name == u"." && holderPath.isEmpty())
            return read(element, {});
        if (name.isEmpty() || name.contains('/') || name == u"." || name == u"..")
            return failure(code::BadMo, element.child("DFProperties")
                                            ? tr("This is a DDF, which describes a tree and holds no values")
                                            : tr("%1 is not a node name").arg(inQuotes(name)));
        const QString parentPath = holderPath.isEmpty() ? pathOfUri(element.textOf("Path")) : holderPath;
        const QString path = join(parentPath, name);
        if (path.count('/') >= limits::XmlDepth)
            return failure(code::LimitExceeded,
                           tr("Nodes are nested deeper than the limit of %1 levels").arg(limits::XmlDepth));

        Node* node = &tops;
        const QStringList steps = path.split('/', Qt::SkipEmptyParts);
        for (qsizetype i = 0; i < steps.size(); ++i) {
            if (node->isLeaf())
                return belowLeaf(path);
            const bool exists = node->child(steps[i]) != nullptr;
            if (i + 1 < steps.size() && !exists)
                m_implied.insert(steps.first(i + 1).join('/'));
            else if (i + 1 == steps.size() && exists && !m_implied.remove(path))
                return failure(code::BadMo, tr("The node %1 occurs twice").arg(inQuotes(path)));
            node = &node->ensureChild(steps[i]);
        }
        const xml::Markup* properties = element.child("RTProperties");
        const xml::Markup* value = element.child("Value");
        const xml::Markup* type = properties ? properties->child("Type") : nullptr;
        const bool looksInterior = element.child("Node") || (!value && !(type && type->child("MIME")));
        const xml::Markup* format = properties ? properties->child("Format") : nullptr;
        if (format && !format->children.empty() && !formatIn(format))
            return failure(code::BadMo, tr("The format of %1 is not known").arg(inQuotes(path)));
        node->format = formatIn(format).value_or(looksInterior ? Format::Node : Format::Chr);

        if (node->isLeaf() && !node->children().empty())
            return belowLeaf(path);
        // An interior node's Value, where a client gives one, only repeats the names of its children.
        if (!node->isLeaf() && type)
            node->setIdentifier(type->textOf("DDFName"));
        else if (node->isLeaf() && value)
            node->value = node->format == Format::Bin && value->form == xml::Markup::TextForm::Binary
                              ? QString::fromLatin1(value->text.toBase64())
                              : QString::fromUtf8(value->text);
        return read(element, path);
    }

    static Finding belowLeaf(const QString& path)
    {
        return failure(code::BadMo, tr("%1 is both a leaf and a parent, or lies below a leaf").arg(inQuotes(path)));
    }

    QSet<QString> m_implied; ///< Nodes that only the Path of another has named so far.
};

} // namespace

xml::Markup toTnds(const Node& tops, Nesting nesting)
{
    xml::Markup tree{"MgmtTree", {}, DdfNamespace};
    tree.add("VerDTD", "1.2");
    for (const Node& top : tops.children())
        addTndsNode(tree, top, {}, nesting);
    return tree;
}

QByteArray writeTnds(const Node& tops, Syntax syntax, Nesting nesting, xml::Layout layout)
{
    QByteArray bytes;
    [[maybe_unused]] const Result<> written = streamTnds(tops, syntax, nesting, layout, [&](QByteArrayView more) {
        bytes += more;
        return Result<>();
    });
    return bytes;
}

Result<> streamTnds(const Node& tops, Syntax syntax, Nesting nesting, xml::Layout layout, const ByteSink& sink)
{
    if (tops.children().empty())
        return sink(syntax == Syntax::Wbxml ? encodeWbxml(toTnds(tops)) : xml::writeDocument(toTnds(tops), layout));
    return TndsWriter{syntax, nesting, layout, sink}.document(tops);
}

Result<Node> fromTnds(const xml::Markup& tree)
{
    if (tree.name != "MgmtTree")
        return failure(code::BadMo, tr("This is not TNDS: the root element is %1, not MgmtTree")
                                        .arg(inQuotes(QString::fromUtf8(tree.name))))
            .in({}, tree.line);
    TndsReader reader;
    MCX_CHECK(reader.read(tree, {}));
    return std::move(reader.tops);
}

Result<Node> readTnds(const QByteArray& bytes)
{
    MCX_TRY(const xml::Markup tree,
            syntaxOf(bytes) == Syntax::Wbxml ? decodeWbxml(bytes, shrinkProperties) : readMarkup(bytes));
    return fromTnds(tree);
}

QString pathOfUri(const QString& uri)
{
    QStringList steps = uri.trimmed().split('/', Qt::SkipEmptyParts);
    if (!steps.isEmpty() && steps.front() == u".")
        steps.removeFirst();
    return steps.join('/');
}

QString uriOfPath(const QString& path)
{
    return join(".", path);
}

std::optional<Format> formatIn(const xml::Markup* holder)
{
    if (!holder)
        return {};
    return formatName.parse(
        QString::fromUtf8(holder->children.empty() ? holder->text : holder->children.front().name).trimmed());
}

} // namespace mcx::mo

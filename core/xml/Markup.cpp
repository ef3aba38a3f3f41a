#include "xml/Markup.h"

#include "xml/Edit.h"

namespace mcx::xml {
namespace {

constexpr const char* DeclarationLine = R"(<?xml version="1.0" encoding="UTF-8"?>)";

void startLine(QByteArray& out, Layout layout, qsizetype depth)
{
    if (layout == Layout::Indented)
        out.append('\n').append(2 * depth, ' ');
}

void writeElement(QByteArray& out, const Markup& element, const QByteArray& parentNs, Layout layout, qsizetype depth,
                  bool staysOpen = false)
{
    const QByteArray& ns = element.ns.isEmpty() ? parentNs : element.ns;
    out.append('<').append(element.name);
    if (ns != parentNs)
        out.append(" xmlns=\"").append(escapeAttribute(QString::fromUtf8(ns)).toUtf8()).append('"');
    for (const auto& [name, value] : element.attributes)
        out.append(' ').append(name).append("=\"").append(escapeAttribute(value).toUtf8()).append('"');
    if (element.text.isEmpty() && element.children.empty()) {
        out.append("/>");
        return;
    }

    out.append('>');
    if (element.form == Markup::TextForm::Cdata)
        out.append("<![CDATA[").append(QByteArray(element.text).replace("]]>", "]]]]><![CDATA[>")).append("]]>");
    else
        appendEscaped(out, element.form == Markup::TextForm::Binary ? element.text.toBase64() : element.text, layout);

    // <Format><int/></Format> reads best on one line.
    const bool oneLine = !staysOpen && element.children.size() == 1 && element.children.front().children.empty();
    for (const Markup& child : element.children) {
        if (!oneLine)
            startLine(out, layout, depth + 1);
        writeElement(out, child, ns, layout, depth + 1);
    }
    if (staysOpen)
        return;
    if (!oneLine && !element.children.empty())
        startLine(out, layout, depth);
    out.append("</").append(element.name).append('>');
}

} // namespace

Markup Markup::from(const Element& element)
{
    Markup markup{element.name.toUtf8(), element.text.toUtf8()};
    if (!element.parent || element.ns != element.parent->ns)
        markup.ns = element.ns.toUtf8();
    markup.line = element.line;
    markup.children.reserve(element.children.size());
    for (const Element* child : element.children)
        markup.add(from(*child));
    return markup;
}

const Markup* Markup::child(QByteArrayView childName) const
{
    const auto found = std::ranges::find_if(children, [&](const Markup& each) { return each.name == childName; });
    return found == children.end() ? nullptr : &*found;
}

QString Markup::textOf(QByteArrayView childName) const
{
    const Markup* found = child(childName);
    return found ? QString::fromUtf8(found->text).remove(QChar::Null).trimmed() : QString();
}

QByteArray writeDocument(const Markup& root, Layout layout)
{
    QByteArray out = DeclarationLine;
    const QByteArray lineEnd = layout == Layout::Wire ? "" : "\n";
    out += lineEnd;
    writeElement(out, root, {}, layout, 0);
    return out += lineEnd;
}

QByteArray writeFragment(const Markup& element)
{
    QByteArray out;
    writeElement(out, element, {}, Layout::Wire, 0);
    return out;
}

void appendOpen(QByteArray& out, const Markup& element, Layout layout, qsizetype depth)
{
    if (depth == 0)
        out.append(DeclarationLine).append(layout == Layout::Wire ? "" : "\n");
    else
        startLine(out, layout, depth);
    writeElement(out, element, {}, layout, depth, true);
}

void appendClose(QByteArray& out, const QByteArray& name, Layout layout, qsizetype depth)
{
    startLine(out, layout, depth);
    out.append("</").append(name).append(depth == 0 && layout != Layout::Wire ? ">\n" : ">");
}

void appendEscaped(QByteArray& out, QByteArrayView text, Layout layout)
{
    qsizetype copied = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        const char* entity = letter == '&'                              ? "&amp;"
                             : letter == '<'                            ? "&lt;"
                             : letter == '>'                            ? "&gt;"
                             : letter == '\r' && layout != Layout::Wire ? "&#13;"
                                                                        : nullptr;
        if (entity) {
            out.append(text.sliced(copied, i - copied)).append(entity);
            copied = i + 1;
        }
    }
    out.append(text.sliced(copied));
}

} // namespace mcx::xml

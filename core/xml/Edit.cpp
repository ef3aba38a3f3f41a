#include "xml/Edit.h"

#include <QRegularExpression>

#include <set>

namespace mcx::xml {
namespace {

void collectPrefixes(const Source& source, const Element& element, std::set<QString>& prefixes)
{
    const auto prefixIn = [&](Span name) {
        const QStringView text = source.text(name);
        return text.left(std::max<qsizetype>(text.indexOf(':'), 0)).toString();
    };
    prefixes.insert(prefixIn(element.nameSpan));
    for (const Attribute& attribute : element.attributes)
        if (!attribute.ns.isEmpty())
            prefixes.insert(prefixIn(attribute.nameSpan));
    for (const Element* child : element.children)
        collectPrefixes(source, *child, prefixes);
}

QString declarationName(const QString& prefix)
{
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
}

const Attribute* declarationOn(const Element& element, const QString& prefix)
{
    const auto found = std::ranges::find(element.namespaces, prefix, [](const Attribute& each) { return each.name; });
    return found == element.namespaces.end() ? nullptr : &*found;
}

/// Replaces the line break, and `oldIndent` after it, wherever a tag begins a line that follows another tag.
QString reindented(const QString& markup, const QString& oldIndent, const QString& lineStart)
{
    const QRegularExpression between("(?<=>)[ \\t]*\\r?\\n(?:" + oldIndent + ")?(?=[ \\t]*<)");
    return QString(markup).replace(between, lineStart);
}

} // namespace

QString applied(const QString& text, Edit edit)
{
    std::ranges::stable_sort(edit, {},
                             [](const Splice& splice) { return std::pair(splice.span.begin, splice.span.end); });
    QString result;
    result.reserve(text.size());
    int copied = 0;
    for (const Splice& splice : edit) {
        result += QStringView(text).mid(copied, std::max(0, splice.span.begin - copied));
        result += splice.text;
        copied = std::max(copied, splice.span.end);
    }
    return result += QStringView(text).mid(copied);
}

Splice difference(const QString& before, const QString& after)
{
    const qsizetype head = std::ranges::mismatch(before, after).in1 - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first
        - before.rbegin();
    return {{int(head), int(before.size() - tail)}, after.mid(head, after.size() - tail - head)};
}

QString escapeText(QStringView text)
{
    return text.toString().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('\r', "&#13;");
}

QString escapeAttribute(QStringView text)
{
    return escapeText(text).replace('"', "&quot;").replace('\n', "&#10;").replace('\t', "&#9;");
}

Splicer::Splicer(const Source& source) : m_source(source)
{
    const qsizetype firstBreak = source.text().indexOf('\n');
    m_newline = firstBreak > 0 && source.text()[firstBreak - 1] == '\r' ? "\r\n" : "\n";
    if (const auto& children = source.root().children; !children.empty())
        m_step = indentOf(*children.front()).value_or(m_step);
}

Edit Splicer::setText(const Element& element, const QString& value) const
{
    const QString text = escapeText(value);
    if (element.isEmptyTag()) {
        if (text.isEmpty())
            return {};
        return {{{element.outer.end - 2, element.outer.end},
                 '>' + text + "</" + m_source.text(element.nameSpan).toString() + '>'}};
    }

    // The value takes the place of the first run of text. Comments and child elements stay.
    Edit edit;
    int at = element.content.begin;
    const auto takeTextUpTo = [&](int end) {
        static const QRegularExpression piece(R"(<!--.*?-->|<\?.*?\?>|((?:[^<]+|<!\[CDATA\[.*?\]\]>)+))",
                                              QRegularExpression::DotMatchesEverythingOption);
        for (const auto& match : piece.globalMatch(m_source.text({at, end}).toString())) {
            const QStringView run = match.capturedView(1);
            const QStringView core = trimmed(run);
            if (core.isEmpty())
                continue;
            const int begin = at + int(match.capturedStart(1) + (core.begin() - run.begin()));
            edit.push_back({{begin, begin + int(core.size())}, edit.empty() ? text : QString()});
        }
    };
    for (const Element* child : element.children) {
        takeTextUpTo(child->outer.begin);
        at = child->outer.end;
    }
    takeTextUpTo(element.content.end);
    if (edit.empty()) {
        const bool blank = trimmed(m_source.text(element.content)).isEmpty();
        edit.push_back({blank ? element.content : Span{element.content.begin, element.content.begin}, text});
    }
    return edit;
}

Splice Splicer::setValue(const Attribute& attribute, const QString& value) const
{
    QString text = escapeAttribute(value);
    if (m_source.text()[attribute.valueSpan.end] == '\'')
        text.replace('\'', "&apos;");
    return {attribute.valueSpan, text};
}

Splice Splicer::addAttribute(const Element& element, const QString& qualifiedName, const QString& value) const
{
    int at = element.nameSpan.end;
    for (const auto* list : {&element.attributes, &element.namespaces})
        if (!list->empty())
            at = std::max(at, list->back().valueSpan.end + 1);
    return {{at, at}, ' ' + qualifiedName + "=\"" + escapeAttribute(value) + '"'};
}

Splice Splicer::remove(const Attribute& attribute) const
{
    int begin = attribute.nameSpan.begin;
    while (isSpace(m_source.text()[begin - 1]))
        --begin;
    return {{begin, attribute.valueSpan.end + 1}, {}};
}

Splice Splicer::remove(const Element& element) const
{
    Span span = element.outer;
    if (const auto indent = indentOf(element)) {
        span.begin -= int(indent->size()) + 1;
        if (m_source.text()[span.begin - 1] == '\r')
            --span.begin;
    }
    return {span, {}};
}

Edit Splicer::rename(const Element& element, const QString& ns, const QString& name,
                     const QString& preferredPrefix) const
{
    Edit edit;
    std::optional<QString> prefix = element.prefixOf(ns);
    if (!prefix) {
        prefix = preferredPrefix;
        while (!prefix->isEmpty() && !element.namespaceOf(*prefix).isEmpty())
            *prefix += '_';
        const Attribute* declared = declarationOn(element, *prefix);
        edit.push_back(declared ? setValue(*declared, ns) : addAttribute(element, declarationName(*prefix), ns));
    }
    const QString qualified = prefix->isEmpty() ? name : *prefix + ':' + name;
    edit.push_back({element.nameSpan, qualified});
    if (!element.isEmptyTag())
        edit.push_back({{element.content.end + 2, element.content.end + 2 + element.nameSpan.size()}, qualified});
    return edit;
}

Splice Splicer::insert(const Element& parent, const Element* after, const QStringList& markup) const
{
    const Element* sibling = after ? after : parent.children.empty() ? nullptr : parent.children.front();
    const std::optional<QString> outer = indentOf(parent);
    std::optional<QString> indent = sibling ? indentOf(*sibling) : outer;
    if (!sibling && indent)
        *indent += m_step;

    QString text;
    for (const QString& element : markup)
        text +=
            indent ? m_newline + *indent + indented(element, *indent, m_newline) : reindented(element, "[ \\t]*", {});

    if (after) {
        // A comment at the end of the line belongs to that line.
        static const QRegularExpression remark(R"(\G[ \t]*<!--(?:(?!--)[^\n])*-->(?=[ \t]*\r?\n))");
        const auto match = remark.match(m_source.text(), after->outer.end, QRegularExpression::NormalMatch,
                                        QRegularExpression::DontCheckSubjectStringMatchOption);
        const int at = match.hasMatch() ? int(match.capturedEnd()) : after->outer.end;
        return {{at, at}, text};
    }
    const QString closingLine = outer ? m_newline + *outer : QString();
    if (parent.isEmptyTag())
        return {{parent.outer.end - 2, parent.outer.end},
                '>' + text + closingLine + "</" + m_source.text(parent.nameSpan).toString() + '>'};
    if (trimmed(m_source.text(parent.content)).isEmpty())
        return {parent.content, text + closingLine};
    return {{parent.content.begin, parent.content.begin}, text};
}

Splice Splicer::replace(const Element& element, const QString& markup) const
{
    return {element.outer, indented(markup, indentOf(element).value_or(QString()), m_newline)};
}

QString Splicer::lifted(const Element& element, const Element* newParent) const
{
    std::set<QString> prefixes;
    collectPrefixes(m_source, element, prefixes);
    QString declarations;
    for (const QString& prefix : prefixes) {
        const QString ns = element.namespaceOf(prefix);
        const bool lost = ns != (newParent ? newParent->namespaceOf(prefix) : QString()) && prefix != u"xml";
        if (lost && !declarationOn(element, prefix) && (prefix.isEmpty() || !ns.isEmpty()))
            declarations += ' ' + declarationName(prefix) + "=\"" + escapeAttribute(ns) + '"';
    }
    QString markup = m_source.text(element.outer).toString();
    markup.insert(element.nameSpan.end - element.outer.begin, declarations);
    return reindented(markup, indentOf(element).value_or(QString()), "\n");
}

Span Splicer::withComments(const Element& element) const
{
    Span span = element.outer;
    while (true) {
        const QStringView before = QStringView(m_source.text()).left(span.begin);
        qsizetype end = before.size();
        while (end > 0 && isSpace(before[end - 1]))
            --end;
        const qsizetype begin = before.left(end).endsWith(u"-->") ? before.lastIndexOf(u"<!--") : -1;
        // A comment that follows something on its line is about that, not about the element below.
        if (begin < 0 || !trimmed(before.left(begin).mid(before.left(begin).lastIndexOf('\n') + 1)).isEmpty())
            return span;
        span.begin = int(begin);
    }
}

QString Splicer::indented(const QString& markup, const QString& indent, const QString& newline)
{
    return reindented(markup, {}, newline + indent);
}

std::optional<QString> Splicer::indentOf(const Element& element) const
{
    const QString& text = m_source.text();
    int begin = element.outer.begin;
    while (begin > 0 && (text[begin - 1] == ' ' || text[begin - 1] == '\t'))
        --begin;
    if (begin > 0 && text[begin - 1] != '\n')
        return {};
    return text.mid(begin, element.outer.begin - begin);
}

} // namespace mcx::xml

#include "xml/TagScanner.h"

#include "base/Files.h"
#include "base/Limits.h"

#include <QRegularExpression>

namespace mcx::xml {

TagScanner::Tag TagScanner::next()
{
    const qsizetype size = m_text.size();
    while (true) {
        while (m_position < size && m_text[m_position] != '<')
            ++m_position;
        if (m_position + 1 >= size)
            return {Kind::None, int(size), int(size)};

        const qsizetype begin = m_position;
        const QChar second = m_text[begin + 1];
        if (second == '?') {
            m_position = after(u"?>", begin + 2);
        } else if (second != '!') {
            const int quoted = passTag(false);
            const Kind kind = second == '/' ? Kind::End : m_text[m_position - 2] == '/' ? Kind::Empty : Kind::Start;
            return {kind, int(begin), int(m_position), quoted};
        } else if (m_text.mid(begin).startsWith(u"<!--")) {
            m_position = after(u"-->", begin + 4);
        } else if (m_text.mid(begin).startsWith(u"<![CDATA[")) {
            m_position = after(u"]]>", begin);
        } else {
            const int quoted = passTag(true);
            return {Kind::Doctype, int(begin), int(m_position), quoted};
        }
    }
}

int TagScanner::lineAt(int offset)
{
    for (; m_counted < offset; ++m_counted) {
        const QChar letter = m_text[m_counted];
        if (letter == '\n' || (letter == '\r' && !m_text.mid(m_counted + 1).startsWith('\n')))
            ++m_line;
    }
    return m_line;
}

qsizetype TagScanner::after(QStringView terminator, qsizetype from) const
{
    const qsizetype found = m_text.indexOf(terminator, from);
    return found < 0 ? m_text.size() : found + terminator.size();
}

// A DOCTYPE's internal subset is not skipped: the tag ends at its bracket, and each declaration is a tag of its own.
int TagScanner::passTag(bool doctype)
{
    QChar quote;
    int quoted = 0;
    for (++m_position; m_position < m_text.size();) {
        const QChar letter = m_text[m_position++];
        if (!quote.isNull()) {
            quote = letter == quote ? QChar() : quote;
        } else if (letter == '"' || letter == '\'') {
            quote = letter;
            ++quoted;
        } else if (letter == '>' || (doctype && letter == '[')) {
            break;
        }
    }
    return quoted;
}

namespace {

/// Where a DOCTYPE names a DTD, XML lets a parser that does not load it pass over unknown entities without a word.
Result<> checkReferences(QStringView text)
{
    static const QRegularExpression reference(
        R"(<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^>\[]*|(&(?!#|(?:amp|lt|gt|quot|apos);)[^\s;<&]+;))",
        QRegularExpression::DotMatchesEverythingOption);
    for (const QRegularExpressionMatch& match : reference.globalMatch(text.toString()))
        if (match.hasCaptured(1))
            return failure(code::EntitiesRefused,
                           tr("%1 is an entity of a DTD, which is never loaded. Write the text itself in its place")
                               .arg(inQuotes(match.captured(1))))
                .in({}, int(text.left(match.capturedStart(1)).count(u'\n')) + 1);
    return {};
}

} // namespace

Result<> checkLimits(QStringView text)
{
    bool hasDoctype = false;
    using Kind = TagScanner::Kind;
    TagScanner scanner(text);
    int depth = 0;
    qint64 nodesLeft = limits::mostItems(text.size(), limits::BytesPerXmlNode);
    for (auto tag = scanner.next(); tag.kind != Kind::None; tag = scanner.next()) {
        nodesLeft -= tag.kind == Kind::End ? 0 : 1 + tag.quoted;
        if (nodesLeft < 0)
            return tooDense(tr("elements and attributes"), limits::BytesPerXmlNode).in({}, scanner.lineAt(tag.begin));
        if (tag.kind == Kind::End) {
            --depth;
        } else if (tag.kind == Kind::Doctype) {
            hasDoctype = true;
            if (text.mid(tag.begin).startsWith(u"<!ENTITY"))
                return failure(
                           code::EntitiesRefused,
                           tr("The DOCTYPE declares an entity, which is refused. Write the text itself in its place"))
                    .in({}, scanner.lineAt(tag.begin));
        } else if (depth >= limits::XmlDepth) {
            return failure(code::LimitExceeded,
                           tr("Elements are nested deeper than the limit of %1 levels").arg(limits::XmlDepth))
                .in({}, scanner.lineAt(tag.begin));
        } else if (tag.kind == Kind::Start) {
            ++depth;
        }
    }
    // Xerces names the open tag, but would first index all of a large file that was cut short.
    if (depth > 0 && text.size() > limits::MiB)
        return failure(code::MalformedXml, tr("The file ends before its elements do. Was it cut short?"))
            .in({}, scanner.lineAt(int(text.size())));
    return hasDoctype ? checkReferences(text) : Result<>();
}

} // namespace mcx::xml

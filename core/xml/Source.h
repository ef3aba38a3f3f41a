#pragma once

#include "base/Encoding.h"
#include "base/Result.h"

#include <deque>
#include <functional>
#include <memory>

namespace mcx::xml {

inline const QString XmlNamespace = QStringLiteral("http://www.w3.org/XML/1998/namespace");

/// A stretch of the source text, from `begin` up to but not including `end`.
struct Span {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
    bool contains(int offset) const { return begin <= offset && offset < end; }
};

/// The names here and in Element are the Source's, which holds each once.
struct Attribute {
    const QString& ns;
    const QString& name; ///< For a namespace declaration: the prefix, or nothing for the default namespace.
    QString value{};
    Span nameSpan{};
    Span valueSpan{}; ///< Inside the quotation marks.
    int line = 0;
};

struct Element {
    const QString& ns;
    const QString& name;
    QString text{}; ///< The element's own character data, without the white space between children.
    std::vector<Attribute> attributes{};
    std::vector<Attribute> namespaces{};
    std::vector<const Element*> children{};
    const Element* parent = nullptr;

    Span outer{};
    Span nameSpan{};
    Span content{}; ///< Between the tags. Empty and at the end of `outer` for <name/>.
    int line = 0;
    int order = 0;    ///< Its place among all elements of the document, from 0.
    int position = 0; ///< Its place among siblings of the same name, from 1, or 0 if it has none.

    bool isEmptyTag() const { return content.begin == outer.end; }
    const Attribute* attribute(QStringView localName) const;
    const Element* child(QStringView localName) const;
    /// Such as /group/list-service/list/entry[2].
    QString path() const;
    /// The namespace of a prefix here. The empty prefix gives the default namespace.
    QString namespaceOf(const QString& prefix) const;
    /// A prefix that means the namespace here: empty for the default namespace, nothing if there is none.
    std::optional<QString> prefixOf(const QString& uri) const;
};

/// A well-formed XML text with an index of where everything in it stands. It never changes; an edit makes a new one.
class Source {
public:
    /// Gets the text before it is indexed, once it is known to be safe to hand to a parser.
    using Preview = std::function<void(const QString&)>;
    static Result<std::shared_ptr<const Source>> parse(const QByteArray& bytes, const Preview& preview = {});
    static Result<std::shared_ptr<const Source>> parse(QString text, Encoding encoding = {},
                                                       const Preview& preview = {});

    const QString& text() const { return m_text; }
    QStringView text(Span span) const { return QStringView(m_text).mid(span.begin, span.size()); }
    const Encoding& encoding() const { return m_encoding; }
    /// The text as a file, in the encoding that it came in.
    QByteArray bytes() const;

    const Element& root() const { return m_elements.front(); }
    const std::deque<Element>& elements() const { return m_elements; }
    const Element& element(int order) const { return m_elements[size_t(order)]; }
    /// The innermost element that covers an offset, or the root.
    const Element& elementAt(int offset) const;

private:
    QString m_text;
    Encoding m_encoding;
    std::deque<QString> m_names;
    std::deque<Element> m_elements;
};

/// Encodes XML text, with a character reference for whatever the encoding lacks.
QByteArray encodeXml(const QString& text, const Encoding& encoding);

inline bool isSpace(QChar letter)
{
    return letter == ' ' || letter == '\n' || letter == '\t' || letter == '\r';
}
/// Text without XML's white space at either end. A no-break space is not white space in XML.
QStringView trimmed(QStringView text);
/// The name of the encoding in the XML declaration, as a part of `text`. Empty if there is none.
QStringView declaredEncoding(const QString& text);
/// Whether XML 1.0 can hold every character.
bool isLegalText(QStringView text);

} // namespace mcx::xml

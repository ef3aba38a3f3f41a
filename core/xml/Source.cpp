#include "xml/Source.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "xml/Decoding.h"
#include "xml/Indexer.h"
#include "xml/TagScanner.h"

#include <QRegularExpression>

namespace mcx::xml {
namespace {

Encoding encodingOf(const QByteArray& bytes)
{
    if (const auto marked = Encoding::marked(bytes))
        return *marked;
    const QString start = QString::fromLatin1(bytes.left(256));
    const QByteArray name = declaredEncoding(start).toLatin1();
    // Bytes that could be read this far are not UTF-16, whatever a program that wrote them from a string declared.
    if (name.isEmpty() || name.toUpper().startsWith("UTF"))
        return {};
    return {name, false};
}

} // namespace

const Attribute* Element::attribute(QStringView localName) const
{
    const auto found = std::ranges::find_if(attributes, [&](const Attribute& each) { return each.name == localName; });
    return found == attributes.end() ? nullptr : &*found;
}

const Element* Element::child(QStringView localName) const
{
    const auto found = std::ranges::find_if(children, [&](const Element* each) { return each->name == localName; });
    return found == children.end() ? nullptr : *found;
}

QString Element::path() const
{
    const QString step = '/' + (position > 0 ? name + '[' + num(position) + ']' : name);
    return parent ? parent->path() + step : step;
}

QString Element::namespaceOf(const QString& prefix) const
{
    for (const Element* scope = this; scope; scope = scope->parent)
        for (const Attribute& declared : scope->namespaces)
            if (declared.name == prefix)
                return declared.value;
    return prefix == u"xml" ? XmlNamespace : QString();
}

std::optional<QString> Element::prefixOf(const QString& uri) const
{
    if (namespaceOf({}) == uri)
        return QString();
    for (const Element* scope = this; scope; scope = scope->parent)
        for (const Attribute& declared : scope->namespaces)
            if (declared.value == uri && namespaceOf(declared.name) == uri)
                return declared.name;
    return uri == XmlNamespace ? std::optional<QString>("xml") : std::nullopt;
}

Result<Decoded> decode(const QByteArray& bytes)
{
    if (bytes.size() > limits::XmlFileBytes)
        return tooLarge(limits::XmlFileBytes);
    Encoding encoding = encodingOf(bytes);
    MCX_TRY(QString text, encoding.decode(bytes));
    return Decoded{std::move(text), std::move(encoding)};
}

Result<std::shared_ptr<const Source>> Source::parse(const QByteArray& bytes, const Preview& preview)
{
    MCX_TRY(Decoded decoded, decode(bytes));
    return parse(std::move(decoded.text), std::move(decoded.encoding), preview);
}

Result<std::shared_ptr<const Source>> Source::parse(QString text, Encoding encoding, const Preview& preview)
{
    if (trimmed(text).isEmpty())
        return failure(code::MalformedXml, tr("The file is empty")).in({}, 1);
    MCX_CHECK(checkLimits(text));
    if (preview)
        preview(text);
    auto source = std::make_shared<Source>();
    source->m_text = std::move(text);
    source->m_encoding = std::move(encoding);
    MCX_TRY(source->m_elements, indexElements(source->m_text, source->m_names));
    return std::shared_ptr<const Source>(std::move(source));
}

QByteArray Source::bytes() const
{
    return encodeXml(m_text, m_encoding);
}

const Element& Source::elementAt(int offset) const
{
    const auto after =
        std::ranges::upper_bound(m_elements, offset, {}, [](const Element& each) { return each.outer.begin; });
    const Element* element = after == m_elements.begin() ? &root() : &*std::prev(after);
    while (element->parent && !element->outer.contains(offset))
        element = element->parent;
    return *element;
}

QByteArray encodeXml(const QString& text, const Encoding& encoding)
{
    if (encoding.canEncode(text))
        return encoding.encode(text);
    QString safe;
    for (const char32_t point : text.toStdU32String()) {
        const QString letter = QString::fromUcs4(&point, 1);
        safe += point < 0x80 || encoding.canEncode(letter) ? letter : "&#" + num(uint(point)) + ';';
    }
    return encoding.encode(safe);
}

QStringView declaredEncoding(const QString& text)
{
    static const QRegularExpression declaration(R"(\A\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["'])");
    const auto match = declaration.match(text);
    return match.hasMatch() ? QStringView(text).sliced(match.capturedStart(1), match.capturedLength(1)) : QStringView();
}

QStringView trimmed(QStringView text)
{
    while (!text.isEmpty() && isSpace(text.front()))
        text = text.mid(1);
    while (!text.isEmpty() && isSpace(text.back()))
        text.chop(1);
    return text;
}

bool isLegalText(QStringView text)
{
    return text.isValidUtf16() && std::ranges::none_of(text, [](QChar letter) {
               return (letter.unicode() < 0x20 && !isSpace(letter)) || letter.unicode() >= 0xFFFE;
           });
}

} // namespace mcx::xml

#include "xml/Indexer.h"

#include "xml/TagScanner.h"
#include "xml/Xerces.h"

#include <QHash>

#include <xercesc/sax/SAXParseException.hpp>
#include <xercesc/sax2/Attributes.hpp>
#include <xercesc/util/OutOfMemoryException.hpp>
#include <xercesc/util/XMLUni.hpp>

namespace mcx::xml {
namespace {

/// With no entities, the tags in the text and Xerces's events come in the same order, so a scanner can keep step.
class Indexer : public xercesc::DefaultHandler {
public:
    Indexer(const QString& text, std::deque<QString>& names) : m_text(text), m_scanner(text), m_names(names) {}

    std::deque<Element> takeElements() { return std::move(m_elements); }

    void startElement(const XMLCh* uri, const XMLCh* local, const XMLCh* qualified,
                      const xercesc::Attributes& attributes) override
    {
        TagScanner::Tag tag = m_scanner.next();
        while (tag.kind == TagScanner::Kind::Doctype)
            tag = m_scanner.next();

        const size_t name = intern(viewOf(local));
        Element& element = m_elements.emplace_back(Element{m_names[intern(viewOf(uri))], m_names[name]});
        m_nameIds.push_back(quint32(name));
        element.order = int(m_elements.size()) - 1;
        element.line = m_scanner.lineAt(tag.begin);
        element.outer = {tag.begin, tag.end};
        element.content = {tag.end, tag.end};
        element.nameSpan = {tag.begin + 1, tag.begin + 1 + int(viewOf(qualified).size())};
        readAttributes(element, attributes);

        if (!m_open.empty()) {
            Element& parent = *m_open.back().element;
            keepText(parent);
            element.parent = &parent;
            parent.children.push_back(&element);
        }
        m_open.push_back({&element, tag.kind == TagScanner::Kind::Empty});
    }

    void endElement(const XMLCh*, const XMLCh*, const XMLCh*) override
    {
        const auto [element, emptyTag] = m_open.back();
        m_open.pop_back();
        if (!emptyTag) {
            const TagScanner::Tag tag = m_scanner.next();
            element->content.end = tag.begin;
            element->outer.end = tag.end;
        }
        if (element->children.empty())
            element->text = QStringView(m_characters).toString();
        else
            keepText(*element);
        m_characters.resize(0);
        numberChildren(*element);
    }

    void characters(const XMLCh* text, XMLSize_t length) override
    {
        m_characters.append(QStringView(text, qsizetype(length)));
    }

    void ignorableWhitespace(const XMLCh* text, XMLSize_t length) override { characters(text, length); }

private:
    struct Open {
        Element* element;
        bool emptyTag;
    };

    size_t intern(QStringView text)
    {
        if (const auto found = m_words.constFind(text); found != m_words.cend())
            return *found;
        m_counts.push_back(0);
        return *m_words.insert(m_names.emplace_back(text.toString()), m_counts.size() - 1);
    }

    void keepText(Element& element)
    {
        if (!trimmed(m_characters).isEmpty())
            element.text += QStringView(m_characters);
        m_characters.resize(0);
    }

    // Xerces lists attributes as they are written; any that a DOCTYPE supplies come last and are left out.
    void readAttributes(Element& element, const xercesc::Attributes& attributes)
    {
        int at = element.nameSpan.end;
        for (XMLSize_t i = 0; i < attributes.getLength(); ++i) {
            while (isSpace(m_text[at]))
                ++at;
            if (m_text[at] == '/' || m_text[at] == '>')
                break;
            const QStringView qualified = viewOf(attributes.getQName(i));
            const bool declares = qualified == u"xmlns" || qualified.startsWith(u"xmlns:");
            Attribute attribute{m_names[intern(declares ? QStringView() : viewOf(attributes.getURI(i)))],
                                m_names[intern(declares ? qualified.mid(6) : viewOf(attributes.getLocalName(i)))]};
            attribute.line = m_scanner.lineAt(at);
            attribute.nameSpan = {at, at + int(qualified.size())};
            for (at = attribute.nameSpan.end; m_text[at] != '"' && m_text[at] != '\'';)
                ++at;
            attribute.valueSpan = {at + 1, int(m_text.indexOf(m_text[at], at + 1))};
            at = attribute.valueSpan.end + 1;
            attribute.value = viewOf(attributes.getValue(i)).toString();
            (declares ? element.namespaces : element.attributes).push_back(std::move(attribute));
        }
    }

    void numberChildren(const Element& element)
    {
        const auto count = [&](const Element* child) -> int& { return m_counts[m_nameIds[size_t(child->order)]]; };
        for (const Element* child : element.children)
            m_elements[size_t(child->order)].position = ++count(child);
        for (const Element* child : element.children)
            if (count(child) == 1)
                m_elements[size_t(child->order)].position = 0;
        for (const Element* child : element.children)
            count(child) = 0;
    }

    const QString& m_text;
    TagScanner m_scanner;
    std::deque<Element> m_elements;
    std::vector<Open> m_open;
    QString m_characters;
    std::deque<QString>& m_names;
    QHash<QStringView, size_t> m_words; ///< Where each of the names is.
    std::vector<quint32> m_nameIds;
    std::vector<int> m_counts;
};

} // namespace

Result<std::deque<Element>> indexElements(const QString& text, std::deque<QString>& names)
{
    const auto malformed = [](const XMLCh* why) {
        return failure(code::MalformedXml, tr("Not well-formed XML: %1").arg(viewOf(why)));
    };
    Indexer indexer(text, names);
    try {
        const auto reader = makeReader();
        reader->setFeature(xercesc::XMLUni::fgSAX2CoreNameSpacePrefixes, true);
        reader->setContentHandler(&indexer);
        reader->setErrorHandler(&indexer);
        parseText(*reader, text);
    } catch (const xercesc::SAXParseException& error) {
        const int skipped = TagScanner(text).lineAt(int(leadingSpace(text))) - 1;
        return malformed(error.getMessage()).in({}, std::max(1, int(error.getLineNumber())) + skipped);
    } catch (const xercesc::XMLException& error) {
        return malformed(error.getMessage());
    } catch (const xercesc::OutOfMemoryException& error) {
        return malformed(error.getMessage());
    }
    return indexer.takeElements();
}

} // namespace mcx::xml

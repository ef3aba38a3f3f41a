#include "xcap/Nodes.h"

#include "xml/Edit.h"

namespace mcx::xcap {
namespace {

using Target = Selector::Target;

/// Without those that `inside` declares itself.
QString bindingsAt(const xml::Element* element, const xml::Element* inside = nullptr)
{
    QMap<QString, QString> bindings;
    for (; element; element = element->parent)
        for (const xml::Attribute& declared : element->namespaces)
            if (!bindings.contains(declared.name))
                bindings.insert(declared.name, declared.value);
    if (inside && !bindings.contains(QString()))
        bindings.insert({}, {});
    for (size_t i = 0; inside && i < inside->namespaces.size(); ++i)
        bindings.remove(inside->namespaces[i].name);
    QString text;
    for (const auto& [prefix, uri] : bindings.asKeyValueRange())
        text += (prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix) + "=\"" + xml::escapeAttribute(uri) + '"';
    return text;
}

/// The one element that a body holds. Its prefixes may be those of the place that it goes to.
Answer<QString> fragmentIn(QString body, const xml::Element* parent)
{
    if (body.startsWith(u"<?xml "))
        body.remove(0, body.indexOf(u"?>") + 2);
    const auto wrapped = xml::Source::parse("<a" + bindingsAt(parent) + '>' + body + "</a>");
    if (!wrapped)
        return refused(Refusal::because(Conflict::NotXmlFragment, wrapped.error().message));
    const xml::Element& holder = (*wrapped)->root();
    if (holder.children.size() != 1 || !xml::trimmed(holder.text).isEmpty())
        return refused(Refusal::because(Conflict::NotXmlFragment));
    return (*wrapped)->text(holder.children.front()->outer).toString();
}

/// Clause 8.2.3: as early as keeps the element the nth, or the last, of its name.
Answer<xml::Splice> insertion(const xml::Source& source, const xml::Element& parent, const Selector::Step& step,
                              const QString& fragment)
{
    const auto siblings = step.named(parent.children);
    const int before = step.position ? *step.position - 1 : int(siblings.size());
    if (before < 0 || size_t(before) > siblings.size())
        return refused(Refusal::because(Conflict::CannotInsert));
    if (parent.isEmptyTag())
        return xml::Splice{{parent.outer.end - 2, parent.outer.end},
                           '>' + fragment + "</" + source.text(parent.nameSpan).toString() + '>'};
    const int at = siblings.empty() || (step.name.local.isEmpty() && !step.position) ? parent.content.end
                   : before == 0                                                     ? siblings.front()->outer.begin
                                 : siblings[size_t(before - 1)]->outer.end;
    return xml::Splice{{at, at}, fragment};
}

Answer<QString> putElement(const xml::Source& source, const Selector& selector, const QString& body)
{
    const xml::Element* parent = selector.element(source, selector.steps.size() - 1);
    if (!parent && selector.steps.size() > 1)
        return refused(Refusal::because(Conflict::NoParent));
    const Answer<QString> fragment = fragmentIn(body, parent);
    if (!fragment)
        return fragment;
    const xml::Element* present = selector.element(source);
    if (!present && !parent)
        return refused(Refusal::because(Conflict::CannotInsert));
    const Answer<xml::Splice> splice =
        present ? xml::Splice{present->outer, *fragment} : insertion(source, *parent, selector.steps.back(), *fragment);
    if (!splice)
        return refused(splice.error());

    // A GET of the same URI must give back what was put.
    const QString text = xml::applied(source.text(), {*splice});
    const auto after = xml::Source::parse(text);
    const xml::Element* found = after ? selector.element(**after) : nullptr;
    if (!found || found->outer.begin != splice->span.begin + int(splice->text.indexOf('<')))
        return refused(Refusal::because(Conflict::CannotInsert));
    return text;
}

Answer<QString> putAttribute(const xml::Source& source, const Selector& selector, const QString& body)
{
    const xml::Element* element = selector.element(source);
    if (!element)
        return refused(Refusal::because(Conflict::NoParent));
    const std::optional<QString> value = attributeValue(xml::trimmed(body).toString());
    if (!value)
        return refused(Refusal::because(Conflict::NotAttributeValue));

    const xml::Splicer splicer(source);
    const Selector::Name& name = selector.attribute;
    xml::Edit edit;
    if (const xml::Attribute* present = findAttribute(*element, name)) {
        edit.push_back(splicer.setValue(*present, *value));
    } else {
        QString prefix = name.ns == xml::XmlNamespace ? "xml"
                         : name.ns.isEmpty()          ? QString()
                                                      : element->prefixOf(name.ns).value_or(QString());
        if (prefix.isEmpty() && !name.ns.isEmpty()) {
            for (prefix = name.prefix; !element->namespaceOf(prefix).isEmpty();)
                prefix += '_';
            edit.push_back(splicer.addAttribute(*element, "xmlns:" + prefix, name.ns));
        }
        edit.push_back(
            splicer.addAttribute(*element, prefix.isEmpty() ? name.local : prefix + ':' + name.local, *value));
    }
    const QString text = xml::applied(source.text(), edit);
    const auto after = xml::Source::parse(text);
    if (!after || !getNode(**after, selector) || selector.element(**after)->order != element->order)
        return refused(Refusal::because(Conflict::CannotInsert));
    return text;
}

} // namespace

QByteArray mediaTypeOf(Target target)
{
    return target == Target::Element     ? "application/xcap-el+xml"
           : target == Target::Attribute ? "application/xcap-att+xml"
                                         : "application/xcap-ns+xml";
}

std::optional<QString> getNode(const xml::Source& source, const Selector& selector)
{
    const xml::Element* element = selector.element(source);
    if (!element)
        return {};
    if (selector.target == Target::Element)
        return source.text(element->outer).toString();
    if (selector.target == Target::Namespaces)
        return '<' + source.text(element->nameSpan).toString() + bindingsAt(element) + "/>";
    const xml::Attribute* attribute = findAttribute(*element, selector.attribute);
    return attribute ? std::optional('"' + xml::escapeAttribute(attribute->value) + '"') : std::nullopt;
}

QString withOwnNamespaces(const xml::Source& source, const xml::Element& element)
{
    return source.text(element.outer)
        .toString()
        .insert(element.nameSpan.end - element.outer.begin, bindingsAt(element.parent, &element));
}

Answer<QString> putNode(const xml::Source& source, const Selector& selector, const QString& body)
{
    return selector.target == Target::Element ? putElement(source, selector, body)
                                              : putAttribute(source, selector, body);
}

Answer<QString> deleteNode(const xml::Source& source, const Selector& selector)
{
    if (!getNode(source, selector))
        return refused({404, tr("The node selector selects nothing")});
    const xml::Element& element = *selector.element(source);
    const xml::Splice splice = selector.target == Target::Element
                                   ? xml::Splice{element.outer, {}}
                                   : xml::Splicer(source).remove(*findAttribute(element, selector.attribute));
    const QString text = xml::applied(source.text(), {splice});
    const auto after = xml::Source::parse(text);
    if (!after)
        return refused(Refusal::because(Conflict::SchemaValidation, after.error().message));
    // Clause 8.4: a second DELETE of the same URI must find nothing.
    if (getNode(**after, selector))
        return refused(Refusal::because(Conflict::CannotDelete));
    return text;
}

} // namespace mcx::xcap

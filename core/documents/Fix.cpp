#include "documents/Fix.h"

#include "documents/Changes.h"
#include "documents/StructureCheck.h"

namespace mcx {
namespace {

class Mender {
public:
    explicit Mender(const Document& document) : m_document(document), m_source(document.source()), m_splicer(m_source)
    {}

    xml::Edit mend(const Field& field, const Repair& repair) const
    {
        switch (repair.kind) {
        case Repair::Kind::Rename:
            return field.attribute ? xml::Edit{{field.attribute->nameSpan, field.node->name}}
                                   : rename(field, *repair.element);
        case Repair::Kind::WrapRoot: return wrapRoot(field);
        case Repair::Kind::SetValue: return setValue(field, repair.value);
        case Repair::Kind::Unwrap: return unwrap(*repair.element);
        case Repair::Kind::Split: return split(*repair.element);
        case Repair::Kind::WrapText: return wrapText(field);
        case Repair::Kind::Move: return move(field);
        case Repair::Kind::Reorder: return reorder(field);
        case Repair::Kind::Remove:
            return {field.attribute ? m_splicer.remove(*field.attribute) : m_splicer.remove(*field.element)};
        }
        return {};
    }

private:
    QString textOf(xml::Span span) const { return m_source.text(span).toString(); }

    QString prefixOf(const xml::Element& element) const { return textOf(element.nameSpan).section(':', 0, -2); }

    xml::Edit rename(const Field& field, const xml::Element& element) const
    {
        const DocumentType& type = m_document.type();
        // A variant of the namespace is mended where it is declared, for every element at once.
        if (element.name == field.node->name && type.namespaceVariants.value(element.ns) == field.node->ns)
            for (const xml::Element* scope = &element; scope; scope = scope->parent)
                for (const xml::Attribute& declared : scope->namespaces)
                    if (declared.name == prefixOf(element))
                        return {m_splicer.setValue(declared, field.node->ns)};
        return m_splicer.rename(element, field.node->ns, field.node->name, type.prefixes.key(field.node->ns));
    }

    xml::Edit wrapRoot(const Field& field) const
    {
        const OutlineNode& root = m_document.type().root();
        const xml::Span outer = field.element->outer;
        xml::Edit edit = rename(field, *field.element);
        edit.push_back(
            {{outer.begin, outer.begin}, '<' + root.name + " xmlns=\"" + root.ns + "\">" + m_splicer.newline()});
        edit.push_back({{outer.end, outer.end}, m_splicer.newline() + "</" + root.name + '>'});
        return edit;
    }

    xml::Edit setValue(const Field& field, const QString& value) const
    {
        if (field.attribute)
            return {m_splicer.setValue(*field.attribute, value)};
        const xml::Element& element = *field.element;
        if (!element.children.empty() && field.origin != Field::Origin::BareText)
            return {};
        if (!m_source.text(element.content).contains('<'))
            return {{element.content, xml::escapeText(value)}};
        // Comments stay, after the value; the white space around them goes.
        static const QRegularExpression comment("<!--.*?-->", QRegularExpression::DotMatchesEverythingOption);
        QString content = xml::escapeText(value);
        for (const auto& match : comment.globalMatch(textOf(element.content)))
            content += match.captured();
        return element.children.empty() ? xml::Edit{{element.content, content}} : m_splicer.setText(element, value);
    }

    /// Ends a parent before this child, and starts another like it.
    xml::Edit split(const xml::Element& child) const
    {
        const xml::Element& outer = *child.parent;
        const int at = m_splicer.withComments(child).begin;
        return {{{at, at}, "</" + textOf(outer.nameSpan) + '>' + textOf({outer.outer.begin, outer.content.begin})}};
    }

    xml::Edit unwrap(const xml::Element& wrapper) const
    {
        const xml::Element& outer = *wrapper.parent;
        // Several wrappers are several entries. They are first parted, and unwrapped in the next round.
        if (wrapper.position > 0)
            return wrapper.position == 1 ? xml::Edit() : split(wrapper);

        xml::Edit edit;
        for (const auto* list : {&wrapper.namespaces, &wrapper.attributes})
            for (const xml::Attribute& inner : *list) {
                const auto& rivals = list == &wrapper.namespaces ? outer.namespaces : outer.attributes;
                const auto rival =
                    std::ranges::find(rivals, inner.name, [](const xml::Attribute& each) { return each.name; });
                if (rival == rivals.end())
                    edit.push_back(m_splicer.addAttribute(outer, textOf(inner.nameSpan), inner.value));
                else if (rival->value != inner.value && inner.name != u"index" && inner.name != u"lang")
                    return {};
            }
        const auto isBlank = [&](xml::Span span) { return xml::trimmed(m_source.text(span)).isEmpty(); };
        const bool alone =
            isBlank({outer.content.begin, wrapper.outer.begin}) && isBlank({wrapper.outer.end, outer.content.end});
        QString content = textOf(wrapper.content);
        if (!wrapper.children.empty())
            content.replace(QRegularExpression("(?<=\\n)" + m_splicer.indentStep() + "(?=[ \\t]*(<|\\z))"), {});
        edit.push_back({alone ? outer.content : wrapper.outer, content});
        return edit;
    }

    xml::Edit wrapText(const Field& field) const
    {
        const QString prefix = prefixOf(*field.element);
        const QString name = prefix.isEmpty() ? field.node->name : prefix + ':' + field.node->name;
        xml::Edit edit = m_splicer.setText(*field.element, field.value);
        edit.front().text = '<' + name + '>' + edit.front().text + "</" + name + '>';
        return edit;
    }

    xml::Edit move(const Field& field) const
    {
        // All that shares a left-out parent moves at once, so that the parent is written once.
        const Field* top = &field;
        while (top->parent->origin == Field::Origin::Implied && top->parent->parent)
            top = top->parent;
        Changes changes;
        const std::function<void(const Field&)> graft = [&](const Field& each) {
            if (each.origin == Field::Origin::Moved)
                changes.graft(addressOf(each), *each.element);
            else
                std::ranges::for_each(each.children, [&](const Field* child) { graft(*child); });
        };
        graft(*top);
        return changes.edit(m_document);
    }

    xml::Edit reorder(const Field& field) const
    {
        const auto ordered = orderedChildren(field, m_document.type());
        xml::Edit edit;
        for (size_t i = 0; i < ordered.size(); ++i)
            if (const xml::Element* now = field.element->children[i]; now != ordered[i])
                edit.push_back({m_splicer.withComments(*now), textOf(m_splicer.withComments(*ordered[i]))});
        return edit;
    }

    const Document& m_document;
    const xml::Source& m_source;
    xml::Splicer m_splicer;
};

/// The splices of one round, which must not touch each other.
class Round {
public:
    bool take(const xml::Edit& edit)
    {
        const auto isTaken = [&](const xml::Splice& splice) {
            const auto found = m_taken.find(splice.span.begin);
            return found != m_taken.end() && found->second.span.end == splice.span.end
                   && found->second.text == splice.text;
        };
        if (edit.empty() || std::ranges::all_of(edit, isTaken))
            return !edit.empty();
        if (std::ranges::any_of(edit, [&](const xml::Splice& splice) { return touches(splice.span); }))
            return false;
        for (const xml::Splice& splice : edit) {
            m_taken.insert_or_assign(splice.span.begin, splice);
            splices.push_back(splice);
        }
        return true;
    }

    xml::Edit splices;

private:
    bool touches(xml::Span span) const
    {
        const auto next = m_taken.upper_bound(span.end);
        return next != m_taken.begin() && std::prev(next)->second.span.end >= span.begin;
    }

    std::map<int, xml::Splice> m_taken;
};

} // namespace

xml::Edit repairOf(const Document& document, const Fault& fault)
{
    return fault.repair ? Mender(document).mend(*fault.field, *fault.repair) : xml::Edit();
}

Result<Fixed> fix(DocumentPtr document)
{
    // Repairs of one kind make a round, names and namespaces first, since a moved element takes its text along.
    using enum Repair::Kind;
    constexpr int mostRounds = 500;
    Fixed fixed{std::move(document), {}};
    for (int count = 0; count < mostRounds; ++count) {
        const Mender mender(*fixed.document);
        Round round;
        for (const Repair::Kind kind : {WrapRoot, Rename, Unwrap, Split, WrapText, SetValue, Remove, Move, Reorder}) {
            for (const Fault& fault : fixed.document->faults())
                if (fault.repair && fault.repair->kind == kind
                    && round.take(mender.mend(*fault.field, *fault.repair))) {
                    fixed.mended.push_back(fault.finding);
                    // A repair of the root may change the namespace that all its descendants inherit.
                    if (!fault.field->element->parent && !fault.field->attribute)
                        break;
                }
            if (!round.splices.empty())
                break;
        }
        if (round.splices.empty())
            break;
        MCX_TRY(DocumentPtr next, fixed.document->edited(round.splices));
        if (next->source().text() == fixed.document->source().text())
            break;
        fixed.document = std::move(next);
    }
    return fixed;
}

} // namespace mcx

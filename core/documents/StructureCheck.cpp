#include "documents/StructureCheck.h"

#include "documents/Values.h"

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace mcx {
namespace {

/// Where the parent's sequence admits a child. Empty if it admits it nowhere, which is then another fault.
std::vector<int> ranksOf(const Field& parent, const xml::Element& child, const DocumentType& type)
{
    const QString ns = type.namespaceVariants.value(child.ns, child.ns);
    const OutlineNode* node = parent.node->child(child.name);
    if (node && (node->ns == ns || std::ranges::count(type.prefixes, ns) > 0))
        return node->ranks;
    std::vector<int> ranks;
    for (const auto& declared : parent.node->declaration->children)
        if (declared.declaration->name == child.name && declared.declaration->ns == ns)
            ranks.push_back(declared.rank);
    return ranks.empty() ? wildcardRanks(*parent.node->declaration, ns) : ranks;
}

void checkOrder(const Field& field, Reading& reading)
{
    if (field.attribute || field.origin == Field::Origin::Implied || field.element->children.size() < 2)
        return;
    int reached = 0;
    const xml::Element* previous = nullptr;
    std::vector<int> strayRanks;
    for (const xml::Element* child : field.element->children) {
        const OutlineNode* node = field.node->child(child->name);
        const auto& ranks =
            node && node->ns == child->ns ? node->ranks : (strayRanks = ranksOf(field, *child, *reading.type));
        int next = std::numeric_limits<int>::max();
        for (const int rank : ranks)
            if (rank >= reached)
                next = std::min(next, rank);
        if (next != std::numeric_limits<int>::max()) {
            reached = next;
            previous = child;
        } else if (!ranks.empty() && previous) {
            Fault fault = Fault::at(field, *child, nullptr, Severity::Warning, code::DialectOrder,
                                    tr("<%1> should come before <%2>").arg(child->name, previous->name));
            reading.faults.push_back(fault.mendedBy(Repair::Kind::Reorder));
            return;
        }
    }
}

using Languages = std::set<std::pair<const OutlineNode*, QString>>;

/// Whether a repeated element gives the first one's text in a language that none before it has.
bool isTranslation(const Field& first, const Field& again, Languages& seen)
{
    const auto note = [&](const Field& field) {
        const Field* language = field.child("@lang");
        return seen.emplace(field.node, language ? language->value.toLower() : QString()).second;
    };
    note(first);
    return again.node->valueType() && note(again);
}

void checkDuplicate(const Field& first, const Field& again, Faults& faults)
{
    const OutlineNode& node = *again.node;
    const bool same = first.children.empty() && again.children.empty() && first.value == again.value
                      && again.element->children.empty();
    Fault fault = Fault::at(again, same ? Severity::Warning : Severity::Error, code::Duplicate,
                            same ? tr("%1 repeats the one on line %2").arg(node.shown(), num(first.line()))
                                 : tr("%1 may occur once, and is also on line %2, so it is not clear which applies")
                                       .arg(node.shown(), num(first.line())));
    if (!same)
        fault.spoils = {&first, &again};
    else if (again.origin != Field::Origin::BareText && again.element != first.element)
        fault.mendedBy(Repair::Kind::Remove);
    faults.push_back(fault.by(ruleAt(node, Rule::Kind::Single)));
}

void reportMissing(const Field& parent, const OutlineNode& node, Faults& faults)
{
    if (node.serialPrefix && parent.origin == Field::Origin::Implied)
        return;
    Fault fault = Fault::at(parent, Severity::Warning, code::Missing,
                            tr("<%1> lacks %2, which the standard requires").arg(parent.node->name, node.shown()));
    fault.concerns = {&node};
    fault.finding.item = node.shown();
    faults.push_back(fault.by(ruleAt(node, Rule::Kind::Required)));
}

/// TS 24.481 clause 7.2.7.
void checkMustUnderstand(const Field& parent, const xml::Element& unknown, Faults& faults)
{
    if (const xml::Attribute* demand = unknown.attribute(u"must-understand"); demand && isTrue(demand->value.trimmed()))
        faults
            .emplace_back(Fault::at(parent, unknown, nullptr, Severity::Error, code::UnknownName,
                                    tr("<%1> is not known but must be understood, so the standard has the whole group "
                                       "ignored. Remove it, or its attribute must-understand")
                                        .arg(unknown.name)))
            .concerns = {&parent.node->type->root()};
    for (const xml::Element* child : unknown.children)
        checkMustUnderstand(parent, *child, faults);
}

} // namespace

void checkStructure(Reading& reading)
{
    for (const Stray& stray : reading.strays)
        if (reading.type->kind == DocumentType::Kind::Group && !stray.attribute && !stray.isText)
            checkMustUnderstand(*stray.parent, *stray.element, reading.faults);

    std::vector<const Field*> firstOf(reading.type->nodes.size());
    for (const Field& field : reading.fields) {
        Languages languages;
        reading.thinFaults();
        for (const Field* child : field.children) {
            reading.thinFaults();
            const Field*& first = firstOf[size_t(child->node->id)];
            if (!first)
                first = child;
            else if (!child->node->repeats && !isTranslation(*first, *child, languages))
                checkDuplicate(*first, *child, reading.faults);
        }
        for (const OutlineNode* node : field.node->children)
            if (!std::exchange(firstOf[size_t(node->id)], nullptr) && node->required)
                reportMissing(field, *node, reading.faults);
        checkOrder(field, reading);
    }
}

void checkSchema(Reading& reading, const xml::Source& source,
                 const std::function<std::vector<xml::Violation>()>& validate)
{
    const OutlineNode& root = reading.type->root();
    // With faults missing, it would not be known which violations they explain.
    if (source.root().ns != root.ns || source.root().name != root.name || reading.unlisted > 0)
        return;
    const std::vector<xml::Violation> violations = validate();
    if (violations.empty())
        return;

    // Xerces reports a fault in an element's name or place at its parent, and again for all that is inside it.
    std::unordered_set<const xml::Element*> explained;
    std::unordered_set<const xml::Element*> explainedWithin;
    for (const Fault& fault : reading.faults) {
        if (fault.finding.severity == Severity::Advice && !fault.stray)
            continue;
        const xml::Element* element = fault.stray ? fault.stray : fault.field->element;
        explained.insert(element);
        const Code code = fault.finding.code;
        const bool unplaced = (fault.stray && code != code::DialectOrder)
                              || (fault.repair && fault.repair->kind != Repair::Kind::SetValue);
        if (unplaced || code == code::Duplicate || code == code::TooMany)
            explained.insert(element->parent);
        if (unplaced && code != code::DialectOrder)
            explainedWithin.insert(element);
    }
    for (const Field* field : reading.placeholders)
        explained.insert(field->element);

    std::unordered_map<const xml::Element*, const Field*> fieldOf;
    for (const Field& field : reading.fields)
        fieldOf.emplace(field.element, &field);
    for (const auto& [order, message] : violations) {
        const xml::Element* element = &source.element(order);
        bool known = explained.contains(element);
        const Field* owner = nullptr;
        for (const xml::Element* above = element; above; above = above->parent) {
            known = known || explainedWithin.contains(above);
            if (const auto found = fieldOf.find(above); !owner && found != fieldOf.end())
                owner = found->second;
        }
        if (known)
            continue;
        explained.insert(element);
        reading.faults.push_back(Fault::at(*owner, *element, nullptr, Severity::Warning, code::Schema,
                                           tr("<%1> does not follow the schema: %2").arg(element->name, message)));
    }
}

std::vector<const xml::Element*> orderedChildren(const Field& field, const DocumentType& type)
{
    std::vector<std::pair<int, const xml::Element*>> ranked;
    for (const xml::Element* child : field.element->children) {
        const std::vector<int> ranks = ranksOf(field, *child, type);
        // Where a schema has anyExt both first and last, the last one is the required one.
        const bool last =
            child->name == u"anyExt" && std::ranges::none_of(field.element->children, [&](const auto* other) {
                return other->name == child->name && other->order > child->order;
            });
        const int unknown = ranked.empty() ? 0 : ranked.back().first;
        ranked.emplace_back(ranks.empty() ? unknown : last ? std::ranges::max(ranks) : ranks.front(), child);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::vector<const xml::Element*> ordered;
    ordered.reserve(ranked.size());
    for (const auto& entry : ranked)
        ordered.push_back(entry.second);
    return ordered;
}

} // namespace mcx

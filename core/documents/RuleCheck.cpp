#include "documents/RuleCheck.h"

#include "documents/Values.h"

namespace mcx {

bool RuleCheck::check(const Field& field, Faults& faults)
{
    m_sawOpen = field.slot >= 0 && !m_filled;
    const size_t start = faults.size();
    std::optional<Fault> worst;
    const auto isError = [&] { return worst && worst->finding.severity == Severity::Error; };
    for (const Rule* rule : field.node->rules) {
        // A rule that forgives an empty value has the last word on it.
        if (m_sawOpen || isError() || (worst && valueOf(field).isEmpty()) || !applies(*rule, field))
            continue;
        std::optional<Fault> fault = test(*rule, field);
        if (fault && fault->finding.severity == Severity::Advice)
            faults.push_back(fault->by(rule));
        else if (fault && (!worst || fault->finding.severity == Severity::Error))
            worst = fault->by(rule);
    }
    if (!m_sawOpen && !isError() && field.node->valueType())
        if (auto fault = testType(field))
            worst = std::move(fault);

    if (m_sawOpen)
        faults.erase(faults.begin() + qsizetype(start), faults.end());
    else if (worst)
        faults.push_back(std::move(*worst));
    return !m_sawOpen;
}

const QString& RuleCheck::valueOf(const Field& field)
{
    if (field.slot >= 0 && m_filled)
        return (*m_filled)[size_t(field.slot)];
    m_sawOpen = m_sawOpen || field.slot >= 0;
    return field.value;
}

const RuleCheck::Index& RuleCheck::indexOf(const Rule& rule, const std::vector<const OutlineNode*>& nodes)
{
    const auto [entry, isNew] = m_indexes.try_emplace(&rule);
    Index& index = entry->second;
    if (isNew) {
        std::vector<const Field*> fields;
        for (const OutlineNode* node : nodes)
            std::ranges::copy_if(m_document.fieldsAt(*node), std::back_inserter(fields),
                                 [&](const Field* field) { return !m_document.isInMemberTemplate(*field); });
        index.fields = IdentityIndex(fields, [&](const Field& field) { return valueOf(field); });
        index.isOpen = !m_filled && std::ranges::any_of(fields, [](const Field* field) { return field->slot >= 0; });
    }
    m_sawOpen = m_sawOpen || index.isOpen;
    return index;
}

const Field* RuleCheck::firstWith(const Index& index, const QString& value)
{
    for (const auto& [hash, field] : index.fields.candidates(value))
        if (sameIdentity(valueOf(*field), value))
            return field;
    return nullptr;
}

bool RuleCheck::applies(const Rule& rule, const Field& field)
{
    if (rule.when.isEmpty())
        return true;
    const Field* condition = field.relative(rule.when);
    return condition && rule.is.contains(valueOf(*condition));
}

Fault RuleCheck::mustBe(const Field& field, Severity severity, Code code, const QString& allowed)
{
    const QString value = shownValue(*field.node, valueOf(field));
    Fault fault = Fault::at(field, severity, code,
                            value.isEmpty()
                                ? tr("%1 is empty, but should be %2").arg(field.node->shown(), allowed)
                                : tr("%1 is %2, but should be %3").arg(field.node->shown(), inQuotes(value), allowed));
    fault.finding.value = value;
    fault.finding.allowed = allowed;
    return fault;
}

std::optional<Fault> RuleCheck::test(const Rule& rule, const Field& field)
{
    using enum Rule::Kind;
    const CheckContext& context = m_document.context();
    switch (rule.kind) {
    case Range:
    case Pattern:
    case OneOf:
    case Uri:
    case Filled:
    case Domain:
    case KnownDomain:
    case Duration: return field.node->valueType() ? testValue(rule, field) : std::nullopt;
    case AnyOf:
    case AtMostOne:
    case MaxCount: return testChildren(rule, field);
    case NotBelow:
    case NotAbove:
    case Unique:
    case ListedIn: return testRelation(rule, field);
    case RequestAuid:
        if (context.auid && *context.auid != m_document.type().auid)
            return Fault::at(
                field, rule.severity, code::WrongRequest,
                tr("This document's AUID is %1, not %2").arg(m_document.type().auid, inQuotes(*context.auid)));
        return {};
    case RequestXui:
        if (context.xui && !context.xui->isEmpty() && !field.node->valueType())
            return Fault::at(field, rule.severity, code::WrongRequest,
                             tr("This document belongs in the global tree, and not in a user's"));
        if (context.xui && field.node->valueType() && !sameIdentity(*context.xui, valueOf(field)))
            return mustBe(field, rule.severity, code::WrongRequest, *context.xui);
        return {};
    default: return {}; // The other kinds only lend their phrase to a check made elsewhere.
    }
}

std::optional<Fault> RuleCheck::testValue(const Rule& rule, const Field& field)
{
    using enum Rule::Kind;
    const OutlineNode& node = *field.node;
    const QString& value = valueOf(field);
    const QStringList& domains = m_document.context().domains;
    const auto broken = [&](Code code, const QString& allowed) { return mustBe(field, rule.severity, code, allowed); };

    if (rule.kind == Range) {
        const auto number = numberIn(node, value);
        if (number ? (rule.min && *number < double(*rule.min)) || (rule.max && *number > double(*rule.max))
                   : node.valueType()->refusal(value).isEmpty()) {
            const auto [min, max] = node.bounds();
            return broken(code::OutOfRange, describeRange(node, rule.min ? rule.min : min, rule.max ? rule.max : max));
        }
    } else if (rule.kind == Pattern && !value.contains(rule.pattern)) {
        return broken(code::InvalidValue, translated(rule.allowed));
    } else if (rule.kind == OneOf && !rule.values.contains(value)) {
        Fault fault = mustBe(field, rule.otherwise.isEmpty() ? rule.severity : Severity::Warning, code::InvalidValue,
                             tr("one of %1").arg(rule.values.join(", ")));
        if (!rule.otherwise.isEmpty())
            fault.finding.message +=
                ". "
                + tr("The standard treats any other value as %1, even one that differs only in letter case")
                      .arg(rule.otherwise);
        return fault;
    } else if (rule.kind == Filled && value.isEmpty()) {
        return Fault::at(field, rule.severity, code::EmptyValue,
                         tr("%1 is empty, but needs a value here").arg(node.shown()));
    } else if (rule.kind == Uri && value.isEmpty() && rule.empty != Rule::Empty::Error) {
        if (rule.empty == Rule::Empty::Warning)
            return Fault::at(
                field, std::min(rule.severity, Severity::Warning), code::EmptyValue,
                tr("%1 is empty, where the standard expects a URI; it was read as having none").arg(node.shown()));
    } else if (rule.kind == Uri && !isUri(value)) {
        return broken(value.isEmpty() ? code::EmptyValue : code::InvalidUri,
                      tr("a URI with a scheme, such as sip:name@example.org or https://example.org"));
    } else if (rule.kind == Uri && !isCallable(value)) {
        return mustBe(field, std::min(rule.severity, Severity::Warning), code::InvalidUri,
                      tr("an address that a client can call, such as sip:name@example.org or tel:+123456"));
    } else if (rule.kind == Domain && !isDomainName(value)) {
        return broken(code::InvalidDomain, tr("a domain name, such as example.org"));
    } else if (rule.kind == KnownDomain && !domains.isEmpty() && isDomainName(value)
               && !domains.contains(value, Qt::CaseInsensitive)) {
        return broken(code::UnknownDomain, tr("one of the workspace's domains: %1").arg(domains.join(", ")));
    } else if (rule.kind == Duration) {
        static const QRegularExpression inSeconds(R"(\APT[\d.]+S\z)");
        const auto seconds = durationSeconds(value);
        if (!seconds || *seconds < 0)
            return broken(code::InvalidValue, describeType(node));
        if (!value.contains(inSeconds))
            return mustBe(field, Severity::Warning, code::DurationForm,
                          tr("written in seconds, as %1").arg(durationText(*seconds)))
                .mendedBy(Repair::Kind::SetValue, nullptr, durationText(*seconds));
    }
    return {};
}

std::optional<Fault> RuleCheck::testChildren(const Rule& rule, const Field& field)
{
    if (rule.kind == Rule::Kind::MaxCount) {
        // Only the first one too many is reported, which also keeps a long list cheap to check.
        const auto& all = m_document.fieldsAt(*field.node);
        const auto most = size_t(rule.max.value_or(0));
        if (all.size() <= most || field.parent->children.size() <= most)
            return {};
        const auto at = size_t(std::ranges::lower_bound(all, field.element->order, {},
                                                        [](const Field* each) { return each->element->order; })
                               - all.begin());
        const auto isSibling = [&](size_t back) { return at >= back && all[at - back]->parent == field.parent; };
        if (!isSibling(most) || isSibling(most + 1))
            return {};
        return Fault::at(
            field, rule.severity, code::TooMany,
            tr("%1 occurs more often than the %2 that the standard allows").arg(field.node->shown(), num(most)));
    }

    std::vector<const Field*> present;
    std::vector<const OutlineNode*> nodes;
    QStringList shown;
    for (const QString& key : rule.children)
        if (const OutlineNode* node = field.node->child(key)) {
            nodes.push_back(node);
            shown.append(node->shown());
            if (const Field* child = field.child(node))
                present.push_back(child);
        }
    const bool anyOf = rule.kind == Rule::Kind::AnyOf;
    if (anyOf ? !present.empty() : present.size() < 2)
        return {};
    Fault fault = Fault::at(field, rule.severity, anyOf ? code::Missing : code::Conflict,
                            (anyOf ? tr("%1 needs %2 here") : tr("%1 may have only one of %2"))
                                .arg(field.node->shown(), shown.join(anyOf ? tr(" or ") : ", ")));
    // An empty section is no wrong value; a missing target or credential is.
    if (anyOf && rule.when.isEmpty())
        fault.finding.severity = std::min(rule.severity, Severity::Warning);
    fault.concerns = nodes;
    fault.spoils = present;
    return fault;
}

std::optional<Fault> RuleCheck::testRelation(const Rule& rule, const Field& field)
{
    const QString& value = valueOf(field);
    if (value.isEmpty())
        return {};
    if (const bool atLeast = rule.kind == Rule::Kind::NotBelow; atLeast || rule.kind == Rule::Kind::NotAbove) {
        const Field* other = field.relative(rule.other);
        const auto mine = numberIn(*field.node, value);
        const auto theirs = other ? numberIn(*other->node, valueOf(*other)) : std::nullopt;
        if (!mine || !theirs || (atLeast ? *mine >= *theirs : *mine <= *theirs))
            return {};
        Fault fault =
            mustBe(field, rule.severity, code::WrongOrder,
                   (atLeast ? tr("at least %1, the value of <%2> in <%3> on line %4")
                            : tr("at most %1, the value of <%2> in <%3> on line %4"))
                       .arg(valueOf(*other), other->node->name, other->parent->node->name, num(other->line())));
        if (!rule.allowed.isEmpty())
            fault.finding.message += ". " + translated(rule.allowed);
        return fault;
    }
    if (rule.kind == Rule::Kind::ListedIn) {
        if (firstWith(indexOf(rule, rule.list), value))
            return {};
        return Fault::at(field, rule.severity, code::NotListed,
                         tr("%1 is not among %2").arg(inQuotes(value), translated(rule.allowed)));
    }
    // An entry that is written out for a user takes the place of the template's.
    if (m_document.isInMemberTemplate(field))
        return {};
    const Index& index = indexOf(rule, rule.targets);
    const Field* first = index.fields.mayHaveRepeats() ? firstWith(index, value) : &field;
    if (first == &field)
        return {};
    return Fault::at(field, rule.severity, code::RepeatedValue,
                     tr("%1 is already listed on line %2").arg(inQuotes(value), num(first->line())));
}

std::optional<Fault> RuleCheck::testType(const Field& field)
{
    const OutlineNode& node = *field.node;
    const QString& value = valueOf(field);
    // Xerces's own test of a URI is slow, and accepts all that ours does.
    if (node.valueType()->kind == xml::ValueType::Kind::Uri && isUri(value))
        return {};
    // A long list has the same few numbers over and over.
    const bool isShort = value.size() <= 4 && m_document.fieldsAt(node).size() > 100;
    if (isShort && m_accepted.contains({&node, value}))
        return {};
    const QString refusal = node.valueType()->refusal(value);
    if (refusal.isEmpty() && isShort)
        m_accepted.insert({&node, value});
    if (refusal.isEmpty())
        return {};
    const QString allowed = describeType(node);
    const Code code = value.isEmpty() ? code::EmptyValue
                      : node.valueType()->kind == xml::ValueType::Kind::Integer && numberIn(node, value)
                          ? code::OutOfRange
                          : code::InvalidValue;
    Fault fault = allowed.isEmpty()
                      ? Fault::at(field, Severity::Error, code, tr("%1 is not valid: %2").arg(node.shown(), refusal))
                      : mustBe(field, Severity::Error, code, allowed);
    const Rule* typed = ruleAt(node, Rule::Kind::Typed);
    return fault.by(typed ? typed : ruleAt(node, Rule::Kind::Range));
}

} // namespace mcx

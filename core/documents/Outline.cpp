#include "documents/Outline.h"

#include "base/Wording.h"
#include "documents/Rule.h"

#include <map>

namespace mcx {
namespace {

using NodeSet = std::map<int, OutlineNode*>;

void addWithDescendants(OutlineNode& node, NodeSet& nodes)
{
    nodes[node.id] = &node;
    for (OutlineNode* child : node.children)
        addWithDescendants(*child, nodes);
}

bool matchesStep(QStringView step, QStringView key)
{
    const qsizetype star = step.indexOf('*');
    if (star < 0)
        return step == key;
    if (!key.startsWith(step.left(star)))
        return false;
    for (qsizetype skipped = star; skipped <= key.size(); ++skipped)
        if (matchesStep(step.mid(star + 1), key.mid(skipped)))
            return true;
    return false;
}

} // namespace

bool OutlineNode::isWithin(const OutlineNode& ancestor) const
{
    return this == &ancestor || (parent && parent->isWithin(ancestor));
}

bool OutlineNode::servesEmergencies() const
{
    return !hidden
           && (critical || section == u"Emergency" || std::ranges::any_of(children, &OutlineNode::servesEmergencies));
}

QString OutlineNode::shown() const
{
    const QString inXml = isAttribute ? tr("attribute %1").arg(name) : '<' + name + '>';
    if (label.isEmpty() || wording() == Wording::Shell)
        return inXml;
    return inQuotes(translated(label)) + (wording() == Wording::Technical ? ' ' + inXml : QString());
}

QString OutlineNode::formLabel(const OutlineNode* within) const
{
    QStringList labels;
    for (const OutlineNode* node = this; node && node != within && labels.size() < 2; node = node->parent)
        if (!node->label.isEmpty() && node->role != Role::Rule && !labels.contains(translated(node->label)))
            labels.prepend(translated(node->label));
    return labels.isEmpty() ? name : labels.join(": ");
}

QStringList OutlineNode::choices() const
{
    for (const Rule* rule : rules)
        if (rule->kind == Rule::Kind::OneOf && rule->when.isEmpty())
            return rule->values;
    return valueType() ? valueType()->choices : QStringList();
}

std::optional<QString> OutlineNode::otherwise() const
{
    const Rule* rule = ruleAt(*this, Rule::Kind::OneOf);
    return rule && !rule->otherwise.isEmpty() ? std::optional(rule->otherwise) : std::nullopt;
}

std::pair<std::optional<qint64>, std::optional<qint64>> OutlineNode::bounds() const
{
    std::optional<qint64> min = valueType() ? valueType()->min : std::nullopt;
    std::optional<qint64> max = valueType() ? valueType()->max : std::nullopt;
    for (const Rule* rule : rules) {
        if (rule->kind != Rule::Kind::Range || !rule->when.isEmpty() || rule->severity == Severity::Advice)
            continue;
        if (rule->min)
            min = std::max(*rule->min, min.value_or(*rule->min));
        if (rule->max)
            max = std::min(*rule->max, max.value_or(*rule->max));
    }
    return {min, max};
}

std::vector<OutlineNode*> select(OutlineNode& root, const QString& pattern)
{
    NodeSet nodes{{root.id, &root}};
    for (const QString& step : pattern.split('/', Qt::SkipEmptyParts)) {
        NodeSet next;
        for (const auto& [id, node] : nodes) {
            if (step == u".")
                next[id] = node;
            else if (step == u"**")
                addWithDescendants(*node, next);
            else if (step == u".." && node->parent)
                next[node->parent->id] = node->parent;
            else
                for (OutlineNode* child : node->children)
                    if (child->isAttribute == step.startsWith('@') && matchesStep(step, child->key))
                        next[child->id] = child;
        }
        nodes = std::move(next);
    }
    std::vector<OutlineNode*> selected;
    for (const auto& entry : nodes)
        selected.push_back(entry.second);
    return selected;
}

std::vector<const OutlineNode*> select(const OutlineNode& root, const QString& pattern)
{
    const auto selected = select(const_cast<OutlineNode&>(root), pattern);
    return {selected.begin(), selected.end()};
}

std::vector<int> wildcardRanks(const xml::Declaration& parent, const QString& ns)
{
    std::vector<int> ranks;
    for (const auto& wildcard : parent.wildcards)
        if (!wildcard.excludedNamespace || (*wildcard.excludedNamespace != ns && !ns.isEmpty()))
            ranks.push_back(wildcard.rank);
    return ranks;
}

} // namespace mcx

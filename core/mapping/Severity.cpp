#include "mapping/Severity.h"

namespace mcx {
namespace {

/// Whether a node has a say in which documents a device gets, or which rules apply, though no leaf may hold it.
bool decides(const OutlineNode* node)
{
    for (; node; node = node->parent)
        if (node->role == Role::Xui || node->role == Role::UeId || node->role == Role::Conditions)
            return true;
    return false;
}

/// The highest nodes at or below this one that the form has a label for.
void collectLabelled(const OutlineNode& node, const Table& table, std::vector<const OutlineNode*>& labelled)
{
    if (!table.reachesUe(node))
        return;
    if (!node.label.isEmpty()) {
        labelled.push_back(&node);
        return;
    }
    for (const OutlineNode* child : node.children)
        collectLabelled(*child, table, labelled);
}

/// The setting as the form names it, such as "Emergency group call › Group ID", or nothing if the UE loses nothing.
QString whatIsLacking(const Fault& fault, const Table& table)
{
    constexpr qsizetype mostNamed = 4;
    std::vector<const OutlineNode*> labelled;
    for (const OutlineNode* node : fault.concerns)
        if (!node->defaultValue)
            collectLabelled(*node, table, labelled);
    if (labelled.empty())
        return {};
    std::ranges::stable_partition(labelled, &OutlineNode::servesEmergencies);
    // A list says by its own label what it is of.
    const OutlineNode* above = fault.concerns.front()->repeats ? nullptr : fault.field->node;
    while (above && above->label.isEmpty())
        above = above->parent;
    QStringList labels;
    for (const OutlineNode* node : labelled)
        labels.append(inQuotes((above ? translated(above->label) + " › " : QString()) + translated(node->label)));
    return labels.mid(0, mostNamed).join(", ") + (labels.size() > mostNamed ? ", ..." : "");
}

} // namespace

Finding settle(const Fault& fault, const Model& model)
{
    const Model::Mo& mo = model.mo(*fault.field->node->type);
    Finding finding = fault.finding;
    if (mo.supported
        && std::ranges::any_of(fault.concerns, [&](const auto* node) { return mo.table->reachesUe(*node); })) {
        finding.endangers = std::ranges::any_of(fault.concerns, &OutlineNode::servesEmergencies);
        if (const QString lacking = finding.code == code::Missing ? whatIsLacking(fault, *mo.table) : QString();
            !lacking.isEmpty())
            finding.message += ". " + tr("The handset will lack %1").arg(lacking);
        return finding;
    }

    // A value that was never filled in, or that picks the device's documents, matters though no leaf holds it.
    if (finding.code == code::Unfilled || finding.code == code::Tie || finding.code == code::WrongRequest)
        return finding;
    // A wrong value stays a warning, since a server may act on it. What is only absent or oddly written harms nobody.
    const bool isFormal = finding.code == code::Missing || fault.repair;
    if (finding.severity == Severity::Error) {
        finding.severity = Severity::Warning;
    } else if (finding.severity == Severity::Warning && isFormal && !fault.concerns.empty()
               && std::ranges::none_of(fault.concerns, decides)) {
        finding.severity = Severity::Advice;
        finding.refusedOnline = true;
        finding.message += ". " + tr("The handset is not affected");
    }
    return finding;
}

} // namespace mcx

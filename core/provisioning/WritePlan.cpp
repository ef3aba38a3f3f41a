#include "provisioning/WritePlan.h"

#include "documents/Values.h"
#include "provisioning/TreeReader.h"

namespace mcx {
namespace {

using OperationKind = Operation::Kind;

bool hasVendorNodes(const mo::Node& node, const Layout& layout)
{
    return std::ranges::any_of(node.children(), [&](const mo::Node& child) {
        const Layout* below = layout.child(child.name());
        return !below || (!below->segment.isRunTime && hasVendorNodes(child, *below));
    });
}

bool holdsSettings(const mo::Node& node, const Layout* layout)
{
    return layout
           && (node.isLeaf() || layout->segment.isRunTime
               || std::ranges::any_of(node.children(), [&](const mo::Node& child) {
                      return holdsSettings(child, layout->child(child.name()));
                  }));
}

mo::Node withoutUnread(const mo::Node& node, const Layout* layout)
{
    mo::Node copy(node.name(), node.format, node.value);
    copy.setIdentifier(node.identifier());
    for (const mo::Node& child : node.children())
        if (const Layout* below = layout ? layout->child(child.name()) : nullptr; !isUnread(child, below))
            copy.put(withoutUnread(child, below));
    return copy;
}

/// Whether a leaf has a retired format in which it only seems to hold the wanted value, as hexadecimal 000010 does 10,
/// or has one from which Replace may not bring it back.
bool needsAnotherFormat(const mo::Node& found, const mo::Node& wanted, const Layout& layout)
{
    return layout.isLeaf() && layout.hasRetiredFormat && found.format != wanted.format && found.value != wanted.value;
}

class WritePlanner {
public:
    explicit WritePlanner(Goal goal) : m_goal(goal) {}

    void compare(const mo::Node* found, const mo::Node* wanted, const Layout& layout, const QString& path)
    {
        // Neither an Ext that the UE keeps closed nor a key that was never read can be compared or put back.
        if ((found && isUnread(*found, &layout) && !layout.isLeaf()) || (wanted && isUnread(*wanted, &layout)))
            return;
        if (found && wanted && (found->isLeaf() != wanted->isLeaf() || needsAnotherFormat(*found, *wanted, layout))) {
            operations.push_back({OperationKind::Delete, path, *found, {}});
            found = nullptr;
        }
        if (!wanted)
            remove(*found, layout, path);
        else if (!found)
            add(*wanted, &layout, path);
        else if (!wanted->isLeaf())
            compareChildren(*found, *wanted, layout, path);
        else if (const bool blind = isUnread(*found, &layout); blind || !mo::holdsValue(*found, *wanted))
            operations.push_back({OperationKind::Replace, path, *found, *wanted, blind});
    }

    void compareChildren(const mo::Node& found, const mo::Node& wanted, const Layout& layout, const QString& path)
    {
        for (const mo::Node& child : found.children())
            if (const Layout* below = layout.child(child.name()); below && !wanted.child(child.name()))
                compare(&child, nullptr, *below, mo::join(path, child.name()));
        for (const mo::Node& child : wanted.children())
            if (const Layout* below = layout.child(child.name()))
                compare(found.child(child.name()), &child, *below, mo::join(path, child.name()));
    }

    Operations operations;

private:
    void remove(const mo::Node& found, const Layout& layout, const QString& path)
    {
        // Ext is the vendor's own corner, so only what is ours inside it ever goes.
        const bool isExt = path.count('/') == 1 && isInExt(path) && m_goal == Goal::Push;
        if (!found.isLeaf() && !layout.segment.isRunTime && (isExt || hasVendorNodes(found, layout)))
            compareChildren(found, mo::Node(), layout, path);
        else if (m_goal == Goal::Snapshot || holdsSettings(found, &layout))
            operations.push_back({OperationKind::Delete, path, found, {}});
    }

    void add(const mo::Node& wanted, const Layout* layout, const QString& path)
    {
        mo::Node subtree = withoutUnread(wanted, layout);
        // The optional nodes of an MO are added on their own, since the UE may refuse them.
        std::vector<const mo::Node*> apart;
        for (const mo::Node& child : wanted.children())
            if (!path.contains('/') && isOptional(mo::join(path, child.name())) && subtree.remove(child.name()))
                apart.push_back(&child);
        operations.push_back({OperationKind::Add, path, {}, std::move(subtree)});
        for (const mo::Node* child : apart)
            add(*child, layout->child(child->name()), mo::join(path, child->name()));
    }

    Goal m_goal;
};

} // namespace

bool Operation::isTidying(const Model& model) const
{
    return kind != Kind::Replace && !holdsSettings(kind == Kind::Add ? *wanted : *found, model.layoutAt(path));
}

Operations planWrites(const mo::Node& found, const mo::Node& wanted, const Model& model, Goal goal)
{
    WritePlanner planner(goal);
    for (const DocumentType* type : documentTypes()) {
        const mo::Node* has = found.child(type->name);
        const mo::Node* wants = wanted.child(type->name);
        const Layout& layout = model.table(*type).layout();
        if (!model.mo(*type).supported)
            continue;
        if (wants || (has && goal == Goal::Snapshot))
            planner.compare(has, wants, layout, type->name);
        else if (has && type->sharesMo())
            planner.compareChildren(*has, mo::Node(), layout, type->name);
    }
    return std::move(planner.operations);
}

Operations stillWrong(const mo::Node& found, const mo::Node& wanted, const Model& model, Goal goal)
{
    Operations operations = planWrites(found, wanted, model, goal);
    std::erase_if(operations, [&](const Operation& each) {
        const bool missingMo = each.kind == Operation::Kind::Add && !each.path.contains('/');
        return (each.blind && model.layoutAt(each.path)->secret) || (each.isTidying(model) && !missingMo);
    });
    return operations;
}

std::vector<LeafChange> changesOf(const Operations& operations, const Model& model)
{
    std::vector<LeafChange> changes;
    const mo::Node none;
    for (const Operation& operation : operations)
        for (mo::Difference difference :
             mo::differences(operation.found.value_or(none), operation.wanted.value_or(none))) {
            difference.path = mo::join(operation.path, difference.path);
            const Layout* layout = model.layoutAt(difference.path);
            for (auto* leaf : {&difference.before, &difference.after})
                if (*leaf)
                    (*leaf)->value = isUnread(mo::Node({}, (*leaf)->format), layout)
                                         ? MaskedValue
                                         : model.shownValue(difference.path, (*leaf)->value);
            // A leaf that is deleted and added again, to change its format, is one change.
            if (!changes.empty() && changes.back().path == difference.path)
                changes.back().after = difference.after;
            else
                changes.push_back({std::move(difference)});
        }
    // A permission whose leaf is gone is off. A retired leaf only makes way for the one that took its place.
    const auto isOn = [](const std::optional<mo::Leaf>& leaf) { return leaf && isTrue(leaf->value.toLower()); };
    for (LeafChange& change : changes)
        if (const Layout* layout = model.layoutAt(change.path);
            layout && layout->critical && (change.after || !layout->retired))
            change.turnsEmergencyOff = isOn(change.before) && !isOn(change.after);
    return changes;
}

} // namespace mcx

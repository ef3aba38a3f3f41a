#include "editing/ProfileGroups.h"

#include "documents/Values.h"
#include "readiness/Procedures.h"

namespace mcx {
namespace {

const QString NameBesideId = QStringLiteral("display-name");

/// Each entry of a list of groups says where the group's servers are, and nobody wants to type that again.
void copyDetails(const Field& model, const Address& to, Changes& changes)
{
    for (const Field* child : model.children) {
        const OutlineNode* node = to.back().node->child(child->node->key);
        if (!node || node->repeats || node->serialPrefix || (node->key == NameBesideId && model.child(Role::Group)))
            continue;
        const Address address = extended(to, *node);
        if (!node->valueType())
            copyDetails(*child, address, changes);
        else if (node->valueType()->kind != xml::ValueType::Kind::Boolean)
            changes.set(address, child->value);
    }
}

class ProfileEditor {
public:
    ProfileEditor(WorkspaceDraft& draft, const QString& file, const TalkGroup& group)
        : m_draft(draft),
          m_file(file),
          m_group(group),
          m_steps(Procedures::standard().of(draft.document(file)->type().service))
    {}

    Result<> give(const GroupUse& use)
    {
        MCX_CHECK(addTo(*m_steps.groups));
        if (use.joined)
            MCX_CHECK(*use.joined ? addTo(*m_steps.joinedGroups) : removeFrom(*m_steps.joinedGroups));
        if (const Field* most = firstAt(profile(), m_steps.mostJoined);
            most && most->slot < 0 && use.joined == true
            && profile().fieldsAt(*m_steps.joinedGroups).size() > most->value.toULongLong())
            return cannotChange(tr("The profile would join more groups at once than its %1 allows. Raise that first")
                                    .arg(labelled(*most->node)))
                .in(m_file, most->line());
        if (use.offNetwork)
            MCX_CHECK(*use.offNetwork ? addOffNetwork() : removeOffNetwork());
        return use.emergency ? makeTarget() : Result<>();
    }

    Result<> take()
    {
        for (const Field* field : fieldsNaming(profile(), m_group.id))
            if (std::ranges::count(m_steps.procedures, field->node->parent, &Procedure::groupTarget) > 0)
                return cannotChange(tr("%1 is the group that this profile's emergencies go to. First give it another "
                                       "with --emergency")
                                        .arg(inQuotes(m_group.id)))
                    .in(m_file, field->line());
        MCX_CHECK(removeOffNetwork());
        Changes changes;
        for (const Field* field : fieldsNaming(profile(), m_group.id))
            changes.remove(addressOf(outermostEmptied(*field)));
        return m_draft.change(m_file, changes);
    }

private:
    const Document& profile() const { return *m_draft.document(m_file); }

    std::vector<const Field*> namingAt(const OutlineNode& id) const
    {
        std::vector<const Field*> fields = fieldsNaming(profile(), m_group.id);
        std::erase_if(fields, [&](const Field* field) { return field->node != &id; });
        return fields;
    }

    void name(Changes& changes, const Address& holder, const OutlineNode& id) const
    {
        changes.set(extended(holder, id), m_group.id);
        if (const OutlineNode* title = id.parent->child(NameBesideId))
            changes.set(extended(holder, *title), m_group.name);
    }

    Result<> addTo(const OutlineNode& id)
    {
        if (!namingAt(id).empty())
            return {};
        const OutlineNode* entry = &id;
        while (!entry->repeats)
            entry = entry->parent;
        Address address = extended({}, *entry->parent);
        const Field* list = fieldAt(profile().root(), address);
        address.push_back({entry, list ? int(list->all(entry).size()) : 0});

        Changes changes;
        const auto& listed =
            namingAt(*m_steps.groups).empty() ? profile().fieldsAt(*m_steps.groups) : namingAt(*m_steps.groups);
        if (&id != m_steps.joinedGroups && !listed.empty())
            copyDetails(*listEntryOf(*listed.back()), address, changes);
        name(changes, address, id);
        return m_draft.change(m_file, changes);
    }

    /// A list may not be empty, so it goes with its last entry.
    static const Field& outermostEmptied(const Field& id)
    {
        const Field* entry = listEntryOf(id) ? listEntryOf(id) : id.parent;
        return entry->parent->node->repeats && entry->parent->children.size() == 1 ? *entry->parent : *entry;
    }

    Result<> removeFrom(const OutlineNode& id)
    {
        Changes changes;
        for (const Field* field : namingAt(id))
            changes.remove(addressOf(outermostEmptied(*field)));
        return m_draft.change(m_file, changes);
    }

    const OutlineNode& offNetworkPermission() const
    {
        return *m_steps.procedures[size_t(Ability::Kind::OffNetwork)].permission;
    }

    Result<> addOffNetwork()
    {
        const bool isFirst = profile().fieldsAt(*m_steps.offNetworkGroups).empty();
        MCX_CHECK(addTo(*m_steps.offNetworkGroups));
        if (isFirst)
            MCX_CHECK(Recipe().addOffNetwork(m_draft, m_file));
        const Field* permission = firstAt(profile(), &offNetworkPermission());
        return m_draft.change(
            m_file, Changes().set(permission ? addressOf(*permission) : extended({}, offNetworkPermission()), "true"));
    }

    Result<> removeOffNetwork()
    {
        const std::vector<const Field*> naming = namingAt(*m_steps.offNetworkGroups);
        if (naming.empty() || naming.size() < profile().fieldsAt(*m_steps.offNetworkGroups).size())
            return removeFrom(*m_steps.offNetworkGroups);
        Changes changes;
        changes.remove({addressOf(*naming.front()).front()});
        for (const Field* permission : profile().fieldsAt(offNetworkPermission()))
            changes.set(addressOf(*permission), "false");
        return m_draft.change(m_file, changes);
    }

    Result<> makeTarget()
    {
        Changes changes;
        for (const auto& [kind, title] : abilityKindName.entries) {
            const Procedure& procedure = m_steps.procedures[size_t(kind)];
            const Field* target = firstAt(profile(), procedure.groupTarget);
            const Field* permission = firstAt(profile(), procedure.permission);
            if (!procedure.groupTarget || (!target && !(permission && isTrue(permission->value))))
                continue;
            const Address address = target ? addressOf(*target) : extended({}, *procedure.groupTarget);
            name(changes, address, *procedure.groupTarget->child("uri-entry"));
            // A call of imminent peril is often meant for the selected group, and this one is then its fallback.
            if (kind != Ability::Kind::ImminentPerilCall || !target || !target->child("@entry-info"))
                changes.set(extended(address, *procedure.groupTarget->child("@entry-info")), "DedicatedGroup");
        }
        return m_draft.change(m_file, changes);
    }

    WorkspaceDraft& m_draft;
    const QString& m_file;
    const TalkGroup& m_group;
    const ServiceProcedures& m_steps;
};

} // namespace

Result<> giveToProfile(WorkspaceDraft& draft, const QString& file, const TalkGroup& group, const GroupUse& use)
{
    return ProfileEditor(draft, file, group).give(use);
}

Result<> takeFromProfile(WorkspaceDraft& draft, const QString& file, const TalkGroup& group)
{
    return ProfileEditor(draft, file, group).take();
}

std::vector<const Field*> fieldsNaming(const Document& document, const QString& group)
{
    std::vector<const Field*> fields = document.fieldsWith(Role::Group);
    std::erase_if(fields, [&](const Field* field) { return !sameIdentity(field->value, group); });
    return fields;
}

const Field* listEntryOf(const Field& field)
{
    const Field* entry = &field;
    while (entry && !entry->node->repeats)
        entry = entry->parent;
    return entry;
}

Finding namedByColumn(const TalkGroup& group, const Fleet& fleet, const std::vector<const Device*>& devices)
{
    return cannotChange(tr("A profile makes the name %1 from a column of the fleet, for %2 handset(s) such as that of "
                           "%3. Change their cells instead")
                            .arg(inQuotes(group.id), num(devices.size()), fleet.person(*devices.front())));
}

} // namespace mcx

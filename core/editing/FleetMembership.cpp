#include "editing/FleetMembership.h"

#include "readiness/Procedures.h"

namespace mcx {
namespace {

const Field* writtenEntryOf(const Document& group, const QString& user)
{
    for (const Field* id : group.members(user))
        if (id->slot < 0 && id->parent->node == group.memberNode())
            return id->parent;
    return nullptr;
}

/// A member's entry, with a placeholder for each value that is a cell of their row.
struct Generalised {
    const Field* entry;
    std::vector<std::pair<const Field*, QString>> placeholders{};
    QString likeness{};

    void add(const Field& field, const Fleet& fleet, const Device& device)
    {
        const qsizetype cell = field.value.isEmpty() ? -1 : device.cells.indexOf(field.value, 1);
        const QString value = cell < 0 ? field.value : "{{" + fleet.columns()[cell] + "}}";
        if (cell >= 0)
            placeholders.emplace_back(&field, value);
        likeness += num(field.node->id) + '=' + value + '\n';
        for (const Field* child : field.children)
            add(*child, fleet, device);
    }
};

Result<DocumentPtr> withMembersFromFleet(const Workspace& workspace, const DocumentPtr& group, const QString& key)
{
    const Fleet& fleet = workspace.fleet();
    QHash<QString, int> counts;
    std::optional<Generalised> commonest;
    for (const Device* device : workspace.roster().devicesIn(key)) {
        Generalised each{writtenEntryOf(*group, fleet.cell(*device, column::User))};
        if (!each.entry)
            return cannotChange(
                tr("The members stay written out: the fleet would add %1, whose profile names the group")
                    .arg(fleet.person(*device)));
        each.add(*each.entry, fleet, *device);
        if (const int count = ++counts[each.likeness]; !commonest || count > counts[commonest->likeness])
            commonest = std::move(each);
    }
    if (!commonest)
        return cannotChange(tr("The members stay written out: nobody in the fleet has a profile that names the group"));

    Changes changes;
    for (const auto& [field, value] : commonest->placeholders)
        changes.set(addressOf(*field), value);
    xml::Edit edit = changes.edit(*group);
    const xml::Splicer splicer(group->source());
    for (const Field* entry : group->fieldsAt(*group->memberNode()))
        if (entry != commonest->entry)
            edit.push_back(splicer.remove(*entry->element));
    MCX_TRY(const DocumentPtr pattern, group->edited(edit));
    if (pattern->memberTemplates().empty())
        return cannotChange(tr("The members stay written out: their IDs are not written as in the fleet"));
    return withTemplates(*group, *pattern, *workspace.roster().membersOf(pattern, key));
}

} // namespace

Result<> takeMembersFromFleet(WorkspaceDraft& draft, const std::vector<TalkGroup>& groups)
{
    MCX_CHECK(needsMembersFromFleet(draft));
    const WorkspacePtr workspace = draft.workspace();
    for (const TalkGroup& group : groups)
        for (const QString& file : group.files) {
            if (!draft.document(file)->memberTemplates().empty())
                continue;
            if (Result<DocumentPtr> changed =
                    withMembersFromFleet(*workspace, draft.document(file), identityKey(group.id)))
                draft.replace(std::move(*changed));
            else
                draft.note(warning(code::WrittenOut, changed.error().message).in(file));
        }
    return {};
}

Result<> addMemberTemplate(WorkspaceDraft& draft, const QString& file, const TalkGroup& group)
{
    WorkspaceDraft scratch = draft;
    scratch.remove(file);
    Recipe recipe = Recipe::of(draft, group.services);
    recipe.values.insert({{"group", group.id}, {"group_name", group.name}});
    MCX_CHECK(recipe.create(scratch, file, *Procedures::standard().group));
    const OutlineNode& list = *draft.document(file)->memberNode()->parent;
    MCX_CHECK(draft.change(file, Changes().add(extended({}, list))));
    MCX_TRY(DocumentPtr changed, withTemplates(*draft.document(file), *scratch.document(file), {}));
    draft.replace(std::move(changed));
    return {};
}

Result<> removeWrittenMembers(WorkspaceDraft& draft, const TalkGroup& group, const QSet<QString>& users)
{
    for (const QString& file : group.files) {
        const DocumentPtr document = draft.document(file);
        const xml::Splicer splicer(document->source());
        xml::Edit edit;
        for (const QString& user : users)
            if (const Field* entry = writtenEntryOf(*document, user))
                edit.push_back(splicer.remove(*entry->element));
        MCX_CHECK(draft.splice(file, edit));
    }
    return {};
}

} // namespace mcx

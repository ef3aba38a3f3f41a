#include "readiness/WorkspaceDelta.h"

#include "documents/Identity.h"
#include "readiness/Procedures.h"

namespace mcx {
namespace {

bool isOwnValue(const OutlineNode& node)
{
    const Procedures& all = Procedures::standard();
    return std::ranges::count(all.services, &node, &ServiceProcedures::userInfoId) > 0;
}

/// The values of a document that decide who gets it, and what is claimed for them.
QStringList decisiveValues(const Document& document)
{
    const bool standsForSeveral = document.first(Role::GroupId) && document.first(Role::GroupId)->slot >= 0;
    QStringList values;
    for (const Field& field : document.fields()) {
        const Role role = field.node->role;
        const bool selects = (role >= Role::Domain && role <= Role::OwnId) || role == Role::GroupId;
        const bool isAddress = std::ranges::count(Procedures::standard().addresses, field.node) > 0;
        if (selects || field.slot >= 0 || isOwnValue(*field.node) || (isAddress && standsForSeveral))
            values.append(num(field.node->id) + ' ' + field.value);
    }
    return values;
}

QSet<QString> valuesWith(const Document& document, Role role)
{
    QSet<QString> values;
    for (const Field* field : document.fieldsWith(role))
        if (field->slot < 0)
            values.insert(field->value);
    return values;
}

/// The members whose entry `other` does not have in just these words.
QStringList membersOnlyIn(const Document& document, const Document& other)
{
    const auto textOf = [](const Document& group, const Field& member) {
        return group.source().text(group.entryOf(member)->element->outer);
    };
    QSet<QStringView> entries;
    for (const Field* member : other.fieldsWith(Role::Member))
        entries.insert(textOf(other, *member));
    QStringList members;
    for (const Field* member : document.fieldsWith(Role::Member))
        if (!entries.contains(textOf(document, *member)))
            members.append(member->value);
    return members;
}

bool haveSameModels(const Workspace& earlier, const Workspace& now)
{
    return earlier.models().keys() == now.models().keys()
           && std::ranges::equal(earlier.models(), now.models(), [](const auto& one, const auto& other) {
                  return one && other && (*one)->text == (*other)->text;
              });
}

} // namespace

std::optional<WorkspaceDelta> WorkspaceDelta::between(const Workspace& earlier, const Workspace& now)
{
    if (earlier.folder().settings != now.folder().settings || earlier.folder().format != now.folder().format
        || earlier.folder().aliases->bytes() != now.folder().aliases->bytes() || !haveSameModels(earlier, now)
        || earlier.fleet().columns() != now.fleet().columns()
        || !std::ranges::equal(earlier.entries(), now.entries(), {}, &Workspace::Entry::file, &Workspace::Entry::file))
        return {};

    WorkspaceDelta delta;
    QSet<QString> renamingRoles;
    for (size_t i = 0; i < now.entries().size(); ++i) {
        const Result<DocumentPtr>& before = earlier.entries()[i].document;
        const Result<DocumentPtr>& after = now.entries()[i].document;
        if (before && after && *before == *after)
            continue;
        if (!before || !after || &(*before)->type() != &(*after)->type()
            || decisiveValues(**before) != decisiveValues(**after))
            return {};
        delta.documents.insert(int(i));
        const QSet<QString> old = valuesWith(**before, Role::Group);
        const QSet<QString> named = valuesWith(**after, Role::Group);
        delta.named += (old + named).values();
        delta.identities += ((old + named) - (old & named)).values()
                            + (valuesWith(**before, Role::User) + valuesWith(**after, Role::User)).values()
                            + membersOnlyIn(**before, **after) + membersOnlyIn(**after, **before);
        if (old != named)
            renamingRoles.insert(now.entries()[i].role);
    }

    const Fleet& fleet = now.fleet();
    const std::vector<Device>& rows = earlier.fleet().devices();
    for (size_t i = 0; i < fleet.devices().size(); ++i) {
        const Device& device = fleet.devices()[i];
        const Device* known =
            i < rows.size() && rows[i].imei == device.imei ? &rows[i] : earlier.fleet().find(device.imei);
        const qsizetype row =
            delta.sameCells.emplace_back(known && known->cells == device.cells ? known - rows.data() : -1);
        const bool namesOthers = !renamingRoles.isEmpty()
                                 && (renamingRoles.contains(QString())
                                     || renamingRoles.contains(fleet.cell(device, column::Role).toLower()));
        delta.sameFacts.push_back(namesOthers ? -1 : row);
    }
    return delta;
}

} // namespace mcx

#include "cli/EditOptions.h"
#include "editing/Roles.h"

namespace mcx::cli {
namespace {

struct RoleAddAction {
    NewRole role;
    QString like;
    QStringList groups;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("NAME", role.name, tr("As the fleet's column role has it"), Need::Required)
            .text("--like ROLE", like, tr("Start from copies of this role's documents"))
            .texts("--group GROUP", groups,
                   tr("Start from new profiles with this group. The first takes the emergencies"))
            .text("--contact ID", role.contact,
                  tr("Whom a private emergency call goes to (default: the user chooses)"));
        edit.declare(command);
    }

    Result<int> run(Console& console)
    {
        if (like.isEmpty() == groups.isEmpty() || (!like.isEmpty() && !role.contact.isEmpty()))
            return usageError(tr("Give either --like, or --group and perhaps --contact"));
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            role.services = servicesOf(draft);
            for (const QString& name : std::as_const(groups)) {
                MCX_TRY(role.groups.emplace_back(), findTalkGroup(draft, name));
            }
            MCX_CHECK(like.isEmpty() ? mcx::addRole(draft, role) : addRoleLike(draft, role.name, like));
            return tr("Add the role %1").arg(inQuotes(role.name));
        });
    }
};

struct RoleRemoveAction {
    QString name;
    QString successor;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("NAME", name, tr("As the fleet's column role has it"), Need::Required)
            .text("--move-to ROLE", successor, tr("The role that its people get"));
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            MCX_CHECK(removeRole(draft, name, successor));
            return tr("Remove the role %1").arg(inQuotes(name));
        });
    }
};

} // namespace

void addRole(Command& program, Console& console)
{
    Command role = program.add("role", tr("The roles, each with its profiles"));
    addCommand<RoleAddAction>(role, console, "add", tr("Add a role"));
    addCommand<RoleRemoveAction>(role, console, "remove", tr("Remove a role and its documents"));
}

} // namespace mcx::cli

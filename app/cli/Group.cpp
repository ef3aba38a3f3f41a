#include "cli/EditOptions.h"
#include "editing/Assignment.h"
#include "editing/FleetMembership.h"

namespace mcx::cli {
namespace {

QString groupHelp()
{
    return tr("The group's name or ID");
}

struct RecipientOptions {
    QStringList roles;
    QStringList people;
    bool everyone = false;

    void declare(Command& command)
    {
        command.texts("--role ROLE", roles, tr("Everyone with this role"))
            .texts("--user PERSON", people, tr("One person, by their identity, name or IMEI"))
            .flag("--everyone", everyone, tr("Everyone in the fleet"));
    }

    std::vector<Recipient> all() const
    {
        std::vector<Recipient> recipients;
        if (everyone)
            recipients.push_back({Recipient::Kind::Everyone});
        for (const auto& [kind, list] : {std::pair(Recipient::Kind::Role, roles), {Recipient::Kind::Person, people}})
            for (const QString& name : list)
                recipients.push_back({kind, name});
        return recipients;
    }

    Result<> checkAny() const
    {
        return all().empty() ? usageError(tr("Say for whom, with --role, --user or --everyone")) : Result<>();
    }
};

struct GroupListAction {
    bool json = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        const WorkspaceDraft draft(loaded);
        MCX_CHECK(draft.checkReadable());
        QJsonArray objects;
        std::vector<QStringList> rows{{tr("Name"), "ID", tr("Services"), tr("Handsets"), tr("Members")}};
        for (const TalkGroup& group : talkGroupsOf(draft)) {
            QStringList services;
            std::ranges::transform(group.services, std::back_inserter(services), serviceName);
            const auto handsets = std::ssize(loaded->roster().devicesIn(identityKey(group.id)));
            const bool fromFleet = draft.document(group.files.front())->takesMembersFromFleet();
            rows.push_back({group.name, group.id, services.join(' '), num(handsets),
                            fromFleet ? tr("from the fleet") : tr("written out")});
            objects.append(QJsonObject{{"id", group.id},
                                       {"name", group.name},
                                       {"services", QJsonArray::fromStringList(services)},
                                       {"handsets", qint64(handsets)},
                                       {"from_fleet", fromFleet},
                                       {"files", QJsonArray::fromStringList(group.files)}});
        }
        json ? console.print(objects) : console.table(rows);
        return ExitSuccess;
    }
};

struct GroupAddAction {
    NewTalkGroup group;
    QStringList services;
    RecipientOptions recipients;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("NAME", group.name, tr("What the handsets show"), Need::Required)
            .text("--id ID", group.id, tr("Its identity (default: sip:NAME@DOMAIN)"))
            .texts("--service SERVICE", services,
                   tr("mcptt, which it always carries, mcvideo or mcdata (default: all that the workspace has)"))
            .flag("--off-network", group.offNetwork,
                  tr("Prepare it for direct mode, and let those who get it use it so"));
        recipients.declare(command);
        edit.declare(command);
    }

    Result<int> run(Console& console)
    {
        for (const QString& name : services) {
            const auto service = serviceName.parse(name);
            if (!service || *service == Service::Mcs)
                return usageError(tr("%1 is no service. They are mcptt, mcvideo and mcdata").arg(inQuotes(name)));
            group.services.push_back(*service);
        }
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            if (services.isEmpty())
                group.services = servicesOf(draft);
            MCX_TRY(const TalkGroup added, addTalkGroup(draft, group));
            for (const Recipient& recipient : recipients.all())
                MCX_CHECK(giveGroup(draft, added, recipient, {.offNetwork = group.offNetwork}));
            return tr("Add the group %1").arg(inQuotes(added.name));
        });
    }
};

struct GroupRemoveAction {
    QString name;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("GROUP", name, groupHelp(), Need::Required);
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            MCX_TRY(const TalkGroup group, findTalkGroup(draft, name));
            MCX_CHECK(removeTalkGroup(draft, group));
            return tr("Remove the group %1").arg(inQuotes(group.name));
        });
    }
};

struct GroupGiveAction {
    QString name;
    RecipientOptions recipients;
    bool join = false;
    bool noJoin = false;
    bool offNetwork = false;
    bool noOffNetwork = false;
    bool emergency = false;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("GROUP", name, groupHelp(), Need::Required);
        recipients.declare(command);
        command.flag("--join", join, tr("The handset joins it at once"))
            .flag("--no-join", noJoin, tr("The handset no longer joins it by itself"))
            .flag("--off-network", offNetwork, tr("It is also used in direct mode"))
            .flag("--no-off-network", noOffNetwork, tr("It is no longer used in direct mode"))
            .flag("--emergency", emergency, tr("Emergency calls and alerts go to it"));
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_CHECK(recipients.checkAny());
        if ((join && noJoin) || (offNetwork && noOffNetwork))
            return usageError(tr("An option and its opposite were both given"));
        const auto said = [](bool yes, bool no) { return yes || no ? std::optional(yes) : std::nullopt; };
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            MCX_TRY(const TalkGroup group, findTalkGroup(draft, name));
            for (const Recipient& recipient : recipients.all())
                MCX_CHECK(giveGroup(draft, group, recipient,
                                    {said(join, noJoin), said(offNetwork, noOffNetwork), emergency}));
            return tr("Give the group %1").arg(inQuotes(group.name));
        });
    }
};

struct GroupTakeAction {
    QString name;
    RecipientOptions recipients;
    EditOptions edit;

    void declare(Command& command)
    {
        command.text("GROUP", name, groupHelp(), Need::Required);
        recipients.declare(command);
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_CHECK(recipients.checkAny());
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            MCX_TRY(const TalkGroup group, findTalkGroup(draft, name));
            for (const Recipient& recipient : recipients.all())
                MCX_CHECK(takeGroup(draft, group, recipient));
            return tr("Take the group %1 away").arg(inQuotes(group.name));
        });
    }
};

struct GroupFromFleetAction {
    QStringList names;
    EditOptions edit;

    void declare(Command& command)
    {
        command.texts("GROUP", names, tr("The groups' names or IDs (default: all)"));
        edit.declare(command);
    }

    Result<int> run(Console& console) const
    {
        return edit.run(console, [&](WorkspaceDraft& draft) -> Result<QString> {
            std::vector<TalkGroup> groups = names.isEmpty() ? talkGroupsOf(draft) : std::vector<TalkGroup>();
            for (const QString& name : names) {
                MCX_TRY(groups.emplace_back(), findTalkGroup(draft, name));
            }
            MCX_CHECK(takeMembersFromFleet(draft, groups));
            return tr("Take members from the fleet");
        });
    }
};

} // namespace

void addGroup(Command& program, Console& console)
{
    Command group = program.add("group", tr("The talk groups, and who has them"));
    addCommand<GroupListAction>(group, console, "list", tr("List the groups"));
    addCommand<GroupAddAction>(group, console, "add", tr("Add a group whose members come from the fleet"));
    addCommand<GroupRemoveAction>(group, console, "remove",
                                  tr("Remove a group, also from every document that names it"));
    addCommand<GroupGiveAction>(group, console, "give",
                                tr("Give a group to a role or a person, or change how they use it"));
    addCommand<GroupTakeAction>(group, console, "take", tr("Take a group away from a role or a person"));
    addCommand<GroupFromFleetAction>(
        group, console, "from-fleet",
        tr("Turn written-out members into one template entry, where that changes nothing"));
}

} // namespace mcx::cli

#include "cli/EditOptions.h"
#include "editing/Setup.h"
#include "example/Example.h"

namespace mcx::cli {
namespace {

struct InitAction {
    QString path;
    Setup setup;
    bool example = false;
    bool dryRun = false;

    void declare(Command& command)
    {
        command.text("DIR", path, tr("A new or empty folder"), Need::Required)
            .flag("--example", example, tr("Fill it with a small fire service"))
            .text("--name NAME", setup.name, tr("The workspace's name (default: the folder's)"))
            .text("--domain DOMAIN", setup.domain,
                  tr("Set it up for this domain, with linked documents that only need a fleet"))
            .text("--server URL", setup.server, tr("Where the servers are"))
            .text("--plmn DIGITS", setup.plmn, tr("The home network's country and network code"))
            .texts("--role ROLE", setup.roles, tr("A role. Each gets every group"))
            .texts("--group NAME", setup.groups, tr("A talk group. The first takes the emergencies"))
            .text("--contact ID", setup.contact,
                  tr("Whom a private emergency call goes to (default: the user chooses)"))
            .flag("--mcvideo", setup.mcvideo, tr("With MCVideo"))
            .flag("--mcdata", setup.mcdata, tr("With MCData"))
            .flag("--off-network", setup.offNetwork,
                  tr("Use the last group in direct mode too. The fleet then needs a column prose_id"))
            .flag("--dry-run", dryRun, tr("Show what would change, and change nothing"));
    }

    Result<int> setUp(Console& console) const
    {
        if (example || setup.domain.isEmpty() || setup.server.isEmpty() || setup.plmn.isEmpty() || setup.roles.isEmpty()
            || setup.groups.isEmpty())
            return usageError(tr("Setting up needs --domain, --server, --plmn, --role and --group, and no --example"));
        MCX_TRY(const Proposal proposal, proposeSetup(path, setup));
        if (!dryRun)
            MCX_CHECK(createWorkspace(proposal));
        showEdit(console, proposal.edit);
        console.report(proposal.notes);
        console.print(dryRun ? tr("Nothing was written.")
                             : tr("Created the workspace %1 in %2").arg(inQuotes(proposal.edit.title), path) + '\n'
                                   + tr("Next, `mcxconf fleet import` a sheet with the columns: %1")
                                         .arg(proposal.after->fleet().columns().join(", ")));
        return ExitSuccess;
    }

    Result<int> run(Console& console) const
    {
        if (!(setup.domain + setup.server + setup.plmn + setup.contact).isEmpty()
            || !(setup.roles + setup.groups).isEmpty() || setup.mcvideo || setup.mcdata || setup.offNetwork || dryRun)
            return setUp(console);
        MCX_TRY(const Folder folder, example ? createExample(path) : Folder::create(path, setup.name));
        console.print(tr("Created the workspace %1 in %2").arg(inQuotes(folder.name), folder.path()));
        return ExitSuccess;
    }
};

} // namespace

void addInit(Command& program, Console& console)
{
    addCommand<InitAction>(program, console, "init", tr("Create a workspace"));
}

} // namespace mcx::cli

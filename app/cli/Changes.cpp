#include "bundle/PendingChanges.h"
#include "cli/Options.h"

namespace mcx::cli {
namespace {

struct ChangesAction {
    QString since;
    bool json = false;
    bool all = false;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("--since BUNDLE", since, tr("Compare with this bundle, and not with what was last pushed"))
            .flag("--all", all, tr("Name everyone, and not only the first few for each cause"))
            .flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
        passphrase.declare(command);
    }

    void show(Console& console, const std::vector<PendingChange>& changes) const
    {
        constexpr size_t fewPeople = 5;
        for (const CommonChange& common : byCause(changes)) {
            console.print((common.harms ? "! " : "") + common.cause);
            const size_t named = all ? common.devices.size() : std::min(fewPeople, common.devices.size());
            for (size_t i = 0; i < named; ++i)
                console.print("    " + common.devices[i]->holder.imei.toString() + "  "
                              + common.devices[i]->holder.person);
            if (named < common.devices.size())
                console.print("    " + tr("and %1 more").arg(common.devices.size() - named));
        }
        console.print(changes.empty() ? tr("No handset would change")
                                      : tr("Handsets that would change: %1").arg(changes.size()));
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        MCX_TRY(const BundlePtr bundle,
                since.isEmpty() ? BundlePtr() : Bundle::open(since, passphrase.source(console)));
        MCX_TRY(const auto changes, pendingChanges(*loaded, bundle.get(), console.monitor(tr("Checking"))));
        QJsonArray objects;
        for (size_t i = 0; json && i < changes.size(); ++i)
            objects.append(changes[i].toJson());
        json ? console.print(objects) : show(console, changes);
        return ExitSuccess;
    }
};

} // namespace

void addChanges(Command& program, Console& console)
{
    addCommand<ChangesAction>(program, console, "changes",
                              tr("Say who would get what, grouped by cause, with lost abilities first"));
}

} // namespace mcx::cli

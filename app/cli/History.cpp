#include "bundle/BundleSource.h"
#include "cli/Options.h"
#include "state/Journal.h"

namespace mcx::cli {
namespace {

/// The journals of a workspace, or, on a laptop that has none, those of the bundles that it has pushed from.
struct JournalOption {
    SourceOption origin;

    void declare(Command& command) { origin.declare(command); }

    Result<QStringList> folders(Console& console)
    {
        const bool named = !origin.workspace.named.isEmpty() || !origin.bundle.isEmpty();
        if (!named && !QFile::exists("workspace.toml") && !bundleStateFolders().isEmpty())
            return bundleStateFolders();
        MCX_TRY(const auto source, origin.open(console, BundleUse::Check));
        return QStringList{source->privateFolder()};
    }

    Result<std::vector<JournalEntry>> entries(Console& console, std::optional<Imei> imei = {})
    {
        MCX_TRY(const QStringList all, folders(console));
        std::vector<JournalEntry> found;
        for (const QString& folder : all) {
            MCX_TRY(const auto more, Journal(folder).entries(imei));
            found = interleaved(found, more);
        }
        return found;
    }
};

struct HistoryAction {
    QString imei;
    bool json = false;
    bool csv = false;
    bool snapshots = false;
    JournalOption journal;

    void declare(Command& command)
    {
        command.text("--device IMEI", imei, tr("Only this device"))
            .flag("--snapshots", snapshots, tr("List the snapshots that can be restored"))
            .flag("--json", json, tr("Print JSON"))
            .flag("--csv", csv, tr("Print CSV"));
        journal.declare(command);
    }

    Result<int> listSnapshots(Console& console, std::optional<Imei> device)
    {
        MCX_TRY(const QStringList folders, journal.folders(console));
        QJsonArray objects;
        std::vector<QStringList> rows{{"id", "imei", "time", "leaves"}};
        for (const QString& folder : folders) {
            MCX_TRY(const auto found, Journal(folder).snapshots(device));
            for (const SnapshotInfo& each : found) {
                const QStringList& row = rows.emplace_back(
                    QStringList{num(each.id), each.imei.toString(), each.time.toString(Qt::ISODate), num(each.leaves)});
                objects.append(
                    QJsonObject{{"id", each.id}, {"imei", row[1]}, {"time", row[2]}, {"leaves", each.leaves}});
            }
        }
        json ? console.print(objects) : console.table(rows);
        return ExitSuccess;
    }

    Result<int> run(Console& console)
    {
        std::optional<Imei> device;
        if (!imei.isEmpty()) {
            MCX_TRY(device, Imei::parse(imei));
        }
        if (snapshots)
            return listSnapshots(console, device);
        MCX_TRY(const auto entries, journal.entries(console, device));
        if (csv) {
            MCX_CHECK(console.deliver(historyAsCsv(entries), {}));
            return ExitSuccess;
        }
        QJsonArray objects;
        std::vector<QStringList> rows{
            {"time", "imei", "user", "operator", "action", "outcome", "readiness", "written", "source", "detail"}};
        for (const JournalEntry& entry : entries) {
            objects.append(entry.toJson());
            rows.push_back({entry.time.toString(Qt::ISODate), entry.imei.toString(), entry.user, entry.by,
                            actionName(entry.action), outcomeName(entry.outcome), standingName(entry.standing),
                            num(entry.written), entry.source, entry.detail});
        }
        json ? console.print(objects) : console.table(rows);
        return ExitSuccess;
    }
};

struct HistoryExportAction {
    QString output;
    JournalOption journal;

    void declare(Command& command)
    {
        command.text("-o,--output FILE", output, tr("Write here, and not to standard output"));
        journal.declare(command);
    }

    Result<int> run(Console& console)
    {
        MCX_TRY(const auto entries, journal.entries(console));
        MCX_CHECK(console.deliver(historyAsFile(entries), output));
        return ExitSuccess;
    }
};

struct HistoryImportAction {
    QString file;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("From `mcxconf history export`"), Need::Required);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const auto entries, readHistoryFile(file));
        MCX_TRY(const int added, Journal(folder.privateFolder()).merge(entries));
        console.print(tr("%1 of %2 entries were new").arg(num(added), num(entries.size())));
        return ExitSuccess;
    }
};

} // namespace

void addHistory(Command& program, Console& console)
{
    Command history = addCommand<HistoryAction>(program, console, "history",
                                                tr("List who pushed what to which device, when, and the outcome"));
    addCommand<HistoryExportAction>(history, console, "export",
                                    tr("Write the history to a file for the administrator"));
    addCommand<HistoryImportAction>(history, console, "import", tr("Add a technician's history to the workspace's"));
}

} // namespace mcx::cli

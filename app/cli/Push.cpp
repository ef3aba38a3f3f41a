#include "cli/SessionOptions.h"
#include "mapping/Convert.h"
#include "mapping/ToDocuments.h"
#include "planning/Fingerprint.h"

namespace mcx::cli {
namespace {

struct PushAction {
    SessionOptions session;
    bool dryRun = false;
    std::mutex asking;

    void declare(Command& command)
    {
        command.flag("--dry-run", dryRun, tr("Show the difference, and write nothing"));
        session.declare(command);
    }

    Result<int> run(Console& console)
    {
        if (dryRun)
            return session.run(console, SessionOptions::always(Action::Preview));
        return session.run(console, [&](DeviceSource& source, Imei imei) {
            const std::optional<Finding> older = olderBundle(source, imei);
            const std::scoped_lock lock(asking);
            Order order;
            if (older && !console.mayGoOn(imei.toString() + ": " + older->message + ". " + tr("Push it all the same?")))
                order.refusal = failure(older->code, older->message);
            return order;
        });
    }

    static std::optional<Finding> olderBundle(DeviceSource& source, Imei imei)
    {
        const auto target = source.madeAt() ? std::optional(source.target(imei)) : std::nullopt;
        if (!target || !*target)
            return {};
        const auto history = Journal(source.privateFolder()).entries(imei).value_or(std::vector<JournalEntry>());
        const JournalEntry* newer = newerPush(history, *source.madeAt(), fingerprint((*target)->mos));
        return newer ? std::optional(olderBundleWarning(*newer)) : std::nullopt;
    }
};

struct ReadAction {
    SessionOptions session;
    QString folder;
    bool asDocuments = false;

    void declare(Command& command)
    {
        session.count = 1;
        command.text("-o,--output DIR", folder, tr("Save each UE's MOs here, as IMEI.xml"))
            .flag("--documents", asDocuments, tr("Save them as documents, in a folder for each UE"));
        session.declare(command);
    }

    Result<> save(Console& console, DeviceSource& source, const Report& report) const
    {
        const QString path = folder + '/' + report.imei->toString();
        MCX_CHECK(makeFolder(folder));
        if (!asDocuments)
            return writeOutput(path + ".xml", writeMos(report.read, MoFormat::Tnds), Access::OwnerOnly);
        MCX_TRY(const DeviceSource::Member member, source.member(*report.imei));
        MCX_TRY(const Rebuilt rebuilt, toDocuments(report.read, *member.model));
        console.reportIn(path, rebuilt.findings);
        for (const DocumentPtr& document : rebuilt.documents)
            MCX_CHECK(checkOutput(path + '/' + document->file()));
        MCX_CHECK(saveDocuments(rebuilt.documents, path, true));
        return {};
    }

    Result<int> run(Console& console)
    {
        if (asDocuments && folder.isEmpty())
            return usageError(tr("--documents needs -o DIR"));
        return session.run(console, SessionOptions::always(Action::Read),
                           [&](DeviceSource& source, const Report& report) {
                               return folder.isEmpty() ? Result<>() : save(console, source, report);
                           });
    }
};

struct RestoreAction {
    SessionOptions session;
    int snapshot = 0;
    bool yes = false;
    std::mutex asking;

    void declare(Command& command)
    {
        session.count = 1;
        command
            .number("--snapshot ID", snapshot, 1, std::numeric_limits<int>::max(),
                    tr("From `mcxconf history --snapshots` (default: the one before the last write)"))
            .flag("--yes", yes, tr("Do not ask on the terminal before putting back a snapshot that is empty"));
        session.declare(command);
    }

    Result<int> run(Console& console)
    {
        return session.run(console, [&](const DeviceSource& source, Imei imei) {
            Order order{Action::Restore, snapshot};
            const auto earlier = snapshotToRestore(Journal(source.privateFolder()), imei, snapshot);
            const std::scoped_lock lock(asking);
            if (!yes && earlier && holdsNoLeaf(*earlier) && !console.mayGoOn(emptyRestoreQuestion(imei)))
                order.refusal =
                    failure(code::EmptySnapshot, tr("The earlier settings are empty, and were not put back"));
            return order;
        });
    }
};

struct ClearAction {
    SessionOptions session;
    QStringList devices;

    void declare(Command& command)
    {
        command.texts("DEVICE", devices, tr("The IMEI of each handset to clear. Any other is turned away"),
                      Need::Required);
        session.declare(command);
    }

    Result<int> run(Console& console)
    {
        MCX_TRY(const std::vector<Imei> listed, parseImeis(devices));
        const QSet<Imei> imeis(listed.begin(), listed.end());
        if (session.count == 0)
            session.count = int(imeis.size());
        return session.run(console, [&](DeviceSource& source, Imei imei) {
            const auto member = source.member(imei);
            Order order{Action::Clear};
            if (!member || std::ranges::none_of(imeis, [&](Imei named) { return member->is(named); }))
                order.refusal = failure(code::BadArgument,
                                        tr("IMEI %1 is not one of those named for clearing").arg(imei.toString()));
            return order;
        });
    }
};

} // namespace

void addPush(Command& program, Console& console)
{
    addCommand<PushAction>(program, console, "push",
                           tr("Write to each UE that connects what it should hold, and read it back"));
    addCommand<ReadAction>(program, console, "read", tr("Read a UE, and show how it differs from what it should hold"));
    addCommand<RestoreAction>(program, console, "restore", tr("Put a snapshot back into a UE"));
    addCommand<ClearAction>(program, console, "clear",
                            tr("Remove all MCS settings from a handset that leaves service"));
}

} // namespace mcx::cli

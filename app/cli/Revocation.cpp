#include "editing/Revocation.h"
#include "cli/Options.h"

namespace mcx::cli {
namespace {

struct RotateAction {
    Rotation rotation;
    QStringList imeis;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.texts("--imei IMEI", imeis, tr("Only this device's account, also if it is a factory account"))
            .flag("--signing-key", rotation.signingKey, tr("The key that signs bundles, and not the accounts"))
            .flag("--ca", rotation.authority, tr("The CA, and not the accounts"))
            .flag("--drop-old", rotation.dropOld,
                  tr("Admit no old account from now on. A push can then not replace it"))
            .flag("--force", rotation.force, tr("Retire a newer key that the workspace has and this computer lacks"));
        workspace.declare(command);
    }

    Result<int> run(Console& console)
    {
        MCX_TRY(rotation.imeis, parseImeis(imeis));
        if (rotation.dropOld && imeis.isEmpty() && !rotation.isOfAll())
            return usageError(tr("--drop-old is for accounts. An old signing key or CA is always dropped"));
        MCX_TRY(const Folder folder, workspace.folder());
        const std::optional<Signer> oldSigner = workspace.signer();
        MCX_TRY(const Findings findings, rotateKeys(folder, rotation));
        console.report(findings);

        if (rotation.isOfAll() || !imeis.isEmpty())
            console.print(
                rotation.dropOld
                    ? tr("There are new accounts, and the old ones are no longer admitted. Install the new ones by "
                         "hand.")
                    : tr("There are new accounts. A push replaces a UE's old one, which works until then. When "
                         "`mcxconf keys status` shows every handset as current, run `mcxconf keys retire`."));
        if (const auto signer = workspace.signer(); rotation.signingKey && oldSigner && signer) {
            MCX_CHECK(retireSigner(*oldSigner));
            console.print(tr("There is a new signing key. Export the bundles again, and have each technician run:"));
            console.print("  mcxconf trust --remove " + oldSigner->text() + "\n  mcxconf trust " + signer->text());
        }
        if (rotation.authority)
            console.print(
                tr("There is a new CA. In each UE, remove the old one and install `mcxconf account --format ca`. "
                   "Until then it can be reached only by USB serial."));
        console.print(tr("Back the keys up again."));
        return ExitSuccess;
    }
};

struct EndAction {
    QStringList imeis;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.texts("IMEI", imeis, tr("The handsets that are lost"), Need::Required);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const std::vector<Imei> lost, parseImeis(imeis));
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const Findings findings, rotateKeys(folder, {.imeis = lost, .dropOld = true, .asLost = true}));
        console.report(findings);
        console.print(tr("This workspace no longer admits the account. Bundles that were exported before still do: "
                         "give the technicians new ones. Back the keys up again."));
        return ExitSuccess;
    }
};

struct RetireAction {
    WorkspaceOption workspace;

    void declare(Command& command) { workspace.declare(command); }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const Findings lockedOut, whoWouldBeLockedOut(folder));
        console.report(lockedOut);
        if (!lockedOut.empty() && !console.mayGoOn(tr("Retire the old keys all the same?")))
            return failure(code::Cancelled, tr("Cancelled"));
        MCX_CHECK(retireKeys(folder));
        console.print(tr("Only the newest key works now. Back the keys up again, and commit key-ids.toml."));
        return ExitSuccess;
    }
};

struct KeyStatusAction {
    bool json = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const Keys keys, KeyStore::of(folder).open());
        MCX_TRY(const std::vector<AccountStatus> statuses, accountStatuses(folder, keys));
        QJsonArray objects;
        std::vector<QStringList> rows{{"IMEI", tr("User"), tr("Account"), tr("Last seen")}};
        for (const AccountStatus& status : statuses) {
            const QString seen = status.seen.toString(Qt::ISODate);
            rows.push_back({status.imei.toString(), status.user, accountStateName(status.state), seen});
            objects.append(QJsonObject{{"imei", status.imei.toString()},
                                       {"user", status.user},
                                       {"account", accountStateName(status.state)},
                                       {"seen", seen}});
        }
        json ? console.print(objects) : console.table(rows);

        Findings findings = keyReminders(keys);
        if (!link::isConstrained(keys.authority))
            findings.push_back({Severity::Advice, code::Tls,
                                tr("The CA can vouch for any name. One from `mcxconf keys rotate --ca` cannot")});
        console.report(findings);
        return ExitSuccess;
    }
};

} // namespace

void addRevocation(Command& keys, Console& console)
{
    addCommand<RotateAction>(keys, console, "rotate",
                             tr("Start new accounts for the devices, a new signing key, or a new CA"));
    addCommand<KeyStatusAction>(keys, console, "status", tr("Show which handsets still have an old account"));
    addCommand<RetireAction>(keys, console, "retire", tr("Stop accepting accounts from earlier keys"));
    addCommand<EndAction>(keys, console, "end", tr("Stop accepting a lost handset's account"));
}

} // namespace mcx::cli

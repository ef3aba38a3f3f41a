#include "state/Keys.h"
#include "cli/Options.h"

namespace mcx::cli {
namespace {

struct BackupAction {
    QString file;
    QString output;
    bool encrypt = false;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("The backup to write"))
            .text("-o,--output FILE", output, tr("The same"))
            .flag("--encrypt", encrypt, tr("Encrypt it with a passphrase"));
        passphrase.declare(command);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        if (file.isEmpty() == output.isEmpty())
            return usageError(tr("Name the file to write the backup to"));
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const QString phrase, encrypt || !passphrase.file.isEmpty()
                                          ? console.passphrase(passphrase.file, Console::Confirm::Yes)
                                          : QString());
        MCX_CHECK(backUpKeys(folder.privateFolder(), file + output, phrase));
        console.print(tr("Wrote %1. Keep it safe and away from this computer: it opens every UE of the fleet")
                          .arg(file + output));
        return ExitSuccess;
    }
};

struct RestoreKeysAction {
    QString file;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("A backup"), Need::Required);
        passphrase.declare(command);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_CHECK(restoreKeys(folder.privateFolder(), file, passphrase.source(console)));
        console.print(tr("The keys were restored"));
        return ExitSuccess;
    }
};

struct RotateAction {
    bool dropOld = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--drop-old", dropOld, tr("Lock out every UE at once, until it has its new account"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_CHECK(rotateKeys(folder.privateFolder(), dropOld));
        console.print(dropOld ? tr("There is a new key, and the old ones no longer work. Install a new account in each "
                                   "UE, and back the keys up again")
                              : tr("There is a new key. Install a new account in each UE, then run `mcxconf keys "
                                   "retire`; until then the old accounts work. Back the keys up again"));
        return ExitSuccess;
    }
};

struct RetireAction {
    WorkspaceOption workspace;

    void declare(Command& command) { workspace.declare(command); }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_CHECK(dropOldKeys(folder.privateFolder()));
        console.print(tr("Only the newest key works now"));
        return ExitSuccess;
    }
};

struct PublicKeyAction {
    QString output;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("-o,--output FILE", output, tr("Also write it here, as PEM"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const Keys keys, Keys::open(folder.privateFolder()));
        const Signer signer = Signer::ofSeed(keys.signingSeed);
        if (!output.isEmpty())
            MCX_CHECK(writeFile(output, signer.pem()));
        console.print(signer.text());
        return ExitSuccess;
    }
};

} // namespace

void addKeys(Command& program, Console& console)
{
    Command keys =
        program.add("keys", tr("The workspace's keys, from which accounts, certificates and signatures come"));
    addCommand<BackupAction>(keys, console, "backup", tr("Write the keys to a file"));
    addCommand<RestoreKeysAction>(keys, console, "restore", tr("Take the keys from a backup"));
    addCommand<RotateAction>(keys, console, "rotate", tr("Start a new key for the devices' accounts"));
    addCommand<RetireAction>(keys, console, "retire", tr("Stop accepting accounts from earlier keys"));
    addCommand<PublicKeyAction>(keys, console, "public", tr("Print the key that signs bundles, for `mcxconf trust`"));
}

} // namespace mcx::cli

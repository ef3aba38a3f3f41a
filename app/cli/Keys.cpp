#include "cli/Options.h"
#include "state/KeyBackup.h"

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
        MCX_CHECK(passphrase.checkIsNot(file + output));
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const QString phrase, encrypt || !passphrase.file.isEmpty()
                                          ? console.passphrase(passphrase.file, Console::Confirm::Yes)
                                          : QString());
        MCX_CHECK(backUpKeys(KeyStore::of(folder), file + output, phrase));
        console.print(tr("Wrote %1. Keep it safe and away from this computer: it opens every UE of the fleet")
                          .arg(file + output));
        return ExitSuccess;
    }
};

struct RestoreKeysAction {
    QString file;
    bool force = false;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("A backup"), Need::Required)
            .flag("--force", force, tr("Also take another workspace's backup, and admit retired accounts again"));
        passphrase.declare(command);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const Findings warnings, restoreKeys(KeyStore::of(folder), file, passphrase.source(console),
                                                     force ? Restoring::ByForce : Restoring::Safely));
        console.report(warnings);
        console.print(tr("The keys were restored"));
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
        MCX_TRY(const Keys keys, KeyStore::of(folder).open());
        const Signer signer = Signer::ofSeed(keys.signingSeed);
        if (!output.isEmpty())
            MCX_CHECK(writeOutput(output, signer.pem()));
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
    addRevocation(keys, console);
    addCommand<PublicKeyAction>(keys, console, "public", tr("Print the key that signs bundles, for `mcxconf trust`"));
}

} // namespace mcx::cli

#include "base/Encoding.h"
#include "base/Limits.h"
#include "bundle/Export.h"
#include "bundle/Extract.h"
#include "cli/Options.h"

#include <QFileInfo>

namespace mcx::cli {
namespace {

struct ExportAction {
    ExportOptions options;
    QStringList imeis;
    QString imeiFile;
    QString earlier;
    bool wbxml = false;
    bool encrypt = false;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("-o,--output FILE", options.file, tr("The bundle to write"), Need::Required)
            .texts("--role ROLE", options.roles, tr("Only devices with this role"))
            .texts("--model MODEL", options.models, tr("Only devices of this model"))
            .texts("--imei IMEI", imeis, tr("Only this device"))
            .text("--imei-file FILE", imeiFile, tr("Only the devices listed here, one a line"))
            .text("--changed-since FILE", earlier, tr("Only devices that differ from this earlier bundle"))
            .flag("--wbxml", wbxml, tr("Write the MOs as WBXML"))
            .flag("--per-device", options.filePerDevice, tr("Write one self-contained file for each device"))
            .text("--accounts URL", options.accountsUrl, tr("Include DM accounts that name this URL. Needs --encrypt"))
            .flag("--encrypt", encrypt, tr("Encrypt the whole archive with a passphrase"))
            .flag("--allow-plain-key", options.allowPlainKey,
                  tr("Let a pre-shared key or a password into a bundle that is not encrypted"));
        passphrase.declare(command);
        workspace.declare(command);
    }

    Result<> readImeis()
    {
        MCX_TRY(options.imeis, parseImeis(imeis.join(',').split(',', Qt::SkipEmptyParts)));
        if (imeiFile.isEmpty())
            return {};
        MCX_TRY(const std::vector<Imei> listed, readImeiList(imeiFile));
        options.imeis.insert(options.imeis.end(), listed.begin(), listed.end());
        return {};
    }

    Result<int> run(Console& console)
    {
        MCX_CHECK(passphrase.checkIsNot(options.file));
        MCX_CHECK(readImeis());
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        options.syntax = wbxml ? mo::Syntax::Wbxml : mo::Syntax::Xml;
        if (encrypt || !passphrase.file.isEmpty()) {
            MCX_TRY(options.passphrase, console.passphrase(passphrase.file, Console::Confirm::Yes));
        }
        if (!earlier.isEmpty()) {
            MCX_TRY(options.changedSince, Bundle::open(earlier, passphrase.source(console)));
        }

        const Exported exported = exportBundle(*loaded, options, console.monitor(tr("Exporting")));
        if (console.report(exported.findings) != ExitSuccess)
            return failure(code::BadBundle, tr("No bundle was written"));
        console.print(tr("Wrote %1: %2 devices, %3 MO files, signed by %4")
                          .arg(options.file, num(exported.devices), num(exported.files), exported.signer.text()));
        for (const QString& line : exported.cautions())
            console.print(line);
        if (options.changedSince)
            console.print(tr("Left out as unchanged: %1").arg(exported.unchanged));
        return ExitSuccess;
    }
};

struct VerifyAction {
    QString file;
    WorkspaceOption workspace;
    PassphraseOption passphrase;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("A bundle"), Need::Required);
        passphrase.declare(command);
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const BundlePtr bundle, passphrase.openTrusted(file, workspace, console));
        console.print(tr("%1 is intact: %2 devices and %3 entries of %4, signed by the trusted key %5")
                          .arg(file, num(bundle->members().size()), num(bundle->entryCount()), inQuotes(bundle->name),
                               bundle->signer.text()));
        if (!bundle->hasAccounts())
            console.print(withoutAccountsNote());
        return ExitSuccess;
    }
};

struct ExtractAction : VerifyAction {
    QString folder;

    void declare(Command& command)
    {
        VerifyAction::declare(command);
        command.text("-o,--output DIR", folder, tr("A new or empty folder"), Need::Required);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const BundlePtr bundle, passphrase.openTrusted(file, workspace, console));
        MCX_CHECK(extractBundle(*bundle, folder, console.monitor(tr("Extracting"))));
        console.print(tr("Wrote %1 device folders into %2").arg(num(bundle->members().size()), folder));
        return ExitSuccess;
    }
};

struct TrustAction {
    QString key;
    bool remove = false;

    void declare(Command& command)
    {
        command
            .text("KEY", key, tr("A signer's key, or the file that holds it. With none, the trusted keys are listed"))
            .flag("--remove", remove, tr("Stop trusting it"));
    }

    Result<int> run(Console& console) const
    {
        if (key.isEmpty()) {
            MCX_TRY(const std::vector<Signer> signers, trustedSigners());
            for (const Signer& signer : signers)
                console.print(signer.text());
            return ExitSuccess;
        }
        const bool isFile = QFileInfo(key).isFile();
        MCX_TRY(const QByteArray bytes, isFile ? readFile(key, limits::SettingsFileBytes) : key.toUtf8());
        MCX_TRY(const Signer signer,
                Signer::parse(decodeText(bytes).value_or(QString()).toUtf8()).in(isFile ? key : QString()));
        MCX_CHECK(remove ? distrust(signer) : trust(signer));
        console.print((remove ? tr("No longer trusted: %1") : tr("Trusted: %1")).arg(signer.text()));
        return ExitSuccess;
    }
};

} // namespace

void addBundles(Command& program, Console& console)
{
    addCommand<ExportAction>(program, console, "export", tr("Write a signed bundle of the fleet's MOs"));
    addCommand<VerifyAction>(program, console, "verify", tr("Check a bundle's hashes and signature"));
    addCommand<ExtractAction>(program, console, "extract", tr("Write a folder for each device of a bundle"));
    addCommand<TrustAction>(program, console, "trust", tr("Accept a signer's bundles on this computer"));
}

} // namespace mcx::cli

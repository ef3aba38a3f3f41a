#include "cli/Options.h"

#include "bundle/BundleSource.h"
#include "readiness/WorkspaceSource.h"

#include <QFileInfo>

namespace mcx::cli {

void WorkspaceOption::declare(Command& command)
{
    command.text("-w,--workspace DIR", named, tr("The workspace (default: the current folder)"));
}

std::optional<Signer> WorkspaceOption::signer() const
{
    const auto opened = folder();
    const auto keys = opened ? KeyStore::of(*opened).read() : opened.error();
    return keys ? std::optional(Signer::ofSeed(keys->signingSeed)) : std::nullopt;
}

void ModelOption::declare(Command& command)
{
    command.text("--model MODEL", model, tr("A device model: its file, its name in the workspace, or release-14"));
    workspace.declare(command);
}

Result<ModelPtr> ModelOption::load() const
{
    if (model.isEmpty())
        return Model::standard();
    const QString named = workspace.path() + "/models/" + model + ".toml";
    if (QFileInfo(model).isFile() || model.endsWith(".toml"))
        return Model::load(model);
    if (ModelPtr builtIn = Model::builtIn(model); builtIn && !QFileInfo::exists(named))
        return builtIn;
    return Model::load(named);
}

void PassphraseOption::declare(Command& command)
{
    command.text("--passphrase-file FILE", file,
                 tr("Read the passphrase from here, and not from MCXCONF_PASSPHRASE or the terminal"));
}

PassphraseSource PassphraseOption::source(Console& console) const
{
    return [this, &console] { return console.passphrase(file, Console::Confirm::No); };
}

Result<> PassphraseOption::checkIsNot(const QString& output) const
{
    if (QFileInfo(file).isFile() && QFileInfo(file) == QFileInfo(output))
        return failure(code::CannotWrite, tr("The output would replace %1, which it is made from").arg(file));
    return {};
}

Result<BundlePtr> PassphraseOption::openTrusted(const QString& bundle, const WorkspaceOption& workspace,
                                                Console& console, BundleUse use) const
{
    MCX_TRY(const BundlePtr opened, Bundle::open(bundle, source(console)));
    if (const Result<> trusted = opened->checkTrust(); !trusted) {
        // The folder that a bundle came in may have a private folder of the sender's making.
        const bool mayVouch = use == BundleUse::Check || !workspace.named.isEmpty();
        if (!mayVouch || opened->signer != workspace.signer())
            return trusted.error();
        console.report(warning(code::UntrustedSigner,
                               tr("The signer is trusted only because its key is in this workspace. That proves "
                                  "nothing if the folder came with the bundle"))
                           .in(QFileInfo(workspace.path()).absoluteFilePath()));
    }
    MCX_CHECK(opened->verify(console.monitor(tr("Verifying"))));
    return opened;
}

void SourceOption::declare(Command& command)
{
    workspace.declare(command);
    command.text("--bundle FILE", bundle, tr("Work from a bundle, and not from a workspace"));
    passphrase.declare(command);
}

Result<std::shared_ptr<DeviceSource>> SourceOption::open(Console& console, BundleUse use) const
{
    if (bundle.isEmpty()) {
        MCX_TRY(Folder folder, workspace.folder());
        return std::shared_ptr<DeviceSource>(std::make_shared<WorkspaceSource>(std::move(folder)));
    }
    MCX_TRY(BundlePtr opened, passphrase.openTrusted(bundle, workspace, console, use));
    return std::shared_ptr<DeviceSource>(std::make_shared<BundleSource>(std::move(opened)));
}

void ListenOption::declare(Command& command, quint16 defaultPort)
{
    command
        .text("--listen ADDR:PORT", address,
              tr("Where to listen. The port is %1 if left out, and 0 picks a free one").arg(defaultPort))
        .flag("--allow-plain-http", listening.allowPlainHttp, tr("Do without TLS also beyond loopback"))
        .flag("--tls", listening.forceTls, tr("Use TLS also on loopback"))
        .text("--cert FILE", listening.certificateFile, tr("Your own server certificate, as PEM"))
        .text("--key FILE", listening.keyFile, tr("Its private key, if that is in another file"))
        .texts("--host-name NAME", listening.hostNames, tr("A name to put into the certificate that mcxconf makes"));
}

Result<ListenSettings> ListenOption::parse(quint16 defaultPort) const
{
    const auto endpoint = link::Endpoint::parse(address, defaultPort);
    if (!endpoint)
        return usageError(endpoint.error().message);
    ListenSettings parsed = listening;
    parsed.endpoint = *endpoint;
    return parsed;
}

Result<std::vector<Imei>> parseImeis(const QStringList& texts)
{
    std::vector<Imei> imeis;
    for (const QString& text : texts) {
        MCX_TRY(imeis.emplace_back(), Imei::parse(text));
    }
    return imeis;
}

Result<QMap<QString, QString>> keyValues(const QStringList& pairs)
{
    QMap<QString, QString> values;
    for (const QString& pair : pairs) {
        if (pair.indexOf('=') < 1)
            return usageError(tr("%1 should have the form NAME=VALUE").arg(inQuotes(pair)));
        values.insert(pair.section('=', 0, 0), pair.section('=', 1));
    }
    return values;
}

} // namespace mcx::cli

#pragma once

#include "bundle/Bundle.h"
#include "cli/Commands.h"
#include "state/ListenSettings.h"
#include "workspace/Workspace.h"

/// Options that several commands share.
namespace mcx::cli {

struct WorkspaceOption {
    QString named;

    void declare(Command& command);
    QString path() const { return named.isEmpty() ? "." : named; }
    Result<Folder> folder() const { return Folder::open(path()); }
    Result<WorkspacePtr> load() const { return Workspace::load(path()); }
    /// The signer of this workspace's bundles, if it is one and has keys.
    std::optional<Signer> signer() const;
};

/// --model, as a file or as a name in the workspace.
struct ModelOption {
    WorkspaceOption workspace;
    QString model;

    void declare(Command& command);
    Result<ModelPtr> load() const;
};

enum class BundleUse { Check, Push };

struct PassphraseOption {
    QString file;

    void declare(Command& command);
    PassphraseSource source(Console& console) const;
    Result<> checkIsNot(const QString& output) const;
    /// Opens a bundle, and requires that its signer is trusted.
    Result<BundlePtr> openTrusted(const QString& bundle, const WorkspaceOption& workspace, Console& console,
                                  BundleUse use = BundleUse::Check) const;
};

/// A workspace, or --bundle in its place.
struct SourceOption {
    WorkspaceOption workspace;
    PassphraseOption passphrase;
    QString bundle;

    void declare(Command& command);
    Result<std::shared_ptr<DeviceSource>> open(Console& console, BundleUse use = BundleUse::Push) const;
};

struct ListenOption {
    QString address;
    ListenSettings listening;

    void declare(Command& command, quint16 defaultPort);
    Result<ListenSettings> parse(quint16 defaultPort) const;
};

Result<std::vector<Imei>> parseImeis(const QStringList& texts);
/// Values of the form KEY=VALUE.
Result<QMap<QString, QString>> keyValues(const QStringList& pairs);

} // namespace mcx::cli

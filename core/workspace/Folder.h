#pragma once

#include "documents/Document.h"
#include "mapping/Model.h"
#include "workspace/FleetFile.h"
#include "workspace/OwnAliases.h"

namespace mcx {

/// An [[accept]] of the settings: the administrator knows why some handsets are not ready, and lets them be written.
struct Acceptance {
    Code code;
    QString reason;
    QString role; ///< Each of these three narrows it, unless it is empty.
    QString ability;
    std::optional<Imei> imei;
    int line;
};

/// Which of a group's members a handset gets.
enum class MemberLists {
    All,
    Needed, ///< All in a group that it uses off-network, and its own user in any other.
};
constexpr auto memberListsName = names<MemberLists>({{MemberLists::All, "all"}, {MemberLists::Needed, "needed"}});

/// A workspace on disk: its settings, and where its parts are. Nothing else is read until it is asked for.
class Folder {
public:
    static constexpr int Format = 2;

    static Result<Folder> open(const QString& path);
    /// The folder as it would be with these settings, and with no aliases.
    static Result<Folder> withSettings(const QString& path, const QByteArray& bytes);
    /// Makes a workspace of these files, by their paths within it, where none of them exists yet.
    static Result<Folder> createWith(const QString& path, const QMap<QString, QByteArray>& files);
    /// Makes a workspace in a folder that is new or empty, or that has none of a workspace's files yet.
    static Result<Folder> create(const QString& path, const QString& name = {}, const QString& domain = {});
    /// The same, as a copy of another workspace's text files.
    static Result<Folder> createFrom(const QString& path, const QString& original);
    /// The workspace that a file or folder is in, if any.
    static std::optional<QString> around(const QString& path);

    const QString& path() const { return m_path; }
    QString filePath(const QString& relative) const;
    QString settingsFile() const { return filePath("workspace.toml"); }
    QString fleetFile() const { return filePath("fleet.csv"); }
    QString keyRecordFile() const { return filePath("key-ids.toml"); }
    QString aliasesFile() const { return filePath(OwnAliases::FileName); }
    QString documentsFolder() const { return filePath("documents"); }
    /// For documents that came by XCAP, each at the path that it has on a server.
    QString xcapFolder() const { return filePath("documents/xcap"); }
    QString modelFile(const QString& modelName) const { return filePath("models/" + modelName + ".toml"); }
    /// For keys and the state database.
    QString privateFolder() const { return filePath(".mcxconf"); }

    QStringList documentFiles() const;
    QStringList modelFiles() const;
    /// The role that a document is for, in lower case. Empty for a general document.
    QString roleOf(const QString& documentFile) const;
    /// A file's path below xcapFolder(), percent-encoded. Empty for any other file.
    QString xcapPathOf(const QString& documentFile) const;
    /// The user in whose XCAP tree a document is, if any.
    QString xcapOwnerOf(const QString& documentFile) const;
    /// Changes whenever a file of the workspace does.
    QByteArray stamp() const;

    CheckContext checkContext() const { return {.domains = domains, .membersFromFleet = format >= 2}; }
    FleetReading fleet() const;
    /// Reads the fleet, lets `change` alter it, and saves it, while no other mcxconf can do the same.
    Result<> changeFleet(const std::function<Result<>(Fleet&)>& change) const;
    /// The same, for a change that also takes a fleet.csv with errors. Nothing is saved unless it gives a fleet.
    Result<> replaceFleet(const std::function<Result<std::optional<Fleet>>(FleetReading)>& change) const;

    /// In format 1, a handset that is not ready gets warnings, and is written all the same.
    bool refusesUnready() const { return format >= 2; }

    int format = Format;
    std::vector<Acceptance> acceptances;
    QString name;
    QStringList domains;
    QString serverId;
    MemberLists members = MemberLists::All;
    bool extensions = true;
    std::optional<Finding> ignored; ///< About settings that the format does not have.
    QByteArray settings;            ///< The file, as it was read.
    std::shared_ptr<const OwnAliases> aliases = std::make_shared<OwnAliases>();

private:
    QString m_path;
};

/// One step of an XCAP path as a name on disk, which neither looks like a document nor is hidden.
QString xcapFileName(const QString& segment);

/// Creates a folder that only its owner can enter, and that git ignores.
Result<> makePrivateFolder(const QString& path);
/// Runs `work` while holding a lock in such a folder against other processes and threads.
Result<> withLock(const QString& privateFolder, const QString& name, const std::function<Result<>()>& work);

} // namespace mcx

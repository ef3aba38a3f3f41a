#pragma once

#include "documents/CrossChecks.h"
#include "workspace/Folder.h"
#include "workspace/Roster.h"

#include <mutex>

namespace mcx {

/// A workspace's files, read at one moment. It never changes, so threads may share it.
class Workspace {
public:
    struct Entry {
        QString file;
        QString role;
        Result<DocumentPtr> document;
    };
    /// A loaded document, as the lookups below give it.
    struct Candidate {
        DocumentPtr document;
        QString role;
    };
    using Candidates = std::vector<Candidate>;

    /// Fails only if the settings cannot be read. Faults in other files are kept, and block what they affect.
    /// Files that are as `earlier` read them are not parsed again.
    static Result<std::shared_ptr<const Workspace>> load(const QString& path, const Workspace* earlier = nullptr);
    Workspace(Folder folder, std::vector<Entry> entries, FleetReading fleet, QMap<QString, Result<ModelPtr>> models);

    const Folder& folder() const { return m_folder; }
    const std::vector<Entry>& entries() const { return m_entries; }
    const Fleet& fleet() const { return m_fleet.fleet; }
    const Findings& fleetFindings() const { return m_fleet.findings; }
    /// Of the fleet's file, if it was read from one.
    const QByteArray& fleetHash() const { return m_fleetHash; }
    const QMap<QString, Result<ModelPtr>>& models() const { return m_models; }
    /// The roles that have a folder with documents.
    const QSet<QString>& roles() const { return m_roles; }
    const std::vector<const Entry*>& unreadable() const { return m_unreadable; }

    /// Fails if the fleet has errors, or lacks the device.
    Result<const Device*> device(Imei imei) const;
    /// The standard model for the empty name.
    Result<ModelPtr> model(const QString& name) const;

    /// The documents of a type that are for one user, group or device, by its key.
    const Candidates& named(const DocumentType& type, const QString& key) const;
    /// The rest: templates, service documents, and UE documents for ranges of devices or for all.
    const Candidates& unnamed(const DocumentType& type) const { return named(type, {}); }
    /// The profiles of a type that a device's user has: their own, or else the templates of their role, or else the
    /// general ones. A profile is the user's own if its XUI is theirs, or failing that its ID in the service.
    struct Profiles {
        Candidates candidates;
        bool areOwn;
    };
    Profiles profilesOf(const Device& device, const DocumentType& type) const;
    /// The fleet's columns that mean something to mcxconf or fill a placeholder.
    const QSet<QString>& usedColumns() const { return m_usedColumns; }
    /// The same documents and models with another fleet.
    std::shared_ptr<const Workspace> withFleet(Fleet fleet) const;
    /// The same files under other settings.
    std::shared_ptr<const Workspace> withFolder(Folder folder) const;

    /// Worked out on first use.
    const Roster& roster() const;
    /// Spares that work for the rows that are as they were.
    void takeRosterFrom(const Workspace& earlier, const EarlierRows& rows) const;
    /// A group with the members that the fleet gives it. `key` tells which, if the document stands for several.
    Result<DocumentPtr> filledGroup(const DocumentPtr& group, const QString& key) const;

private:
    static Result<std::shared_ptr<const Workspace>> read(Folder folder, const Workspace* earlier);

    Folder m_folder;
    std::vector<Entry> m_entries;
    FleetReading m_fleet;
    QMap<QString, Result<ModelPtr>> m_models;
    QSet<QString> m_roles;
    std::vector<const Entry*> m_unreadable;
    std::vector<QHash<QString, Candidates>> m_index;
    std::vector<QHash<QString, Candidates>> m_profilesByOwnId;
    QSet<QString> m_usedColumns;
    QByteArray m_fleetHash;
    mutable std::mutex m_rosterMutex;
    mutable std::unique_ptr<const Roster> m_roster;
};

using WorkspacePtr = std::shared_ptr<const Workspace>;

/// A workspace that is read again whenever its files have changed. Thread-safe.
class LiveWorkspace {
public:
    explicit LiveWorkspace(Folder folder) : m_folder(std::move(folder)) {}

    const Folder& folder() const { return m_folder; }
    Result<WorkspacePtr> current();
    /// For a writer: file times are too coarse to tell two quick writes apart.
    void forget();

private:
    const Folder m_folder;
    std::mutex m_mutex;
    QByteArray m_stamp;
    WorkspacePtr m_workspace;
};

} // namespace mcx

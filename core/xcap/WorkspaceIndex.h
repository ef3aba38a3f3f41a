#pragma once

#include "planning/Plan.h"
#include "xcap/BrokenFile.h"
#include "xcap/Location.h"

namespace mcx::xcap {

/// One state of a workspace, by the names that XCAP URIs use. Thread-safe.
class WorkspaceIndex {
public:
    using Devices = std::vector<const Device*>;

    explicit WorkspaceIndex(WorkspacePtr workspace, const WorkspaceIndex* earlier = nullptr);

    const Workspace& workspace() const { return *m_workspace; }
    const Folder& folder() const { return m_workspace->folder(); }
    const std::vector<BrokenFile>& broken() const { return m_broken; }

    /// A person's identities in all services.
    QStringList identitiesOf(const Device& device) const;
    Devices devicesOf(const QStringList& identities) const;
    /// By a step of a path. Null if it names none of the fleet.
    const Device* deviceNamed(const QString& step) const;
    /// Whether they are in the fleet, or have a document.
    bool knowsUser(const QString& xui) const;
    /// The devices that the location of a UE or service document in the users tree stands for. None for a master's.
    Devices devicesAt(const Location& location) const;

    /// Null if the file is broken, or none of the workspace's.
    DocumentPtr documentIn(const QString& file) const { return m_documents.value(file); }
    const BrokenFile* brokenAt(const Location& location) const;
    /// As filledDocument(), but a group is filled only once for all who get it.
    Result<DocumentPtr> filled(const Plan::Choice& choice) const;
    /// As Workspace::filledGroup(), likewise.
    Result<DocumentPtr> withMembers(const DocumentPtr& document) const;
    /// Its ETag, which for a large group is worked out only once.
    QByteArray tagOf(const DocumentPtr& document) const;

private:
    Result<DocumentPtr> once(const DocumentPtr& group, const QString& values,
                             const std::function<Result<DocumentPtr>()>& fill) const;

    WorkspacePtr m_workspace;
    QHash<QString, DocumentPtr> m_documents;
    std::vector<BrokenFile> m_broken;
    QMultiHash<QString, const Device*> m_devicesByUser;
    QHash<QString, const Device*> m_devicesByKey;
    QSet<QString> m_owners;
    mutable std::mutex m_mutex;
    mutable std::map<std::pair<DocumentPtr, QString>, Result<DocumentPtr>> m_groups;
    mutable std::map<DocumentPtr, QByteArray> m_tags;
};

using IndexPtr = std::shared_ptr<const WorkspaceIndex>;

/// The index of a workspace as its files are now. Thread-safe.
class LiveIndex {
public:
    explicit LiveIndex(const Folder& folder) : m_workspace(folder) {}

    const Folder& folder() const { return m_workspace.folder(); }
    Result<IndexPtr> current();
    /// As current() last gave it, with no look at the files.
    IndexPtr last();
    void forget() { m_workspace.forget(); }

private:
    LiveWorkspace m_workspace;
    std::mutex m_mutex;
    IndexPtr m_index;
};

} // namespace mcx::xcap

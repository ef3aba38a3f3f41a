#pragma once

#include "xcap/Views.h"

namespace mcx::xcap {

/// Decides which of a workspace's documents a location means, and who may see it. It belongs to one thread.
class Catalogue {
public:
    Catalogue(const WorkspaceIndex& index, Principal principal);

    const WorkspaceIndex& index() const { return m_index; }
    /// With a user's identities in the other services.
    const Principal& principal() const { return m_principal; }

    /// Status 404 if there is none, 403 if it is none of the principal's business, and 503 if its file is broken.
    Answer<Served> find(const Location& location) const;
    /// Fails unless the principal may look into a user's tree.
    Answer<void> checkTree(const QString& xui) const;
    /// All the profiles of a type that a user gets.
    std::vector<Served> profiles(const DocumentType& type, const QString& xui) const;
    /// A user's devices. One who is not in the fleet has what was stored for them, and nothing from templates.
    const std::vector<Ue>& uesOf(const QStringList& identities) const;

private:
    Ue ueOf(const Device& device) const;
    const Ue& stranger() const { return uesOf({"-"}).front(); }
    bool isFleetBroken() const { return firstError(m_index.workspace().fleetFindings()) != nullptr; }
    DocumentPtr storedAt(const Location& location) const;
    QSet<QString> defaultProfilesOf(const QString& xui) const;
    /// `choice` is null if the UE has none. `isSure` says that a broken profile beside it could not be meant.
    Answer<Served> offer(const DocumentType& type, const Plan::Choice* choice, const Ue& ue, Served::Use use,
                         bool isSure = true) const;
    Answer<Served> unavailable(const BrokenFile& broken) const;

    Answer<Served> findProfile(const Location& location) const;
    Answer<Served> findUeDocument(const Location& location) const;
    Answer<Served> findMaster(const DocumentType& type) const;
    Answer<Served> findService(const Location& location) const;
    Answer<Served> findGroup(const Location& location) const;

    const WorkspaceIndex& m_index;
    Principal m_principal;
    mutable std::map<QStringList, std::vector<Ue>> m_ues;
};

} // namespace mcx::xcap

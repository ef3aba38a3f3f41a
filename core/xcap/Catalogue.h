#pragma once

#include "planning/Plan.h"
#include "xcap/Location.h"
#include "xcap/Refusal.h"
#include "xcap/Tokens.h"

namespace mcx::xcap {

/// A document as one principal sees it at one location.
struct Served {
    DocumentPtr document;
    bool isMade = false; ///< Filled from a template or stripped, so that no file holds it.
    DocumentPtr group{}; ///< If it is a group that only lacked its members from the fleet, what the file holds.
};

/// Decides which of a workspace's documents a location means, and who may see it.
class Catalogue {
public:
    Catalogue(const Workspace& workspace, Principal principal);

    /// Status 404 if there is none, and 403 if it is none of the principal's business.
    Answer<Served> find(const Location& location) const;
    /// For the directory: a user's documents, each under one name.
    Answer<std::vector<std::pair<Location, Served>>> list(const QString& xui) const;
    /// All the profiles of a type that a user gets.
    std::vector<Served> profiles(const DocumentType& type, const QString& xui) const;

private:
    struct Ue {
        Plan plan;
        QString name; ///< Its instance ID, or its IMEI.
        bool isInFleet;
    };

    bool isOwn(const QString& identity) const;
    std::vector<const Device*> devicesOf(const QStringList& identities) const;
    std::vector<Ue> uesOf(const QStringList& identities) const;
    const Device* deviceNamed(const QString& name) const;
    Answer<Served> served(const Plan::Choice& choice, const Ue& ue) const;

    /// A file as it is, but for the members that the fleet gives a group.
    Answer<Served> asStored(const DocumentPtr& document) const;
    Answer<Served> findStored(const Location& location) const;
    Answer<Served> findProfile(const Location& location) const;
    Answer<Served> findUeDocument(const Location& location) const;
    Answer<Served> findShared(const Location& location) const;

    const Workspace& m_workspace;
    Principal m_principal;
};

} // namespace mcx::xcap

#pragma once

#include "editing/WorkspaceDraft.h"

namespace mcx {

using Services = std::vector<Service>;

/// Turns starters into a workspace's own documents, by the rows of schemas/shared/setup.tsv.
struct Recipe {
    /// With the values that follow from a workspace: its domain, its servers, and how it names a user.
    static Recipe of(const WorkspaceDraft& draft, const Services& services);

    Result<> create(WorkspaceDraft& draft, const QString& file, const DocumentType& type) const;
    /// Adds what a document lacks for use off-network.
    Result<> addOffNetwork(WorkspaceDraft& draft, const QString& file) const;

    Services services;
    QHash<QString, QString> values;
};

/// Fails for a name that is empty, or that would not stay plain text in a document.
Result<> checkName(const QString& name);

} // namespace mcx

#pragma once

#include "xcap/Principal.h"
#include "xcap/Refusal.h"
#include "xcap/WorkspaceIndex.h"

/// How much of a document a principal sees, once it is settled that it is theirs to read.
namespace mcx::xcap {

/// A document as one principal sees it at one location.
struct Served {
    /// What may be done under the name by which it was found.
    enum class Use { Reading, Replacing, Anything };

    DocumentPtr document;
    bool isMade = false; ///< Filled from a template or stripped, so that no file holds it.
    DocumentPtr group{}; ///< If it is a group that only lacked its members from the fleet, what the file holds.
    const Device* device = nullptr; ///< Whose row filled it.
    Use use = Use::Anything;
};

/// A device, or a caller who has none, with the documents that they get.
struct Ue {
    Plan plan;
    const Device* device; ///< Null outside the fleet.
    QStringList identities;

    /// The first of a type that is its own, or null.
    const Plan::Choice* choiceOf(const DocumentType& type) const;
};

inline auto withheld()
{
    return refused({503, tr("The document has errors, so it is not served. Ask your administrator")});
}

bool hasFaultyRow(const Ue& ue, const WorkspaceIndex& index);

/// Status 503 if it has errors, unless the administrator asks. 404 for a template that no row fills.
Answer<Served> viewOf(const Plan::Choice& choice, const Ue& ue, const WorkspaceIndex& index,
                      const Principal& principal);
/// A file as it is, but for the members that the fleet gives a group. For those who read every user's documents.
Answer<Served> viewOf(const DocumentPtr& stored, const WorkspaceIndex& index, const Principal& principal);

/// TS 24.481 clause 6.3.16.3.
QByteArray withoutMembers(const Document& group);

} // namespace mcx::xcap

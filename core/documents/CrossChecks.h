#pragma once

#include "documents/Filled.h"

/// Checks across documents. Values that are still placeholders are passed over.
namespace mcx {

/// Group documents by the identityKey() of their URIs.
using GroupIndex = QHash<QString, const Document*>;

/// The number in a document's first field with a role, such as a profile's index.
std::optional<double> indexIn(const Filled& document, Role role);

/// All checks below, for the documents of one folder.
Faults checkAcross(const std::vector<Filled>& documents);

/// A UE document's default profile is among the profiles.
void checkDefaultProfile(const Filled& ue, const std::vector<const Filled*>& profiles, Faults& faults);

/// Among one user's profiles of one service, the indexes differ and at most one is pre-selected.
void checkProfileSet(const std::vector<const Filled*>& profiles, Faults& faults);

/// Each group that a profile names has a document, which lists the user.
void checkMembership(const Filled& profile, const GroupIndex& groups, Faults& faults);

} // namespace mcx

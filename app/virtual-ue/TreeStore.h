#pragma once

#include "mo/Node.h"

/// A virtual UE's tree on disk: tree.xml, and during a session a log of what has changed since.
namespace mcx::ue {

bool hasStoredTree(const QString& folder);
Result<mo::Node> readStoredTree(const QString& folder);
Result<> storeTree(const QString& folder, const mo::Node& tree);
/// Stores only what the tree now has at these paths.
Result<> storeChanges(const QString& folder, const mo::Node& tree, const QStringList& paths);

} // namespace mcx::ue

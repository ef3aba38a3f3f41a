#pragma once

#include "state/KeyStore.h"

namespace mcx {

/// Writes the keys to a file, encrypted if there is a passphrase, and notes that they are backed up. Of backups, only
/// one that has no other keys than these and retired ones is replaced.
Result<> backUpKeys(const KeyStore& store, const QString& file, const QString& passphrase);

enum class Restoring {
    Safely,
    ByForce, ///< Takes another workspace's keys too, and puts retired master keys back in force.
};

/// Joins a backup with the keys that are there: no UE is locked out, and nothing that was retired comes back.
/// Gives warnings.
Result<Findings> restoreKeys(const KeyStore& store, const QString& file,
                             const std::function<Result<QString>()>& passphrase, Restoring how = Restoring::Safely);

} // namespace mcx

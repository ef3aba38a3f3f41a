#pragma once

#include "editing/WorkspaceDraft.h"

/// Changes to workspace.toml.
namespace mcx {

struct GeneralSettings {
    QString name;
    QStringList domains;
    QString serverId;
    MemberLists members;
    bool extensions;
    std::vector<size_t> endedAcceptances{}; ///< Indexes into Folder::acceptances, in order.
};
/// Only the lines of those that differ change.
Result<> changeSettings(WorkspaceDraft& draft, const GeneralSettings& wanted);

/// Adds an [[accept]] for each handset.
Result<> acceptFault(WorkspaceDraft& draft, Code fault, const QString& reason, const std::vector<Imei>& handsets);

} // namespace mcx

#pragma once

#include "workspace/Workspace.h"

/// Which sheets of a user's file are imported, and what is doubtful in them.
namespace mcx {

enum class ImportMode { Merge, Replace };

struct ImportSheet {
    std::shared_ptr<const Sheet> sheet;
    FleetHeader header;
};

struct ChosenSheets {
    std::vector<ImportSheet> sheets;
    Findings findings{}; ///< About those that were passed over.
};

/// What a name such as "anna" most likely stands for: sip:anna@ the workspace's domain. Empty if there is no telling.
QString likelyIdentity(const QString& user, const Folder& folder);
/// The same for each user of the sheets. A sheet with no such name stays the one that it was.
ChosenSheets withLikelyIdentities(ChosenSheets chosen, const Workspace& workspace);

ColumnHints hintsFor(const Workspace& workspace, const QMap<QString, QString>& headers = {});
/// The names of the visible sheets that have the best header.
QStringList bestSheets(const Sheets& all, const ColumnHints& hints);
/// The named sheets, or else the best. Between equals, a replacing import needs the user's choice.
Result<ChosenSheets> chooseSheets(const Sheets& all, const QStringList& names, const ColumnHints& hints,
                                  ImportMode mode);

/// What is wrong or doubtful in rows that could be read. `read` is what readFleet() made of the sheet.
Findings checkRows(const ImportSheet& chosen, const Fleet& read, const Workspace& workspace);

} // namespace mcx

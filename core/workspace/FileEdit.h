#pragma once

#include "workspace/Folder.h"

namespace mcx {

/// A change to several files of a workspace, which is made whole or not at all.
struct FileEdit {
    static constexpr int Format = 1;

    struct File {
        QString name;                     ///< Within the workspace.
        std::optional<QByteArray> before; ///< Nothing if it is new.
        std::optional<QByteArray> after;  ///< Nothing if it goes.
    };

    QString title;
    std::vector<File> files{};
};

/// Fails, and changes nothing, if a file is no longer as the edit found it.
Result<> applyEdit(const Folder& folder, const FileEdit& edit);
/// The edit that undoEdit() would take back. Fails if there is none.
Result<FileEdit> lastEdit(const Folder& folder);
/// Fails, and changes nothing, if one of the last edit's files has been changed since.
Result<> undoEdit(const Folder& folder);

/// Waits for an edit that is under way, and takes back one whose process has died.
Result<> settleEdits(const Folder& folder);
/// Files that were read between two equal marks are not from the middle of an edit.
QStringList editMark(const Folder& folder);

} // namespace mcx

#pragma once

#include "workspace/FileEdit.h"

namespace mcx {

/// What an edit does to one file, as the forms would say it. Secrets are masked.
struct FilePreview {
    enum class Kind { Changed, Created, Removed };

    QString name;
    Kind kind;
    QStringList removed{};
    QStringList added{};
};

std::vector<FilePreview> previewOf(const FileEdit& edit);

} // namespace mcx

#pragma once

#include "gui/common/Background.h"
#include "workspace/Workspace.h"

#include <QListWidget>

namespace mcx::gui {

/// The values of all documents that hold some text. Secrets are never found.
class ValueSearch : public QListWidget {
    Q_OBJECT

public:
    ValueSearch();
    void search(const QString& text, Workspace::Candidates documents);

signals:
    /// With only the file, line and path.
    void chosen(const mcx::Finding& place);

private:
    Findings m_places;
    Latest m_work;
};

} // namespace mcx::gui

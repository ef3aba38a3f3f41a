#pragma once

#include "editing/FleetImport.h"
#include "gui/common/Prompts.h"
#include "gui/common/Rows.h"
#include "gui/common/WorkspaceWatch.h"

#include <QCheckBox>
#include <QComboBox>

namespace mcx::gui {

/// Matches a spreadsheet's columns to the fleet's, and shows what the import would do before it is done.
class ImportDialog : public QDialog {
public:
    ImportDialog(ChosenSheets chosen, WorkspaceWatch& workspace, Prompts& prompts, QWidget* parent);

private:
    struct Preview;
    QWidget* buildMatching();
    /// The sheets with the columns as the user has matched them.
    ChosenSheets matched() const;
    void preview();
    void apply();
    ImportMode mode() const { return m_replace->isChecked() ? ImportMode::Replace : ImportMode::Merge; }

    const ChosenSheets m_chosen;
    const std::shared_ptr<const Sheet> m_sheet; ///< The first, whose columns are shown.
    const FleetHeader m_guess;
    WorkspaceWatch& m_workspace;
    Prompts& m_prompts;
    std::vector<QComboBox*> m_columns;
    QCheckBox* m_replace = named(new QCheckBox(tr("Take out the devices that the file does not list")), "replace");
    QLabel* m_summary = named(headingLabel({}), "summary");
    Rows* m_changes =
        Rows::create("changes", {tr("Change"), tr("Device"), tr("Detail")}, tr("The import would change nothing."));
    QPushButton* m_accept = nullptr;
    int m_generation = 0;
};

} // namespace mcx::gui

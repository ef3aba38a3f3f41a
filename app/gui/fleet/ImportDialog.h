#pragma once

#include "editing/FleetImport.h"
#include "gui/common/OpenWorkspace.h"
#include "gui/common/Rows.h"

#include <QCheckBox>
#include <QComboBox>

namespace mcx::gui {

/// Matches a spreadsheet's columns to the fleet's, and shows what the import would do before it is done.
class ImportDialog : public QDialog {
public:
    ImportDialog(ChosenSheets chosen, const OpenWorkspace& open, QWidget* parent);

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
    const OpenWorkspace& m_open;
    std::vector<QComboBox*> m_columns;
    QCheckBox* m_replace = named(new QCheckBox(tr("Take out the handsets that the file does not list")), "replace");
    QCheckBox* m_completes = named(new QCheckBox, "completeNames");
    QLabel* m_summary = named(headingLabel({}), "summary");
    Rows* m_changes =
        Rows::create("changes", {tr("Change"), tr("Handset"), tr("Detail")}, tr("The import would change nothing."))
            ->wrapped();
    QPushButton* m_accept = nullptr;
    Latest m_work;
};

/// Asks which file.
QString sheetToImport(QWidget* parent, Prompts& prompts);
/// Reads a spreadsheet, and opens the dialog for it.
void importPeople(QWidget* parent, const OpenWorkspace& open, const QString& file);

} // namespace mcx::gui

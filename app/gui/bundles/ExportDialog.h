#pragma once

#include "bundle/Export.h"
#include "gui/common/OpenWorkspace.h"
#include "gui/common/Rows.h"

namespace mcx::gui {

/// Shows who would change and how, asks whom the bundle is for, and exports it.
class ExportDialog : public QDialog {
public:
    /// It opens by itself, once it is complete.
    ExportDialog(const OpenWorkspace& open, std::vector<Imei> selected, QWidget* parent);

private:
    QWidget* buildReview();
    void buildPurpose();
    void chooseBaseline();
    void review();
    void showChoices();
    Result<ExportOptions> options() const;
    void start();

    const OpenWorkspace& m_open;
    const std::vector<Imei> m_selected;
    BundlePtr m_baseline; ///< Null for what was last pushed.
    QComboBox* m_since = named(new QComboBox, "since", tr("Compared with"));
    QLabel* m_summary = named(headingLabel({}), "summary");
    Rows* m_changes = Rows::create("pending", {tr("Who"), tr("Change")})->wrapped();

    Questions* m_form = nullptr;
    QRadioButton* m_forTechnician = nullptr;
    QComboBox* m_link = nullptr;
    QLineEdit* m_url = nullptr;
    QLineEdit* m_passphrase = nullptr;
    QLineEdit* m_again = nullptr;
    QCheckBox* m_binary = nullptr;
    QCheckBox* m_perDevice = nullptr;
    QComboBox* m_role = nullptr;
    QComboBox* m_model = nullptr;
    QCheckBox* m_onlySelected = nullptr;
    QCheckBox* m_onlyChanged = nullptr;
    QCheckBox* m_onlyReady = nullptr;
    Banner* m_problem = named(new Banner, "problem");
    Latest m_work;
};

} // namespace mcx::gui

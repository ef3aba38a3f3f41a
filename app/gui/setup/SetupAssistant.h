#pragma once

#include "editing/Setup.h"
#include "gui/common/FormDialog.h"
#include "gui/common/Prompts.h"

#include <QPlainTextEdit>
#include <QStackedWidget>

namespace mcx::gui {

/// Asks, a page at a time, for all that a new workspace needs, and writes it at the end.
class SetupAssistant : public QDialog {
public:
    enum class Origin { Questions, VendorFiles, OnlineCms, Empty };
    struct Made {
        Folder folder;
        Origin origin;
        QString sheet{};    ///< Of people, still to be imported.
        Findings leftOut{}; ///< Vendor files that are no documents.
    };

    SetupAssistant(Prompts& prompts, std::function<void(const Made&)> done, QWidget* parent);

private:
    struct Page {
        QString title;
        std::function<Result<>()> check;
    };
    Questions& addPage(const QString& title, const std::function<Result<>()>& check);
    void buildStart();
    void buildServers();
    void buildGroups();
    void buildRoles();
    void buildPeople();
    void showPage(int index);
    void goOn();
    void describeSheet();
    void saveEmptySheet();

    Origin origin() const;
    QString folderPath() const;
    Setup setup() const;
    Result<> checkStart();
    Result<> checkProposal(const Setup& wanted);
    Result<Made> create();

    Prompts& m_prompts;
    const std::function<void(const Made&)> m_done;
    std::vector<Page> m_steps;
    QLabel* m_title = named(headingLabel({}, 1.4), "stepTitle");
    QLabel* m_step = hintLabel();
    QStackedWidget* m_pages = new QStackedWidget;
    Banner* m_problem = named(new Banner, "problem");
    QPushButton* m_back = nullptr;
    QPushButton* m_next = nullptr;

    QLineEdit* m_name = nullptr;
    QLineEdit* m_domain = nullptr;
    QLineEdit* m_folder = nullptr;
    QComboBox* m_origin = nullptr;
    QLineEdit* m_vendorFolder = nullptr;
    QLineEdit* m_server = nullptr;
    QLineEdit* m_plmn = nullptr;
    QCheckBox* m_video = nullptr;
    QCheckBox* m_data = nullptr;
    QPlainTextEdit* m_groups = nullptr;
    QCheckBox* m_offNetwork = nullptr;
    QPlainTextEdit* m_roles = nullptr;
    QLineEdit* m_contact = nullptr;
    QLineEdit* m_sheet = nullptr;
    QLabel* m_sheetFacts = nullptr;
    Latest m_reading;
};

} // namespace mcx::gui

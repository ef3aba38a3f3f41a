#pragma once

#include "gui/common/Places.h"
#include "gui/common/Rows.h"
#include "gui/editor/Editor.h"

#include <QComboBox>
#include <QPointer>

namespace mcx::gui {

/// Lists findings, leads to each one's cause, and offers its fix.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    FindingsPanel();
    /// `editor`, which may be null, is the one that can mend them.
    void display(const Findings& findings, Places places, Editor* editor);

signals:
    void chosen(const mcx::Finding& finding);

private:
    const Finding* selected() const;
    void list();
    void offerFixes();

    Findings m_all;
    Findings m_findings; ///< Those that pass the filters.
    Places m_places{nullptr};
    QLineEdit* m_filter = filterBox("findingFilter", tr("Filter"));
    QComboBox* m_scope = named(new QComboBox, "findingScope", tr("Filter"));
    QToolButton* m_fold;
    QPointer<Editor> m_editor;
    QLabel* m_counts = headingLabel({});
    Rows* m_rows = findingRows("findings", tr("No findings."));
    QPushButton* m_fix;
    QPushButton* m_fixAll;
};

} // namespace mcx::gui

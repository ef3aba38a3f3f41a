#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

/// How the fleet stands, what is in its way, and what to do next.
class OverviewPage : public QWidget {
public:
    explicit OverviewPage(const OpenWorkspace& open);

private:
    QWidget* tile(const QString& name, const char* glyph, const QString& title, const QString& meaning);
    void showEvent(QShowEvent* event) override;
    void display();
    void showNextStep(const Survey& survey);
    void listProblems(const Survey& survey);
    void listProblem(const Problem& problem);
    void listFindings(const Survey& survey);
    void addEntry(Mark mark, const QString& title, const QString& text, const QList<QWidget*>& buttons);
    QWidget* leadTo(const Finding& finding);

    const OpenWorkspace& m_open;
    QLabel* m_title = headingLabel({}, 1.6);
    std::vector<QLabel*> m_figures;
    QWidget* m_next = inColumn({});
    QWidget* m_problems = named(inColumn({}), "problems");
};

} // namespace mcx::gui

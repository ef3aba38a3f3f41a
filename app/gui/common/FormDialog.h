#pragma once

#include "gui/common/Background.h"
#include "gui/common/Widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QRadioButton>

namespace mcx::gui {

/// Labelled controls, one under the other. Each gets the name by which tests find it.
class Questions : public QWidget {
public:
    Questions();

    QLineEdit* line(const QString& name, const QString& label, const QString& text = {}, const QString& example = {});
    QLineEdit* secret(const QString& name, const QString& label);
    QLineEdit* path(const QString& name, const QString& label, const std::function<QString()>& browse);
    QComboBox* choice(const QString& name, const QString& label, const QStringList& items, const QString& chosen = {});
    QCheckBox* check(const QString& name, const QString& text, bool isOn = false, const QString& label = {});
    QRadioButton* option(const QString& name, const QString& text);
    QLabel* text(const QString& text);
    /// Under the control before it.
    QLabel* hint(const QString& text);
    void row(const QString& label, QWidget* control);
    void wide(QWidget* content) { m_form->addRow(content); }
    void setShown(QWidget* control, bool shown) { m_form->setRowVisible(control, shown); }

private:
    QFormLayout* m_form = new QFormLayout(this);
};

/// A dialog of questions. It stays open, with all that was typed, while what it is for fails.
class FormDialog : public QDialog {
public:
    /// With no `acceptText` it can only be closed.
    FormDialog(QWidget* parent, const QString& name, const QString& title, const QString& acceptText);

    /// Opens the dialog. It closes once `act` succeeds.
    void ask(const std::function<Result<>()>& act = {});
    /// For an `act` that leaves it to finishWith().
    static Finding later() { return cancelled(); }
    /// Closes the dialog, or says why not.
    void finishWith(const Result<>& result);
    bool passes(const Result<>& result);

    Questions* const form = new Questions;
    QPushButton* acceptButton = nullptr;

private:
    void fitToQuestions();
    void openAtFirstControl();

    Banner* m_problem = named(new Banner, "problem");
};

/// A finding as a sentence, with its file if it names one.
QString withPlace(const Finding& finding);

} // namespace mcx::gui

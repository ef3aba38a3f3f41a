#include "gui/common/FormDialog.h"

#include "gui/common/Background.h"

#include <QFileInfo>

namespace mcx::gui {

Questions::Questions()
{
    m_form->setContentsMargins(2, 2, 2, 2);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void Questions::row(const QString& label, QWidget* control)
{
    QLabel* title = plainLabel(label);
    title->setWordWrap(false);
    control->setAccessibleName(label);
    m_form->addRow(title, control);
}

QLineEdit* Questions::line(const QString& name, const QString& label, const QString& text, const QString& example)
{
    auto* made = named(new QLineEdit(text), name);
    made->setPlaceholderText(example);
    row(label, made);
    return made;
}

QLineEdit* Questions::secret(const QString& name, const QString& label)
{
    QLineEdit* made = line(name, label);
    made->setEchoMode(QLineEdit::Password);
    return made;
}

QLineEdit* Questions::path(const QString& name, const QString& label, const std::function<QString()>& browse)
{
    auto* made = named(new QLineEdit, name, label);
    row(label, withBrowse(made, browse));
    return made;
}

QComboBox* Questions::choice(const QString& name, const QString& label, const QStringList& items, const QString& chosen)
{
    auto* made = named(new QComboBox, name);
    made->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    made->addItems(items);
    made->setCurrentText(chosen);
    row(label, made);
    return made;
}

QCheckBox* Questions::check(const QString& name, const QString& text, bool isOn, const QString& label)
{
    auto* made = named(new QCheckBox(withoutMnemonic(text)), name);
    made->setChecked(isOn);
    row(label, made);
    made->setAccessibleName(text);
    return made;
}

QRadioButton* Questions::option(const QString& name, const QString& text)
{
    auto* made = named(new QRadioButton(withoutMnemonic(text)), name);
    made->setChecked(!findChild<QRadioButton*>({}, Qt::FindDirectChildrenOnly));
    wide(made);
    return made;
}

QLabel* Questions::text(const QString& text)
{
    QLabel* label = plainLabel(text);
    wide(label);
    return label;
}

QLabel* Questions::hint(const QString& text)
{
    QLabel* label = hintLabel(text);
    const bool isBeside = m_form->rowCount() > 0 && m_form->itemAt(m_form->rowCount() - 1, QFormLayout::LabelRole);
    isBeside ? m_form->addRow(new QWidget, label) : wide(label);
    return label;
}

FormDialog::FormDialog(QWidget* parent, const QString& name, const QString& title, const QString& acceptText)
    : QDialog(parent)
{
    setObjectName(name);
    auto* layout = new QVBoxLayout;
    layout->addWidget(scrolling(form), 1);
    layout->addWidget(m_problem);
    acceptButton = finishDialog(this, title, layout, acceptText);
}

void FormDialog::ask(const std::function<Result<>()>& act)
{
    if (acceptButton)
        connect(acceptButton, &QPushButton::clicked, this, [this, act] { finishWith(act()); });
    inTurns(this, {[this] { fitToQuestions(); }, [this] { create(); }, [this] { openAtFirstControl(); }});
}

void FormDialog::fitToQuestions()
{
    const int width = std::max(580, form->minimumSizeHint().width() + 50);
    const int height = form->hasHeightForWidth() ? form->heightForWidth(width - 40) : form->sizeHint().height();
    fitToScreen(this, {width, height + 80});
    layout()->activate();
}

void FormDialog::openAtFirstControl()
{
    open();
    for (QWidget* first : form->findChildren<QWidget*>())
        if (first->isVisible() && first->isEnabled() && first->focusPolicy() & Qt::TabFocus) {
            first->setFocus();
            break;
        }
}

bool FormDialog::passes(const Result<>& result)
{
    const bool wasShown = m_problem->isVisible();
    m_problem->tell(result || result.error().code == code::Cancelled ? QString() : withPlace(result.error()));
    if (m_problem->isVisible() && !wasShown)
        fitToScreen(
            this, size() + QSize(0, std::max(m_problem->heightForWidth(width()), m_problem->sizeHint().height()) + 6));
    return result.has_value();
}

void FormDialog::finishWith(const Result<>& result)
{
    if (passes(result))
        accept();
}

QString withPlace(const Finding& finding)
{
    return finding.file.isEmpty() ? finding.message
                                  : finding.message + " (" + QFileInfo(finding.file).fileName()
                                        + (finding.line > 0 ? ':' + num(finding.line) : QString()) + ')';
}

} // namespace mcx::gui

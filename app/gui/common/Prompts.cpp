#include "gui/common/Prompts.h"

#include "gui/common/Widgets.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPrintDialog>

namespace mcx::gui {
namespace {

std::optional<QString> runInput(QInputDialog& dialog, const QString& question)
{
    dialog.setLabelText(plainToolTip(question));
    dialog.resize(520, dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.textValue()) : std::nullopt;
}

} // namespace

QStringList Prompts::filesToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    return QFileDialog::getOpenFileNames(parent, title, {}, filter + ";;" + tr("All files") + " (*)");
}

QString Prompts::fileToSave(QWidget* parent, const QString& title, const QString& suggestion)
{
    return QFileDialog::getSaveFileName(parent, title, suggestion);
}

QString Prompts::folder(QWidget* parent, const QString& title)
{
    return QFileDialog::getExistingDirectory(parent, title);
}

std::optional<QString> Prompts::text(QWidget* parent, const QString& question, const QString& suggestion)
{
    QInputDialog dialog(parent);
    dialog.setTextValue(suggestion);
    return runInput(dialog, question);
}

std::optional<QString> Prompts::secret(QWidget* parent, const QString& question)
{
    QInputDialog dialog(parent);
    dialog.setTextEchoMode(QLineEdit::Password);
    return runInput(dialog, question);
}

std::optional<int> Prompts::pick(QWidget* parent, const QString& question, const QStringList& items)
{
    QInputDialog dialog(parent);
    dialog.setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog.setComboBoxItems(items);
    const std::optional<QString> item = runInput(dialog, question);
    return item && items.contains(*item) ? std::optional(int(items.indexOf(*item))) : std::nullopt;
}

std::optional<int> Prompts::ask(QWidget* parent, const QString& question, const QStringList& answers)
{
    QMessageBox box(QMessageBox::Question, {}, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons.append(box.addButton(answer, QMessageBox::AcceptRole));
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    const qsizetype pressed = buttons.indexOf(box.clickedButton());
    return pressed < 0 ? std::nullopt : std::optional(int(pressed));
}

bool Prompts::printer(QWidget* parent, QPrinter& chosen)
{
    return QPrintDialog(&chosen, parent).exec() == QDialog::Accepted;
}

void Prompts::tell(QWidget* parent, const Finding& finding)
{
    QMessageBox box(finding.severity == Severity::Advice ? QMessageBox::Information : QMessageBox::Warning, {},
                    finding.message + (finding.file.isEmpty() ? QString() : "\n\n" + finding.file)
                        + (finding.line > 0 ? ':' + num(finding.line) : QString()),
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace mcx::gui

#include "gui/documents/NameDialog.h"

#include "editing/DocumentFiles.h"
#include "gui/common/Widgets.h"

#include <QComboBox>
#include <QFormLayout>

namespace mcx::gui {

void askName(QWidget* parent, const WorkspaceWatch& workspace, const Naming& naming,
             const std::function<Result<>(const QString& file, const DocumentType& type)>& act)
{
    auto* dialog = named(new QDialog(parent), "naming");
    auto* type = named(new QComboBox(dialog), "type");
    auto* name = named(new QLineEdit(naming.name), "name");
    auto* role = named(new QComboBox, "role");
    auto* problem = new Banner;
    for (const DocumentType* each : documentTypes())
        type->addItem(translated(each->title));
    QStringList roles = workspace.workspace() ? workspace.workspace()->roles().values() : QStringList();
    roles.sort();
    role->setEditable(true);
    role->addItems(QStringList{QString()} + roles);
    role->setCurrentText(naming.role);
    role->lineEdit()->setPlaceholderText(tr("Every role"));

    auto* form = new QFormLayout;
    naming.asksType ? form->addRow(tr("Type"), type) : type->hide();
    form->addRow(tr("Name"), name);
    form->addRow(tr("Role"), role);
    auto* layout = new QVBoxLayout;
    layout->addLayout(form);
    layout->addWidget(hintLabel(tr("A role's document applies only to the people who have this role in the fleet.")));
    layout->addWidget(problem);
    QObject::connect(finishDialog(dialog, naming.title, layout, naming.title), &QPushButton::clicked, dialog,
                     [=, folder = workspace.folder()] {
                         const DocumentType& chosen = *documentTypes()[size_t(type->currentIndex())];
                         const QString given = name->text().trimmed();
                         const Result<> done =
                             act(documentFileFor(folder, given.isEmpty() && naming.asksType ? chosen.name : given,
                                                 role->currentText().trimmed().toLower()),
                                 chosen);
                         done ? dialog->accept() : problem->tell(done.error().message);
                     });
    dialog->resize(460, dialog->sizeHint().height());
    dialog->open();
}

} // namespace mcx::gui

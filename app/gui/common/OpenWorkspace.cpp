#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

QPushButton* OpenWorkspace::buttonFor(Task which, const QString& text) const
{
    QAction* command = task(which);
    auto* made =
        named(new QPushButton(command->icon(), text.isEmpty() ? command->text() : text), command->objectName());
    made->setAutoDefault(false);
    // The task may replace the button.
    QObject::connect(made, &QPushButton::clicked, command, &QAction::trigger, Qt::QueuedConnection);
    return made;
}

void OpenWorkspace::change(QWidget* parent, const WorkspaceEdits::Change& wanted) const
{
    edits.run(parent, wanted, [this, parent](const Result<>& made) { prompts.passes(parent, made); });
}

} // namespace mcx::gui

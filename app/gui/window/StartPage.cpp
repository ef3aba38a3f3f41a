#include "gui/window/StartPage.h"

#include "gui/common/Background.h"
#include "gui/common/Widgets.h"

#include <QCommandLinkButton>
#include <QFileInfo>
#include <QListWidget>
#include <QSettings>
#include <QTimer>

namespace mcx::gui {

QStringList recentPaths()
{
    return QSettings().value("recent").toStringList();
}

void noteRecent(const QString& path)
{
    constexpr qsizetype mostRecent = 8;
    QStringList paths = QStringList{path} + recentPaths();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

QWidget* startPage(const QList<QAction*>& commands, const std::function<void(const QString& path)>& open)
{
    QWidget* column = inColumn({nullptr, headingLabel("mcxconf", 2.2),
                                plainLabel(tr("Configures mission-critical handsets with no network"))});
    column->setFixedWidth(620);
    auto* layout = static_cast<QVBoxLayout*>(column->layout());
    layout->addSpacing(12);
    for (QAction* command : commands) {
        auto* link = named(new QCommandLinkButton(command->text(), command->toolTip()), command->objectName());
        link->setIcon(command->icon());
        link->setIconSize({24, 24});
        QObject::connect(link, &QPushButton::clicked, command, &QAction::trigger, Qt::QueuedConnection);
        layout->addWidget(link);
    }
    if (const QStringList paths = recentPaths(); !paths.isEmpty()) {
        auto* recent = named(new QListWidget, "recent", tr("Recent"));
        recent->addItems(paths);
        recent->setFixedHeight(std::min(4, recent->count()) * recent->sizeHintForRow(0) + 8);
        // One may be on a share that does not answer.
        inBackground(
            recent,
            [paths] {
                QStringList present = paths;
                present.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
                return present;
            },
            [recent, paths](const QStringList& present) {
                for (int row = 0; row < paths.size(); ++row)
                    recent->setRowHidden(row, !present.contains(paths[row]));
            });
        for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
            QObject::connect(recent, signal, recent, [open](QListWidgetItem* item) {
                QTimer::singleShot(0, item->listWidget(), [open, path = item->text()] { open(path); });
            });
        layout->addWidget(headingLabel(tr("Recent")));
        layout->addWidget(recent);
    }
    layout->addWidget(hintLabel(tr("You can also drop a workspace, a document or a bundle on this window.")));
    layout->addStretch();
    auto* page = named(new QWidget, "startPage");
    page->setLayout(inRow({nullptr, column, nullptr}));
    return scrolling(page);
}

} // namespace mcx::gui

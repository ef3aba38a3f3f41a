#include "gui/groups/GroupsPage.h"

#include "gui/groups/GroupDialogs.h"
#include "state/Outputs.h"

#include <QHeaderView>
#include <QPrinter>
#include <QShortcut>
#include <QTextDocument>

namespace mcx::gui {

GroupsPage::GroupsPage(const OpenWorkspace& open) : m_open(open)
{
    m_table->setModel(m_model);
    m_table->setItemDelegate(new GroupMapCells(this));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setCornerButtonEnabled(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    QHeaderView* groups = m_table->horizontalHeader();
    QHeaderView* roles = m_table->verticalHeader();
    groups->setDefaultSectionSize(150);
    groups->setFixedHeight(fontMetrics().height() + 14);
    roles->setDefaultSectionSize(fontMetrics().height() + 14);
    roles->setFixedWidth(220);
    roles->setSectionResizeMode(QHeaderView::Fixed);
    for (QHeaderView* header : {groups, roles}) {
        header->setHighlightSections(false);
        header->setTextElideMode(Qt::ElideRight);
        header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    }

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(
        inRow({open.buttonFor(Task::AddGroup), open.buttonFor(Task::AddRole), nullptr,
               withIcon("print", button("printMap", tr("Print…"), this, [this] { print(); })),
               withIcon("save_alt", button("saveMap", tr("Save as CSV…"), this, [this] { saveCsv(); }))}));
    layout->addWidget(m_table, 1);
    layout->addLayout(buildLegend());
    layout->addWidget(m_hint);

    connect(m_table, &QTableView::clicked, this, [this](const QModelIndex& index) { offerCell(index); });
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Return, Qt::Key_Enter, Qt::Key_Menu})
        new QShortcut(key, m_table, this, [this] { offerCell(m_table->currentIndex()); }, Qt::WidgetShortcut);
    connect(roles, &QHeaderView::sectionClicked, this, [this](int row) {
        if (m_model->places()[size_t(row)].person < 0)
            m_model->toggle(row);
    });
    connect(groups, &QHeaderView::sectionClicked, this, [this, groups](int column) {
        QMenu* menu = newMenu();
        addGroupActions(menu, column);
        menu->popup(groups->mapToGlobal(QPoint(groups->sectionViewportPosition(column), groups->height())));
    });
    connect(&open.watch, &WorkspaceWatch::loaded, this, [this] { showMap(); });
}

QLayout* GroupsPage::buildLegend()
{
    QHBoxLayout* legend = inRow({});
    for (const GroupMap::Use use : GroupMap::Uses) {
        legend->addWidget(new IconView(18, iconOf(use)));
        QLabel* word = plainLabel(describe(use));
        word->setWordWrap(use >= GroupMap::Use::OtherEmergency);
        legend->addWidget(word);
        legend->addSpacing(12);
    }
    legend->addStretch();
    return legend;
}

void GroupsPage::showMap()
{
    const QModelIndex current = m_table->currentIndex();
    m_model->setMap(m_open.watch.survey().map);
    m_table->setCurrentIndex(m_model->index(current.row(), current.column()));
    m_hint->setText(m_model->columnCount() == 0 || m_model->rowCount() == 0
                        ? tr("There is nothing to show until the workspace has a talk group and a role.")
                        : tr("Click a cell to change it, a role to see its people, or a group to rename or remove it. "
                             "3/8 means that three of the role's eight have it."));
}

QMenu* GroupsPage::newMenu()
{
    auto* menu = named(new QMenu(this), "mapMenu");
    connect(menu, &QMenu::aboutToHide, menu, &QObject::deleteLater);
    return menu;
}

void GroupsPage::offerCell(const QModelIndex& index)
{
    if (!index.isValid())
        return;
    const GroupMap::Place place = m_model->places()[size_t(index.row())];
    const TalkGroup group = m_model->map()->groups()[size_t(index.column())];
    const GroupMap::Cell cell = m_model->cellAt(index);
    const Device* device = m_model->map()->deviceAt(place);
    const QString role = m_model->map()->lines()[size_t(place.line)].role;
    const Recipient recipient{device ? Recipient::Kind::Person : Recipient::Kind::Role,
                              device ? device->imei.toString() : role};

    QMenu* menu = newMenu();
    for (const GroupMap::Use use : std::span(GroupMap::Uses).first(size_t(GroupMap::Use::OtherEmergency))) {
        const bool isOn = cell.isForAll(use);
        const bool isTarget = use == GroupMap::Use::Emergency;
        const QString whom = m_model->map()->titleOf(place);
        const auto offer = [&, this](const QString& name, const QString& text, bool wanted) {
            QAction* entry =
                later(menu, name + num(int(use)), text, [=, this] { setUse(group, recipient, whom, use, wanted); });
            entry->setEnabled(!group.files.isEmpty() && !recipient.name.isEmpty());
            return entry;
        };
        // Another of their targets may name another group, so this one can be chosen again.
        QAction* entry = offer("use", describe(use), !isOn || isTarget);
        entry->setCheckable(true);
        entry->setChecked(isOn);
        const int some = cell.count(use) + (use == GroupMap::Use::Listed ? cell.count(GroupMap::Use::WithoutVoice) : 0);
        if (some > 0 && !isOn && !isTarget)
            offer("unuse", tr("%1: for none of them").arg(describe(use)), false);
    }
    menu->addSeparator();
    addGroupActions(menu, index.column());
    menu->addSeparator();
    addRoleActions(menu, index.row());
    menu->popup(m_table->viewport()->mapToGlobal(m_table->visualRect(index).bottomLeft()));
}

QAction* GroupsPage::later(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& act)
{
    return named(menu->addAction(text, this, [this, act] { QTimer::singleShot(0, this, act); }), name);
}

void GroupsPage::addGroupActions(QMenu* menu, int column)
{
    const TalkGroup group = m_model->map()->groups()[size_t(column)];
    if (group.files.isEmpty()) {
        menu->addAction(tr("This group has no document of its own here."))->setEnabled(false);
        return;
    }
    later(menu, "renameGroup", tr("Rename the group…"), [=, this] { askToRenameGroup(this, m_open, group); });
    later(menu, "editGroup", tr("The group's settings"),
          [=, this] { m_open.showCause(Finding().in(group.files.front())); });
    later(menu, "removeGroup", tr("Remove the group…"), [=, this] { askToRemoveGroup(this, m_open, group); });
}

void GroupsPage::addRoleActions(QMenu* menu, int row)
{
    const GroupMap::Line& line = m_model->map()->lines()[size_t(m_model->places()[size_t(row)].line)];
    named(menu->addAction(m_model->isOpen(row) ? tr("Hide the role's people") : tr("Show the role's people"), this,
                          [=, this] {
                              if (row < m_model->rowCount())
                                  m_model->toggle(row);
                          }),
          "togglePeople")
        ->setEnabled(!line.devices.empty());
    if (!line.role.isEmpty())
        later(menu, "removeRole", tr("Remove the role…"),
              [this, role = line.role] { askToRemoveRole(this, m_open, role); });
}

void GroupsPage::setUse(const TalkGroup& group, const Recipient& recipient, const QString& whom, GroupMap::Use use,
                        bool wanted)
{
    const QString title =
        (wanted ? tr("%1 for %2: %3") : tr("%1 for %2: no longer %3")).arg(group.name, whom, inQuotes(describe(use)));
    m_open.change(this, {title, [=, id = group.id](WorkspaceDraft& draft) -> Result<> {
                             MCX_TRY(const TalkGroup now, groupIn(draft, id));
                             switch (use) {
                             case GroupMap::Use::Listed:
                                 return wanted ? giveGroup(draft, now, recipient, {})
                                               : takeGroup(draft, now, recipient);
                             case GroupMap::Use::Joined: return giveGroup(draft, now, recipient, {.joined = wanted});
                             case GroupMap::Use::OffNetwork:
                                 return giveGroup(draft, now, recipient, {.offNetwork = wanted});
                             default: return giveGroup(draft, now, recipient, {.emergency = true});
                             }
                         }});
}

void GroupsPage::saveCsv()
{
    const QString file =
        m_model->map() ? m_open.prompts.fileToSave(this, tr("Save as CSV…"), "talk-groups.csv") : QString();
    if (!file.isEmpty())
        m_open.prompts.passes(this, offThread(this, [&, map = m_model->map(), places = m_model->places()] {
                                  return writeOutput(file, map->toCsv(places));
                              }));
}

void GroupsPage::print()
{
    // Making one asks the system for its printers, which may be on a network that is not there.
    const std::unique_ptr<QPrinter> printer =
        offThread(this, [] { return std::make_unique<QPrinter>(QPrinter::HighResolution); });
    printer->setPageOrientation(QPageLayout::Landscape);
    if (!m_model->map() || !m_open.prompts.printer(this, *printer))
        return;
    m_open.prompts.passes(
        this, offThread(this, [&, map = m_model->map(), places = m_model->places()]() -> Result<> {
            QTextDocument page;
            page.setHtml(map->toHtml(places));
            page.print(printer.get());
            if (printer->printerState() == QPrinter::Error)
                return failure(code::CannotWrite, tr("The map could not be printed")).in(printer->outputFileName());
            return {};
        }));
}

} // namespace mcx::gui

#pragma once

#include "editing/Assignment.h"
#include "gui/common/OpenWorkspace.h"
#include "gui/groups/GroupMapModel.h"

#include <QMenu>

namespace mcx::gui {

/// The fleet map: who has which talk group. A cell's menu sets how, and a heading's renames or removes.
class GroupsPage : public QWidget {
public:
    explicit GroupsPage(const OpenWorkspace& open);

private:
    QLayout* buildLegend();
    void showMap();
    QMenu* newMenu();
    void offerCell(const QModelIndex& index);
    void addGroupActions(QMenu* menu, int column);
    void addRoleActions(QMenu* menu, int row);
    /// An entry that acts once the menu has gone.
    QAction* later(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& act);
    void setUse(const TalkGroup& group, const Recipient& recipient, const QString& whom, GroupMap::Use use,
                bool wanted);
    void saveCsv();
    void print();

    const OpenWorkspace& m_open;
    GroupMapModel* m_model = new GroupMapModel(this);
    QTableView* m_table = named(new QTableView, "groupMap", tr("Talk groups"));
    QLabel* m_hint = hintLabel();
};

} // namespace mcx::gui

#pragma once

#include "bundle/Checklist.h"
#include "gui/common/Background.h"
#include "gui/common/Widgets.h"

namespace mcx::gui {

/// The handsets of a bundle, and which of them are done.
class ChecklistView : public QWidget {
    Q_OBJECT

public:
    ChecklistView(BundlePtr bundle, QString privateFolder);

    /// The bundle's name and date, and how many are done.
    QWidget* heading() const { return m_heading; }
    /// Reads the history again.
    void refresh();
    void select(Imei imei);
    /// Null if none is selected.
    const Bundle::Member* selected() const;
    Checklist::State stateOf(const Bundle::Member& member) const;
    const Readiness& readinessOf(const Bundle::Member& member) const { return m_bundle->readinessOf(member); }

signals:
    /// By the user.
    void picked(mcx::Imei imei);
    void refreshed();

private:
    class Members;

    const BundlePtr m_bundle;
    const QString m_folder;
    Members* m_members;
    QTableView* m_table;
    QWidget* m_heading = new QWidget;
    QLabel* m_count = named(headingLabel({}, 1.25), "doneCount");
    bool m_isSelecting = false;
    Latest m_work;
};

} // namespace mcx::gui

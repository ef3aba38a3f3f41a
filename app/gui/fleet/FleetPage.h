#pragma once

#include "gui/fleet/FleetModel.h"
#include "gui/fleet/PersonPanel.h"

namespace mcx::gui {

/// People and handsets. An edit is written to fleet.csv at once, and can be undone.
class FleetPage : public QWidget {
public:
    explicit FleetPage(const OpenWorkspace& open);

    /// Filters the table down to these, and selects the first.
    void showOnly(const std::vector<Imei>& imeis);
    std::vector<Imei> selected() const;

private:
    QWidget* buildSide();
    QLayout* buildBar();
    void showArrangement();
    void showSelection();
    void showEvent(QShowEvent* event) override;
    void editCells(Imei imei, const QString& column, const QString& value);
    void addColumn();
    void copy();

    const OpenWorkspace& m_open;
    FleetModel* m_model = new FleetModel(this);
    QTableView* m_table = setUpTable(named(new QTableView, "fleet", tr("People and handsets")), m_model);
    QLineEdit* m_filter = filterBox("fleetFilter", tr("Filter by any column or state"));
    Banner* m_problem = new Banner;
    Banner* m_narrowed = new Banner;
    QLabel* m_count = hintLabel();
    PersonPanel* m_panel = new PersonPanel(m_open);
    std::vector<QWidget*> m_forOne;
    std::vector<QWidget*> m_forAny;
    std::optional<Imei> m_toSelect; ///< After the rows have changed.
    QStringList m_fitted;           ///< The columns whose widths have been set.
};

} // namespace mcx::gui

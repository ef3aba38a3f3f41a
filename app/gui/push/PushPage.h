#pragma once

#include "gui/common/WorkspaceWatch.h"
#include "gui/push/HistoryView.h"
#include "gui/push/LinkPanel.h"
#include "gui/push/UeTable.h"

#include <QTabWidget>

namespace mcx::gui {

/// The technician's screen.
class PushPage : public QWidget {
    Q_OBJECT

public:
    /// `workspace` is null for a bundle. `devices` lists the IMEIs that a virtual UE can play.
    PushPage(std::shared_ptr<DeviceSource> source, WorkspaceWatch* workspace,
             std::function<std::vector<Imei>()> devices, Prompts& prompts);

    PushStations& stations() { return m_stations; }
    /// Asks first if a UE is being written.
    bool mayStop();
    void startVirtualUe();

private:
    QWidget* buildSide();
    QLayout* buildCommands();
    bool isConfirmed(UeId ue, const Order& order);
    void order(UeId ue, const Order& order, const QString& link);
    void offerCommands();

    WorkspaceWatch* m_workspace;
    const std::function<std::vector<Imei>()> m_devices;
    Prompts& m_prompts;
    PushStations m_stations;
    LinkPanel* m_link = new LinkPanel(m_stations, [this] { return mayStop(); });
    Banner* m_notice = new Banner;
    UeTable* m_ues = nullptr;
    QTabWidget* m_tabs = new QTabWidget;
    std::vector<std::pair<QPushButton*, std::function<bool(const Report&)>>> m_commands;
    std::map<UeId, Order> m_lastOrders;
    size_t m_virtualUes = 0;
};

} // namespace mcx::gui

#pragma once

#include "gui/common/OpenWorkspace.h"
#include "gui/push/ChecklistView.h"
#include "gui/push/HistoryView.h"
#include "gui/push/LinkPanel.h"
#include "gui/push/UeTable.h"

#include <QTabWidget>

namespace mcx::gui {

/// The technician's screen.
class PushPage : public QWidget {
    Q_OBJECT

public:
    explicit PushPage(const OpenWorkspace& open);
    PushPage(const BundlePtr& bundle, Prompts& prompts);

    PushStations& stations() { return m_stations; }
    /// Asks first if a UE is being written.
    bool mayStop();
    void startVirtualUe();
    void explainProbing();

private:
    PushPage(std::shared_ptr<DeviceSource> source, const OpenWorkspace* open, BundlePtr bundle, Prompts& prompts);
    QWidget* buildSide();
    QWidget* buildAnswer();
    QLayout* buildCommands();
    void buildTabs();
    void followStations();
    void showAnswer();
    Answer answerForChecklist(const Bundle::Member& member) const;
    void showAccount(std::optional<Imei> imei);
    void notice(const QString& text)
    {
        m_notice->tell(text, {{tr("Close"), [] {}}});
    }
    bool isConfirmed(UeId ue, const Order& order);
    void order(UeId ue, const Order& order, const QString& link);

    const OpenWorkspace* m_open; ///< Null for a bundle, and the next for a workspace.
    const BundlePtr m_bundle;
    Prompts& m_prompts;
    PushStations m_stations;
    LinkPanel* m_link = new LinkPanel(m_stations, [this] { return mayStop(); });
    Banner* m_notice = new Banner;
    UeTable* m_ues = new UeTable;
    ChecklistView* m_checklist = nullptr;
    HistoryView* m_history = new HistoryView(m_stations, m_prompts);
    QTabWidget* m_tabs = named(new QTabWidget, "pushTabs");

    IconView* m_mark = new IconView(44);
    QLabel* m_who = named(hintLabel(), "who");
    QLabel* m_headline = named(headingLabel({}, 1.7), "headline");
    QLabel* m_reason = named(plainLabel(), "outcome");
    QWidget* m_practice =
        named(markedLine(icon("school", Mark::Warning),
                         tr("Practice: this is no real handset, and nothing is recorded for the real one.")),
              "practice");
    struct Command {
        QAction* action;
        std::function<bool(const Report&)> applies;
        QPushButton* button; ///< Null for one in the menu.
    };
    std::vector<Command> m_commands;
    std::map<UeId, Order> m_lastOrders;
    size_t m_virtualUes = 0;
};

} // namespace mcx::gui

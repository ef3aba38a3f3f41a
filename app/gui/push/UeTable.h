#pragma once

#include "gui/common/Rows.h"
#include "gui/push/PushStations.h"

namespace mcx::gui {

/// How a session left a handset, in a few words. Only a ready one is to be issued, and green.
QString describe(Action action, Outcome outcome, Standing standing);
Mark markOf(Outcome outcome, Standing standing);

/// A row for each UE that has connected, and below it all that is known of the selected one's last session.
class UeTable : public QSplitter {
    Q_OBJECT

public:
    struct Ue {
        UeId id;
        QString deviceId;
        QString user{};
        QString link{};
        std::optional<Report> report{};
        bool isBusy = false;
        bool isPartial = false; ///< It stays so until a session puts the UE right.
    };

    /// `commands` goes between the table and the detail.
    explicit UeTable(QLayout* commands);

    void showProgress(const Progress& progress, bool isVirtual);
    void showReport(const Report& report, bool isVirtual);
    void showWaiting(UeId id, const QString& text);
    void stopWaiting();
    /// Null if none is selected.
    const Ue* selected() const;
    bool isAnyBusy() const { return std::ranges::any_of(m_ues, &Ue::isBusy); }

signals:
    void selectionChanged();

private:
    Ue& ueFor(UeId id, const QString& deviceId);
    void showRow(const Ue& ue, Mark mark, const QString& state, const QString& detail);
    void showDetail();

    std::deque<Ue> m_ues;
    Rows* m_rows;
    QLabel* m_summary = named(plainLabel(), "outcome");
    Rows* m_detail;
};

} // namespace mcx::gui

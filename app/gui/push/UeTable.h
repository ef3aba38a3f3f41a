#pragma once

#include "gui/common/Rows.h"
#include "gui/push/Outcomes.h"
#include "gui/push/PushStations.h"

namespace mcx::gui {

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
        Answer answer{Mark::Waiting, {}};
        bool isBusy = false;
        bool isPartial = false; ///< It stays so until a session puts the UE right.
    };

    UeTable();

    void showProgress(const Progress& progress, bool isVirtual);
    void showReport(const Report& report, bool isVirtual);
    void showWaiting(UeId id, const QString& text);
    void stopWaiting();
    /// Null if none is selected.
    const Ue* selected() const;
    /// Selects none if that handset has not connected.
    void select(UeId id);
    bool isAnyBusy() const { return std::ranges::any_of(m_ues, &Ue::isBusy); }

signals:
    /// Also when the selected one has changed.
    void selectionChanged();

private:
    Ue& ueFor(UeId id, const QString& deviceId);
    void showRow(const Ue& ue, Mark mark, const QString& state, const QString& detail);
    void showDetail();

    std::deque<Ue> m_ues;
    Rows* m_rows;
    Rows* m_detail;
};

} // namespace mcx::gui

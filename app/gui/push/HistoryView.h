#pragma once

#include "gui/common/Prompts.h"
#include "gui/common/Rows.h"
#include "gui/push/PushStations.h"

namespace mcx::gui {

/// The journal, newest first, with the virtual UEs' sessions among it.
class HistoryView : public QWidget {
    Q_OBJECT

public:
    HistoryView(const PushStations& stations, Prompts& prompts);
    void refresh();

signals:
    void restoreAsked(mcx::gui::UeId ue, qint64 snapshot, const QString& link);
    void imported();

private:
    void showEvent(QShowEvent* event) override;
    void exportHistory();
    void importHistory();

    const QString m_folder;
    const QString m_practiceFolder;
    Prompts& m_prompts;
    Rows* m_rows;
    QLabel* m_imported = named(hintLabel(), "imported");
    std::vector<std::pair<JournalEntry, bool>> m_entries; ///< Each with whether its UE is virtual.
};

} // namespace mcx::gui

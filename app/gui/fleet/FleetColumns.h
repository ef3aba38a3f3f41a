#pragma once

#include "gui/common/Icons.h"
#include "gui/common/WorkspaceWatch.h"

namespace mcx::gui {

/// What the table of people shows of a survey: the name, how the handset stands, and then the fleet's other columns.
class FleetColumns {
public:
    enum Fixed { NameColumn, StandingColumn, EmergencyColumn, StateColumn, FixedColumns };

    explicit FleetColumns(Survey shown = {});

    const Survey& survey() const { return m_survey; }
    int count() const { return int(m_names.size()); }
    const QStringList& names() const { return m_names; }
    QString title(int column) const;
    /// Its name in the fleet. Empty for one that cannot be edited.
    QString editedAs(int column) const { return m_names[column] == column::Imei ? QString() : m_names[column]; }

    const Device& device(size_t row) const { return m_survey.workspace->fleet().devices()[row]; }
    QString text(size_t row, int column) const;
    std::optional<Mark> mark(size_t row, int column) const;

private:
    Survey m_survey;
    QStringList m_names;
};

Mark markOf(Standing standing);
/// Only a handset that holds what it should, and is then ready, is green.
Mark markOf(const DeviceStatus& status);

} // namespace mcx::gui

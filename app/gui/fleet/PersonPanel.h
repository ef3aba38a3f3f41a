#pragma once

#include "gui/common/OpenWorkspace.h"

namespace mcx::gui {

/// One person in plain words: what is in their way, their talk groups, what they can do, and their handset's history.
class PersonPanel : public QWidget {
public:
    explicit PersonPanel(const OpenWorkspace& open);

    /// `device` is of the survey's fleet, and is null unless exactly one is selected. Hiding the panel drops
    /// what is not yet laid out, so call this again when it is shown.
    void display(const Survey& survey, const Device* device, size_t selected);

private:
    void hideEvent(QHideEvent* event) override;
    void addSection(const QString& title);
    void addLine(const QIcon& shown, const QString& text);
    void addReadiness(const FleetReadiness::Verdict& verdict);
    void addGroups(const GroupMap& map, const Device& device);
    void addAbilities(const Readiness& readiness);
    void addHistory(Imei imei);

    const OpenWorkspace& m_open;
    QScrollArea* m_scroller = scrolling(new QWidget);
    /// What is being laid out, and not yet shown.
    QWidget* m_coming = nullptr;
    QVBoxLayout* m_lines = nullptr;
};

} // namespace mcx::gui

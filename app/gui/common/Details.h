#pragma once

#include <QWidget>

/// The one switch behind which leaves, paths and the protocol are kept.
namespace mcx::gui {

bool isTechnical();
/// Also words all later messages for the window, by data/wording.tsv.
void setTechnical(bool on);
/// Calls `changed` whenever the switch is turned, while `context` lives.
void onTechnical(QObject* context, const std::function<void()>& changed);

/// Shows a widget or an action only with technical details.
template <typename Shown>
Shown* technical(Shown* shown)
{
    if (!isTechnical())
        shown->setVisible(false);
    onTechnical(shown, [shown] { shown->setVisible(isTechnical()); });
    return shown;
}

class DetailsSwitch : public QObject {
    Q_OBJECT

signals:
    void turned();
};

} // namespace mcx::gui

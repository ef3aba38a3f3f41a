#pragma once

#include "gui/common/Widgets.h"
#include "gui/push/PushStations.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace mcx::gui {

/// Chooses how UEs are reached, and starts and stops waiting for them.
class LinkPanel : public QWidget {
public:
    LinkPanel(PushStations& stations, const std::function<bool()>& mayStop);

    PushStations::Link link() const;
    /// For a UE's account.
    QString url() const;

private:
    void findLinks();
    void showChoice();
    void setRunning(bool running, const QString& state);

    PushStations& m_stations;
    QComboBox* m_links = named(new QComboBox, "links", tr("Link"));
    QLineEdit* m_path = named(new QLineEdit, "portPath", tr("Serial port"));
    QSpinBox* m_port = named(new QSpinBox, "port", tr("Port"));
    QCheckBox* m_plain = new QCheckBox(tr("Without TLS"));
    QPushButton* m_start;
    QLabel* m_state = named(plainLabel(), "linkState");
    std::vector<PushStations::Link> m_choices;
    QString m_remembered;
    QString m_url;
    bool m_isRunning = false;
};

} // namespace mcx::gui

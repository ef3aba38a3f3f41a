#include "gui/push/LinkPanel.h"

#include "gui/common/Background.h"
#include "link/SerialPort.h"

#include <QAbstractItemView>
#include <QSettings>
#include <QTimer>

namespace mcx::gui {
namespace {

const QString OtherPort = QStringLiteral("?");

/// The same in every language.
QString keyOf(const PushStations::Link& link)
{
    return link.ports.isEmpty() ? link.listening.endpoint.address.toString() : link.ports;
}

std::vector<std::pair<QString, PushStations::Link>> presentLinks()
{
    const QStringList kinds{tr("USB tether"), "WLAN", tr("Wired network"), tr("This computer only")};
    std::vector<std::pair<QString, PushStations::Link>> links{{tr("USB serial: every port"), {"auto"}}};
    for (const link::PortInfo& port : link::serialPorts())
        links.push_back({tr("Serial: %1").arg(port.path + ' ' + port.description), {port.path}});
    for (const link::Interface& each : link::interfaces())
        links.push_back({kinds[int(each.kind)] + ": " + each.address.toString(), {{}, {{each.address}}}});
    links.push_back({tr("Another serial port"), {OtherPort}});
    return links;
}

} // namespace

LinkPanel::LinkPanel(PushStations& stations, const std::function<bool()>& mayStop)
    : m_stations(stations), m_start(button("start", {}, this, [this, mayStop] {
          if (m_isRunning && !mayStop())
              return;
          m_start->setEnabled(false);
          QSettings().setValue("link", QStringList{m_links->currentData().toString(), m_path->text(),
                                                   num(m_port->value()), num(int(m_plain->isChecked()))});
          m_isRunning ? m_stations.stop() : m_stations.start(link());
      }))
{
    m_links->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_path->setPlaceholderText("/dev/ttyACM0");
    m_port->setRange(0, std::numeric_limits<quint16>::max());
    const QStringList last = QSettings().value("link").toStringList();
    m_remembered = last.value(0);
    m_path->setText(last.value(1));
    m_port->setValue(last.value(2, num(DefaultDmPort)).toInt());
    m_plain->setChecked(last.value(3) == u"1");
    m_port->setPrefix(tr("Port") + ' ');
    m_plain->setToolTip(tr("Only for a handset that has no TLS. Others on the network can then read its settings."));
    m_state->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_links);
    layout->addWidget(m_path);
    layout->addLayout(inRow({m_port, m_plain}));
    layout->addWidget(m_start);
    layout->addWidget(m_state);

    connect(m_links, &QComboBox::currentIndexChanged, this, [this] {
        m_remembered.clear();
        showChoice();
    });
    connect(m_path, &QLineEdit::textChanged, this, [this] { showChoice(); });
    connect(&stations, &PushStations::started, this, [this](const QString& url) {
        m_url = url;
        setRunning(true, url.isEmpty() ? tr("Plug a handset in.") : tr("Handsets are to call:") + '\n' + url);
    });
    connect(&stations, &PushStations::stopped, this, [this] { setRunning(false, {}); });
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, [this] {
        if (isVisible())
            findLinks();
    });
    timer->start(std::chrono::seconds(2));
    setRunning(false, {});
    findLinks();
}

void LinkPanel::findLinks()
{
    inBackground(this, presentLinks, [this](const std::vector<std::pair<QString, PushStations::Link>>& links) {
        if (m_isRunning || m_links->view()->isVisible())
            return;
        // The last link is chosen as soon as it is there, unless the user has chosen another.
        const QString chosen = m_remembered.isEmpty() ? m_links->currentData().toString() : m_remembered;
        const QSignalBlocker quiet(m_links);
        m_links->clear();
        m_choices.clear();
        for (const auto& [label, link] : links) {
            m_links->addItem(label, keyOf(link));
            m_choices.push_back(link);
        }
        m_links->setCurrentIndex(std::max(0, m_links->findData(chosen)));
        m_links->view()->setMinimumWidth(m_links->view()->sizeHintForColumn(0));
        showChoice();
    });
}

PushStations::Link LinkPanel::link() const
{
    PushStations::Link link =
        m_choices.empty() ? PushStations::Link{"auto"} : m_choices[size_t(m_links->currentIndex())];
    if (link.ports == OtherPort)
        link.ports = m_path->text().trimmed();
    link.listening.endpoint.port = quint16(m_port->value());
    link.listening.allowPlainHttp = m_plain->isChecked();
    return link;
}

QString LinkPanel::url() const
{
    const ListenSettings listening = link().listening;
    return m_isRunning && !m_url.isEmpty() ? m_url : listening.endpoint.url(listening.usesTls(), "/dm");
}

void LinkPanel::showChoice()
{
    const QString ports = m_choices.empty() ? "auto" : m_choices[size_t(m_links->currentIndex())].ports;
    m_path->setVisible(ports == OtherPort);
    m_port->setVisible(ports.isEmpty());
    // Loopback needs no TLS, and has none.
    m_plain->setVisible(ports.isEmpty() && !link().listening.endpoint.address.isLoopback());
    m_start->setEnabled(ports != OtherPort || !m_path->text().trimmed().isEmpty());
}

void LinkPanel::setRunning(bool running, const QString& state)
{
    m_isRunning = running;
    for (QWidget* choice : std::initializer_list<QWidget*>{m_links, m_path, m_port, m_plain})
        choice->setEnabled(!running);
    m_start->setText(running ? tr("Stop") : tr("Start"));
    m_state->setText(state);
    m_state->setVisible(running);
    showChoice();
}

} // namespace mcx::gui

#pragma once

#include "provisioning/Station.h"
#include "virtual-ue/Handset.h"

#include <QTemporaryDir>
#include <QThreadPool>

namespace mcx::gui {

/// A UE, as a row of the push screen knows it.
struct UeId {
    Imei imei;
    bool isVirtual = false;
    auto operator<=>(const UeId&) const = default;
};

/// Runs the stations for the push screen, and brings what they tell to the GUI thread. Virtual UEs have a station,
/// keys and a journal of their own, so that practice never marks a real device as pushed.
class PushStations : public QObject {
    Q_OBJECT

public:
    /// Serial ports as for link::portsMatching(), or else an address.
    struct Link {
        QString ports;
        ListenSettings listening{};
    };

    explicit PushStations(std::shared_ptr<DeviceSource> source);
    ~PushStations() override;

    const std::shared_ptr<DeviceSource>& source() const { return m_source; }
    QString virtualUeFolder(Imei imei) const { return m_scratch.filePath(imei.toString()); }
    QString practiceFolder() const { return m_scratch.filePath("state"); }

    void start(const Link& link);
    /// Orders that have not been carried out lapse.
    void stop();
    bool isRunning() const { return m_isRunning; }
    /// For UEs that have no order of their own.
    void setUsualAction(Action action);
    /// For the UE's next session, which starts now if this side can start it. False if the UE must call.
    bool order(UeId ue, Order order, const QString& link);
    void startVirtualUe(Imei imei, const ue::Behaviour& behaviour = {});

signals:
    /// The URL is empty for serial ports.
    void started(const QString& url);
    void stopped();
    void progressed(const mcx::Progress& progress, bool isVirtual);
    void reported(const mcx::Report& report, bool isVirtual);
    void noticed(const mcx::Finding& finding);
    void traced(const QString& text);

private:
    Station::Settings settingsFor(bool isVirtual);
    Result<> callAsVirtualUe(Imei imei, const ue::Behaviour& behaviour);

    const std::shared_ptr<DeviceSource> m_source;
    QTemporaryDir m_scratch;
    std::mutex m_mutex; ///< Guards the next two.
    std::map<UeId, Order> m_orders;
    Action m_usualAction = Action::Preview;
    bool m_isSerial = false;
    bool m_isRunning = false;
    std::map<Imei, ue::Behaviour> m_virtualUes;

    // The stations are used only on this one thread, since starting and stopping them takes time.
    std::unique_ptr<Station> m_station;
    std::unique_ptr<Station> m_practice;
    std::shared_ptr<DeviceSource> m_practiceSource;
    QString m_practiceUrl;
    std::stop_source m_closing;
    QThreadPool m_thread;
};

} // namespace mcx::gui

#include "gui/push/PushStations.h"

#include "gui/common/Background.h"
#include "virtual-ue/HttpCall.h"

namespace mcx::gui {
namespace {

/// The same devices and MOs, with other keys and another journal.
class PracticeSource : public DeviceSource {
public:
    PracticeSource(std::shared_ptr<DeviceSource> real, QString folder)
        : m_real(std::move(real)), m_folder(std::move(folder))
    {}

    QString name() const override { return m_real->name(); }
    QString privateFolder() const override { return m_folder; }
    KeyStore keys() const override { return KeyStore::scratch(m_folder); }
    QString serverId() const override { return m_real->serverId(); }
    Result<Member> member(Imei imei) override { return m_real->member(imei); }
    Result<Target> target(Imei imei) override { return m_real->target(imei); }
    ModelPtr someModel(quint64 pick) override { return m_real->someModel(pick); }
    std::vector<ModelPtr> models() override { return m_real->models(); }

private:
    const std::shared_ptr<DeviceSource> m_real;
    const QString m_folder;
};

} // namespace

PushStations::PushStations(std::shared_ptr<DeviceSource> source)
    : m_source(std::move(source)), m_practiceSource(std::make_shared<PracticeSource>(m_source, practiceFolder()))
{
    m_thread.setMaxThreadCount(1);
}

PushStations::~PushStations()
{
    m_closing.request_stop();
    m_thread.waitForDone();
    m_station.reset();
    m_practice.reset();
}

Station::Settings PushStations::settingsFor(bool isVirtual)
{
    const auto later = [this](auto tell) { QMetaObject::invokeMethod(this, std::move(tell), Qt::QueuedConnection); };
    return {.orderFor =
                [=, this](Imei imei) {
                    const std::lock_guard lock(m_mutex);
                    const auto own = m_orders.extract({imei, isVirtual});
                    return own ? own.mapped() : Order{m_usualAction};
                },
            .onProgress =
                [=, this](const Progress& progress) { later([=, this] { emit progressed(progress, isVirtual); }); },
            .onReport = [=, this](const Report& report) { later([=, this] { emit reported(report, isVirtual); }); },
            .onNotice = [=, this](const Finding& finding) { later([=, this] { emit noticed(finding); }); },
            .onTrace = [=, this](const QString& text) { later([=, this] { emit traced(text); }); }};
}

void PushStations::start(const Link& link)
{
    m_isSerial = !link.ports.isEmpty();
    m_isRunning = true;
    inBackground(
        this,
        [this, link]() -> Result<QString> {
            m_station = std::make_unique<Station>(m_source, settingsFor(false));
            if (link.ports.isEmpty())
                return m_station->listen(link.listening);
            m_station->watch({link.ports});
            return QString();
        },
        [this](const Result<QString>& url) {
            if (url) {
                emit started(*url);
            } else {
                emit noticed(url.error());
                stop();
            }
        },
        &m_thread);
}

void PushStations::stop()
{
    m_isSerial = m_isRunning = false;
    {
        const std::lock_guard lock(m_mutex);
        std::erase_if(m_orders, [](const auto& order) { return !order.first.isVirtual; });
    }
    inBackground(
        this, [this] { return std::exchange(m_station, nullptr) != nullptr; }, [this](bool) { emit stopped(); },
        &m_thread);
}

void PushStations::setUsualAction(Action action)
{
    const std::lock_guard lock(m_mutex);
    m_usualAction = action;
}

bool PushStations::order(UeId ue, Order order, const QString& link)
{
    {
        const std::lock_guard lock(m_mutex);
        m_orders[ue] = std::move(order);
    }
    if (ue.isVirtual)
        startVirtualUe(ue.imei, m_virtualUes[ue.imei]);
    else if (m_isSerial)
        m_thread.start([this, link] {
            if (m_station)
                m_station->retry(link);
        });
    return ue.isVirtual || m_isSerial;
}

void PushStations::startVirtualUe(Imei imei, const ue::Behaviour& behaviour)
{
    m_virtualUes[imei] = behaviour;
    inBackground(
        this, [=, this] { return callAsVirtualUe(imei, behaviour); },
        [this](const Result<>& called) {
            if (!called)
                emit noticed(called.error());
        },
        &m_thread);
}

Result<> PushStations::callAsVirtualUe(Imei imei, const ue::Behaviour& behaviour)
{
    if (!m_practice) {
        auto station = std::make_unique<Station>(m_practiceSource, settingsFor(true));
        MCX_TRY(m_practiceUrl, station->listen({}));
        m_practice = std::move(station);
    }
    MCX_TRY(const dm::Account account, Accounts(*m_practiceSource).issue(imei, m_practiceUrl));
    MCX_TRY(ue::Handset handset, ue::Handset::open(virtualUeFolder(imei), account, behaviour));
    // A handset that is built for these services has the place for their MOs, so its preview has no warning about that.
    MCX_TRY(const DeviceSource::Member member, m_source->member(imei));
    for (const DocumentType* type : documentTypes())
        handset.tree.ensure(mo::parentOf(member.model->mo(*type).path));
    MCX_CHECK(ue::callServer(handset, {}, m_closing.get_token()));
    return {};
}

} // namespace mcx::gui

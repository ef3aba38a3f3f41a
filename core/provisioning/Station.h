#pragma once

#include "dm/Server.h"
#include "provisioning/Report.h"
#include "state/Accounts.h"
#include "state/ListenSettings.h"

#include <condition_variable>
#include <thread>

namespace mcx {

/// Takes UEs over HTTP and serial ports, many at once, and reports how each ended.
class Station : private dm::Host {
public:
    /// The callbacks come from the station's threads, one at a time.
    struct Settings {
        std::function<Order(Imei)> orderFor = [](Imei) { return Order(); };
        std::function<void(const Progress&)> onProgress{};
        std::function<void(const Report&)> onReport{};
        std::function<void(const Finding&)> onNotice{}; ///< About a port or an address, and not about one session.
        std::function<void(const QString&)> onTrace{};
        std::chrono::milliseconds silence{30'000}; ///< After this long without a message, a UE is taken to be gone.
        int count = 0;                             ///< Finish after so many outcomes. 0 is never.
    };

    struct Serial {
        QString ports;              ///< As for link::portsMatching().
        std::optional<Imei> imei{}; ///< For a port that takes no AT commands.
        bool once = false;          ///< Finish after the first session, or the first failure to have one.
    };

    Station(std::shared_ptr<DeviceSource> source, Settings settings);
    /// Sessions that are still running end as their link does: refused, or partial.
    ~Station() override;

    /// Gives the URL for the UEs' accounts. `onReady` gets it too, before any report.
    Result<QString> listen(const ListenSettings& listening,
                           const std::function<void(const QString& url)>& onReady = {});
    /// Serves each matching port that is there or is plugged in later.
    void watch(const Serial& serial);
    /// Serves a port again although it was not unplugged.
    void retry(const QString& port);

    /// Ends the sessions that have been silent so long. The station does it by itself after Settings::silence.
    void giveUpOnSilence(std::chrono::milliseconds silence) { m_server.expire(silence); }

    /// Whether the count was reached and no session is running. Waits at most so long for that.
    bool waitUntilFinished(std::chrono::milliseconds patience);

private:
    Admission admit(const dm::Caller& caller) override { return m_accounts.admit(caller); }
    Result<> storeNonces(const dm::Account& account) override { return m_accounts.storeNonces(account); }
    dm::Task<dm::Done> serve(dm::Conversation& conversation, dm::Caller caller, dm::Account account) override;
    void turnedAway(const dm::Caller& caller, const Finding& why) override;
    void notice(const Finding& finding) override;
    void trace(const dm::Caller& caller, bool fromDevice, const QByteArray& message,
               const QStringList& secretLeaves) override;

    void report(const Report& report);
    void traceFinding(const Finding& finding);
    link::HttpResponse answer(const link::HttpRequest& request);
    void warnOfSource();
    void warnOfOtherUrls(const link::HttpServer& server, bool tls);
    void watchPorts(const Serial& serial, const std::stop_token& stop);
    void servePort(const QString& path, const Serial& serial, const std::stop_token& stop);
    void finish();
    template <typename Event>
    void tell(const std::function<void(const Event&)>& callback, const Event& event);

    const std::shared_ptr<DeviceSource> m_source;
    const Settings m_settings;
    const Accounts m_accounts;
    std::mutex m_telling;
    bool m_hasWarned = false;

    std::mutex m_mutex; ///< Guards the next four.
    int m_outcomes = 0;
    int m_busyPorts = 0;
    bool m_finishing = false;
    QSet<QString> m_retries;
    std::condition_variable_any m_changed;

    dm::Server m_server;
    std::vector<std::unique_ptr<link::HttpServer>> m_listeners;
    std::vector<std::jthread> m_threads;
};

} // namespace mcx

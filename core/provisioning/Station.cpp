#include "provisioning/Station.h"

#include "base/Limits.h"
#include "dm/Trace.h"
#include "link/SerialPort.h"
#include "provisioning/Job.h"
#include "provisioning/SerialSession.h"

#include <QDeadlineTimer>
#include <QUrl>
#include <QUrlQuery>

#include <QThread>

namespace mcx {
namespace {

constexpr std::chrono::milliseconds Tick{100};

QString tokenOf(const link::HttpRequest& request)
{
    return QUrlQuery(QString::fromLatin1(request.query)).queryItemValue(dm::Server::TokenParameter.toString());
}

QString traceTime()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

/// Gives false as soon as a stop is requested.
bool rest(const std::stop_token& stop, std::chrono::milliseconds time)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
    return !stop.stop_requested();
}

} // namespace

Station::Station(std::shared_ptr<DeviceSource> source, Settings settings)
    : m_source(std::move(source)), m_settings(std::move(settings)), m_accounts(*m_source), m_server(*this)
{
    m_threads.emplace_back([this](const std::stop_token& stop) {
        while (rest(stop, Tick))
            giveUpOnSilence(m_settings.silence);
    });
}

Station::~Station()
{
    m_server.stopAdmitting();
    m_listeners.clear();
    m_threads.clear();
    m_server.closeAll(failure(code::Link, tr("mcxconf was stopped")));
}

template <typename Event>
void Station::tell(const std::function<void(const Event&)>& callback, const Event& event)
{
    const std::scoped_lock lock(m_telling);
    if (callback)
        callback(event);
}

Result<QString> Station::listen(const ListenSettings& listening, const std::function<void(const QString&)>& onReady)
{
    // Keys that cannot be made or read would turn every UE away.
    MCX_CHECK(m_source->keys().open());
    MCX_TRY(ListenSettings::Prepared prepared, listening.prepare(*m_source, limits::DmMessageBytes));
    warnOfSource();
    for (const Finding& finding : prepared.warnings)
        notice(finding);
    std::unique_lock quiet(m_telling);
    link::HttpServer::Options& options = prepared.options;
    options.idleTimeout = std::max(options.idleTimeout, std::chrono::ceil<std::chrono::seconds>(m_settings.silence));
    options.bodyLimitFor = [this](const link::HttpRequest& request) {
        return m_server.limitFor(tokenOf(request), request.peer);
    };
    options.onTrouble = [this](const Finding& finding) { notice(finding); };
    MCX_TRY(auto server, link::HttpServer::start(std::move(options),
                                                 [this](const link::HttpRequest& request) { return answer(request); }));
    if (onReady)
        onReady(server->url("/dm"));
    quiet.unlock();
    warnOfOtherUrls(*server, listening.usesTls());
    return m_listeners.emplace_back(std::move(server))->url("/dm");
}

void Station::warnOfSource()
{
    for (const Finding& finding : std::exchange(m_hasWarned, true) ? Findings() : m_source->warnings())
        notice(finding);
}

void Station::warnOfOtherUrls(const link::HttpServer& server, bool tls)
{
    const link::Endpoint& here = server.endpoint();
    const QMap<QString, int> urls = m_accounts.issuedUrls().value_or(QMap<QString, int>());
    for (const auto& [text, devices] : urls.asKeyValueRange()) {
        const QUrl url(text);
        const QHostAddress host(url.host() == u"localhost" ? "127.0.0.1" : url.host());
        const bool reachesUs = (url.scheme() == u"https") == tls && url.port(tls ? 443 : 80) == here.port
                               && (host.isNull() || here.isEveryAddress() || host == here.address);
        if (!reachesUs)
            tell(m_settings.onNotice,
                 warning(code::AccountAddress, tr("Listening at %1, but the accounts of %2 device(s) name %3. Those "
                                                  "UEs will call there, and not here")
                                                   .arg(server.url("/dm"), num(devices), text)));
    }
}

link::HttpResponse Station::answer(const link::HttpRequest& request)
{
    if (request.method != "POST") {
        link::HttpResponse refusal =
            link::HttpResponse::text(405, tr("This is an OMA DM server. A UE sends its messages here with POST"));
        refusal.headers.emplace_back("Allow", "POST");
        return refusal;
    }
    static const QRegularExpression plainPath(R"(\A/[\w/.~%-]{0,200}\z)");
    const QString path = QString::fromLatin1(request.path);
    const auto outgoing = m_server.receive({.packet = {request.body, request.headers.value("x-syncml-hmac")},
                                            .link = request.peer,
                                            .token = tokenOf(request),
                                            .baseUri = request.origin + (path.contains(plainPath) ? path : "/dm")});
    m_changed.notify_all();
    if (!outgoing)
        return link::HttpResponse::text(outgoing.error().code == code::Authentication ? 403 : 400,
                                        outgoing.error().message);

    link::HttpResponse response{
        200, dm::messageMediaType(mo::syntaxOf(request.body)), outgoing->packet.body, {{"Cache-Control", "no-store"}}};
    if (!outgoing->packet.hmac.isEmpty())
        response.headers.emplace_back("x-syncml-hmac", outgoing->packet.hmac);
    return response;
}

dm::Task<dm::Done> Station::serve(dm::Conversation& conversation, dm::Caller caller, dm::Account account)
{
    const Order order = m_settings.orderFor(account.owner);
    const std::function<void(const Progress&)> onProgress = [this](const Progress& progress) {
        tell(m_settings.onProgress, progress);
    };
    const Report result = co_await runJob(conversation, *m_source, account, caller, order, onProgress);
    report(result);

    std::unique_lock lock(m_mutex);
    if (++m_outcomes == m_settings.count) {
        lock.unlock();
        finish();
    }
    co_return dm::Done();
}

void Station::turnedAway(const dm::Caller& caller, const Finding& why)
{
    report({.deviceId = caller.deviceId,
            .imei = Imei::fromDeviceId(caller.deviceId),
            .link = caller.link,
            .findings = {why}});
}

void Station::report(const Report& report)
{
    if (const Finding* error = firstError(report.findings))
        traceFinding(error->in(escapeLine(report.deviceId)));
    tell(m_settings.onReport, report);
}

void Station::notice(const Finding& finding)
{
    traceFinding(finding);
    tell(m_settings.onNotice, finding);
}

void Station::traceFinding(const Finding& finding)
{
    tell(m_settings.onTrace, QString("--- " + traceTime() + ' ' + finding.toText() + '\n'));
}

void Station::trace(const dm::Caller& caller, bool fromDevice, const QByteArray& message,
                    const QStringList& secretLeaves)
{
    if (!m_settings.onTrace)
        return;
    const QString heading =
        QString("--- %1 %2 %3 (%4), %5 bytes of %6\n")
            .arg(traceTime(), fromDevice ? "from" : "to", caller.deviceId.isEmpty() ? "?" : escapeLine(caller.deviceId),
                 caller.link, num(message.size()), mo::syntaxOf(message) == mo::Syntax::Wbxml ? "WBXML" : "XML");
    tell(m_settings.onTrace, QString(heading + dm::traceText(message, secretLeaves)));
}

void Station::finish()
{
    m_server.stopAdmitting();
    const std::scoped_lock lock(m_mutex);
    m_finishing = true;
    m_changed.notify_all();
}

bool Station::waitUntilFinished(std::chrono::milliseconds patience)
{
    std::unique_lock lock(m_mutex);
    const auto isFinished = [&] { return m_finishing && m_busyPorts == 0 && m_server.sessionCount() == 0; };
    // A session that expires tells nobody, so this also looks now and then.
    for (const QDeadlineTimer deadline(patience); !isFinished() && !deadline.hasExpired();)
        m_changed.wait_for(lock, std::min(Tick, patience));
    return isFinished();
}

void Station::watch(const Serial& serial)
{
    warnOfSource();
    m_threads.emplace_back([this, serial](const std::stop_token& stop) { watchPorts(serial, stop); });
}

void Station::retry(const QString& port)
{
    const std::scoped_lock lock(m_mutex);
    m_retries.insert(port);
}

void Station::watchPorts(const Serial& serial, const std::stop_token& stop)
{
    // A port is served once each time that it appears. Its age tells a new device from the one that had its name.
    struct Served {
        QDateTime appeared;
        std::shared_ptr<std::atomic<bool>> isDone;
        std::jthread thread;
    };
    std::map<QString, Served> served;
    do {
        const QStringList present = serial.once && link::isSinglePort(serial.ports) ? QStringList{serial.ports}
                                                                                    : link::portsMatching(serial.ports);
        std::unique_lock lock(m_mutex);
        const QSet<QString> retries = std::exchange(m_retries, {});
        const bool finishing = m_finishing;
        lock.unlock();

        std::erase_if(served, [&](const auto& entry) {
            const bool gone = !present.contains(entry.first)
                              || (!serial.once && link::appearedAt(entry.first) != entry.second.appeared);
            if (gone)
                tell(m_settings.onNotice, Finding{Severity::Advice, code::Link, tr("Unplugged"), entry.first});
            // A retry never cuts off the session that has the port, which may be another UE's. It waits its turn.
            const bool isDone = *entry.second.isDone;
            if (!gone && !isDone && retries.contains(entry.first))
                retry(entry.first);
            return gone || (isDone && retries.contains(entry.first));
        });
        for (const QString& path : present)
            if (!served.contains(path) && !finishing) {
                const std::scoped_lock busy(m_mutex);
                ++m_busyPorts;
                const auto isDone = std::make_shared<std::atomic<bool>>(false);
                served.emplace(path, Served{link::appearedAt(path), isDone,
                                            std::jthread([this, path, serial, isDone](const std::stop_token& own) {
                                                // QSerialPort needs the event dispatcher that only a QThread has.
                                                const std::unique_ptr<QThread> thread(
                                                    QThread::create([&] { servePort(path, serial, own); }));
                                                thread->start();
                                                thread->wait();
                                                *isDone = true;
                                            })});
            }
    } while (rest(stop, 2 * Tick));
}

void Station::servePort(const QString& path, const Serial& serial, const std::stop_token& stop)
{
    const auto turnAway = [&](const dm::Caller& caller, const Finding& why) { turnedAway(caller, why); };
    const Result<> outcome =
        runSerialSession({m_server, *m_source, path, serial.imei, m_settings.silence, stop, turnAway});
    if (!outcome && outcome.error().code != code::Cancelled)
        notice(outcome.error().in(path));
    if (serial.once)
        finish();
    const std::scoped_lock lock(m_mutex);
    --m_busyPorts;
    m_changed.notify_all();
}

} // namespace mcx

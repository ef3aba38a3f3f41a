#include "support/ExampleStation.h"

#include "base/Files.h"
#include "example/Example.h"
#include "readiness/WorkspaceSource.h"

#include <QTcpSocket>

namespace mcx::test {
namespace {

constexpr std::chrono::seconds LongestWait{90};

template <typename T>
T takeNext(std::mutex& mutex, std::condition_variable& changed, std::deque<T>& queue)
{
    std::unique_lock lock(mutex);
    if (!changed.wait_for(lock, LongestWait, [&] { return !queue.empty(); }))
        throw std::runtime_error("The station told nothing");
    T next = std::move(queue.front());
    queue.pop_front();
    return next;
}

} // namespace

ExampleWorkspace::ExampleWorkspace() : folder(must(createExample(path("workspace")))) {}

Leaves ExampleWorkspace::wanted(size_t row) const
{
    return leavesOf(must(WorkspaceSource(folder).target(imei(row))).mos);
}

void ExampleWorkspace::setCell(size_t row, const QString& column, const QString& value) const
{
    must(folder.changeFleet([&](Fleet& fleet) {
        fleet.put(fleet.devices().at(row).imei, {{column, value}});
        return Result<>();
    }));
}

void ExampleWorkspace::useFormatOne() const
{
    must(writeFile(folder.settingsFile(), QString(contentOf(folder.settingsFile()))
                                              .section("[handsets]", 0, 0)
                                              .replace("format = 2", "format = 1")
                                              .toUtf8()));
}

void ExampleWorkspace::useModel(const QByteArray& toml) const
{
    must(writeFile(folder.modelFile("radio"), toml));
    setCell(0, column::Model, "radio");
}

void ExampleWorkspace::useSmallModel(const QByteArray& toml) const
{
    useFormatOne();
    useModel(toml);
}

void ExampleWorkspace::addCredential(const QByteArray& element, const QByteArray& value) const
{
    replaceIn(file("documents/ue-initial.xml"), "</mutual-authentication>",
              "</mutual-authentication><" + element + '>' + value + "</" + element + '>');
}

ExampleStation::ExampleStation(const ListenSettings& listening, std::chrono::milliseconds silence)
    : source(std::make_shared<WorkspaceSource>(folder)),
      station(source, {.orderFor =
                           [this](Imei) {
                               const std::scoped_lock lock(m_mutex);
                               return m_order;
                           },
                       .onReport =
                           [this](const Report& report) {
                               const std::scoped_lock lock(m_mutex);
                               m_reports.push_back(report);
                               m_changed.notify_all();
                           },
                       .onNotice =
                           [this](const Finding& notice) {
                               const std::scoped_lock lock(m_mutex);
                               m_notices.push_back(notice);
                               m_changed.notify_all();
                           },
                       .onTrace =
                           [this](const QString& text) {
                               const std::scoped_lock lock(m_mutex);
                               m_trace += text;
                           },
                       .silence = silence})
{
    url = must(station.listen(listening));
}

ue::Handset ExampleStation::handset(const ue::Behaviour& behaviour, size_t row) const
{
    return must(ue::Handset::open({}, must(Accounts(*source).issue(imei(row), url)), behaviour));
}

void ExampleStation::call(ue::Handset& handset, Order order)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_order = std::move(order);
        m_trace.clear();
    }
    lastCall =
        ue::callServer(handset, url.startsWith(u"https") ? run({"account", "--format", "ca"}).out : QByteArray());
}

Report ExampleStation::push(ue::Handset& handset, Order order)
{
    call(handset, std::move(order));
    return nextReport();
}

Report ExampleStation::pushUntilGone(ue::Handset& handset, Order order)
{
    call(handset, std::move(order));
    station.giveUpOnSilence(std::chrono::milliseconds(0));
    return nextReport();
}

Report ExampleStation::nextReport()
{
    return takeNext(m_mutex, m_changed, m_reports);
}

void ExampleStation::forgetReports()
{
    const std::scoped_lock lock(m_mutex);
    m_reports.clear();
}

Finding ExampleStation::nextNotice()
{
    return takeNext(m_mutex, m_changed, m_notices);
}

QString ExampleStation::trace()
{
    const std::scoped_lock lock(m_mutex);
    return m_trace;
}

Served serveOnce(ue::Handset& handset, const QStringList& arguments)
{
    Running running(programPath("mcxconf"),
                    arguments + QStringList{"--listen", "127.0.0.1:0", "--count", "1", "--json", "--timeout", "5"});
    const QString url = std::exchange(handset.account.url, running.event()["url"].toString());
    [[maybe_unused]] const auto called = ue::callServer(handset);
    handset.account.url = url;
    const QJsonObject result = running.event();
    if (!result["authenticated"].toBool())
        running.process.terminate();
    return {result, running.finish()};
}

ue::Behaviour faulty(const QString& fault, ue::Behaviour behaviour)
{
    must(behaviour.faults.enable(fault));
    return behaviour;
}

bool talk(ue::Handset& handset, int messages)
{
    ue::Client client(handset);
    std::optional<dm::Packet> packet = client.start();
    for (; packet && messages > 0; --messages)
        packet = must(client.receive(post(client.url(), *packet)));
    return packet.has_value();
}

QString said(const Report& report)
{
    QString text;
    for (const Finding& finding : report.findings)
        text += finding.toText() + '\n';
    return text;
}

Leaves held(const ue::Handset& handset)
{
    const mo::Node* root = handset.tree.child("MCS");
    return root ? leavesOf(*root) : Leaves();
}

void plant(ue::Handset& handset, const QString& path, const QString& value, mo::Format format)
{
    handset.tree.ensure(mo::parentOf(path)).put(mo::Node(mo::nameOf(path), format, value));
}

HttpAnswer exchange(const QString& url, const QByteArray& request)
{
    QTcpSocket socket;
    socket.connectToHost(QUrl(url).host(), quint16(QUrl(url).port()));
    socket.write(request);
    QByteArray bytes;
    const auto readUntil = [&](const std::function<bool()>& enough) {
        while (!enough() && socket.waitForReadyRead(int(std::chrono::milliseconds(LongestWait).count())))
            bytes += socket.readAll();
    };
    readUntil([&] { return bytes.contains("\r\n\r\n"); });
    const QByteArray head = bytes.left(bytes.indexOf("\r\n\r\n") + 4);
    const int length = QRegularExpression("Content-Length: (\\d+)").match(head).captured(1).toInt();
    readUntil([&] { return bytes.size() >= head.size() + length; });
    const bool closed = request.contains("HTTP/1.0")
                        && (socket.state() == QAbstractSocket::UnconnectedState || socket.waitForDisconnected());
    return {head.mid(9, 3).toInt(), head, bytes.mid(head.size()), closed};
}

dm::Packet post(const QString& url, const dm::Packet& packet)
{
    const QByteArray hmac = packet.hmac.isEmpty() ? QByteArray() : "x-syncml-hmac: " + packet.hmac + "\r\n";
    const HttpAnswer answer =
        exchange(url, "POST " + QUrl(url).toEncoded(QUrl::RemoveScheme | QUrl::RemoveAuthority) + " HTTP/1.0\r\nHost: "
                          + QUrl(url).host().toUtf8() + "\r\nContent-type: application/vnd.syncml+xml\r\n" + hmac
                          + "Content-length: " + QByteArray::number(packet.body.size()) + "\r\n\r\n" + packet.body);
    if (answer.status != 200 || !answer.closed)
        throw std::runtime_error("Not a DM answer on a closed connection: "
                                 + (answer.head + answer.body).toStdString());
    return {answer.body, QRegularExpression("x-syncml-hmac: (.*)\r").match(answer.head).captured(1).toLatin1()};
}

} // namespace mcx::test

#include "link/SerialPort.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace mcx::link {
namespace {

constexpr int StopCheckMs = 100;
constexpr int WriteTimeoutMs = 10'000;

Finding unplugged()
{
    return failure(code::Link, tr("The UE was unplugged, or its port failed. Connect it again"));
}

// QSerialPort reports a busy port and a forbidden one with the same error.
QString whyNotOpen(const QSerialPort& port, const QFileInfo& device)
{
    if (!device.exists())
        return tr("There is no such port. Plug the UE in; `mcxconf ports` lists the ports");
    if (!device.isReadable() || !device.isWritable())
        return tr("You may not use this port. Join the group %1 with `sudo adduser $USER %1`, and log in again")
            .arg(device.group());
    if (port.error() == QSerialPort::PermissionError)
        return tr("The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep "
                  "it off this device with `mcxconf ports --udev-rule ID`");
    return tr("Cannot open this as a serial port: %1").arg(port.errorString());
}

} // namespace

std::vector<PortInfo> serialPorts()
{
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts())
        ports.push_back({port.systemLocation(), (port.manufacturer() + ' ' + port.description()).trimmed(),
                         port.hasVendorIdentifier()
                             ? QString::asprintf("%04x:%04x", port.vendorIdentifier(), port.productIdentifier())
                             : QString()});
    return ports;
}

bool isSinglePort(const QString& choice)
{
    return choice != u"auto" && !choice.contains('*');
}

QDateTime appearedAt(const QString& path)
{
    return QFileInfo(path).birthTime();
}

QStringList portsMatching(const QString& choice)
{
    QStringList paths;
    if (choice == u"auto") {
        for (const PortInfo& port : serialPorts())
            if (!port.usbId.isEmpty())
                paths.append(port.path);
        return paths;
    }
    const QFileInfo pattern(choice);
    for (const QFileInfo& entry :
         pattern.dir().entryInfoList({pattern.fileName()}, QDir::System | QDir::Files, QDir::Name))
        if (entry.exists())
            paths.append(entry.filePath());
    return paths;
}

SerialPort::SerialPort(std::stop_token stop) : m_port(std::make_unique<QSerialPort>()), m_stop(std::move(stop)) {}

SerialPort::~SerialPort() = default;

Result<std::unique_ptr<SerialPort>> SerialPort::open(const QString& path, int baudRate, std::stop_token stop)
{
    std::unique_ptr<SerialPort> serial(new SerialPort(std::move(stop)));
    QSerialPort& port = *serial->m_port;
    // Lock files go by the device's own name, so a link such as /dev/serial/by-id/… is followed first.
    const QFileInfo given(path);
    port.setPortName(given.exists() ? given.canonicalFilePath() : path);
    port.setBaudRate(baudRate);
    if (!port.open(QIODevice::ReadWrite))
        return failure(code::Link, whyNotOpen(port, given)).in(path);
    // A modem ignores commands until DTR is up. A pseudo-terminal has no such line.
    port.setDataTerminalReady(true);
    port.clearError();
    return serial;
}

void SerialPort::setBaudRate(int baudRate)
{
    m_port->setBaudRate(baudRate);
}

Result<> SerialPort::write(const QByteArray& bytes)
{
    m_port->write(bytes);
    while (m_port->bytesToWrite() > 0)
        if (!m_port->waitForBytesWritten(WriteTimeoutMs))
            return unplugged();
    return {};
}

Result<QByteArray> SerialPort::read(Milliseconds timeout)
{
    for (const QDeadlineTimer deadline(timeout); m_port->bytesAvailable() == 0 && !deadline.hasExpired();) {
        if (m_stop.stop_requested())
            return failure(code::Cancelled, tr("mcxconf was stopped"));
        m_port->clearError();
        if (!m_port->waitForReadyRead(int(std::clamp<qint64>(deadline.remainingTime(), 1, StopCheckMs)))
            && m_port->error() != QSerialPort::TimeoutError)
            return unplugged();
    }
    return m_port->readAll();
}

} // namespace mcx::link

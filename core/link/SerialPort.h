#pragma once

#include "link/Channel.h"

#include <QDateTime>

#include <stop_token>

class QSerialPort;

namespace mcx::link {

struct PortInfo {
    QString path;
    QString description;
    QString usbId; ///< "vendor:product", or empty if the port is not on USB.
};

std::vector<PortInfo> serialPorts();

/// The ports that a choice means now: a path, a path with * in its last part, or "auto" for every USB port.
QStringList portsMatching(const QString& choice);
bool isSinglePort(const QString& choice);
/// When a port's device node was made, where the system tells.
QDateTime appearedAt(const QString& path);

/// A raw 8N1 serial port. It belongs to the thread that opened it.
class SerialPort : public Channel {
public:
    /// Reading fails as soon as `stop` is requested.
    static Result<std::unique_ptr<SerialPort>> open(const QString& path, int baudRate, std::stop_token stop);
    ~SerialPort() override;

    Result<> write(const QByteArray& bytes) override;
    Result<QByteArray> read(Milliseconds timeout) override;
    void setBaudRate(int baudRate);

    /// Lets reads go on although a stop was requested, to leave the port in order.
    void ignoreStop() { m_stop = {}; }

private:
    explicit SerialPort(std::stop_token stop);

    std::unique_ptr<QSerialPort> m_port;
    std::stop_token m_stop;
};

} // namespace mcx::link

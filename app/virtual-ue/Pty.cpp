#include "virtual-ue/Pty.h"

#include <thread>

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <unistd.h>

namespace mcx::ue {

Result<std::unique_ptr<Pty>> Pty::open()
{
    auto pty = std::make_unique<Pty>();
    termios raw{};
    cfmakeraw(&raw);
    raw.c_cflag |= CREAD | CLOCAL;
    cfsetspeed(&raw, B115200);
    std::array<char, 256> name{};
    if (openpty(&pty->m_master, &pty->m_slave, name.data(), &raw, nullptr) != 0)
        return failure(code::Link, tr("Cannot open a pseudo-terminal: %1").arg(qt_error_string()));
    for (const int descriptor : {pty->m_master, pty->m_slave})
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    pty->m_path = QString::fromLocal8Bit(name.data());
    return pty;
}

Pty::~Pty()
{
    unplug();
}

void Pty::unplug()
{
    for (int* descriptor : {&m_master, &m_slave})
        if (*descriptor >= 0)
            close(std::exchange(*descriptor, -1));
}

bool Pty::hasSpeed(int baud) const
{
    static const QMap<int, speed_t> speeds{{9600, B9600},     {19200, B19200},   {38400, B38400},   {57600, B57600},
                                           {115200, B115200}, {230400, B230400}, {460800, B460800}, {921600, B921600}};
    termios settings{};
    return tcgetattr(m_slave, &settings) == 0 && cfgetospeed(&settings) == speeds.value(baud);
}

void Pty::serve(Phone& phone, const Faults& faults, const std::function<bool()>& shouldStop)
{
    constexpr int stopCheckMs = 50;
    constexpr qsizetype firstPieces = 12;
    while (!shouldStop() && !phone.hasDropped()) {
        pollfd waiting{m_master, POLLIN, 0};
        QByteArray input(4096, 0);
        if (poll(&waiting, 1, stopCheckMs) <= 0)
            continue;
        input.resize(std::max<ssize_t>(read(m_master, input.data(), size_t(input.size())), 0));
        const QByteArray output = faults.baud == 0 || hasSpeed(faults.baud) ? phone.receive(input) : QByteArray();
        for (qsizetype at = 0; at < output.size();) {
            const bool piece = faults.noisy && at < firstPieces;
            const ssize_t written =
                write(m_master, output.constData() + at,
                      piece ? std::min<size_t>(2, size_t(output.size() - at)) : size_t(output.size() - at));
            at = written < 0 ? output.size() : at + written;
            if (piece)
                std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
    }
    if (phone.hasDropped())
        unplug();
}

} // namespace mcx::ue

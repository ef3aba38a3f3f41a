#pragma once

#include "virtual-ue/Phone.h"

namespace mcx::ue {

/// A pseudo-terminal, whose other end looks like a phone's USB serial port.
class Pty {
public:
    static Result<std::unique_ptr<Pty>> open();
    ~Pty();

    const QString& path() const { return m_path; }
    int descriptor() const { return m_master; }

    /// Lets a phone answer until told to stop. If the phone drops the link, the port goes away as when unplugged.
    void serve(Phone& phone, const Faults& faults, const std::function<bool()>& shouldStop);

private:
    void unplug();
    bool hasSpeed(int baud) const;

    int m_master = -1;
    int m_slave = -1; ///< Held open, so that the port outlives each program that uses it.
    QString m_path;
};

} // namespace mcx::ue

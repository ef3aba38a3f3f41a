#pragma once

#include "support/Support.h"
#include "virtual-ue/Pty.h"

#include <thread>

namespace mcx::test {

/// A virtual UE that answers on a pseudo-terminal until it is unplugged.
class PluggedPhone {
public:
    explicit PluggedPhone(ue::Handset handset)
        : m_handset(std::move(handset)), m_pty(must(ue::Pty::open())), m_path(m_pty->path())
    {
        m_handset.behaviour.syntax = dm::Syntax::Wbxml;
        m_thread = std::jthread([this](const std::stop_token& stop) {
            m_pty->serve(phone, m_handset.behaviour.faults, [&] { return stop.stop_requested(); });
        });
    }
    ~PluggedPhone() { unplug(); }

    const QString& path() const { return m_path; }
    const ue::Handset& unplug()
    {
        m_thread = {};
        m_pty.reset();
        return m_handset;
    }

private:
    ue::Handset m_handset;
    std::unique_ptr<ue::Pty> m_pty;
    QString m_path;
    std::jthread m_thread;

public:
    ue::Phone phone{m_handset};
};

} // namespace mcx::test

#pragma once

#include "support/Support.h"

namespace mcx::test {

/// A port of loopback that was free a moment ago, for both UDP and TCP.
quint16 freePort();

/// SIPp, playing one scenario on loopback.
class Sipp {
public:
    struct Subscribe {
        QStringList uris{};
        QByteArray token{};
        int status = 200; ///< That is expected.
        int expires = 600;
        QByteArray uri = "sip:cms@fire.example.org";
        QByteArray headers{}; ///< Each ends in a line break.
        QByteArray event = "xcap-diff";
        QByteArray info{};     ///< In place of the token's element.
        QByteArray morePart{}; ///< The type of a further part.
    };

    explicit Sipp(bool overTcp = false) : m_overTcp(overTcp) {}
    ~Sipp();
    Q_DISABLE_COPY_MOVE(Sipp)

    /// The first makes a dialog if it is accepted, and later ones are sent in that.
    Sipp& subscribe(const Subscribe& request);
    /// Expects a NOTIFY, and answers it.
    Sipp& notified(int answer = 200);
    Sipp& step(const QByteArray& xml);

    /// As a caller of that port, or with 0 as the one who is called at port().
    void start(quint16 remote, int calls = 1);
    quint16 port() const { return m_port; }
    /// Waits for the scenario to end as written, and gives the messages that came.
    QByteArrayList finish();

private:
    const bool m_overTcp;
    const quint16 m_port = freePort();
    Scratch m_folder;
    QByteArray m_steps;
    int m_sequence = 0;
    bool m_isInDialog = false;
    QProcess m_process;
};

} // namespace mcx::test

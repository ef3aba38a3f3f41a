#pragma once

#include <QEventLoop>
#include <QNetworkReply>

namespace mcx::link {

/// Runs this thread's events until a request has ended, well or badly.
inline void waitFor(QNetworkReply& reply)
{
    QEventLoop loop;
    QObject::connect(&reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    if (!reply.isFinished())
        loop.exec();
}

} // namespace mcx::link

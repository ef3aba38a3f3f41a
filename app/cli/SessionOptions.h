#pragma once

#include "cli/Options.h"
#include "provisioning/Report.h"

#include <QFile>

namespace mcx::cli {

/// What the commands that meet UEs share: how those are reached, and how results are told.
struct SessionOptions {
    using Orders = std::function<Order(DeviceSource&, Imei)>;
    using AfterEach = std::function<Result<>(DeviceSource&, const Report&)>;
    using Tracer = std::function<void(const QString&)>;

    SourceOption origin;
    ListenOption listen;
    QStringList ports;
    QString imei;
    int count = 0;
    int timeout = 30;
    bool json = false;
    std::optional<QString> trace;
    QFile traceFile;

    void declare(Command& command);
    /// `afterEach` is for a UE that was only read.
    Result<int> run(Console& console, const Orders& orders, const AfterEach& afterEach = {});
    Result<Tracer> tracer(Console& console);

    static Orders always(Action action)
    {
        return [action](DeviceSource&, Imei) { return Order{action}; };
    }
};

} // namespace mcx::cli

#include "cli/SessionOptions.h"

#include "cli/Results.h"
#include "link/SerialPort.h"
#include "provisioning/Station.h"

namespace mcx::cli {

void SessionOptions::declare(Command& command)
{
    listen.declare(command, DefaultDmPort);
    command
        .texts("--serial PORT", ports,
               tr("A serial port; a pattern with *, or auto for every USB port, also waits for UEs to be plugged in"))
        .text("--imei IMEI", imei, tr("The UE on a serial port that takes no AT commands"))
        .number("--count N", count, 1, std::numeric_limits<int>::max(),
                tr("Stop after so many authenticated devices have an outcome"))
        .number("--timeout SECONDS", timeout, 1, 3600, tr("Give up on a UE that is silent so long (default: 30)"))
        .optionalText("--trace [FILE]", trace,
                      tr("Write whole messages, secrets masked, to a file or to standard error"))
        .flag("--json", json, tr("Print one JSON object a line"));
    origin.declare(command);
}

Result<SessionOptions::Tracer> SessionOptions::tracer(Console& console)
{
    if (!trace)
        return Tracer();
    if (trace->isEmpty() || *trace == u"-")
        return Tracer([&console](const QString& text) { console.note(text); });
    MCX_CHECK(writeOutput(*trace, {}, Access::OwnerOnly));
    traceFile.setFileName(*trace);
    traceFile.open(QIODevice::Append | QIODevice::Unbuffered);
    return Tracer([this](const QString& text) { traceFile.write(text.toUtf8() + '\n'); });
}

Result<int> SessionOptions::run(Console& console, const Orders& orders, const AfterEach& afterEach)
{
    if (listen.address.isEmpty() && ports.isEmpty())
        return usageError(tr("Give --listen ADDR:PORT or --serial PORT. `mcxconf ports` shows the choices"));
    MCX_TRY(const ListenSettings listening, listen.parse(DefaultDmPort));
    Station::Serial serial{.ports = {},
                           .once = listen.address.isEmpty() && ports.size() == 1 && link::isSinglePort(ports.front())
                                   && count <= 1};
    if (!imei.isEmpty()) {
        MCX_TRY(serial.imei, Imei::parse(imei));
    }
    MCX_TRY(const auto source, origin.open(console));

    QHash<QString, int> exitCodes; ///< Each device's last.
    int otherwise = ExitSuccess;
    int outcomes = 0;
    Station::Settings settings{.orderFor = [&](Imei each) { return orders(*source, each); },
                               .silence = std::chrono::seconds(timeout),
                               .count = count};
    MCX_TRY(settings.onTrace, tracer(console));
    settings.onProgress = [&](const Progress& progress) {
        console.showProgress(progress.imei.toString() + ' ' + describe(progress.stage), progress.done, progress.total);
    };
    settings.onNotice = [&](const Finding& finding) {
        console.report(finding);
        if (serial.once && finding.severity == Severity::Error)
            otherwise = ExitBadInput;
    };
    settings.onReport = [&](const Report& report) {
        if (const Result<> kept =
                afterEach && report.outcome == Outcome::Previewed ? afterEach(*source, report) : Result<>();
            !kept)
            otherwise = console.report(Findings{kept.error()});
        printReport(console, report, json);
        outcomes += int(report.authenticated);
        // A refusal wrote nothing, so a UE that was partial before still is.
        if (int& code = exitCodes[report.deviceId]; report.authenticated || serial.once)
            code = report.outcome == Outcome::Refused ? std::max(code, exitCode(report.outcome))
                                                      : exitCode(report.outcome);
    };
    {
        wasInterrupted();
        Station station(source, settings);
        if (!listen.address.isEmpty())
            MCX_CHECK(station.listen(listening, [&](const QString& url) {
                json ? console.event({{"event", "listening"}, {"url", url}})
                     : console.print(tr("Listening at %1").arg(url));
            }));
        for (const QString& choice : ports) {
            serial.ports = choice;
            station.watch(serial);
        }
        while (!station.waitUntilFinished(std::chrono::milliseconds(100)) && !wasInterrupted()) {
        }
    }
    if (wasInterrupted() && outcomes < count)
        otherwise = console.report(
            Findings{failure(code::Cancelled, tr("Stopped after %1 of %2 devices").arg(num(outcomes), num(count)))});
    return std::max(otherwise, exitCodes.isEmpty() ? 0 : std::ranges::max(exitCodes));
}

} // namespace mcx::cli

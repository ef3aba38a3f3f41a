#include "Timing.h"
#include "support/ExampleStation.h"
#include "virtual-ue/HttpCall.h"

namespace mcx::test {

RATIOS(manyUesAtOnce)
{
    constexpr size_t many = 64;
    ExampleStation site;
    must(site.folder.changeFleet([](Fleet& fleet) {
        Fleet::Cells like;
        for (const QString& name : fleet.columns().mid(1))
            like.insert(name, fleet.cell(fleet.devices().front(), name));
        for (qint64 i = 0; fleet.devices().size() <= many; ++i)
            fleet.put(must(Imei::parse(num(35209900200000 + i))), like);
        return Result<>();
    }));
    Running server(programPath("mcxconf"),
                   {"push", "-w", site.folder.path(), "--listen", "127.0.0.1:0", "--json", "--count", num(many + 1)});
    const QString url = server.event().value("url").toString();
    const auto pushing = [&](size_t first, size_t count) {
        std::vector<ue::Handset> handsets;
        for (size_t row = first; row < first + count; ++row)
            handsets.emplace_back(site.handset({.delay = std::chrono::milliseconds(100)}, row)).account.url = url;
        const std::clock_t start = std::clock();
        const double time = bestOf(1, [&] {
            std::vector<std::jthread> threads;
            threads.reserve(count);
            for (ue::Handset& handset : handsets)
                threads.emplace_back([&handset] { must(ue::callServer(handset)); });
            for (size_t i = 0; i < count; ++i)
                if (server.event().value("outcome") != "verified")
                    throw std::runtime_error("A push did not verify");
        });
        // Real UEs have processors of their own. These share the server's, as many at a time as there are cores.
        const double ofUes = 1e3 * double(std::clock() - start) / CLOCKS_PER_SEC;
        figures[std::to_string(count) + "_with_ues_ms"] = time;
        return time - ofUes / double(std::min<size_t>(count, std::thread::hardware_concurrency()));
    };
    figures["one_ms"] = pushing(0, 1);
    figures["64_ms"] = pushing(1, many);
    figures["ratio<=1.5"] = figures["64_ms"] / figures["one_ms"];
    figures["ratio_with_ues"] = figures["64_with_ues_ms"] / figures["1_with_ues_ms"];
}

RATIOS(roundTrips)
{
    ExampleStation site;
    ue::Handset plain = site.handset();
    site.push(plain);
    figures["nodes"] = plain.tree.find("MCS")->size();
    figures["trips"] = site.lastCall->messages;
    figures["nodes_per_trip>=15"] = figures["nodes"] / figures["trips"];

    ExampleStation other;
    other.useModel("[dm]\nlist = 'TNDS'\ntnds = 'cdata'\n");
    ue::Handset able = other.handset({.maxMsgSize = 120 * 1024});
    other.push(able);
    figures["trips_with_tnds<=12"] = other.lastCall->messages;
}

} // namespace mcx::test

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
    const auto pushing = [&](size_t first, size_t count) {
        std::vector<ue::Handset> handsets;
        for (size_t row = first; row < first + count; ++row)
            handsets.push_back(site.handset({.delay = std::chrono::milliseconds(100)}, row));
        std::atomic<double> ofUes = 0;
        const double time = bestOf(1, [&] {
            std::vector<std::jthread> threads;
            threads.reserve(count);
            for (ue::Handset& handset : handsets)
                threads.emplace_back([&] {
                    must(ue::callServer(handset));
                    ofUes += threadTime();
                });
        });
        for (size_t i = 0; i < count; ++i)
            if (site.nextReport().outcome != Outcome::Verified)
                throw std::runtime_error("A push did not verify");
        // Real UEs have processors of their own. These share ours, as many at a time as there are cores.
        return time - ofUes / double(std::min<size_t>(count, std::thread::hardware_concurrency()));
    };
    figures["one_ms"] = pushing(0, 1);
    figures["64_ms"] = pushing(1, many);
    figures["ratio<=1.5"] = figures["64_ms"] / figures["one_ms"];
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

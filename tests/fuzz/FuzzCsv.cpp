#include "sheets/Csv.h"
#include "workspace/FleetFile.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    // A header in front lets the fuzzer spend its time on the rows as well.
    const QByteArray bytes(reinterpret_cast<const char*>(data), qsizetype(size));
    for (const QByteArray& text : {bytes, "imei;user;name\r\n352099001000013;" + bytes})
        if (const auto sheet = mcx::readCsv(text, mcx::headerScore(), {}))
            mcx::readFleet(*sheet, mcx::guessHeader(*sheet)).fleet.toCsv();
    return 0;
}

#include "xcap/Collection.h"
#include "xcap/DiffEvent.h"

using namespace mcx;

/// The input is a part of a SUBSCRIBE, the body of a NOTIFY, and the URI of an entry.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const QByteArray input(reinterpret_cast<const char*>(data), qsizetype(size));
    for (const char* type : {"application/resource-lists+xml", "application/vnd.3gpp.mcptt-info+xml"})
        if (const auto interest = xcap::Interest::read({{type, input}}))
            for (const QString& uri : interest->uris.value_or(QStringList()))
                if (xcap::readDiff(xcap::writeDiff("r", {}, {{uri, {xcap::Resource::Kind::Document, "t"}}}))
                        .value()
                        .value(uri)
                    != u"t")
                    abort();
    [[maybe_unused]] const auto tags = xcap::readDiff(input);
    [[maybe_unused]] const auto collection = xcap::Collection::parse(input);
    [[maybe_unused]] const auto location = xcap::Location::parse(xcap::SplitPath(input).document);
    return 0;
}

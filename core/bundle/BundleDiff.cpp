#include "bundle/BundleDiff.h"

#include "mapping/Convert.h"
#include "mapping/Retired.h"

#include <set>

namespace mcx {
namespace {

Result<std::vector<mo::Difference>> compareMembers(const Bundle& before, Bundle::Member old, const Bundle& after,
                                                   Bundle::Member now)
{
    std::vector<mo::Difference> leaves;
    const auto compareFact = [&](const char* name, const QString& a, const QString& b, bool differs) {
        if (differs)
            leaves.push_back({name, mo::Leaf{mo::Format::Chr, a}, mo::Leaf{mo::Format::Chr, b}});
    };
    compareFact("user", old.user, now.user, old.user != now.user);
    compareFact("model", old.model, old.model == now.model ? tr("%1, edited").arg(now.model) : now.model,
                before.model(old)->text != after.model(now)->text);
    if (old.fingerprint == now.fingerprint)
        return leaves;

    // A file of one MO is named by its hash, so one that both have need not be read.
    for (const QByteArray& name : QByteArrayList(old.files))
        if (name.startsWith("mo/") && now.files.removeOne(name))
            old.files.removeOne(name);
    MCX_TRY(const mo::Node oldMos, before.mos(old));
    MCX_TRY(const mo::Node newMos, after.mos(now));
    // The leaves are compared through the retired paths, but a UE that gets them will notice.
    const auto layoutOf = [](const mo::Node& mos, const Model& model) {
        return QString(oldLayoutWarning(mos, model, {}).empty() ? "TS 24.483" : "mcxconf 0.1.0");
    };
    const QString oldLayout = layoutOf(oldMos, *before.model(old));
    const QString newLayout = layoutOf(newMos, *after.model(now));
    compareFact("layout", oldLayout, newLayout, oldLayout != newLayout);
    std::ranges::move(compareMos(oldMos, *before.model(old), newMos, *after.model(now)), std::back_inserter(leaves));
    return leaves;
}

} // namespace

Result<> compareBundles(const Bundle& before, const Bundle& after,
                        const std::function<void(const DeviceDifference&)>& visit)
{
    std::set<Imei> imeis;
    for (const Bundle* bundle : {&before, &after})
        for (const Bundle::Member& member : bundle->members())
            imeis.insert(member.imei);
    for (const Imei imei : imeis) {
        const Bundle::Member* old = before.find(imei);
        const Bundle::Member* now = after.find(imei);
        if (!old || !now) {
            visit({imei, now ? DeviceDifference::Kind::Added : DeviceDifference::Kind::Removed});
            continue;
        }
        MCX_TRY(auto leaves, compareMembers(before, *old, after, *now));
        if (!leaves.empty())
            visit({imei, DeviceDifference::Kind::Changed, std::move(leaves)});
    }
    return {};
}

} // namespace mcx

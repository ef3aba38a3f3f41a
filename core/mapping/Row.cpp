#include "mapping/Row.h"

namespace mcx {

QString explainEvidence(Evidence evidence)
{
    switch (evidence) {
    case Evidence::Spec: return tr("The path is that of TS 24.483 V18.2.0.");
    case Evidence::Quoted: return tr("The path is quoted from TS 24.483 elsewhere.");
    case Evidence::Client: return tr("An open-source MCPTT client, the MCOP SDK, reads this path.");
    case Evidence::Named: return tr("TS 24.484 names the leaf; its parents are deduced.");
    case Evidence::Inferred: return tr("TS 24.483 has no such leaf, so the path is mcxconf's own.");
    case Evidence::Ddf: return tr("The path comes from a DDF imported into the device model.");
    case Evidence::Model: return tr("The path was written into the device model by hand.");
    }
    return {};
}

QString rangesText(const std::vector<Range>& ranges)
{
    QStringList parts;
    for (const auto& [min, max] : ranges)
        parts.append(num(min) + '-' + num(max));
    return parts.join(", ");
}

QString pathText(const MoPath& path)
{
    QString text = "/<x>";
    for (const Segment& segment : path)
        text += '/' + (segment.isRunTime ? QString("<x>") : segment.name);
    return text;
}

} // namespace mcx

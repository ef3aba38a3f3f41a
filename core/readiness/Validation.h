#pragma once

#include "planning/Renderer.h"
#include "workspace/Parallel.h"

namespace mcx {

/// Gathers the findings of many devices, so that a fault common to them is told once, with a count.
class Tally {
public:
    explicit Tally(QString fleetFile) : m_fleetFile(std::move(fleetFile)) {}

    void add(Imei imei, const Rendered& rendered);
    /// Leaves out what `known` says already.
    Findings findings(const Findings& known = {}) const;

private:
    struct Count {
        Finding finding;
        std::vector<Imei> first;
        int devices = 0;
        Imei last{};
    };

    size_t slotFor(const Finding& finding);

    QString m_fleetFile;
    std::vector<Count> m_counts;
    QHash<QString, size_t> m_slots;
    std::map<std::shared_ptr<const Findings>, std::vector<size_t>> m_commonSlots;
};

/// A document's findings at their final severity. Placeholders are left for the devices that fill them.
Findings checkDocument(const DocumentPtr& document, const Model& model);
/// Every file of a workspace, and every device of its fleet.
Findings checkWorkspace(const Workspace& workspace, const Monitor& monitor = {});
/// A file, a folder of documents, or a workspace.
Findings checkPath(const QString& path, const Model& model);

} // namespace mcx

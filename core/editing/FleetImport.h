#pragma once

#include "editing/FleetEffects.h"
#include "editing/ImportSheets.h"

namespace mcx {

/// What an import does to a fleet.
struct FleetImport {
    struct Change {
        Imei imei;
        QString column;
        QString before;
        QString after;
    };

    Fleet result{};
    std::vector<Imei> added{};
    std::vector<Imei> removed{};
    std::vector<Change> changes{};
    int changed = 0;
    int unchanged = 0;
    FleetEffects effects{};
    Findings findings{}; ///< With an error among them, nothing was imported. Those of the effects are among them.

    QString summary() const;
};

enum class Saving { DryRun, Save };
/// All or nothing: a row that cannot be read stops it, and so never leads to a removal. Replacing also mends a
/// fleet.csv that cannot be read.
FleetImport importFleet(const Workspace& workspace, const ChosenSheets& chosen, ImportMode mode, Saving saving,
                        const Monitor& monitor = {});

} // namespace mcx

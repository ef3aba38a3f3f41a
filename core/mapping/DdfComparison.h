#pragma once

#include "mapping/Table.h"
#include "mo/Ddf.h"

namespace mcx {

/// How one of our leaves stands in a DDF. A leaf can be moved, renamed and retyped at once.
struct LeafReport {
    QString leaf;
    QString found{}; ///< Empty if the leaf is absent.
    bool moved = false;
    bool renamed = false;
    std::optional<mo::Format> retyped{};
    bool readOnly = false;
    QString departure{}; ///< If the DDF repeats a format of the standard that we depart from, our reason.
    QStringList candidates{};
    const Row* row = nullptr; ///< The one for a device model to change: ours, or a retired one that the device has.
    mo::Format format = mo::Format::Chr; ///< The one to write.

    /// "same", "absent", "read-only", "departure", or a list of "moved", "renamed" and "retyped".
    QStringList verdicts() const;
    /// Where it went, its new format, or the leaves that it could be.
    QString detail() const;
};

struct MoReport {
    const DocumentType* type;
    QString file;
    QString uri;
    std::vector<LeafReport> leaves{};
    QStringList unfilled{}; ///< The DDF's mandatory leaves that no row fills.
    QStringList fixed{};    ///< Its named nodes that stand beside a list's entries.
};

/// Fills a report from the DDF's node for the MO.
void compareMo(MoReport& report, const mo::Description& root);

/// How many leaves below a node have a path that they would have in a type's MO.
int likeness(const mo::Description& node, const DocumentType& type);

} // namespace mcx

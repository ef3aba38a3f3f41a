#pragma once

#include "mapping/DdfComparison.h"
#include "mapping/Model.h"

namespace mcx {

struct DdfImport {
    std::vector<MoReport> mos;
    Findings findings;
    QByteArray model; ///< The text of the model file. Empty if no file holds an MCS object.
};

/// An MO is known by its identifier, or else by its shape. `named` says what a file holds where neither tells.
Result<DdfImport> importDdf(const QStringList& files, const DocumentType* named = nullptr);

/// A model's MOs as one DDF.
QByteArray exportDdf(const Model& model);

} // namespace mcx

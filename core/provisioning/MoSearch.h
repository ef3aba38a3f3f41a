#pragma once

#include "provisioning/UeSession.h"

namespace mcx {

/// The names, formats and identifiers of a UE's tree, as far as is needed to know its MOs. No leaf's value is read.
dm::Task<Result<mo::Node>> readOutline(UeSession& ue);

struct FoundMo {
    QString path;
    bool byIdentifier; ///< Or else by its name or its leaves.
};
/// By the names of their types. The UE's notes get what is unclear.
QMap<QString, FoundMo> findMos(const mo::Node& outline, UeSession& ue);

} // namespace mcx

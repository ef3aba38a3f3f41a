#pragma once

#include "mapping/Model.h"

namespace mcx {

/// The leaves that TS 24.483 requires of an MO and that it lacks, each once, as "mcs-group/<x>/Common/UserLevel".
/// Left out are those that no document can hold, those of a service that a group has no setting of, and those of later
/// releases unless others like them stand beside them.
QStringList lackingLeaves(const mo::Node& mo, const Table& table);
QStringList lackingLeaves(const mo::Node& mos, const Model& model);

/// The one line of advice for a device that lacks such leaves.
Finding lackingAdvice(const QStringList& leaves);

} // namespace mcx

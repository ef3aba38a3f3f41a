#pragma once

#include "mapping/Model.h"

namespace mcx {

/// The user or group that an entry of a list is about, or nothing.
QString identityOf(const mo::Node& entry, const Layout& layout, const Table& table);

/// The MOs `wanted`, in which each entry of an unordered list has the name that its identity has in `found`. So one
/// entry that comes or goes leaves the others as they are.
mo::Node withNamesOf(const mo::Node& found, const mo::Node& wanted, const Model& model);

} // namespace mcx

#pragma once

#include "provisioning/UeSession.h"

namespace mcx {

/// The subtree in the answer to a Get with ?list=, or nothing if that is unsound. `devicePath` is the node that was
/// asked for, and `layout` gives the formats that the UE leaves out.
std::optional<mo::Node> listedTree(const dm::Reply& reply, const QString& devicePath, const Layout* layout);

/// Clients leave out the format of text, and some leave out every format.
mo::Format formatOf(const dm::Item& item, const Layout* layout);

/// Puts a node that was read into a tree, unless the UE has put it below a leaf.
void putRead(mo::Node& tree, const QString& path, mo::Format format, const QString& value = {});

} // namespace mcx

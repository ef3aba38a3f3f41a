#pragma once

#include "provisioning/UeSession.h"

namespace mcx {

/// What a read may take for granted, to save messages. It cannot make a wrong tree look right.
struct ReadHints {
    const mo::Node* expected = nullptr; ///< Its nodes are asked for at once, and not level by level.
    const mo::Node* before =
        nullptr; ///< An expected interior node that this lacks is new, and so has no stale children.
    bool vendorValues = true;
};

/// Reads the UE's MOs. One that the UE lacks is absent from the result. A node that is there but was not read, such as
/// a write-only key or a value that came damaged twice, is a leaf of the format null.
dm::Task<Result<mo::Node>> readTree(UeSession& ue, ReadHints hints = {});

/// Those of our leaves that do have the format null are always read, so the layout tells the two apart.
inline bool isUnread(const mo::Node& node, const Layout* layout)
{
    return node.format == mo::Format::Null && (!layout || layout->format != mo::Format::Null);
}

} // namespace mcx

#pragma once

#include "mapping/Model.h"
#include "provisioning/Report.h"

namespace mcx {

/// One step from the tree that a UE has to the one that it should have. Add and Delete take a whole subtree.
struct Operation {
    enum class Kind { Delete, Add, Replace };

    Kind kind;
    QString path;
    std::optional<mo::Node> found;
    std::optional<mo::Node> wanted;
    bool blind = false; ///< It writes a leaf that was not read, whose value cannot be put back.

    /// Adding or deleting only empty interior nodes, which changes no setting.
    bool isTidying(const Model& model) const;
};
using Operations = std::vector<Operation>;

enum class Goal {
    Push,     ///< MOs that are not wanted are left alone, except that no profile or group may stay behind.
    Snapshot, ///< Everything of ours that is not wanted goes.
};

/// The vendor's nodes are never touched, except inside a list entry that is deleted or added whole.
Operations planWrites(const mo::Node& found, const mo::Node& wanted, const Model& model, Goal goal);

/// What a read-back shows to be wrong. A write-only key is no part of that.
Operations stillWrong(const mo::Node& found, const mo::Node& wanted, const Model& model, Goal goal);

/// The leaves that operations change.
std::vector<LeafChange> changesOf(const Operations& operations, const Model& model);

} // namespace mcx

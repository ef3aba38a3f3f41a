#pragma once

#include "mapping/Row.h"

/// Finds our leaves again in a tree that someone else laid out.
namespace mcx {

struct LeafMatch {
    std::optional<size_t> theirs;
    std::vector<size_t> candidates; ///< With no match: those that it could be, among which nothing decides.
};

/// How many of MCPTT, MCVideo and MCData an MO holds settings for.
enum class Services { One, Several };

/// For each of our leaves, its partner by name and nearest ancestors. No partner is chosen between two that fit
/// equally, and none on the other side of on-network and off-network, of two services, or of Ext.
std::vector<LeafMatch> matchLeaves(const std::vector<MoPath>& ours, const std::vector<MoPath>& theirs,
                                   Services services);

/// Their path as a device model writes it, with each of their run-time levels tied to one of ours, or to the name 1.
QString modelPath(const MoPath& ours, const MoPath& theirs);

} // namespace mcx

#pragma once

#include "mapping/Row.h"

namespace mcx {

/// The shape of an MO as its mapping rows give it. It tells our nodes on a UE from the vendor's.
struct Layout {
    Segment segment;
    std::vector<Layout> children{};
    std::vector<int> rows{}; ///< A leaf's rows, the live ones first, or the list rows of a run-time node.
    mo::Format format = mo::Format::Node;
    bool secret = false;
    bool critical = false;
    bool hasRetiredFormat = false; ///< Release 0.1.0 wrote this leaf in another format.
    bool retired = true;           ///< Only retired rows lead here.
    QStringList reserved{};        ///< Names beside an <x> that are not entries of the list.

    bool isLeaf() const { return format != mo::Format::Node; }
    bool isList() const
    {
        return std::ranges::any_of(children, [](const Layout& each) { return each.segment.isRunTime; });
    }
    /// What a node's child of this name is, or nothing if it is the vendor's.
    const Layout* child(const QString& name) const;
    /// The same for a path of names.
    const Layout* find(const QString& path) const;

    /// The node with a row's path, or nothing.
    const Layout* at(const MoPath& path) const;
    /// A leaf on the way to a path, or an interior node at its end. With either, the path cannot be a leaf's.
    const Layout* clashWith(const MoPath& path) const;

    void add(const Row& row, int index);
    /// Puts a tree's nodes into the order of the table, with list entries by number.
    void sort(mo::Node& node) const;
};

} // namespace mcx

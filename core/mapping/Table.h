#pragma once

#include "mapping/Layout.h"

namespace mcx {

/// The mapping of one type of document to its MO.
class Table {
public:
    /// What a device model says of one leaf.
    struct Change {
        QString leaf; ///< Its path in the standard table, or a retired one.
        QString path{};
        std::optional<mo::Format> format{};
        std::optional<Unit> unit{};
        Evidence evidence = Evidence::Model;
    };

    /// From mo-mapping/.
    static const Table& standard(const DocumentType& type);
    explicit Table(const DocumentType& type) : m_type(&type), m_places(type.nodes.size()) {}

    const DocumentType& type() const { return *m_type; }
    const std::vector<Row>& rows() const { return m_rows; }
    const Row& row(int index) const { return m_rows[size_t(index)]; }
    /// The live leaves, and the lists that number them.
    std::vector<const Row*> liveRows() const;
    const Layout& layout() const { return m_layout; }

    /// The indexes of a node's rows, lists first.
    const std::vector<int>& rowsAt(const OutlineNode& node) const { return m_places[size_t(node.id)].rows; }
    /// The first row that makes a leaf of a node's value, or nothing.
    const Row* leafRow(const OutlineNode& node) const;
    /// Whether anything at or below a node becomes a leaf.
    bool reachesUe(const OutlineNode& node) const { return m_places[size_t(node.id)].reachesUe; }
    /// Why a node stays out of the MO. Empty if no row says so.
    const QString& keptOutBecause(const OutlineNode& node) const { return m_places[size_t(node.id)].keptOut; }
    /// The rows that give a leaf even when their element is absent from this node, permissions apart.
    const std::vector<int>& defaulted(const OutlineNode& node) const { return m_places[size_t(node.id)].defaulted; }
    /// The rows that take their value from the user's own entry among a group's members.
    const std::vector<int>& ownRows() const { return m_ownRows; }

    /// Adds a row. Each <x> of the path must be that of a list row.
    Result<> add(Row row, const QString& path);
    /// Gives a node the reason why it has no leaf, unless it has one.
    void keepOut(const OutlineNode& node, const QString& reason);
    Result<> change(const Change& change);
    Result<> drop(const QString& leaf);
    /// Drops every leaf that came after Release 14.
    void dropLater();
    /// Marks a node beside a list's entries as not being one.
    Result<> reserve(const QString& path);
    /// Brings the lookups up to date after changes, and refuses rows that contradict each other.
    Result<> finish();

    std::vector<Unfilled> unfilled;

private:
    struct Place {
        std::vector<int> rows;
        std::vector<int> defaulted;
        QString keptOut;
        bool reachesUe = false;
    };

    Result<std::vector<int>> rowsNamed(const QString& leaf) const;
    int rowToChange(int named, const Change& change);
    Result<> move(Row& row, const Change& change);
    void drop(int index);
    void dropTwins(const Row& leaf);
    Result<> indexLeaf(int index);

    const DocumentType* m_type = nullptr;
    std::vector<Row> m_rows;
    std::vector<Place> m_places;
    std::vector<int> m_ownRows;
    QStringList m_reserved;
    Layout m_layout;
};

} // namespace mcx

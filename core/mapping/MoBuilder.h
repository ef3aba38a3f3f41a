#pragma once

#include "mapping/Mapper.h"

namespace mcx {

/// Maps the documents of one type, one after the other, into their MO.
class MoBuilder {
public:
    /// `spoiled` are the fields that a fault has made untrustworthy.
    MoBuilder(const Table& table, const MapOptions& options, const QSet<const Field*>& spoiled, Mapped& out);

    /// `preSelected` overrides what a profile says of itself.
    void add(const Filled& document, std::optional<bool> preSelected = {});
    mo::Node take();

private:
    void visit(const Field& field);
    void visitContent(const Field& field, bool sound);
    void visitMember(const Field& entry);
    void startEntry(int list);
    void addPaired(int list);
    void addOwn(const Row& row);
    void addPermissions();
    void addPermission(const Row& row, const Grants& grants);
    void addValue(const Row& row, const Field& field, const QString& value);
    void addDefault(const Row& row, const QString& value);

    const QString& nameOf(const Segment& segment) const;
    QString leafPath(const Row& row) const;
    const mo::Node* put(const Row& row, QString& value);
    bool isWanted(const Row& row) const { return m_options.extensions || !row.isInExt(); }
    bool hasPartners(int list) const;
    bool carries(std::optional<Service> service) const;
    bool isSound(const Field& field) const;

    void report(const Field& field, Finding finding);
    void place(const Field& field, Fate fate, const Row* row = nullptr, const QString& note = {});
    void refuse(const Field& field, const Finding& why);
    bool refuseIfOpen(const Field& field);
    Finding collision(const Row& row) const;

    const Table& m_table;
    const MapOptions& m_options;
    const QSet<const Field*>& m_spoiled;
    Mapped& m_out;
    const Filled* m_document = nullptr;
    const GroupView* m_view = nullptr;
    bool m_tracing;
    std::optional<bool> m_preSelected;
    bool m_yielding = false; ///< The values at hand give way to those that an entry has of its own.
    std::vector<std::pair<const Row*, QString>> m_besideOthers; ///< Defaults that wait for their parent node.
    mo::Node m_mo;
    qint64 m_leaves = 0;
    std::vector<int> m_counts;
    std::vector<QString> m_numbers;
    std::vector<std::vector<size_t>> m_inner;
};

/// The value of an `own` row in the user's entry of a group. Nothing if the user has none.
const Field* ownField(const Filled& group, const Row& row, const MapOptions& options);

} // namespace mcx

#pragma once

#include "gui/form/FormPart.h"

#include <QAbstractTableModel>

namespace mcx::gui {

/// The entries of a list as rows, with a column for each value in an entry. Cells are read only when they are shown.
class ListModel : public QAbstractTableModel {
public:
    ListModel(const FormContext& context, const OutlineNode& node, QObject* parent);

    /// Takes the list at an address from the present document.
    void follow(const Address& list);

    const std::vector<const OutlineNode*>& columns() const { return m_columns; }
    Address addressOfEntry(int row) const;
    Address addressOfCell(int row, int column) const;
    const Field* fieldIn(int row, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_entries.size()); }
    int columnCount(const QModelIndex& = {}) const override { return std::max(1, int(m_columns.size())); }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void addColumns(const OutlineNode& node);

    const FormContext& m_context;
    const OutlineNode& m_node;
    std::vector<const OutlineNode*> m_columns;
    Address m_list;
    DocumentPtr m_document; ///< Keeps the entries alive.
    std::vector<const Field*> m_entries;
};

} // namespace mcx::gui

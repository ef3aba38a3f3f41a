#pragma once

#include "editing/GroupMap.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace mcx::gui {

/// A column for each talk group and a row for each role, which opens to a row for each of its people.
class GroupMapModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Null until there is one.
    const std::shared_ptr<const GroupMap>& map() const { return m_map; }
    void setMap(std::shared_ptr<const GroupMap> map);
    const std::vector<GroupMap::Place>& places() const { return m_places; }
    GroupMap::Cell cellAt(const QModelIndex& index) const
    {
        return m_map->cell(m_places[size_t(index.row())], index.column());
    }
    bool isOpen(int row) const;
    /// Shows or hides the people of the role in a row.
    void toggle(int row);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_places.size()); }
    int columnCount(const QModelIndex& = {}) const override { return m_map ? int(m_map->groups().size()) : 0; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void arrange();

    std::shared_ptr<const GroupMap> m_map;
    QSet<QString> m_openRoles;
    std::vector<GroupMap::Place> m_places;
};

QIcon iconOf(GroupMap::Use use);

/// Draws each use in a place of its own, so that a column can be read downwards.
class GroupMapCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace mcx::gui

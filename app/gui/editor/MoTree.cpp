#include "gui/editor/MoTree.h"

#include "gui/common/Widgets.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace mcx::gui {

class MoTree::Items : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    const MoOutline::Item& at(const QModelIndex& index) const
    {
        return outline->items[index.isValid() ? index.internalId() : 0];
    }
    QModelIndex indexOf(int item) const
    {
        return item <= 0 ? QModelIndex() : createIndex(outline->items[size_t(item)].row, 0, quintptr(item));
    }

    QModelIndex index(int row, int column, const QModelIndex& parent) const override
    {
        return hasIndex(row, column, parent) ? createIndex(row, column, quintptr(at(parent).children[size_t(row)]))
                                             : QModelIndex();
    }
    QModelIndex parent(const QModelIndex& child) const override { return indexOf(at(child).parent); }
    int rowCount(const QModelIndex& parent) const override
    {
        return parent.column() > 0 ? 0 : int(at(parent).children.size());
    }
    int columnCount(const QModelIndex&) const override { return 2; }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        return role != Qt::DisplayRole ? QVariant() : section == 0 ? tr("Node") : tr("Value");
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::ToolTipRole)
            return plainToolTip(outline->pathOf(int(index.internalId())) + '\n' + at(index).value);
        return role != Qt::DisplayRole ? QVariant() : index.column() == 0 ? at(index).name : at(index).value;
    }

    void reset(std::shared_ptr<const MoOutline> other)
    {
        beginResetModel();
        outline = std::move(other);
        endResetModel();
    }

    std::shared_ptr<const MoOutline> outline = std::make_shared<MoOutline>();
};

MoTree::MoTree() : m_items(new Items(this))
{
    setModel(m_items);
    named(this, "moTree", tr("Management object"));
    setUniformRowHeights(true);
    setIndentation(12);
    setTextElideMode(Qt::ElideRight);
    setHorizontalScrollMode(ScrollPerPixel);
    setAutoScroll(false);
    header()->setStretchLastSection(false);
    header()->resizeSection(0, 230);
    header()->resizeSection(1, 520);
}

void MoTree::display(std::shared_ptr<const MoOutline> outline)
{
    if (outline->shape == m_items->outline->shape) {
        for (QModelIndex row = indexAt({0, 0}); row.isValid() && visualRect(row).top() < viewport()->height();
             row = indexBelow(row))
            if (m_items->at(row).value != outline->items[row.internalId()].value)
                update(row.siblingAtColumn(1));
        m_items->outline = std::move(outline);
        return;
    }
    const QString selected = selectedPath();
    const int scrolled = verticalScrollBar()->value();
    m_items->reset(std::move(outline));
    int budget = 600;
    expandSome({}, budget);
    select(selected);
    verticalScrollBar()->setValue(scrolled);
}

void MoTree::expandSome(const QModelIndex& index, int& budget)
{
    constexpr int longList = 60;
    const int count = m_items->rowCount(index);
    if (count == 0 || count > std::min(longList, budget))
        return;
    budget -= count;
    expand(index);
    for (int row = 0; row < count; ++row)
        expandSome(m_items->index(row, 0, index), budget);
}

void MoTree::select(const QString& path)
{
    const QScopedValueRollback selecting(m_selecting, true);
    if (path != selectedPath())
        setCurrentIndex(m_items->indexOf(m_items->outline->find(path)));
}

QString MoTree::selectedPath() const
{
    return m_items->outline->pathOf(int(currentIndex().internalId()));
}

void MoTree::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTreeView::currentChanged(current, previous);
    // Scrolling to an item would also undo the user's scrolling sideways.
    const int sideways = horizontalScrollBar()->value();
    scrollTo(current);
    horizontalScrollBar()->setValue(sideways);
    if (!m_selecting && current.isValid())
        emit picked(selectedPath());
}

} // namespace mcx::gui

#pragma once

#include "gui/fleet/FleetColumns.h"

#include <QAbstractTableModel>

namespace mcx::gui {

/// The people and their handsets as a table. It sorts and filters in the background.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const FleetColumns& columns() const { return m_shown.columns; }
    /// The index in the fleet of each row.
    const QList<size_t>& rows() const { return m_shown.rows; }
    const Device& deviceAt(int row) const { return columns().device(rows()[row]); }
    bool isArranged() const { return m_isArranged; }

    void setSurvey(const Survey& survey);
    void setFilter(const QString& text);
    /// With none, everyone.
    void showOnly(const std::vector<Imei>& imeis);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(rows().size()); }
    int columnCount(const QModelIndex& = {}) const override { return columns().count(); }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// The model stays as it is until it is given the changed fleet.
    void edited(mcx::Imei imei, const QString& column, const QString& value);
    void arranged();

private:
    struct Wish {
        Survey survey;
        QString filter;
        std::vector<Imei> only;
        int sortColumn = -1;
        Qt::SortOrder order = Qt::AscendingOrder;
    };
    struct Shown {
        FleetColumns columns{};
        QList<size_t> rows{}; ///< Implicitly shared, so that another thread gets them at no cost.
    };
    static QList<size_t> rowsFor(const Wish& wish, const FleetColumns& columns);
    void arrange();

    Wish m_wish;
    Shown m_shown;
    bool m_isWishNew = false; ///< The user has asked for other rows, or another order.
    bool m_isArranged = true;
    Latest m_work;
};

} // namespace mcx::gui

#pragma once

#include "readiness/FleetStatus.h"

#include <QAbstractTableModel>

namespace mcx::gui {

/// A fleet as a table: the IMEI, the device's state and readiness, and then the fleet's other columns. It sorts and
/// filters itself.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const Fleet& fleet() const { return m_fleet; }
    void setFleet(Fleet fleet);
    /// Those of `devices`, in their order.
    void setStatuses(const std::vector<Device>& devices, const std::vector<DeviceStatus>& statuses);
    void setFilter(const QString& text);
    const Device& deviceAt(int row) const { return m_fleet.devices()[m_rows[size_t(row)]]; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    int columnCount(const QModelIndex& = {}) const override { return int(m_fleet.columns().size()) + 2; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// The model stays as it is until it is given the changed fleet.
    void edited(mcx::Imei imei, const QString& column, const QString& value);

private:
    QString textOf(const Device& device, int column) const;
    void arrange();

    Fleet m_fleet;
    struct Status {
        DeviceState state;
        Standing standing;
        QString obstacle;
    };
    QHash<Imei, Status> m_states;
    std::vector<size_t> m_rows;
    QString m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace mcx::gui

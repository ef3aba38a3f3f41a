#include "gui/fleet/FleetModel.h"

#include "gui/common/Widgets.h"

namespace mcx::gui {
namespace {

constexpr int StateColumn = 1;
constexpr int ReadinessColumn = 2;

/// Only a handset that holds what it should, and is then ready, is green.
Mark markOf(DeviceState state, Standing standing)
{
    constexpr Mark marks[] = {Mark::Good, Mark::Warning, Mark::Bad, Mark::Waiting, Mark::Info};
    return state == DeviceState::Current && standing != Standing::Ready ? Mark::Info : marks[int(state)];
}

} // namespace

void FleetModel::setFleet(Fleet fleet)
{
    // With the same devices every row stays where it is, so that an edit does not move it from under the user.
    if (fleet.columns() == m_fleet.columns()
        && std::ranges::equal(fleet.devices(), m_fleet.devices(), {}, &Device::imei, &Device::imei)) {
        m_fleet = std::move(fleet);

        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    m_fleet = std::move(fleet);
    arrange();
    endResetModel();
}

void FleetModel::setStatuses(const std::vector<Device>& devices, const std::vector<DeviceStatus>& statuses)
{
    m_states.clear();
    for (size_t i = 0; i < statuses.size(); ++i)
        m_states.insert(devices[i].imei, {statuses[i].state, statuses[i].standing,
                                          statuses[i].obstacle ? statuses[i].obstacle->message : QString()});
    emit dataChanged(index(0, StateColumn), index(rowCount() - 1, ReadinessColumn));
}

void FleetModel::setFilter(const QString& text)
{
    beginResetModel();
    m_filter = text.trimmed();
    arrange();
    endResetModel();
}

void FleetModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_order = order;
    setFilter(m_filter);
}

void FleetModel::arrange()
{
    const std::vector<Device>& devices = m_fleet.devices();
    const QStringMatcher matcher(m_filter, Qt::CaseInsensitive);
    const auto matches = [&](const QString& text) { return matcher.indexIn(text) >= 0; };
    QList<DeviceState> states;
    for (const auto& entry : deviceStateName.entries)
        if (matches(describe(entry.first)))
            states.append(entry.first);
    QList<Standing> standings;
    for (const auto& entry : standingName.entries)
        if (describe(entry.first).startsWith(m_filter, Qt::CaseInsensitive))
            standings.append(entry.first);
    const auto hasStatus = [&](Imei imei) {
        const auto status = m_states.constFind(imei);
        return status != m_states.cend() && (states.contains(status->state) || standings.contains(status->standing));
    };
    const bool mayBeImei = std::ranges::all_of(m_filter, [](QChar letter) { return letter.isDigit(); });

    m_rows.clear();
    for (size_t i = 0; i < devices.size(); ++i)
        if (const Device& device = devices[i];
            m_filter.isEmpty() || std::ranges::any_of(device.cells, matches)
            || (mayBeImei && matches(device.imei.toString()))
            || ((!states.isEmpty() || !standings.isEmpty()) && hasStatus(device.imei)))
            m_rows.push_back(i);
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return;
    std::vector<QString> keys(devices.size());
    for (const size_t row : m_rows)
        keys[row] = textOf(devices[row], m_sortColumn).toCaseFolded();
    std::ranges::stable_sort(m_rows, [&](size_t a, size_t b) {
        return m_order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
    });
}

QString FleetModel::textOf(const Device& device, int column) const
{
    if (column != StateColumn && column != ReadinessColumn)
        return column == 0 ? device.imei.toString() : device.cells.value(column - ReadinessColumn);
    const auto status = m_states.constFind(device.imei);
    return status == m_states.cend() ? QString()
           : column == StateColumn   ? describe(status->state)
                                     : describe(status->standing);
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return section == 0                 ? "IMEI"
           : section == StateColumn     ? tr("State")
           : section == ReadinessColumn ? tr("Readiness")
                                        : m_fleet.columns().value(section - ReadinessColumn);
}

QVariant FleetModel::data(const QModelIndex& index, int role) const
{
    const Device& device = deviceAt(index.row());
    if (const auto status = m_states.constFind(device.imei); status != m_states.cend()) {
        if (role == Qt::DecorationRole && index.column() == StateColumn)
            return iconOf(markOf(status->state, status->standing));
        if (role == Qt::DecorationRole && index.column() == ReadinessColumn && status->standing != Standing::Ready)
            return iconOf(status->standing == Standing::NotReady ? Mark::Bad : Mark::Info);
        if (role == Qt::ToolTipRole && !status->obstacle.isEmpty())
            return QString("<p>" + status->obstacle.toHtmlEscaped() + "</p>");
    }
    return role == Qt::DisplayRole || role == Qt::EditRole ? textOf(device, index.column()) : QVariant();
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index)
           | (index.column() > ReadinessColumn ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool FleetModel::setData(const QModelIndex& index, const QVariant& value, int)
{
    if (const QString text = value.toString().trimmed(); text != index.data().toString())
        emit edited(deviceAt(index.row()).imei, m_fleet.columns()[index.column() - ReadinessColumn], text);
    return true;
}

} // namespace mcx::gui

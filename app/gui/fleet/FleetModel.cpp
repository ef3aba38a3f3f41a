#include "gui/fleet/FleetModel.h"

#include "gui/common/Widgets.h"

namespace mcx::gui {
namespace {

bool hasSameDevices(const Survey& a, const Survey& b)
{
    return a.workspace && b.workspace
           && std::ranges::equal(a.workspace->fleet().devices(), b.workspace->fleet().devices(), {}, &Device::imei,
                                 &Device::imei);
}

} // namespace

void FleetModel::setSurvey(const Survey& survey)
{
    m_wish.survey = survey;
    arrange();
}

void FleetModel::setFilter(const QString& text)
{
    m_wish.filter = text.trimmed();
    m_isWishNew = true;
    arrange();
}

void FleetModel::showOnly(const std::vector<Imei>& imeis)
{
    m_wish.only = imeis;
    m_isWishNew = true;
    arrange();
}

void FleetModel::sort(int column, Qt::SortOrder order)
{
    m_wish.sortColumn = column;
    m_wish.order = order;
    m_isWishNew = true;
    arrange();
}

QList<size_t> FleetModel::rowsFor(const Wish& wish, const FleetColumns& columns)
{
    const std::vector<Device>& devices = wish.survey.workspace->fleet().devices();
    const QSet<Imei> only(wish.only.begin(), wish.only.end());
    const QStringMatcher matcher(wish.filter, Qt::CaseInsensitive);
    const auto passes = [&](size_t row) {
        // "Ready" must not find those that are "Not ready".
        for (int column = 0; column < columns.count(); ++column)
            if (const qsizetype at = matcher.indexIn(columns.text(row, column));
                column == FleetColumns::StandingColumn ? at == 0 : at >= 0)
                return true;
        return false;
    };
    QList<size_t> rows;
    for (size_t row = 0; row < devices.size(); ++row)
        if ((only.isEmpty() || only.contains(devices[row].imei)) && (wish.filter.isEmpty() || passes(row)))
            rows.push_back(row);
    if (wish.sortColumn < 0 || wish.sortColumn >= columns.count())
        return rows;
    std::vector<QString> keys(devices.size());
    for (const size_t row : rows)
        keys[row] = columns.text(row, wish.sortColumn).toCaseFolded();
    std::stable_sort(rows.begin(), rows.end(), [&](size_t a, size_t b) {
        return wish.order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
    });
    return rows;
}

void FleetModel::arrange()
{
    if (!m_wish.survey.workspace)
        return;
    m_isArranged = false;
    m_work.run(
        this,
        [wish = m_wish, old = m_shown, isNew = m_isWishNew](const Monitor&) {
            Shown now{FleetColumns(wish.survey)};
            const bool isAlike =
                hasSameDevices(old.columns.survey(), wish.survey) && old.columns.names() == now.columns.names();
            // An edit does not move its row from under the user. A filter may ask about what is known only at the end.
            const bool stays = isAlike && !isNew && (wish.filter.isEmpty() || !wish.survey.statuses);
            now.rows = stays ? old.rows : rowsFor(wish, now.columns);
            const bool isSame = isAlike && now.rows == old.rows;
            return std::pair(std::move(now), isSame);
        },
        [this](std::pair<Shown, bool> result) {
            if (!result.second)
                beginResetModel();
            m_shown = std::move(result.first);
            m_isWishNew = false;
            m_isArranged = true;
            if (!result.second)
                endResetModel();
            emit arranged();
        });
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::ToolTipRole && section == FleetColumns::EmergencyColumn)
        return plainToolTip(tr("Which of these work: the emergency call, the emergency alert, the imminent-peril call, "
                               "and the private emergency call."));
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? columns().title(section) : QVariant();
}

QVariant FleetModel::data(const QModelIndex& index, int role) const
{
    const size_t row = rows()[index.row()];
    if (role == Qt::DecorationRole) {
        const std::optional<Mark> mark = columns().mark(row, index.column());
        return mark ? iconOf(*mark) : QVariant();
    }
    if (role == Qt::EditRole)
        return columns().survey().workspace->fleet().cell(columns().device(row), columns().editedAs(index.column()));
    return role == Qt::DisplayRole ? columns().text(row, index.column()) : QVariant();
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index)
           | (index.isValid() && !columns().editedAs(index.column()).isEmpty() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool FleetModel::setData(const QModelIndex& index, const QVariant& value, int)
{
    if (const QString text = value.toString().trimmed(); text != index.data(Qt::EditRole).toString())
        emit edited(deviceAt(index.row()).imei, columns().editedAs(index.column()), text);
    return true;
}

} // namespace mcx::gui

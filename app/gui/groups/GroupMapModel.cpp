#include "gui/groups/GroupMapModel.h"

#include "gui/common/Widgets.h"

#include <QApplication>
#include <QPainter>
#include <span>

namespace mcx::gui {

void GroupMapModel::setMap(std::shared_ptr<const GroupMap> map)
{
    beginResetModel();
    m_map = std::move(map);
    arrange();
    endResetModel();
}

void GroupMapModel::arrange()
{
    m_places.clear();
    for (int line = 0; const GroupMap::Line& each : m_map->lines()) {
        const int people = m_openRoles.contains(each.role) ? int(each.devices.size()) : 0;
        for (int person = -1; person < people; ++person)
            m_places.push_back({line, person});
        ++line;
    }
}

bool GroupMapModel::isOpen(int row) const
{
    return m_openRoles.contains(m_map->lines()[size_t(m_places[size_t(row)].line)].role);
}

void GroupMapModel::toggle(int row)
{
    const GroupMap::Place place = m_places[size_t(row)];
    const GroupMap::Line& line = m_map->lines()[size_t(place.line)];
    if (line.devices.empty())
        return;
    const int first = row - place.person;
    const int last = first + int(line.devices.size()) - 1;
    const bool closes = m_openRoles.remove(line.role);
    if (!closes)
        m_openRoles.insert(line.role);
    closes ? beginRemoveRows({}, first, last) : beginInsertRows({}, first, last);
    arrange();
    closes ? endRemoveRows() : endInsertRows();
}

QVariant GroupMapModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    // The page fixes the headers' sizes. Unless it is told one, Qt measures two hundred sections all the same.
    if (role == Qt::SizeHintRole)
        return QSize(1, 1);
    if (orientation == Qt::Horizontal) {
        if (section >= columnCount())
            return {};
        const TalkGroup& group = m_map->groups()[size_t(section)];
        if (role == Qt::ToolTipRole)
            return plainToolTip(
                group.name + '\n'
                + (group.files.isEmpty() ? tr("This group has no document of its own here.") : group.id));
        if (role == Qt::DecorationRole && group.files.isEmpty())
            return iconOf(Mark::Warning);
        return role == Qt::DisplayRole ? (group.files.isEmpty() ? group.id.section(':', 1) : group.name) : QVariant();
    }
    if (section >= rowCount())
        return {};
    const GroupMap::Place place = m_places[size_t(section)];
    const size_t people = m_map->lines()[size_t(place.line)].devices.size();
    if (role == Qt::DisplayRole)
        return place.person < 0 ? m_map->titleOf(place) + " (" + num(people) + ')' : "        " + m_map->titleOf(place);
    if (role == Qt::DecorationRole && place.person < 0)
        return icon(people == 0 ? "remove" : isOpen(section) ? "expand_more" : "chevron_right");
    if (role == Qt::FontRole && place.person < 0) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant GroupMapModel::data(const QModelIndex& index, int role) const
{
    return role == Qt::DisplayRole   ? cellAt(index).text()
           : role == Qt::ToolTipRole ? plainToolTip(cellAt(index).text())
                                     : QVariant();
}

QIcon iconOf(GroupMap::Use use)
{
    switch (use) {
    case GroupMap::Use::Listed: return icon("check", Mark::Good);
    case GroupMap::Use::Joined: return icon("link", Mark::Info);
    case GroupMap::Use::OffNetwork: return icon("sensors", Mark::Warning);
    case GroupMap::Use::Emergency: return icon("emergency", Mark::Bad);
    case GroupMap::Use::OtherEmergency: return icon("emergency_recording", Mark::Waiting);
    case GroupMap::Use::WithoutVoice: return icon("mic_off", Mark::Warning);
    }
    return {};
}

void GroupMapCells::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    constexpr int side = 18;
    const auto* model = static_cast<const GroupMapModel*>(index.model());
    const GroupMap::Cell cell = model->cellAt(index);
    const bool isSelected = option.state & QStyle::State_Selected;
    painter->save();
    painter->fillRect(option.rect, isSelected                                        ? option.palette.highlight()
                                   : model->places()[size_t(index.row())].person < 0 ? option.palette.base()
                                                                                     : option.palette.alternateBase());
    QRect place(option.rect.left() + 5, option.rect.center().y() - side / 2 + 1, side, side);
    int some = 0;
    for (GroupMap::Use use : std::span(GroupMap::Uses).first(size_t(GroupMap::Use::WithoutVoice))) {
        if (use == GroupMap::Use::Listed && cell.count(use) == 0)
            use = GroupMap::Use::WithoutVoice;
        painter->setOpacity(cell.isForAll(use) ? 1 : 0.55);
        if (cell.count(use) > 0)
            iconOf(use).paint(painter, place, Qt::AlignCenter, isSelected ? QIcon::Selected : QIcon::Normal);
        some = some == 0 && !cell.isForAll(use) ? cell.count(use) : some;
        place.translate(side + 2, 0);
    }
    painter->setOpacity(1);
    painter->setPen((isSelected ? option.palette.highlightedText() : option.palette.placeholderText()).color());
    if (some > 0)
        painter->drawText(option.rect.adjusted(0, 0, -14, 0), Qt::AlignRight | Qt::AlignVCenter,
                          num(some) + '/' + num(cell.of));
    painter->restore();
}

} // namespace mcx::gui

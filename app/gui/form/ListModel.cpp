#include "gui/form/ListModel.h"

namespace mcx::gui {
namespace {

const Field* descend(const Field* field, const OutlineNode& node)
{
    if (field->node == &node)
        return field;
    const Field* parent = descend(field, *node.parent);
    return parent ? parent->child(&node) : nullptr;
}

} // namespace

ListModel::ListModel(const FormContext& context, const OutlineNode& node, QObject* parent)
    : QAbstractTableModel(parent), m_context(context), m_node(node)
{
    if (node.role != Role::Rule)
        addColumns(node);
}

void ListModel::addColumns(const OutlineNode& node)
{
    if (hasControl(node))
        m_columns.push_back(&node);
    for (const OutlineNode* child : node.children)
        if (!child->repeats)
            addColumns(*child);
}

void ListModel::follow(const Address& list)
{
    if (list == m_list && m_document == m_context.buffer.document())
        return;
    const Field* parent = m_context.fieldAt({list.begin(), list.end() - 1});
    // The document's own index spares a walk over every entry, if they all have one parent.
    const std::vector<const Field*>& all = m_context.buffer.document()->fieldsAt(m_node);
    const bool isOnlyList = m_context.buffer.document()->fieldsAt(*m_node.parent).size() == 1;
    std::vector<const Field*> entries = !parent ? std::vector<const Field*>() : isOnlyList ? all : parent->all(&m_node);
    const bool resets = entries.size() != m_entries.size() || list != m_list;
    if (resets)
        beginResetModel();
    m_list = list;
    m_entries = std::move(entries);
    m_document = m_context.buffer.document();
    if (resets)
        endResetModel();
}

Address ListModel::addressOfEntry(int row) const
{
    Address address = m_list;
    address.back().index = row;
    return address;
}

Address ListModel::addressOfCell(int row, int column) const
{
    return m_columns.empty() || m_columns[size_t(column)] == &m_node
               ? addressOfEntry(row)
               : extended(addressOfEntry(row), *m_columns[size_t(column)]);
}

const Field* ListModel::fieldIn(int row, int column) const
{
    return descend(m_entries[size_t(row)], *m_columns[size_t(column)]);
}

QVariant ListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || m_columns.empty())
        return QAbstractTableModel::headerData(section, orientation, role);
    const OutlineNode& node = *m_columns[size_t(section)];
    if (role == Qt::ToolTipRole)
        return plainToolTip(
            QStringList{translated(node.help), unitAndRange(node), leafText(node, m_context.buffer.sendsExtensions())}
                .filter(QRegularExpression("."))
                .join('\n'));
    if (role != Qt::DisplayRole)
        return {};
    if (std::ranges::count(m_columns, node.label, &OutlineNode::label) > 1)
        for (const OutlineNode* above = node.parent; &node != &m_node && above != &m_node; above = above->parent)
            if (!above->label.isEmpty())
                return labelOf(*above) + ": " + labelOf(node);
    return labelOf(node);
}

QVariant ListModel::data(const QModelIndex& index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::DecorationRole && role != Qt::ToolTipRole)
        return {};
    if (m_columns.empty())
        return role == Qt::DisplayRole ? tr("%1 of %2").arg(num(index.row() + 1), num(rowCount())) : QVariant();
    const Field* field = fieldIn(index.row(), index.column());
    if (role == Qt::DisplayRole)
        return field ? shownText(*field->node, field->value) : QString();
    const Finding* finding = m_context.findingAt(field);
    if (!finding && index.column() == 0)
        finding = m_context.findingAt(m_entries[size_t(index.row())]);
    return !finding                  ? QVariant()
           : role == Qt::ToolTipRole ? QVariant(plainToolTip(finding->message))
                                     : QVariant(iconOf(markOf(finding->severity)));
}

Qt::ItemFlags ListModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

} // namespace mcx::gui

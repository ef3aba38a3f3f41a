#include "gui/form/PermissionList.h"

#include "documents/Values.h"

#include <QHeaderView>

namespace mcx::gui {

PermissionList::PermissionList(const FormContext& context, const OutlineNode& node) : FormPart(context, node)
{
    named(m_list, "permissions", labelOf(node))->setHeaderLabels({tr("Permission"), tr("Value")});
    m_list->setRootIsDecorated(false);
    m_list->setAlternatingRowColors(true);
    m_list->setFixedHeight(270);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    for (const OutlineNode* action : actionsIn(node))
        if (hasControl(*action))
            addItem(*action);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(inRow({m_search, button("unsetPermission", tr("Unset"), this,
                                              [this] { commit(m_list->currentIndex().row(), {}); })}));
    layout->addWidget(m_list);

    connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        commit(m_list->indexOfTopLevelItem(item), item->checkState(0) == Qt::Checked ? "true" : "false");
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &PermissionList::showDetail);
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int row = 0; const OutlineNode* each : m_permissions)
            m_list->setRowHidden(row++, {},
                                 !(labelOf(*each) + each->name + translated(each->help) + leafText(*each, true))
                                      .contains(text, Qt::CaseInsensitive));
    });
}

void PermissionList::addItem(const OutlineNode& node)
{
    auto* item = new QTreeWidgetItem(m_list, {labelOf(node)});
    QFont font = m_list->font();
    font.setBold(node.critical);
    item->setFont(0, font);
    item->setToolTip(0, plainToolTip(translated(node.help)));
    m_permissions.push_back(&node);
}

void PermissionList::commit(int row, const Value& value)
{
    if (row < 0)
        return;
    const OutlineNode& permission = *m_permissions[size_t(row)];
    Changes changes;
    addChange(changes, extended(m_address, permission), value);
    m_context.buffer.change(labelOf(permission), changes);
}

void PermissionList::refresh()
{
    if (m_context.buffer.hasWaitingEdits())
        return;
    const QSignalBlocker quiet(m_list);
    for (int row = 0; const OutlineNode* permission : m_permissions) {
        QTreeWidgetItem* item = m_list->topLevelItem(row++);
        const Field* field = m_context.fieldAt(extended(m_address, *permission));
        const Finding* finding = m_context.findingAt(field);
        item->setCheckState(0, isTrue(field ? field->value : permission->defaultValue.value_or(QString()))
                                   ? Qt::Checked
                                   : Qt::Unchecked);
        item->setText(1, field ? shownText(*permission, field->value) : whenUnset(*permission));
        item->setIcon(1, finding ? iconOf(markOf(finding->severity)) : QIcon());
        item->setToolTip(1, finding ? plainToolTip(finding->message) : QString());
    }
}

void PermissionList::showDetail()
{
    if (const int row = m_list->indexOfTopLevelItem(m_list->currentItem()); row >= 0)
        m_context.onSelected(extended(m_address, *m_permissions[size_t(row)]));
}

QWidget* PermissionList::reveal(const Address& address)
{
    const auto isInOtherAction = [&](const OutlineNode* action) {
        return !hasControl(*action) && address.back().node->isWithin(*action);
    };
    if (!leadsHere(address) || std::ranges::any_of(actionsIn(m_node), isInOtherAction))
        return nullptr;
    if (const auto found = std::ranges::find(m_permissions, address.back().node); found != m_permissions.end()) {
        m_search->clear();
        m_list->setCurrentItem(m_list->topLevelItem(int(found - m_permissions.begin())));
    }
    return m_list;
}

} // namespace mcx::gui

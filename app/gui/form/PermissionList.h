#pragma once

#include "gui/form/FormPart.h"

#include <QTreeWidget>

namespace mcx::gui {

/// A rule's permissions as a checklist that can be searched.
class PermissionList : public FormPart {
public:
    PermissionList(const FormContext& context, const OutlineNode& node);
    QWidget* reveal(const Address& address) override;

private:
    void refresh() override;
    void addItem(const OutlineNode& node);
    void commit(int row, const Value& value);
    void showDetail();

    QTreeWidget* m_list = new QTreeWidget;
    QLineEdit* m_search = filterBox("permissionSearch", tr("Search permissions"));
    std::vector<const OutlineNode*> m_permissions;
};

} // namespace mcx::gui

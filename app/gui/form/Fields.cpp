#include "gui/form/Fields.h"

#include "gui/form/AreaView.h"
#include "gui/form/FieldRow.h"
#include "gui/form/ListEditor.h"
#include "gui/form/PermissionList.h"

#include <QCheckBox>

namespace mcx::gui {
namespace {

/// The title of an element that holds others. An optional one can be added and removed here.
class Heading : public FormPart {
public:
    /// `content` is shown while the element is there, or when something in it is looked for.
    Heading(const FormContext& context, const OutlineNode& node, QWidget* content)
        : FormPart(context, node), m_content(content)
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 0);
        layout->setSpacing(1);
        QHBoxLayout* title = inRow({});
        title->addWidget(headingLabel(labelOf(node)), 1);
        title->addWidget(named(m_present, node.path, labelOf(node)));
        layout->addLayout(title);
        setToolTip(plainToolTip(translated(node.help)));
        m_present->setVisible(!node.required);
        connect(m_present, &QCheckBox::clicked, this, [this](bool wanted) {
            Changes changes;
            addChange(changes, m_address, wanted ? Value(QString()) : Value());
            m_context.buffer.change(labelOf(m_node), changes);
        });
    }

    QWidget* reveal(const Address& address) override
    {
        if (leadsHere(address))
            m_content->show();
        return address.empty() || address.back().node != &m_node ? nullptr
               : m_node.required                                 ? static_cast<QWidget*>(this)
                                                                 : m_present;
    }

private:
    void refresh() override
    {
        m_present->setChecked(m_context.fieldAt(m_address) != nullptr);
        m_content->setVisible(m_node.required || m_present->isChecked()
                              || m_content->isAncestorOf(window()->focusWidget()));
    }

    QWidget* m_content;

    QCheckBox* m_present = new QCheckBox(tr("In use"));
};

} // namespace

Fields::Fields(const FormContext& context, const OutlineNode& node, std::optional<QString> section)
    : FormPart(context, node), m_section(std::move(section))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(m_section ? QMargins(12, 8, 12, 8) : QMargins());
    layout->setSpacing(2);
    addContent(node, layout);
    if (m_section)
        layout->addStretch();
}

bool Fields::isInSection(const OutlineNode& node) const
{
    return !m_section || node.section == m_section;
}

bool Fields::hasAnything(const OutlineNode& node) const
{
    if (!isShown(node) || node.repeats)
        return isShown(node) && isInSection(node);
    return (hasControl(node) && isInSection(node))
           || std::ranges::any_of(node.children, [this](const OutlineNode* child) { return hasAnything(*child); });
}

void Fields::addPart(FormPart* part, QVBoxLayout* layout)
{
    m_parts.push_back(part);
    layout->addWidget(part);
}

void Fields::addContent(const OutlineNode& node, QVBoxLayout* layout)
{
    if (node.parent && hasControl(node) && isInSection(node))
        addPart(new FieldRow(m_context, node), layout);
    if (node.role == Role::Area)
        addPart(new AreaView(m_context, node), layout);
    // A rule's permissions are what most people come for, so they stand above its conditions.
    std::vector<OutlineNode*> children = node.children;
    std::ranges::stable_partition(children, [](const OutlineNode* child) { return holdsPermissions(*child); });
    for (const OutlineNode* child : children)
        if (hasAnything(*child))
            addNode(*child, layout);
}

void Fields::addNode(const OutlineNode& node, QVBoxLayout* layout)
{
    if (node.repeats) {
        addPart(new ListEditor(m_context, node), layout);
    } else if (holdsPermissions(node)) {
        addPart(new PermissionList(m_context, node), layout);
        for (const OutlineNode* action : actionsIn(node))
            if (!hasControl(*action) && hasAnything(*action))
                addNode(*action, layout);
    } else if (hasControl(node) || node.label.isEmpty()) {
        addContent(node, layout);
    } else {
        auto* content = new QWidget;
        addPart(new Heading(m_context, node, content), layout);
        layout->addWidget(content);
        auto* inner = new QVBoxLayout(content);
        inner->setContentsMargins(12, 0, 0, 4);
        inner->setSpacing(2);
        addContent(node, inner);
    }
}

void Fields::refresh()
{
    for (FormPart* part : m_parts)
        part->display(m_address);
}

QWidget* Fields::reveal(const Address& address)
{
    for (FormPart* part : m_parts)
        if (QWidget* widget = part->reveal(address))
            return widget;
    return nullptr;
}

} // namespace mcx::gui

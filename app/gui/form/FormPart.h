#pragma once

#include "gui/common/Widgets.h"
#include "gui/editor/Buffer.h"
#include "gui/form/Input.h"

namespace mcx::gui {

/// What all the parts of one form share.
struct FormContext {
    Buffer& buffer;
    const WorkspaceWatch* workspace; ///< Null for a loose file.
    std::function<void(const Address&)> onSelected;

    /// The list entry that was last looked up. All fields of an entry ask for it, and a long list takes long to count.
    mutable struct {
        std::weak_ptr<const Document> document;
        Address address;
        const Field* field = nullptr;
    } lastEntry{};

    const Field* fieldAt(const Address& address) const;
    /// The worst finding about exactly this field.
    const Finding* findingAt(const Field* field) const;
};

/// The piece of a form that stands for one node of the outline.
class FormPart : public QWidget {
public:
    FormPart(const FormContext& context, const OutlineNode& node) : m_context(context), m_node(node) {}

    /// Shows the node as it is below `base`.
    void display(const Address& base)
    {
        m_address = m_node.parent && (base.empty() || base.back().node != &m_node) ? extended(base, m_node) : base;
        refresh();
    }

    /// Brings a field into view, and gives the widget that edits it. Null if this part has none for it.
    virtual QWidget* reveal(const Address& address) = 0;

protected:
    virtual void refresh() = 0;
    bool leadsHere(const Address& address) const;

    const FormContext& m_context;
    const OutlineNode& m_node;
    Address m_address;
};

/// Sets, creates or removes a field.
void addChange(Changes& changes, const Address& address, const Value& value);

} // namespace mcx::gui

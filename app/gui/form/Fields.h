#pragma once

#include "gui/form/FormPart.h"

namespace mcx::gui {

/// The parts for everything in one node, as its outline lists it: a section of a form, or one entry of a list.
class Fields : public FormPart {
public:
    /// With a section, only what belongs to it.
    Fields(const FormContext& context, const OutlineNode& node, std::optional<QString> section = {});
    QWidget* reveal(const Address& address) override;

private:
    void refresh() override;
    bool isInSection(const OutlineNode& node) const;
    bool hasAnything(const OutlineNode& node) const;
    void addNode(const OutlineNode& node, QVBoxLayout* layout);
    void addContent(const OutlineNode& node, QVBoxLayout* layout);
    void addPart(FormPart* part, QVBoxLayout* layout);

    const std::optional<QString> m_section;
    std::vector<FormPart*> m_parts;
};

} // namespace mcx::gui

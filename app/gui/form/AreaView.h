#pragma once

#include "gui/form/FormPart.h"

namespace mcx::gui {

/// Draws the polygons and arcs of a geographic area, north up.
class AreaView : public FormPart {
public:
    AreaView(const FormContext& context, const OutlineNode& node);
    QWidget* reveal(const Address&) override { return nullptr; }

    /// With x in degrees east and y in degrees north.
    const std::vector<QPolygonF>& shapes() const { return m_shapes; }

private:
    void refresh() override;
    void paintEvent(QPaintEvent* event) override;

    std::vector<QPolygonF> m_shapes;
};

} // namespace mcx::gui

#include "gui/form/AreaView.h"

#include <QPainter>
#include <QtMath>

namespace mcx::gui {
namespace {

constexpr double MetresPerDegree = 111'195;

std::optional<QPointF> pointIn(const Field& point)
{
    std::optional<double> east;
    std::optional<double> north;
    const auto read = [&](const Field* field) {
        if (controlFor(*field->node) == Control::Degrees)
            (field->node->unit == u"latitude" ? north : east) = degreesIn(*field->node, field->value);
    };
    // MCVideo has each number one level down.
    for (const Field* coordinate : point.children) {
        read(coordinate);
        std::ranges::for_each(coordinate->children, read);
    }
    return east && north ? std::optional(QPointF(*east, *north)) : std::nullopt;
}

double shrinkAt(double latitude)
{
    return std::max(0.01, std::cos(qDegreesToRadians(latitude)));
}

/// TS 23.032 clauses 6.6 and 6.7: the radius counts 5 m, and the angles count 2° clockwise from north.
QPolygonF sector(const QPointF& centre, const Field& arc)
{
    std::vector<double> numbers;
    for (const OutlineNode* part : arc.node->children)
        if (part->valueType() && isShown(*part))
            numbers.push_back(arc.child(part) ? arc.child(part)->value.toDouble() : 0);
    const double radius = numbers.at(0) * 5 / MetresPerDegree;
    QPolygonF shape{centre};
    for (int step = 0; step <= int(std::clamp(numbers.at(2), 0.0, 179.0)) + 1; ++step) {
        const double bearing = qDegreesToRadians(2 * (numbers.at(1) + step));
        shape.append(centre + radius * QPointF(std::sin(bearing) / shrinkAt(centre.y()), std::cos(bearing)));
    }
    return shape;
}

} // namespace

AreaView::AreaView(const FormContext& context, const OutlineNode& node) : FormPart(context, node)
{
    named(this, "area", labelOf(node));
    setFixedHeight(190);
}

void AreaView::refresh()
{
    m_shapes.clear();
    const Field* area = m_context.fieldAt(m_address);
    for (const Field* shape : area ? area->children : std::vector<const Field*>()) {
        QPolygonF points;
        for (const Field* child : shape->children)
            if (const auto point = pointIn(*child))
                points.append(*point);
        if (!points.isEmpty())
            m_shapes.push_back(shape->node->role == Role::Arc ? sector(points.front(), *shape) : points);
    }
    setVisible(!m_shapes.empty());
    update();
}

void AreaView::paintEvent(QPaintEvent*)
{
    QPolygonF all;
    for (const QPolygonF& shape : m_shapes)
        all += shape;
    const QRectF bounds = all.boundingRect();
    const double shrink = shrinkAt(bounds.center().y());
    const double scale = std::min((width() - 60) / std::max(bounds.width() * shrink, 1e-4),
                                  (height() - 44) / std::max(bounds.height(), 1e-4));
    QTransform toWidget;
    toWidget.translate(width() / 2.0, height() / 2.0)
        .scale(scale * shrink, -scale)
        .translate(-bounds.center().x(), -bounds.center().y());

    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    QColor fill = colourOf(Mark::Info);
    painter.setPen(QPen(fill, 2));
    fill.setAlpha(60);
    painter.setBrush(fill);
    for (const QPolygonF& shape : m_shapes)
        painter.drawPolygon(toWidget.map(shape));
    painter.setPen(palette().placeholderText().color());
    const QRect inside = rect().adjusted(6, 4, -6, -4);
    painter.drawText(inside, Qt::AlignTop | Qt::AlignRight, "↑ N");
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignLeft,
                     QString("%1 km × %2 km")
                         .arg(bounds.width() * shrink * MetresPerDegree / 1000, 0, 'f', 1)
                         .arg(bounds.height() * MetresPerDegree / 1000, 0, 'f', 1));
}

} // namespace mcx::gui

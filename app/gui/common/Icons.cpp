#include "gui/common/Icons.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

namespace mcx::gui {
namespace {

class Glyph : public QIconEngine {
public:
    Glyph(const char* name, std::optional<Mark> mark) : m_name(name), m_mark(mark) {}

    QIconEngine* clone() const override { return new Glyph(m_name, m_mark); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        const QPalette palette = QApplication::palette();
        const QColor colour = mode == QIcon::Disabled   ? palette.color(QPalette::Disabled, QPalette::Text)
                              : mode == QIcon::Selected ? palette.highlightedText().color()
                              : m_mark                  ? colourOf(*m_mark)
                                                        : palette.text().color();
        const QString key = m_name + colour.name() + num(size.width()) + 'x' + num(size.height());
        QPixmap image;
        if (QPixmapCache::find(key, &image))
            return image;
        image = QPixmap(size);
        image.fill(Qt::transparent);
        static const QString family = "Material Icons";
        static const bool hasFont = QFontDatabase::hasFamily(family);
        QFont font(family);
        font.setPixelSize(std::max(1, std::min(size.width(), size.height())));
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        QPainter painter(&image);
        painter.setFont(font);
        painter.setPen(colour);
        // The font joins the letters of a name into its glyph.
        painter.drawText(image.rect(), Qt::AlignCenter, hasFont ? QString(m_name) : QString(m_name).left(1).toUpper());
        painter.end();
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    const char* m_name;
    std::optional<Mark> m_mark;
};

} // namespace

QColor colourOf(Mark mark)
{
    static constexpr QRgb onLight[] = {0x1B7F3B, 0x1D63B8, 0xA86400, 0xC0262D, 0x666C73};
    static constexpr QRgb onDark[] = {0x5BC97F, 0x76B2FA, 0xF0B64F, 0xFF8585, 0xA9AFB6};
    return (QApplication::palette().window().color().lightness() < 128 ? onDark : onLight)[int(mark)];
}

Mark markOf(Severity severity)
{
    return severity == Severity::Error ? Mark::Bad : severity == Severity::Warning ? Mark::Warning : Mark::Info;
}

QIcon iconOf(Mark mark)
{
    constexpr const char* glyphs[] = {"check_circle", "info", "warning", "dangerous", "schedule"};
    return icon(glyphs[int(mark)], mark);
}

QIcon icon(const char* name, std::optional<Mark> colour)
{
    return QIcon(new Glyph(name, colour));
}

} // namespace mcx::gui

#include "gui/common/Theme.h"

#include "gui/common/FocusRing.h"
#include "gui/common/Icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace mcx::gui {
namespace {

/// Fusion's own outline of a check box or a menu is darker than the window, which on a dark one cannot be seen.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton && element != PE_PanelMenu)
            return;
        painter->save();
        painter->setPen(option->palette.placeholderText().color());
        painter->setBrush(Qt::NoBrush);
        painter->setRenderHint(QPainter::Antialiasing, element == PE_IndicatorRadioButton);
        if (element == PE_IndicatorRadioButton)
            painter->drawEllipse(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        else
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        // The platform's icons would be of another set, and Fusion's own popup lays out every item of a long list.
        return hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override
    {
        switch (which) {
        case SP_MessageBoxInformation: return iconOf(Mark::Info);
        case SP_MessageBoxWarning: return iconOf(Mark::Warning);
        case SP_MessageBoxQuestion: return icon("help", Mark::Info);
        case SP_LineEditClearButton: return icon("close");
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }
};

} // namespace

void applyTheme(Theme theme)
{
    static const bool systemIsDark = QApplication::palette().window().color().lightness() < 128;
    const bool dark = theme == Theme::Dark || (theme == Theme::System && systemIsDark);
    const auto colour = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };

    QPalette palette(colour(0xF3F4F6, 0x3A3E44), colour(0xF3F4F6, 0x2A2D31));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colour(0x1B1E22, 0xE8EAED));
        palette.setColor(QPalette::Disabled, role, colour(0x9AA0A6, 0x7C8289));
    }
    palette.setColor(QPalette::Base, colour(0xFFFFFF, 0x1E2023));
    palette.setColor(QPalette::ToolTipBase, colour(0xFFFFFF, 0x1E2023));
    palette.setColor(QPalette::AlternateBase, colour(0xF6F8FA, 0x25282C));
    palette.setColor(QPalette::PlaceholderText, colour(0x5F666E, 0xA4AAB1));
    palette.setColor(QPalette::Highlight, colour(0x2468C0, 0x3672C0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colour(0x1D63B8, 0x76B2FA));
    if (!dynamic_cast<WindowStyle*>(QApplication::style())) {
        QApplication::setStyle(new WindowStyle);
        showKeyboardFocus();
    }
    QApplication::setPalette(palette);
}

} // namespace mcx::gui

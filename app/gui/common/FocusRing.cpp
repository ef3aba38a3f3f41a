#include "gui/common/FocusRing.h"

#include "gui/common/Widgets.h"

#include <QAbstractButton>
#include <QApplication>
#include <QPainter>
#include <QPointer>

namespace mcx::gui {
namespace {

/// Fusion marks the focus faintly, and in tool buttons and tables not at all.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget* focused) : QWidget(focused)
    {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        focused->installEventFilter(this);
        fit();
        show();
    }

private:
    void fit()
    {
        setGeometry(parentWidget()->rect());
        setMask(QRegion(rect()) - QRegion(rect().adjusted(2, 2, -2, -2)));
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::Resize)
            fit();
        return false;
    }

    void paintEvent(QPaintEvent*) override { QPainter(this).fillRect(rect(), colourOf(Mark::Info)); }
};

} // namespace

void showKeyboardFocus()
{
    QObject::connect(qApp, &QApplication::focusChanged, qApp,
                     [ring = QPointer<QWidget>()](QWidget*, QWidget* now) mutable {
                         // Its widget may be on the way out, and be deleting its children.
                         if (ring) {
                             ring->hide();
                             ring->deleteLater();
                         }
                         ring = now && now->focusPolicy() != Qt::NoFocus && !now->isWindow()
                                        && QApplication::mouseButtons() == Qt::NoButton
                                    ? new FocusRing(now)
                                    : nullptr;
                     });
}

} // namespace mcx::gui

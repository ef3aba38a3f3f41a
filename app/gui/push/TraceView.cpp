#include "gui/push/TraceView.h"

#include "gui/common/Widgets.h"

namespace mcx::gui {

TraceView::TraceView()
{
    constexpr int mostLines = 20'000;
    named(this, "trace", tr("Protocol trace"));
    setReadOnly(true);
    setMaximumBlockCount(mostLines);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setPlaceholderText(tr("The latest DM messages will be shown here, with secrets masked."));
    m_timer.callOnTimeout(this, [this] {
        if (!isVisible())
            m_timer.stop();
        else if (!m_unseen.isEmpty())
            appendPlainText(m_unseen.takeFirst());
    });
}

void TraceView::add(const QString& message)
{
    constexpr qsizetype mostMessages = 40;
    if (m_unseen.append(message); m_unseen.size() > mostMessages)
        m_unseen.removeFirst();
}

void TraceView::showEvent(QShowEvent* event)
{
    QPlainTextEdit::showEvent(event);
    m_timer.start(20);
}

} // namespace mcx::gui

#include "gui/editor/SourceView.h"

#include "gui/common/Widgets.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSyntaxHighlighter>

namespace mcx::gui {
namespace {

class XmlColours : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

private:
    void highlightBlock(const QString& text) override
    {
        static const QRegularExpression token(
            R"((<!--.*?(?:-->|$))|(</?[^\s<>!]+>?|/?>)|(\{\{.*?\}\})|((?<==)(?:"[^"{]*"|'[^'{]*'))|([\w:.-]+(?==["'])))");
        constexpr Mark marks[] = {Mark::Waiting, Mark::Info, Mark::Bad, Mark::Good, Mark::Warning};
        constexpr int inComment = 1;
        const QString opened = previousBlockState() == inComment ? "<!--" : "";
        setCurrentBlockState(0);
        for (const QRegularExpressionMatch& match : token.globalMatch(opened + text)) {
            const qsizetype begin = std::max<qsizetype>(0, match.capturedStart() - opened.size());
            setFormat(int(begin), int(match.capturedEnd() - opened.size() - begin),
                      colourOf(marks[match.lastCapturedIndex() - 1]));
            if (match.hasCaptured(1) && !match.captured().endsWith(u"-->"))
                setCurrentBlockState(inComment);
        }
    }
};

QString withPlainBreaks(QString text)
{
    return text.replace("\r\n", "\n").replace('\r', '\n').replace(QChar::ParagraphSeparator, '\n');
}

} // namespace

class SourceView::LineNumbers : public QWidget {
public:
    explicit LineNumbers(SourceView* view) : QWidget(view), m_view(*view) { setObjectName("lineNumbers"); }

private:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), palette().window());
        painter.setPen(palette().placeholderText().color());
        for (QTextBlock block = m_view.firstVisibleBlock(); block.isValid(); block = block.next()) {
            const auto top = int(m_view.blockBoundingGeometry(block).translated(m_view.contentOffset()).top());
            if (top > height())
                break;
            painter.drawText(0, top, width() - 5, fontMetrics().height(), Qt::AlignRight, num(block.blockNumber() + 1));
        }
    }

    SourceView& m_view;
};

SourceView::SourceView(Buffer& buffer) : m_buffer(buffer), m_numbers(new LineNumbers(this))
{
    named(this, "source", tr("XML source"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    new XmlColours(document());
    connect(this, &QPlainTextEdit::blockCountChanged, this, &SourceView::fitLineNumbers);
    connect(this, &QPlainTextEdit::updateRequest, m_numbers, qOverload<>(&QWidget::update));
    connect(&buffer, &Buffer::textChanged, this, &SourceView::follow);
    connect(&buffer, &Buffer::documentChanged, this, [this] {
        if (m_shown.isEmpty())
            follow();
    });
    connect(this, &QPlainTextEdit::textChanged, this, &SourceView::takeTyping);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        if (!m_isBusy && hasFocus())
            emit picked(offsetOf(textCursor().position()));
    });
}

bool SourceView::event(QEvent* event)
{
    // Undo belongs to the document, whichever view made the edit.
    if (event->type() == QEvent::ShortcutOverride && isUndoKey(*static_cast<QKeyEvent*>(event)))
        return true;
    if (event->type() == QEvent::FocusIn)
        m_buffer.settle();
    if (auto* colours = event->type() == QEvent::PaletteChange ? document()->findChild<QSyntaxHighlighter*>() : nullptr)
        colours->rehighlight();
    return QPlainTextEdit::event(event);
}

void SourceView::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    fitLineNumbers();
}

void SourceView::fitLineNumbers()
{
    const int width = fontMetrics().horizontalAdvance(num(std::max(99, blockCount()))) + 10;
    setViewportMargins(width, 0, 0, 0);
    m_numbers->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void SourceView::showEvent(QShowEvent* event)
{
    QPlainTextEdit::showEvent(event);
    follow();
    select(m_selected);
}

void SourceView::follow()
{
    if (m_isBusy || !isVisible())
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    const QString text = withPlainBreaks(m_buffer.text());
    const xml::Splice splice = xml::difference(m_shown, text);
    const bool isFirst = std::exchange(m_shown, text).isEmpty();
    QTextCursor cursor(document());
    cursor.setPosition(splice.span.begin);
    cursor.setPosition(splice.span.end, QTextCursor::KeepAnchor);
    isFirst ? setPlainText(text) : cursor.insertText(splice.text);
}

void SourceView::takeTyping()
{
    if (m_isBusy)
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    // toPlainText() would turn each no-break space into a space.
    const QString text = withPlainBreaks(document()->toRawText());
    if (text == m_shown)
        return;
    xml::Splice splice = xml::difference(m_shown, text);
    splice.span = {offsetOf(splice.span.begin), offsetOf(splice.span.end)};
    if (m_buffer.text().contains(u"\r\n"))
        splice.text.replace('\n', "\r\n");
    m_shown = text;
    m_buffer.splice(tr("Edit the XML"), splice, this);
}

int SourceView::positionOf(int offset) const
{
    return offset - int(QStringView(m_buffer.text()).left(offset).count(u"\r\n"));
}

int SourceView::offsetOf(int position) const
{
    const QString& text = m_buffer.text();
    for (qsizetype at = text.indexOf(u"\r\n"); at >= 0 && at < position; at = text.indexOf(u"\r\n", at + 2))
        ++position;
    return position;
}

void SourceView::select(xml::Span span)
{
    m_selected = span;
    if (!isVisible() || span.size() == 0 || span.end > m_buffer.text().size())
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    QTextCursor cursor(document());
    cursor.setPosition(positionOf(span.end));
    cursor.setPosition(positionOf(span.begin), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
    centerCursor();
    horizontalScrollBar()->setValue(0);
}

void SourceView::goToLine(int line)
{
    const QScopedValueRollback busy(m_isBusy, true);
    setTextCursor(QTextCursor(document()->findBlockByNumber(std::clamp(line - 1, 0, blockCount() - 1))));
    centerCursor();
    setFocus();
}

} // namespace mcx::gui

#pragma once

#include "gui/editor/Buffer.h"

#include <QPlainTextEdit>

namespace mcx::gui {

/// The XML itself, highlighted and editable. It takes the text only when it is first shown.
class SourceView : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit SourceView(Buffer& buffer);

    void select(xml::Span span);
    void goToLine(int line);

signals:
    /// The user has put the cursor at this offset of the buffer's text.
    void picked(int offset);

private:
    class LineNumbers;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void fitLineNumbers();
    bool event(QEvent* event) override;
    void follow();
    void takeTyping();
    int positionOf(int offset) const;
    int offsetOf(int position) const;

    Buffer& m_buffer;
    LineNumbers* m_numbers;
    QString m_shown; ///< The buffer's text with one '\n' for each line break, as the widget counts.
    xml::Span m_selected;

    bool m_isBusy = false;
};

} // namespace mcx::gui

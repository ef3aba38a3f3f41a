#pragma once

#include <QPlainTextEdit>
#include <QTimer>

namespace mcx::gui {

/// The latest DM messages. Laying them out takes long, so they wait until they are looked at.
class TraceView : public QPlainTextEdit {
public:
    TraceView();
    void add(const QString& message);

private:
    void showEvent(QShowEvent* event) override;

    QStringList m_unseen;
    QTimer m_timer;
};

} // namespace mcx::gui

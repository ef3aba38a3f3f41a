#pragma once

#include "gui/common/Widgets.h"
#include "mo/Diff.h"

#include <QAbstractTableModel>

namespace mcx::gui {

/// A table of text to read, with a line in the middle while it is empty.
class Rows : public QTableView {
public:
    struct Row {
        QStringList cells;
        std::optional<Mark> mark{};
        bool operator==(const Row&) const = default;
    };

    static Rows* create(const QString& name, const QStringList& headers, const QString& whenEmpty = {});
    void setRows(std::vector<Row> rows);
    void setRow(int index, const Row& row);
    /// Lets the last column run over several lines, while the rows are few.
    Rows* wrapped();
    /// -1 if none is selected.
    int selectedRow() const;
    void onSelection(QObject* context, const std::function<void()>& changed);
    void enablesWhenSelected(QWidget* command);

private:
    class Cells;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void fitColumns();
    void fitRows();

    Cells* m_cells = nullptr;
    QString m_whenEmpty;
};

QString describe(Severity severity);
Rows* findingRows(const QString& name, const QString& whenEmpty = {});
std::vector<Rows::Row> rowsOf(const Findings& findings);
Rows::Row rowOf(const mo::Difference& difference);

/// Opens a dialog that shows a table under a line of text.
void showRows(QWidget* parent, const QString& title, const QString& text, Rows* rows);
void showFindings(QWidget* parent, const QString& title, const QString& text, const Findings& findings);

} // namespace mcx::gui

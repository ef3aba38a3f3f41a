#pragma once

#include "gui/form/ListModel.h"

#include <QSortFilterProxyModel>

namespace mcx::gui {

class Fields;

/// A list as a table, with the fields of the current entry below it. A list whose entries only hold other lists, or
/// permissions, has a chooser in place of the table.
class ListEditor : public FormPart {
public:
    ListEditor(const FormContext& context, const OutlineNode& node);
    QWidget* reveal(const Address& address) override;

private:
    class Cells;
    void refresh() override;
    void buildTable(QVBoxLayout* layout);
    void makeCurrent(int row);
    void showCurrent();
    void focusEntry();
    void fitTable();
    void repaintChangedCells();
    std::vector<int> selectedRows() const;

    void addEntry();
    void removeEntries();
    void move(int by);
    /// Writes every selected cell whose column gets a value, or only `edited` if that is not among them.
    void fill(const std::function<std::optional<Value>(int column)>& valueFor, const QModelIndex& edited = {});
    void copy() const;
    void paste(int firstRow, int firstColumn);

    ListModel* m_model;
    QSortFilterProxyModel* m_filtered = new QSortFilterProxyModel(this);
    QTableView* m_table = nullptr;
    QComboBox* m_chooser = nullptr;
    QLineEdit* m_filter = nullptr;
    QLabel* m_title;
    Fields* m_detail = nullptr;
    std::vector<QWidget*> m_needEntry;

    QMap<std::pair<int, int>, QString> m_painted; ///< The text and finding of each cell in view, by row and column.
    int m_current = 0;
    int m_fittedRows = -1;
    bool m_isRefreshing = false;
    bool m_isRevealing = false;
    bool m_hasAdded = false;
};

} // namespace mcx::gui

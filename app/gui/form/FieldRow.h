#pragma once

#include "gui/form/FormPart.h"

#include <QToolButton>

namespace mcx::gui {

/// One value: its label, control, unit and range, and finding.
class FieldRow : public FormPart {
public:
    FieldRow(const FormContext& context, const OutlineNode& node);
    QWidget* reveal(const Address& address) override;

private:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void commit(const Value& value, const void* typist);
    QToolButton* columnsButton();

    Input* m_input;
    QToolButton* m_unset;
    IconView* m_mark = new IconView(16);
    QLabel* m_finding = plainLabel();
    Address m_typedAt;
};

} // namespace mcx::gui

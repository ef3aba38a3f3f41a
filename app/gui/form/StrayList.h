#pragma once

#include "gui/common/Rows.h"
#include "gui/form/FormPart.h"

#include <QPlainTextEdit>

namespace mcx::gui {

/// The extensions and unknown content of a document, each of which can be edited as XML or removed.
class StrayList : public FormPart {
public:
    StrayList(const FormContext& context, const OutlineNode& root);
    QWidget* reveal(const Address&) override { return nullptr; }

private:
    void refresh() override;
    void showSelected();
    void commit(const std::optional<QString>& text);

    Rows* m_rows;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QWidget* m_editing = new QWidget;
};

} // namespace mcx::gui

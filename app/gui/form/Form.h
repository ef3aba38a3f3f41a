#pragma once

#include "gui/form/FormPart.h"

#include <QListWidget>
#include <QScrollArea>
#include <QStackedWidget>

namespace mcx::gui {

/// The form for one type of document: its sections, each built when it is first shown, and a search for fields.
class Form : public QWidget {
    Q_OBJECT

public:
    Form(Buffer& buffer, const WorkspaceWatch* workspace);
    ~Form() override;

    const DocumentType& type() const { return m_type; }
    void refresh();
    /// Shows a field, or else the nearest one around it that has a control, and gives that control.
    QWidget* reveal(Address address);

signals:
    void selected(const mcx::Address& address);

private:
    FormPart* page(int section);
    void explain(const OutlineNode* node);
    void offerFields();

    const DocumentType& m_type;
    const FormContext m_context;
    const QStringList m_sections;
    QListWidget* m_tabs = new QListWidget;
    QStackedWidget* m_pages = new QStackedWidget;
    QLineEdit* m_search = filterBox("fieldSearch", tr("Find a field"));
    QLabel* m_help = named(hintLabel(), "fieldHelp");
    const OutlineNode* m_explained = nullptr;
};

} // namespace mcx::gui

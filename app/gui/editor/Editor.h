#pragma once

#include "gui/common/Prompts.h"
#include "gui/editor/BufferFile.h"
#include "gui/editor/MoTree.h"
#include "gui/editor/SourceView.h"
#include "gui/form/Form.h"

#include <QSplitter>
#include <QTabWidget>

namespace mcx::gui {

/// One open document: its form, its MO and its XML, with the same field selected in all three.
class Editor : public QWidget {
    Q_OBJECT

public:
    Editor(const QString& file, const WorkspaceWatch* workspace, Prompts& prompts);
    ~Editor() override;

    Buffer& buffer() { return m_buffer; }
    /// Null while the file has never been a document.
    Form* form() const { return m_form; }
    Findings findings() const;

    /// False if it is still unsaved.
    bool save();
    void discard() { m_buffer.isModified() ? m_file.reload() : m_file.dropRecovery(); }
    /// Waits for the document to be read, if need be.
    void jumpTo(const Finding& finding);
    bool canMend(const Finding& finding) const { return faultBehind(finding) != nullptr; }
    void mend(const Finding& finding);
    void mendAll();

private:
    void resizeEvent(QResizeEvent* event) override;
    enum class View { Form, Mo, Source, None };
    void showSide();
    void showSource();
    void showDocument();
    void showVerdict();
    void select(const Address& address, View from);
    void pickLeaf(const QString& path);
    void pickOffset(int offset);
    const Fault* faultBehind(const Finding& finding) const;

    const WorkspaceWatch* m_workspace;
    Prompts& m_prompts;
    Buffer m_buffer;
    BufferFile m_file{m_buffer, this};
    QLabel* m_title = named(headingLabel({}, 1.25), "documentTitle");
    QToolButton* m_showsXml = nullptr;
    Banner* m_notice = new Banner;
    Banner* m_broken = new Banner;
    QSplitter* m_splitter = new QSplitter;
    QWidget* m_formHolder = inColumn({});
    Form* m_form = nullptr;
    QTabWidget* m_side = new QTabWidget;
    MoTree* m_tree = new MoTree;
    SourceView* m_source = new SourceView(m_buffer);
    std::optional<Finding> m_jumpWhenRead;
    bool m_isSelecting = false;
    bool m_hasMarks = false;
};

} // namespace mcx::gui

#pragma once

#include "gui/common/OpenWorkspace.h"
#include "gui/common/Rows.h"

namespace mcx::gui {

/// The workspace's device models, and the ways to a new one: a maker's DDF, a probe, or by hand.
class ModelsDialog : public QDialog {
public:
    /// `probe` leads to where a handset is probed.
    ModelsDialog(const OpenWorkspace& open, const std::function<void()>& probe, QWidget* parent);

private:
    void showModels();
    void importModel();
    void create();
    void edit();

    const OpenWorkspace& m_open;
    Rows* m_models = Rows::create("modelList", {tr("Model"), tr("Handsets"), tr("Detail")})->wrapped();
};

/// Asks for a new model's name, and writes it. Gives its file, or nothing if it was not written.
std::optional<QString> saveModel(QWidget* parent, const OpenWorkspace& open, const QString& suggestion,
                                 const QByteArray& text);

} // namespace mcx::gui

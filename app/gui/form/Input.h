#pragma once

#include "gui/common/WorkspaceWatch.h"
#include "gui/form/ValueText.h"

#include <QComboBox>
#include <QLineEdit>

namespace mcx::gui {

/// The control for one node's value. It can show any text, so that a wrong value or a placeholder is never lost.
class Input : public QWidget {
    Q_OBJECT

public:
    /// `workspace` gives the groups and users to complete. It may be null.
    Input(const OutlineNode& node, const WorkspaceWatch* workspace, QWidget* parent = nullptr);

    Value value() const;
    void setValue(const Value& value);

signals:
    /// By the user.
    void edited();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// Lists the groups, users, domains and placeholders that hold this text.
    void offer(const QString& typed);

    const OutlineNode& m_node;
    const WorkspaceWatch* m_workspace;
    QComboBox* m_choice = nullptr;
    QLineEdit* m_line = nullptr;
    QCompleter* m_offers = nullptr;
    Value m_given; ///< It stays the value until the user changes the text.
};

/// "{{column}}" for each column of the fleet.
QStringList placeholdersOf(const WorkspaceWatch* workspace);

} // namespace mcx::gui

#pragma once

#include "gui/common/Prompts.h"

#include <QComboBox>

namespace mcx::gui {

/// A column's name as a heading.
QString columnTitle(const QString& name);

/// Picks a role, a station or a model.
class CellPicker : public QComboBox {
public:
    CellPicker(const QString& column, const QStringList& values, Prompts& prompts, QWidget* parent = nullptr);

    QString value() const { return currentData().toString(); }
    /// One that is not among the choices becomes one, so that it is not lost.
    void setValue(const QString& value);
};

} // namespace mcx::gui

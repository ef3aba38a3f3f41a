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

    /// Empty for "None", and while "Another" is being asked about.
    QString value() const { return currentIndex() == 0 || isAsking() ? QString() : currentText(); }
    bool isAsking() const { return m_hasAnother && currentIndex() + 1 == count(); }
    /// One that is not among the choices becomes one, so that it is not lost.
    void setValue(const QString& value);

private:
    const bool m_hasAnother;
    QString m_last;
};

} // namespace mcx::gui

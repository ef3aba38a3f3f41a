#include "gui/fleet/CellPicker.h"

#include "gui/common/Widgets.h"
#include "workspace/Columns.h"

namespace mcx::gui {

QString columnTitle(const QString& name)
{
    const QMap<QString, QString> titles{{column::Imei, "IMEI"},         {column::SecondImei, tr("Second IMEI")},
                                        {column::User, tr("Identity")}, {column::Name, tr("Name")},
                                        {column::Role, tr("Role")},     {column::Model, tr("Model")},
                                        {"station", tr("Station")},     {"prose_id", tr("ProSe ID")}};
    return titles.value(name, name);
}

CellPicker::CellPicker(const QString& column, const QStringList& values, Prompts& prompts, QWidget* parent)
    : QComboBox(parent)
{
    named(this, column, columnTitle(column));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    addItem(column == column::Model ? tr("Built-in") : tr("None"), QString(""));
    for (const QString& each : values)
        addItem(each, each);
    // A role or a model is made elsewhere, since it needs files of its own.
    if (column == column::Role || column == column::Model)
        return;
    addItem(tr("Another…"));
    connect(this, &QComboBox::activated, this, [this, column, &prompts] {
        if (!currentData().isValid())
            setValue(prompts.text(this, columnTitle(column), {}).value_or(QString()).trimmed());
    });
}

void CellPicker::setValue(const QString& value)
{
    const Qt::MatchFlags how =
        objectName() == column::Role ? Qt::MatchFixedString : Qt::MatchFixedString | Qt::MatchCaseSensitive;
    if (findData(value, Qt::UserRole, how) < 0)
        insertItem(1, value, value);
    setCurrentIndex(findData(value, Qt::UserRole, how));
}

} // namespace mcx::gui

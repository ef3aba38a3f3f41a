#include "gui/fleet/CellPicker.h"

#include "gui/common/Widgets.h"
#include "workspace/Columns.h"

#include <QStringListModel>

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
    // A role or a model is made elsewhere, since it needs files of its own.
    : QComboBox(parent), m_hasAnother(column != column::Role && column != column::Model)
{
    named(this, column, columnTitle(column));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(8);
    QStringList entries = QStringList{column == column::Model ? tr("Built-in") : tr("None")} + values;
    if (m_hasAnother)
        entries.append(tr("Another…"));
    setModel(new QStringListModel(entries, this));
    connect(this, &QComboBox::activated, this, [this, column, &prompts] {
        if (isAsking())
            setValue(prompts.text(this, columnTitle(column), {}).value_or(m_last).trimmed());
        m_last = value();
    });
}

void CellPicker::setValue(const QString& value)
{
    const QStringList entries = static_cast<QStringListModel*>(model())->stringList();
    // A role is the same in any letter case.
    const QString wanted = objectName() == column::Role ? value.toLower() : value;
    const auto index = int(value.isEmpty() ? 0 : entries.indexOf(wanted, 1));
    if (index < 0)
        insertItem(1, value);
    setCurrentIndex(index < 0 ? 1 : index);
    m_last = value;
}

} // namespace mcx::gui

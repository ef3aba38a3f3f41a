#include "gui/common/Details.h"

#include "base/DataTable.h"
#include "base/Files.h"
#include "base/Wording.h"

namespace mcx::gui {
namespace {

DetailsSwitch& detailsSwitch()
{
    static DetailsSwitch one;
    return one;
}

/// A row for "plain" beats one for "always".
Rewordings readRewordings(const QStringList& occasions)
{
    const std::vector<DataRow> rows = dataRows(builtIn(":/window/wording.tsv"));
    Rewordings rewordings;
    for (const QString& occasion : occasions)
        for (const DataRow& row : rows)
            if (row[0] == occasion)
                rewordings.insert(row[1].toUtf8(), row[2].toUtf8());
    return rewordings;
}

} // namespace

bool isTechnical()
{
    return wording() == Wording::Technical;
}

void setTechnical(bool on)
{
    static const Rewordings withDetails = readRewordings({"always"});
    static const Rewordings plain = readRewordings({"always", "plain"});
    setWording(on ? Wording::Technical : Wording::Plain, on ? &withDetails : &plain);
    emit detailsSwitch().turned();
}

void onTechnical(QObject* context, const std::function<void()>& changed)
{
    QObject::connect(&detailsSwitch(), &DetailsSwitch::turned, context, changed);
}

} // namespace mcx::gui

#include "cli/Options.h"

namespace mcx::cli {
namespace {

QString markdownFor(const Table& table)
{
    const DocumentType& type = table.type();
    QString text = "\n## " + type.name + "\n\n" + type.title + ", `" + type.moIdentifier
                   + "`.\n\n"
                     "| XML | MO node | Format | Conversion | Clause |\n|---|---|---|---|---|\n";
    for (const Row* row : table.liveRows()) {
        QStringList format{mo::formatName(row->format), rangesText(row->ranges),
                           row->unit ? unitName(*row->unit) : QString()};
        format.removeAll(QString());
        text += "| "
                + QStringList{'`' + row->xmlPath() + '`', '`' + pathText(row->path) + '`', format.join(", "),
                              conversionName(row->conversion), row->clause}
                      .join(" | ")
                + " |\n";
    }

    QString departures;
    for (const Row* row : table.liveRows())
        if (row->statedFormat || !row->statedPath.isEmpty())
            departures += "| `" + pathText(row->path) + "` | `"
                          + (row->statedFormat ? mo::formatName(*row->statedFormat) : row->statedPath) + "` | "
                          + row->note + " |\n";
    if (!departures.isEmpty())
        text += "\n| Departure | The standard has | Why |\n|---|---|---|\n" + departures;
    if (!table.unfilled.empty())
        text += "\n| Never filled | Clause | Why |\n|---|---|---|\n";
    for (const Unfilled& leaf : table.unfilled)
        text += "| `" + leaf.path + "` | " + leaf.clause + " | " + leaf.reason + " |\n";

    // A reason is given once, at the highest place that it covers.
    QMap<QString, QStringList> keptOut;
    for (const OutlineNode& node : type.nodes) {
        const auto isOut = [&](const OutlineNode& each) {
            return !table.reachesUe(each) && !table.keptOutBecause(each).isEmpty();
        };
        if (isOut(node) && !(node.parent && isOut(*node.parent)))
            keptOut[table.keptOutBecause(node)].append('`' + (node.hidden && node.isAttribute ? node.key : node.path)
                                                       + '`');
    }
    text += "\n| Kept out of the MO | Why |\n|---|---|\n";
    for (auto [reason, paths] : keptOut.asKeyValueRange()) {
        paths.removeDuplicates();
        text += "| " + paths.join(", ") + " | " + reason + " |\n";
    }
    return text;
}

struct MappingAction {
    bool json = false;
    bool markdown = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.flag("--json", json, tr("Print JSON"))
            .flag("--markdown", markdown, tr("Print the tables of the mapping reference"));
        model.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const ModelPtr used, model.load());
        QJsonArray objects;
        std::vector<QStringList> rows;
        QString reference;
        for (const DocumentType* type : documentTypes()) {
            if (!used->mo(*type).supported)
                continue;
            reference += markdownFor(used->table(*type));
            for (const Row* live : used->table(*type).liveRows()) {
                const Row& row = *live;
                objects.append(QJsonObject{{"mo", type->name},
                                           {"xml", row.xmlPath()},
                                           {"path", pathText(row.path)},
                                           {"format", mo::formatName(row.format)},
                                           {"conversion", conversionName(row.conversion)},
                                           {"range", rangesText(row.ranges)},
                                           {"unit", row.unit ? unitName(*row.unit) : QString()},
                                           {"clause", row.clause},
                                           {"evidence", evidenceName(row.evidence)}});
                rows.push_back({type->name, evidenceName(row.evidence), row.clause, mo::formatName(row.format),
                                pathText(row.path), row.xmlPath()});
            }
        }
        json ? console.print(objects) : markdown ? console.print(reference.trimmed()) : console.table(rows);
        return ExitSuccess;
    }
};

} // namespace

void addMapping(Command& program, Console& console)
{
    addCommand<MappingAction>(program, console, "mapping",
                              tr("List the mapping rows, with the evidence for each path"));
}

} // namespace mcx::cli

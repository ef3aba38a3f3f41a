#include "mapping/Explain.h"
#include "cli/Options.h"

namespace mcx::cli {
namespace {

bool isSentWithExtensions(const QString& file)
{
    const std::optional<QString> workspace = Folder::around(file);
    return !workspace
           || Folder::open(*workspace).map([](const Folder& folder) { return folder.extensions; }).value_or(true);
}

struct ExplainAction {
    QString file;
    QStringList user;
    bool json = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("A document"), Need::Required)
            .texts("--user ID", user, tr("Evaluate group permissions for this user, and not for an ordinary member"))
            .flag("--json", json, tr("Print JSON"));
        model.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const ModelPtr used, model.load());
        MCX_TRY(const DocumentPtr document, Document::load(file));
        Mapped mapped = mapDocuments({document}, *used, {.user = user, .allowPlaceholders = true, .trace = true});
        QJsonArray objects;
        std::vector<QStringList> rows;
        for (const Explanation& row : explain(document, mapped, *used)) {
            if (json)
                objects.append(QJsonObject{{"path", row.path},
                                           {"line", row.line},
                                           {"value", row.value},
                                           {"fate", fateName(row.fate)},
                                           {"leaf", row.leaf.isEmpty() ? QJsonValue() : row.leaf},
                                           {"note", row.note}});
            else
                rows.push_back({num(row.line), fateName(row.fate), row.path + " = \"" + row.value + '"',
                                row.leaf.isEmpty() ? row.note : row.leaf});
        }
        json ? console.print(objects) : console.table(rows);
        if (mapped.mos.find(document->type().name + "/Ext/mcxconf") && !isSentWithExtensions(file))
            mapped.findings.push_back(
                {Severity::Advice, code::Skipped,
                 tr("This workspace has extensions = false, so its handsets get nothing below Ext/mcxconf")});
        return console.report(mapped.findings);
    }
};

} // namespace

void addExplain(Command& program, Console& console)
{
    addCommand<ExplainAction>(program, console, "explain", tr("Say what becomes of every value of a document"));
}

} // namespace mcx::cli

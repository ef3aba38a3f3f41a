#include "cli/Options.h"
#include "editing/Enrolment.h"
#include "editing/FleetImport.h"
#include "readiness/FleetStatus.h"

namespace mcx::cli {
namespace {

struct FleetImportAction {
    QString file;
    QString encoding;
    QStringList sheets;
    QStringList columns;
    bool replace = false;
    bool dryRun = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("CSV, TSV or xlsx, with a row that names the columns"), Need::Required)
            .flag("--replace", replace, tr("Remove the devices and columns that the file does not have"))
            .flag("--dry-run", dryRun, tr("Show what would change, and change nothing"))
            .texts("--sheet NAME", sheets,
                   tr("Read this sheet of the workbook (default: the one with the best header)"))
            .texts("--column NAME=HEADER", columns, tr("Take the column with this header as the fleet's column NAME"))
            .text("--encoding NAME", encoding,
                  tr("For text that is neither Unicode nor Windows-1252, such as windows-1250"));
        workspace.declare(command);
    }

    static void show(Console& console, const FleetImport& plan)
    {
        constexpr size_t most = 200;
        QStringList lines;
        for (const Imei imei : plan.added)
            if (size_t(lines.size()) < most)
                lines.append("+ " + plan.result.find(imei)->cells.join("  "));
        for (size_t i = 0; i < std::min(most, plan.changes.size()); ++i) {
            const FleetImport::Change& change = plan.changes[i];
            lines.append("~ " + change.imei.toString() + "  " + change.column + ": " + inQuotes(change.before) + " -> "
                         + inQuotes(change.after));
        }
        for (size_t i = 0; i < std::min(most, plan.removed.size()); ++i)
            lines.append("- " + plan.removed[i].toString());
        const std::vector<Imei>& lost = plan.effects.noLongerReady;
        for (size_t i = 0; i < std::min(most, lost.size()); ++i)
            lines.append("! " + lost[i].toString() + "  " + tr("no longer ready"));
        if (size_t(lines.size()) < plan.added.size() + plan.changes.size() + plan.removed.size() + lost.size())
            lines.append("...");
        for (const QString& line : lines)
            console.print(escapeLine(line.trimmed()));
        console.print(plan.summary());
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const auto headers, keyValues(columns));
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        const ColumnHints hints = hintsFor(*loaded, headers);
        const ImportMode mode = replace ? ImportMode::Replace : ImportMode::Merge;
        MCX_TRY(const Sheets all, readSheets(file, headerScore(&hints), encoding.toLatin1()));
        MCX_TRY(const ChosenSheets chosen, chooseSheets(all, sheets, hints, mode));
        const FleetImport plan =
            importFleet(*loaded, chosen, mode, dryRun ? Saving::DryRun : Saving::Save, console.monitor(tr("Checking")));
        if (console.report(plan.findings) != ExitSuccess)
            return failure(code::BadFleet, tr("Nothing was imported")).in(file);
        show(console, plan);
        return ExitSuccess;
    }
};

struct FleetListAction {
    bool json = false;
    bool withStatus = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.flag("--json", json, tr("Print JSON"))
            .flag("--status", withStatus, tr("Add each device's state, and whether it is ready"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const WorkspacePtr loaded, withStatus ? workspace.load() : WorkspacePtr());
        const FleetReading reading = loaded ? FleetReading{loaded->fleet(), loaded->fleetFindings()} : folder.fleet();
        if (console.report(reading.findings) != ExitSuccess)
            return ExitBadInput;

        std::vector<QStringList> rows{reading.fleet.columns()};
        for (const Device& device : reading.fleet.devices())
            rows.push_back(device.cells);
        if (withStatus) {
            MCX_TRY(const auto statuses, fleetStatus(*loaded));
            rows.front().append(rows.front().contains("status") ? "push_status" : "status");
            rows.front().append(rows.front().contains("readiness") ? "push_readiness" : "readiness");
            for (size_t i = 0; i < statuses.size(); ++i)
                rows[i + 1] += {deviceStateName(statuses[i].state), standingName(statuses[i].standing)};
        }
        QJsonArray objects;
        for (size_t row = 1; json && row < rows.size(); ++row) {
            QJsonObject object;
            for (qsizetype i = 0; i < rows.front().size(); ++i)
                object.insert(rows.front()[i], rows[row][i]);
            objects.append(object);
        }
        json ? console.print(objects) : console.table(rows);
        return ExitSuccess;
    }
};

struct FleetReportAction {
    enum class Form { Html, Csv };
    Form form = Form::Html;
    QString output;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command
            .choice("--format", form, names<Form>({{Form::Html, "html"}, {Form::Csv, "csv"}}),
                    tr("The form of the output; a file that ends in .csv is CSV"))
            .text("-o,--output FILE", output, tr("Write here, and not to standard output"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const WorkspacePtr loaded, workspace.load());
        if (console.report(loaded->fleetFindings()) != ExitSuccess)
            return ExitBadInput;
        MCX_TRY(const auto statuses, fleetStatus(*loaded, console.monitor(tr("Checking"))));
        const bool csv = form == Form::Csv || output.endsWith(".csv", Qt::CaseInsensitive);
        MCX_CHECK(console.deliver(csv ? reportAsCsv(*loaded, statuses) : reportAsHtml(*loaded, statuses), output));
        return ExitSuccess;
    }
};

struct EnrolAction {
    QString imei;
    QString user;
    QString role;
    QString model;
    QStringList others;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.text("IMEI", imei, tr("The device"), Need::Required)
            .text("--user ID", user, tr("The identity of its user, such as sip:name@example.org"), Need::Required)
            .text("--role ROLE", role, tr("The user's role"))
            .text("--model MODEL", model, tr("The device model"))
            .texts("--set COLUMN=VALUE", others, tr("Another column, such as one that the templates need"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(Fleet::Cells cells, keyValues(others));
        MCX_TRY(const Imei parsed, Imei::parse(imei));
        MCX_TRY(const Folder folder, workspace.folder());
        for (const auto& [name, value] : {std::pair(column::User, user), {column::Role, role}, {column::Model, model}})
            if (!value.isEmpty())
                cells.insert(name, value);
        const Findings findings = enrol(folder, parsed, cells);
        if (console.report(findings) != ExitSuccess)
            return ExitBadInput;
        console.print(tr("Enrolled %1 for %2. `mcxconf account` gives the account to install in it")
                          .arg(parsed.toString(), user));
        if (std::ranges::count(findings, code::NoLongerReady, &Finding::code) > 0)
            console.print(tr("Not every handset is ready now. `mcxconf ready` shows which"));
        return ExitSuccess;
    }
};

} // namespace

void addFleet(Command& program, Console& console)
{
    Command fleet = program.add("fleet", tr("The workspace's devices"));
    addCommand<FleetImportAction>(fleet, console, "import",
                                  tr("Add and change devices from a spreadsheet, all or nothing"));
    addCommand<FleetListAction>(fleet, console, "list", tr("List the devices"));
    addCommand<FleetReportAction>(fleet, console, "report",
                                  tr("Show which devices are current, out of date, failed or never pushed"));
    addReplace(fleet, console);
    addCommand<EnrolAction>(program, console, "enrol", tr("Add one device to the fleet, for a user"));
}

} // namespace mcx::cli

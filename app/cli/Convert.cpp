#include "mapping/Convert.h"
#include "base/Memory.h"
#include "cli/Options.h"
#include "mapping/ToDocuments.h"
#include "readiness/DeviceCheck.h"
#include "state/Outputs.h"
#include "xcap/Copies.h"

#include <QDir>
#include <numeric>

namespace mcx::cli {
namespace {

enum class Output { Tnds, Wbxml, Json, List, Xcap };
constexpr auto outputName = names<Output>({{Output::Tnds, "tnds"},
                                           {Output::Wbxml, "wbxml"},
                                           {Output::Json, "json"},
                                           {Output::List, "list"},
                                           {Output::Xcap, "xcap"}});

struct ConvertAction {
    QStringList files;
    QString device;
    QStringList user;
    QString output;
    Output format = Output::Tnds;
    bool flat = false;
    bool keepGoing = false;
    bool strict = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.texts("FILE", files, tr("Documents or TNDS files"))
            .text("--device IMEI", device, tr("Convert what this device of the workspace gets"))
            .choice("--format", format, outputName,
                    tr("The form of the output. xcap writes a device's documents into a folder"))
            .flag("--flat", flat, tr("Write TNDS as a list of nodes with paths"))
            .texts("--user ID", user, tr("Evaluate group permissions for this user, and not for an ordinary member"))
            .flag("--keep-going", keepGoing, tr("Write the sound leaves although there are errors"))
            .flag("--strict", strict, tr("Refuse warnings too, as an online CMS would"))
            .text("-o,--output FILE", output, tr("Write here, and not to standard output"));
        model.declare(command);
    }

    Result<Mapped> convertDevice(ModelPtr& used) const
    {
        MCX_TRY(const Imei imei, Imei::parse(device));
        MCX_TRY(const WorkspacePtr workspace, model.workspace.load());
        MCX_TRY(const Device* row, workspace->device(imei));
        Plan plan = planFor(*workspace, *row);
        used = plan.model = model.model.isEmpty() ? plan.model : used;
        // Looking at a tree is how its faults are found, so one that is not ready is still shown.
        auto [mapped, readiness] = DeviceCheck(*workspace).map(*row, plan);
        append(mapped.findings, asWarnings(readiness.findings));
        return std::move(mapped);
    }

    Result<> writeDocuments(Console& console) const
    {
        MCX_TRY(const Imei imei, Imei::parse(device));
        MCX_TRY(const WorkspacePtr workspace, model.workspace.load());
        MCX_TRY(const Device* row, workspace->device(imei));
        if ((QDir(output).absolutePath() + '/')
                .startsWith(QDir(workspace->folder().documentsFolder()).absolutePath() + '/'))
            return failure(code::CannotWrite, tr("The output would become part of the workspace that it is made from"))
                .in(output);
        MCX_TRY(const auto documents, xcap::documentsAsFiles(*workspace, planFor(*workspace, *row)));
        for (const DocumentPtr& document : documents)
            MCX_CHECK(checkOutput(output + '/' + document->file()));
        MCX_TRY(const QStringList written, saveDocuments(documents, output, true));
        for (const QString& file : written)
            console.print(file);
        for (const QString& file : filesBelow(output, ".xml"))
            if (std::ranges::none_of(written, [&](const QString& each) { return QFileInfo(each) == QFileInfo(file); }))
                console.report(
                    {warning(code::Unused, tr("This file was here before, and is none of this device's documents"))
                         .in(file)});
        return {};
    }

    Result<int> run(Console& console) const
    {
        if (files.isEmpty() == device.isEmpty())
            return usageError(tr("Name either files or a --device"));
        if (format == Output::Xcap && (device.isEmpty() || output.isEmpty()))
            return usageError(tr("--format xcap needs a --device, and a folder as -o"));
        for (const QString& file : files)
            if (QFileInfo(output).isFile() && QFileInfo(output) == QFileInfo(file))
                return usageError(tr("The output would replace %1, which it is made from").arg(output));
        constexpr qint64 memoryPerByte = 20;
        expectManyAllocations(
            memoryPerByte * std::accumulate(files.begin(), files.end(), qint64(0), [](qint64 sum, const QString& file) {
                return sum + QFileInfo(file).size();
            }));
        MCX_TRY(ModelPtr used, model.load());
        MCX_TRY(Mapped mapped, device.isEmpty() ? convertFiles(files, *used, {.user = user}) : convertDevice(used));
        const Findings findings = strict ? strictly(mapped.findings) : mapped.findings;
        console.report(findings);
        const bool refused = any(findings, strict ? Severity::Warning : Severity::Error);
        const ByteSource content = [&](const ByteSink& sink) {
            return streamMos(mapped.mos, *moFormatName.parse(outputName(format)),
                             flat ? mo::Nesting::Flat : mo::Nesting::Nested, sink);
        };
        if (format == Output::Xcap)
            MCX_CHECK(refused ? Result<>() : writeDocuments(console));
        else if (!refused || (keepGoing && !mapped.mos.children().empty()))
            MCX_CHECK(
                console.stream(content, output, holdsSecret(mapped.mos, *used) ? Access::OwnerOnly : Access::Shared));
        console.leaveToTheEnd(std::make_shared<const Mapped>(std::move(mapped)));
        return refused ? ExitBadInput : ExitSuccess;
    }
};

} // namespace

void addConvert(Command& program, Console& console)
{
    addCommand<ConvertAction>(program, console, "convert", tr("Turn documents into management objects"));
}

} // namespace mcx::cli

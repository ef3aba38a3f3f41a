#include "mapping/Convert.h"
#include "base/Memory.h"
#include "cli/Options.h"
#include "readiness/DeviceCheck.h"

#include <QFileInfo>
#include <numeric>

namespace mcx::cli {
namespace {

struct ConvertAction {
    QStringList files;
    QString device;
    QStringList user;
    QString output;
    MoFormat format = MoFormat::Tnds;
    bool flat = false;
    bool keepGoing = false;
    bool strict = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.texts("FILE", files, tr("Documents or TNDS files"))
            .text("--device IMEI", device, tr("Convert what this device of the workspace gets"))
            .choice("--format", format, moFormatName, tr("The form of the output"))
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

    Result<int> run(Console& console) const
    {
        if (files.isEmpty() == device.isEmpty())
            return usageError(tr("Name either files or a --device"));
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
            return streamMos(mapped.mos, format, flat ? mo::Nesting::Flat : mo::Nesting::Nested, sink);
        };
        if (!refused || (keepGoing && !mapped.mos.children().empty()))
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

#include "cli/Options.h"
#include "mapping/Convert.h"
#include "mapping/ToDocuments.h"

namespace mcx::cli {
namespace {

struct ToXcapAction {
    QStringList files;
    QString folder;
    QString device;
    DocumentExtras extras;
    QStringList values;
    bool overwrite = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.texts("MO_FILE", files, tr("TNDS, as XML or WBXML"), Need::Required)
            .text("-o,--output DIR", folder, tr("The folder for the documents"), Need::Required)
            .text("--domain DOMAIN", extras.domain, tr("The organisation's domain, which MOs do not carry"))
            .text("--user ID", extras.user,
                  tr("The device's user: the profiles' XUI, and who gets the groups' permissions"))
            .text("--device IMEI", device, tr("The device that the UE configurations are for"))
            .flag("--all-devices", extras.forAllDevices, tr("Make the UE configurations every device's"))
            .texts("--set PATH=VALUE", values,
                   tr("Another value that MOs do not carry, such as OnNetwork/MaxAffiliationsN2=10"))
            .flag("--overwrite", overwrite, tr("Replace documents that exist"));
        model.declare(command);
    }

    Result<int> run(Console& console)
    {
        MCX_TRY(extras.values, keyValues(values));
        if (!device.isEmpty() && extras.forAllDevices)
            return usageError(tr("Give either --device or --all-devices"));
        if (!device.isEmpty()) {
            MCX_TRY(extras.device, Imei::parse(device));
        }
        MCX_TRY(const ModelPtr used, model.load());
        const Mapped input = convertFiles(files, *used);
        if (console.report(input.findings) != ExitSuccess)
            return ExitBadInput;
        MCX_TRY(const Rebuilt rebuilt, toDocuments(input.mos, *used, extras));
        for (const DocumentPtr& document : rebuilt.documents)
            MCX_CHECK(checkOutput(folder + '/' + document->file(), Replacing::Document));
        MCX_TRY(const QStringList written, saveDocuments(rebuilt.documents, folder, overwrite));
        for (const QString& file : written)
            console.print(file);
        const int exitCode = console.reportIn(folder, rebuilt.findings);
        const auto namesNoDevice = [](const DocumentPtr& document) {
            return document->first(Role::InstanceId) != nullptr;
        };
        if (std::ranges::any_of(rebuilt.documents, namesNoDevice) && extras.values.isEmpty())
            console.note(tr("To say which devices the UE configurations are for, add --device IMEI or --all-devices"));
        return exitCode;
    }
};

} // namespace

void addToXcap(Command& program, Console& console)
{
    addCommand<ToXcapAction>(program, console, "to-xcap", tr("Turn management objects back into documents"));
}

} // namespace mcx::cli

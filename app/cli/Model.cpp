#include "cli/SessionOptions.h"
#include "mapping/DdfImport.h"

#include <QFileInfo>

namespace mcx::cli {
namespace {

/// Where a new model goes.
struct NewModelOption {
    QString name;
    QString output;
    bool overwrite = false;

    void declare(Command& command)
    {
        command.text("--name NAME", name, tr("The model's name, for the fleet's model column"), Need::Required)
            .text("-o,--output FILE", output, tr("Write here, and not to models/NAME.toml"))
            .flag("--overwrite", overwrite, tr("Replace a model that exists"));
    }

    QString file(const WorkspaceOption& workspace) const
    {
        return output.isEmpty() ? workspace.path() + "/models/" + name + ".toml" : output;
    }

    Result<> check(const WorkspaceOption& workspace) const
    {
        if (safeFileName(name) != name)
            return usageError(tr("A model's name may hold letters, digits, - and _"));
        if (!overwrite && QFileInfo(file(workspace)).isFile())
            return failure(code::CannotWrite, tr("This file exists already. Add --overwrite to replace it"))
                .in(file(workspace));
        return checkOutput(file(workspace), Replacing::Model);
    }

    Result<> write(const QByteArray& text, const WorkspaceOption& workspace, Console& console) const
    {
        if (output.isEmpty())
            MCX_CHECK(makeFolder(QFileInfo(file(workspace)).path()));
        MCX_CHECK(writeFile(file(workspace), text));
        console.note(tr("Wrote %1").arg(file(workspace)));
        return {};
    }
};

struct ProbeAction {
    NewModelOption model;
    SessionOptions session;

    void declare(Command& command)
    {
        model.declare(command);
        session.declare(command);
    }

    Result<int> run(Console& console)
    {
        if (std::exchange(session.count, 1) > 1)
            return usageError(tr("A model is made from one handset"));
        MCX_CHECK(model.check(session.origin.workspace));
        return session.run(console, SessionOptions::always(Action::Probe), [&](DeviceSource&, const Report& report) {
            return model.write(report.model, session.origin.workspace, console);
        });
    }
};

struct ImportDdfAction {
    QStringList files;
    QString typeName;
    NewModelOption model;
    bool json = false;
    WorkspaceOption workspace;

    void declare(Command& command)
    {
        command.texts("DDF", files, tr("DDF files from 3GPP or from the UE's maker"), Need::Required);
        model.declare(command);
        command
            .text("--mo TYPE", typeName,
                  tr("The MO that a file describes, where neither its identifier nor its leaves tell"))
            .flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
    }

    static void print(Console& console, const MoReport& mo)
    {
        console.print(tr("%1 at %2").arg(mo.type->name, mo.uri));
        std::vector<QStringList> rows;
        rows.reserve(mo.leaves.size());
        for (const LeafReport& leaf : mo.leaves)
            rows.push_back({QString(), leaf.verdicts().join(", "), leaf.leaf + ' ' + leaf.detail()});
        for (const QString& path : mo.unfilled)
            rows.push_back(
                {QString(), "unfilled", path + ' ' + tr("(mandatory in the DDF; mcxconf has no value for it)")});
        console.table(rows);
    }

    static QJsonObject toJson(const MoReport& mo)
    {
        QJsonArray leaves;
        for (const LeafReport& leaf : mo.leaves)
            leaves.append(QJsonObject{{"leaf", leaf.leaf},
                                      {"verdicts", QJsonArray::fromStringList(leaf.verdicts())},
                                      {"path", leaf.found},
                                      {"format", leaf.retyped ? mo::formatName(*leaf.retyped) : QJsonValue()},
                                      {"candidates", QJsonArray::fromStringList(leaf.candidates)}});
        return {{"mo", mo.type->name},
                {"uri", mo.uri},
                {"leaves", leaves},
                {"unfilled", QJsonArray::fromStringList(mo.unfilled)}};
    }

    Result<int> run(Console& console)
    {
        MCX_CHECK(model.check(workspace));
        const auto type = typeName.isEmpty() ? Result<const DocumentType*>(nullptr) : typeNamed(typeName);
        if (!type)
            return usageError(type.error().message);
        MCX_TRY(const DdfImport imported, importDdf(files, *type));
        console.report(imported.findings);
        if (imported.model.isEmpty())
            return failure(code::BadMo, tr("No model was written"));
        MCX_CHECK(model.write(imported.model, workspace, console));

        QJsonArray objects;
        for (const MoReport& mo : imported.mos)
            json ? objects.append(toJson(mo)) : print(console, mo);
        if (json)
            console.print(objects);
        return ExitSuccess;
    }
};

struct ExportDdfAction {
    QString output;
    ModelOption model;

    void declare(Command& command)
    {
        command.text("-o,--output FILE", output, tr("Write here, and not to standard output"));
        model.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const ModelPtr used, model.load());
        MCX_CHECK(console.deliver(exportDdf(*used), output));
        return ExitSuccess;
    }
};

} // namespace

void addModel(Command& program, Console& console)
{
    Command model = program.add("model", tr("Device models, which correct the MO layout for one kind of UE"));
    addCommand<ImportDdfAction>(model, console, "import-ddf",
                                tr("Make a device model from DDF files, and report on each leaf"));
    addCommand<ProbeAction>(model, console, "probe",
                            tr("Make a device model from a connected handset, without changing the handset"));
    addCommand<ExportDdfAction>(model, console, "export-ddf", tr("Write the MO layout as a DDF"));
}

} // namespace mcx::cli

#include "cli/Options.h"
#include "readiness/Validation.h"

namespace mcx::cli {
namespace {

struct ValidateAction {
    QStringList paths;
    bool strict = false;
    bool json = false;
    ModelOption model;

    void declare(Command& command)
    {
        command.texts("PATH", paths, tr("Documents, folders or workspaces"))
            .flag("--strict", strict, tr("Refuse warnings too, as an online CMS would"))
            .flag("--json", json, tr("Print JSON"));
        model.declare(command);
    }

    Result<int> run(Console& console)
    {
        if (paths.isEmpty() && model.workspace.named.isEmpty() && !Folder::open("."))
            return usageError(tr("Name the documents, folder or workspace to check"));
        MCX_TRY(const ModelPtr loaded, model.load());
        Findings findings;
        for (const QString& path : paths.isEmpty() ? QStringList{model.workspace.path()} : paths)
            append(findings, checkPath(path, *loaded));
        findings = readable(strict ? strictly(findings) : findings);

        if (json) {
            console.print(toJson(findings));
        } else {
            console.print(findings);
            const auto count = [&](Severity severity) {
                return num(std::ranges::count(findings, severity, &Finding::severity));
            };
            console.note(tr("Errors: %1, warnings: %2, advice: %3")
                             .arg(count(Severity::Error), count(Severity::Warning), count(Severity::Advice)));
        }
        return any(findings, strict ? Severity::Warning : Severity::Error) ? ExitBadInput : ExitSuccess;
    }
};

} // namespace

void addValidate(Command& program, Console& console)
{
    addCommand<ValidateAction>(program, console, "validate",
                               tr("Check documents, or a workspace and every device of its fleet"));
}

} // namespace mcx::cli

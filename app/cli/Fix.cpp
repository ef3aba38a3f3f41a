#include "documents/Fix.h"
#include "cli/Options.h"
#include "readiness/Validation.h"

#include <QFileInfo>

namespace mcx::cli {
namespace {

struct FixAction {
    QString file;
    QString output;

    void declare(Command& command)
    {
        command.text("FILE", file, tr("A document"), Need::Required)
            .text("-o,--output FILE", output, tr("Write here, and leave the document as it is"));
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const DocumentPtr document, Document::load(file));
        MCX_TRY(const Fixed fixed, fix(document));
        if (!fixed.mended.empty() || !output.isEmpty())
            MCX_CHECK(console.deliver(
                fixed.document->source().bytes(), output.isEmpty() ? file : output, Access::Shared,
                output.isEmpty() || QFileInfo(output) == QFileInfo(file) ? Replacing::Document : Replacing::Nothing));
        for (const Finding& mended : fixed.mended) {
            const QString line = mended.file + ':' + num(mended.line) + ": " + tr("fixed: %1").arg(mended.message);
            output == u"-" ? console.note(line) : console.print(line);
        }
        if (fixed.mended.empty())
            console.note(tr("Nothing to fix"));

        Findings left = checkDocument(fixed.document, *Model::standard());
        std::erase_if(left, [](const Finding& finding) {
            return finding.severity != Severity::Error && finding.code != code::Misspelt;
        });
        for (Finding& finding : left)
            finding.file = output.isEmpty() ? file : output;
        return console.report(left);
    }
};

} // namespace

void addFix(Command& program, Console& console)
{
    addCommand<FixAction>(program, console, "fix",
                          tr("Rewrite known dialects to the standard form, and list each change"));
}

} // namespace mcx::cli

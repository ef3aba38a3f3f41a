#include "cli/Options.h"

#include <QFileInfo>

namespace mcx::cli {
namespace {

struct NewAction {
    QString type;
    QString output;

    void declare(Command& command)
    {
        command.text("TYPE", type, tr("The type of document, such as mcptt-user-profile"), Need::Required)
            .text("-o,--output FILE", output, tr("Write here, and not to standard output"));
    }

    Result<int> run(Console& console) const
    {
        const auto found = typeNamed(type);
        if (!found)
            return usageError(found.error().message);
        if (QFileInfo(output).isFile() && QFileInfo(output).size() > 0)
            return failure(code::CannotWrite, tr("This file exists already")).in(output);
        MCX_CHECK(console.deliver((*found)->starter(), output, Access::Shared, Replacing::Document));
        return ExitSuccess;
    }
};

} // namespace

void addNew(Command& program, Console& console)
{
    addCommand<NewAction>(program, console, "new", tr("Print a valid document to start from"));
}

} // namespace mcx::cli

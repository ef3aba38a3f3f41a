#include "cli/Commands.h"
#include "language/Language.h"

#include <QCoreApplication>

#include <iostream>

#include <unistd.h>

namespace {

/// Every file is replaced in one step, so ending here loses nothing.
[[noreturn]] void endWithCause()
{
    try {
        if (std::current_exception())
            throw;
    } catch (const std::bad_alloc&) {
        std::cerr << "error: There is not enough memory for this input [limit-exceeded]\n";
        std::_Exit(mcx::ExitBadInput);
    } catch (const std::exception& other) {
        std::cerr << other.what() << '\n';
    }
    std::abort();
}

} // namespace

int main(int argc, char* argv[])
{
    std::set_terminate(endWithCause);
    const QCoreApplication application(argc, argv);
    // What scripts read is the same in every locale.
    const bool isForScripts =
        QCoreApplication::arguments().contains("--json") || QCoreApplication::arguments().contains("--markdown");
    const mcx::Language language(isForScripts ? "en" : "");
    // It is never freed, and so neither is what a command leaves to it.
    static mcx::cli::Console& console = *new mcx::cli::Console(
        std::cout, std::cerr, {isatty(STDIN_FILENO) == 1, isatty(STDOUT_FILENO) == 1, isatty(STDERR_FILENO) == 1});
    return mcx::cli::program(console).execute(QCoreApplication::arguments().mid(1), std::cout, std::cerr);
}

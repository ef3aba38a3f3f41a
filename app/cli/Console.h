#pragma once

#include "arguments/Command.h"
#include "state/Outputs.h"
#include "workspace/Parallel.h"

#include <QJsonArray>

namespace mcx::cli {

/// Results go to `out`, and findings and progress to `err`. Tests put their own streams here.
class Console {
public:
    struct Terminals {
        bool in;
        bool out;
        bool err;
    };

    Console(std::ostream& out, std::ostream& err, Terminals terminals = {})
        : m_out(out), m_err(err), m_terminals(terminals)
    {}

    void print(const QString& line);
    void print(const QJsonArray& json);
    /// One flushed line.
    void event(const QJsonObject& json);
    /// Findings that are the result.
    void print(const Findings& findings);
    /// Columns that line up.
    void table(const std::vector<QStringList>& rows);
    /// To a file, or to `out` if the path is empty or "-".
    Result<> deliver(const QByteArray& bytes, const QString& path, Access access = Access::Shared,
                     Replacing allowed = Replacing::Nothing);
    Result<> stream(const ByteSource& content, const QString& path, Access access,
                    Replacing allowed = Replacing::Nothing);

    void note(const QString& line);
    void report(const Finding& finding);
    /// Gives the exit code that they call for.
    int report(const Findings& findings);
    /// The same, for findings that name files of a folder.
    int reportIn(const QString& folder, Findings findings);
    /// Shows a bar on a terminal, and cancels on an interrupt.
    Monitor monitor(const QString& doing);
    void showProgress(const QString& doing, qint64 done, qint64 total);

    /// Asks on a terminal. A script is not asked, and goes on.
    bool mayGoOn(const QString& question);

    enum class Confirm { No, Yes };
    /// From a file, from MCXCONF_PASSPHRASE, or from the terminal. Never from an argument, which others can see.
    Result<QString> passphrase(const QString& file, Confirm confirm);

    /// Freeing a large tree takes as long as writing it, and the program is about to end.
    void leaveToTheEnd(std::shared_ptr<const void> data) { m_leftOver = std::move(data); }

    /// Reports a failure, or output that could not be written, and gives the exit code.
    int finish(const Result<int>& result);

private:
    QString styled(const Finding& finding, bool terminal) const;
    void clearProgress();

    std::ostream& m_out;
    std::ostream& m_err;
    Terminals m_terminals;
    bool m_barShown = false;
    std::shared_ptr<const void> m_leftOver;
};

/// A failure that is the fault of the command line, and ends with ExitUsage.
Finding usageError(const QString& message);

} // namespace mcx::cli

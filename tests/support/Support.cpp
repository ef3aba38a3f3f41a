#include "support/Support.h"

#include "cli/Commands.h"

#include <sstream>
#include <unistd.h>

void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

void PrintTo(const QByteArray& bytes, std::ostream* out)
{
    *out << '"' << bytes.left(3000).toStdString() << '"';
}

void PrintTo(const QMap<QString, QString>& leaves, std::ostream* out)
{
    // With these line ends GoogleTest shows the difference.
    for (const auto& [path, value] : leaves.asKeyValueRange())
        *out << path.toStdString() << '=' << value.toStdString() << "\\n";
}

void PrintTo(const QStringList& texts, std::ostream* out)
{
    *out << '[' << texts.join(", ").toStdString() << ']';
}

void mcx::PrintTo(const Finding& finding, std::ostream* out)
{
    *out << finding.toText().toStdString();
}

namespace mcx::test {
namespace {

constexpr int PatienceMs = 120'000;

} // namespace

Isolation::Isolation()
{
    for (const char* variable : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, m_home.path().toUtf8());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qunsetenv("MCXCONF_LANGUAGE");
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("MCX_TEST_PLATFORM", "offscreen").toUtf8());
    qunsetenv("MCXCONF_PASSPHRASE");
    qputenv("no_proxy", "*");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=24484 max_success=40 noshrink=1");
}

QString sourcePath(const QString& relative)
{
    return MCX_SOURCE_DIR "/" + relative;
}

QString programPath(const QString& name)
{
    return MCX_BIN_DIR "/" + name;
}

QString sharedPath(const QString& relative)
{
    return QDir::cleanPath(sourcePath("../shared/" + relative));
}

QByteArray contentOf(const QString& file)
{
    return must(readFile(file, qint64{1} << 30));
}

QByteArray replaced(QByteArray text, const QByteArray& before, const QByteArray& after)
{
    if (!text.contains(before))
        throw std::runtime_error("Not in the text: " + before.toStdString());
    return text.replace(before, after);
}

void replaceIn(const QString& file, const QByteArray& before, const QByteArray& after)
{
    must(writeFile(file, replaced(contentOf(file), before, after)));
}

Scratch::Scratch() : m_folder(QDir::tempPath() + "/mcx tést-XXXXXX") {}

QString Scratch::write(const QString& relative, const QByteArray& bytes) const
{
    must(makeFolder(QFileInfo(path(relative)).path()));
    QFile file(path(relative));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("Cannot write " + relative.toStdString());
    return file.fileName();
}

QJsonArray Ran::array() const
{
    return QJsonDocument::fromJson(out).array();
}

QJsonObject Ran::object() const
{
    return QJsonDocument::fromJson(out).object();
}

Ran cli(const QStringList& arguments)
{
    std::ostringstream out;
    std::ostringstream err;
    cli::Console console(out, err);
    const int code = cli::program(console).execute(arguments, out, err);
    return {code, QByteArray::fromStdString(out.str()), QByteArray::fromStdString(err.str())};
}

Ran tool(const QString& program, const QStringList& arguments, const QByteArray& input, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(PatienceMs))
        throw std::runtime_error(program.toStdString() + " did not finish: " + process.errorString().toStdString());
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Ran unprivileged(const QStringList& arguments)
{
    const QStringList asRoot{"--bounding-set", "-dac_override,-dac_read_search", programPath("mcxconf")};
    return geteuid() == 0 ? tool("setpriv", asRoot + arguments) : tool(programPath("mcxconf"), arguments);
}

Running::Running(const QString& program, const QStringList& arguments)
{
    process.start(program, arguments);
}

Running::~Running()
{
    process.kill();
    process.waitForFinished();
}

QByteArray Running::line()
{
    while (!process.canReadLine())
        if (!process.waitForReadyRead(PatienceMs))
            throw std::runtime_error("No line came: " + process.readAllStandardError().toStdString());
    return process.readLine().trimmed();
}

QJsonObject Running::event()
{
    return QJsonDocument::fromJson(line()).object();
}

Ran Running::finish()
{
    if (process.state() != QProcess::NotRunning && !process.waitForFinished(PatienceMs))
        throw std::runtime_error("The program did not finish");
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Leaves leavesOf(const mo::Node& tree)
{
    Leaves leaves;
    tree.forEachLeaf([&](const QString& path, const mo::Node& leaf) { leaves.insert(path, leaf.value); });
    return leaves;
}

Leaves leavesOf(const QByteArray& list)
{
    Leaves leaves;
    for (const QString& line : QString::fromUtf8(list).split('\n', Qt::SkipEmptyParts))
        if (!line.startsWith('#'))
            leaves.insert(line.section('\t', 0, 0), line.section('\t', 2));
    return leaves;
}

Findings atLeast(Findings findings, Severity severity)
{
    std::erase_if(findings, [&](const Finding& finding) { return finding.severity < severity; });
    return findings;
}

} // namespace mcx::test

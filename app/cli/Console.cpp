#include "cli/Console.h"

#include "base/Encoding.h"
#include "base/Limits.h"

#include <QJsonDocument>

#include <iostream>

#include <termios.h>
#include <unistd.h>

namespace mcx::cli {
namespace {

const QString UsageMark = QStringLiteral("usage");

QString askUnseen(std::ostream& err, const QString& prompt)
{
    termios shown{};
    tcgetattr(STDIN_FILENO, &shown);
    termios hidden = shown;
    hidden.c_lflag &= ~tcflag_t(ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &hidden);
    err << prompt.toStdString() << std::flush;
    std::string line;
    std::getline(std::cin, line);
    tcsetattr(STDIN_FILENO, TCSANOW, &shown);
    err << '\n';
    return QString::fromStdString(line);
}

} // namespace

Finding usageError(const QString& message)
{
    Finding error = failure(code::BadArgument, message);
    error.allowed = UsageMark;
    return error;
}

void Console::print(const QString& line)
{
    clearProgress();
    m_out << line.toStdString() << '\n' << std::flush;
}

void Console::print(const QJsonArray& json)
{
    m_out << QJsonDocument(json).toJson().toStdString();
}

void Console::event(const QJsonObject& json)
{
    print(QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
}

void Console::print(const Findings& findings)
{
    for (const Finding& finding : findings)
        m_out << styled(finding, m_terminals.out).toStdString() << '\n';
}

void Console::table(const std::vector<QStringList>& rows)
{
    constexpr qsizetype widest = 100;
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], std::min(row[i].size(), widest));
    }
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += escapeLine(row[i]).leftJustified(widths[i]) + "  ";
        while (line.endsWith(' '))
            line.chop(1);
        m_out << line.toStdString() << '\n';
    }
}

Result<> Console::deliver(const QByteArray& bytes, const QString& path, Access access, Replacing allowed)
{
    return stream([&](const ByteSink& sink) { return sink(bytes); }, path, access, allowed);
}

Result<> Console::stream(const ByteSource& content, const QString& path, Access access, Replacing allowed)
{
    if (!path.isEmpty() && path != u"-") {
        MCX_CHECK(checkOutput(path, allowed));
        return streamFile(path, content, access);
    }
    return content([&](QByteArrayView bytes) {
        m_out.write(bytes.data(), bytes.size());
        return Result<>();
    });
}

void Console::note(const QString& line)
{
    clearProgress();
    m_err << line.toStdString() << '\n' << std::flush;
}

void Console::report(const Finding& finding)
{
    note(styled(finding, m_terminals.err));
}

int Console::report(const Findings& findings)
{
    for (const Finding& finding : readable(findings))
        report(finding);
    return firstError(findings) ? ExitBadInput : ExitSuccess;
}

int Console::reportIn(const QString& folder, Findings findings)
{
    for (Finding& finding : findings)
        if (!finding.file.isEmpty())
            finding.file.prepend(folder + '/');
    return report(findings);
}

Monitor Console::monitor(const QString& doing)
{
    wasInterrupted();
    return [this, doing](qint64 done, qint64 total) {
        showProgress(doing, done, total);
        return !wasInterrupted();
    };
}

void Console::showProgress(const QString& doing, qint64 done, qint64 total)
{
    constexpr qint64 width = 30;
    if (!m_terminals.err)
        return;
    const QString bar = QString(total > 0 ? width * done / total : 0, '#').leftJustified(width, '.');
    m_err << "\r\x1B[K" << (doing + " [" + bar + "] " + num(done) + '/' + num(total)).toStdString() << std::flush;
    m_barShown = true;
}

void Console::clearProgress()
{
    if (std::exchange(m_barShown, false))
        m_err << "\r\x1B[K" << std::flush;
}

bool Console::mayGoOn(const QString& question)
{
    if (!m_terminals.in)
        return true;
    clearProgress();
    m_err << question.toStdString() << " [y/N] " << std::flush;
    std::string line;
    std::getline(std::cin, line);
    return QStringList{"y", "yes"}.contains(QString::fromStdString(line).trimmed(), Qt::CaseInsensitive);
}

Result<QString> Console::passphrase(const QString& file, Confirm confirm)
{
    QString phrase = qEnvironmentVariable("MCXCONF_PASSPHRASE");
    if (!file.isEmpty()) {
        MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
        MCX_TRY(const QString text, decodeText(bytes).in(file));
        phrase = text.section('\n', 0, 0).remove('\r');
    } else if (phrase.isEmpty() && m_terminals.in) {
        phrase = askUnseen(m_err, tr("Passphrase:") + ' ');
        if (confirm == Confirm::Yes && askUnseen(m_err, tr("Passphrase again:") + ' ') != phrase)
            return failure(code::BadKey, tr("The two passphrases differ"));
    }
    if (phrase.isEmpty())
        return failure(code::BadKey,
                       tr("A passphrase is needed. Give it with --passphrase-file, or in MCXCONF_PASSPHRASE"));
    return phrase;
}

int Console::finish(const Result<int>& result)
{
    clearProgress();
    if (!result) {
        report(result.error());
        return result.error().allowed == UsageMark ? ExitUsage : ExitBadInput;
    }
    if (!m_out.flush())
        return std::max<int>(*result, report(Findings{failure(code::CannotWrite, tr("Cannot write the output"))}));
    return *result;
}

QString Console::styled(const Finding& finding, bool terminal) const
{
    QString text = finding.toText();
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control)
            letter = ' ';
    if (!terminal || qEnvironmentVariableIsSet("NO_COLOR"))
        return text;
    const char* colour = finding.severity == Severity::Error     ? "31"
                         : finding.severity == Severity::Warning ? "33"
                                                                 : "36";
    const QString word = severityName(finding.severity) + ':';
    return text.replace(text.indexOf(word), word.size(), QString("\x1B[1;%1m%2\x1B[0m").arg(colour, word));
}

} // namespace mcx::cli

#include "cli/Options.h"
#include "documents/Values.h"
#include "xcap/Server.h"

#include <QThread>

namespace mcx::cli {
namespace {

struct ServeAction {
    WorkspaceOption workspace;
    ListenOption listen;
    QString sip;
    bool open = false;
    bool json = false;

    void declare(Command& command)
    {
        listen.declare(command, DefaultXcapPort);
        command
            .text("--sip ADDR:PORT", sip,
                  tr("Also take subscriptions there, by UDP and TCP or else by TLS. The port is %1 if left out")
                      .arg(DefaultSipPort))
            .flag("--open-initial-config", open,
                  tr("Serve the UE initial configuration and its default profile with no token, and then with no "
                     "pre-shared key or password"))
            .flag("--json", json, tr("Print one JSON object a line"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const ListenSettings listening, listen.parse(DefaultXcapPort));
        const Result<link::Endpoint> subscriptions = link::Endpoint::parse(sip, DefaultSipPort);
        if (!subscriptions)
            return usageError(subscriptions.error().message);
        std::mutex printing;
        std::unique_lock untilListening(printing);
        wasInterrupted();
        MCX_TRY(
            const auto server,
            xcap::Server::start(folder, {listening, open, sip.isEmpty() ? std::nullopt : std::optional(*subscriptions),
                                         [&](const QByteArray& method, const QByteArray& path, int status) {
                                             const std::lock_guard lock(printing);
                                             console.note(escapeLine(QString::fromLatin1(
                                                              method + ' ' + path.toPercentEncoding("/%:@[]=\"'*+;")))
                                                          + ' ' + num(status));
                                         }}));
        QJsonObject event{{"event", "listening"}, {"url", server->url()}};
        if (server->sipEndpoint())
            event.insert("sip", server->sipEndpoint()->authority());
        json ? console.event(event) : console.print(tr("Listening at %1").arg(server->url()));
        if (server->sipEndpoint() && !json)
            console.print(tr("Taking subscriptions at %1").arg(server->sipEndpoint()->authority()));
        console.report(server->warnings());
        untilListening.unlock();
        while (!wasInterrupted())
            QThread::msleep(100);
        return ExitSuccess;
    }
};

struct TokenAction {
    WorkspaceOption workspace;
    bool admin = false;
    bool digest = false;
    bool list = false;
    QString user;
    QString revoke;
    int hours = 24;

    void declare(Command& command)
    {
        command.flag("--admin", admin, tr("For an administrator, who may change anything"))
            .text("--user ID", user, tr("For a user, who reads only their own documents and groups"))
            .flag("--digest", digest, tr("Print NAME:PASSWORD for HTTP Digest, in place of a token"))
            .number("--hours N", hours, 1, 24 * 3660, tr("How long it is valid (default: 24)"))
            .flag("--list", list, tr("List the tokens' IDs"))
            .text("--revoke ID", revoke, tr("End a token now"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        if (int(admin) + int(list) + int(!user.isEmpty()) + int(!revoke.isEmpty()) != 1
            || (!user.isEmpty() && !isUri(user)))
            return usageError(tr("Give one of --admin, --user with a URI, --list and --revoke"));
        MCX_TRY(const Folder folder, workspace.folder());
        const xcap::Tokens tokens(folder);
        if (!revoke.isEmpty()) {
            MCX_CHECK(tokens.revoke(revoke));
        } else if (list) {
            MCX_TRY(const auto entries, tokens.list());
            for (const auto& entry : entries)
                console.print(entry.id + '\t' + entry.expires.toString(Qt::ISODate) + '\t'
                              + (entry.user.isEmpty() ? "admin" : entry.user));
        } else {
            const QDateTime expires = QDateTime::currentDateTimeUtc().addSecs(qint64(hours) * 3600);
            MCX_TRY(const QByteArray token, digest ? tokens.issueLogin(user, expires) : tokens.issue(user, expires));
            console.print(QString(token));
        }
        return ExitSuccess;
    }
};

} // namespace

void addXcapServe(Command& family, Console& console)
{
    addCommand<ServeAction>(family, console, "serve", tr("Serve the workspace to XCAP clients"));
    addCommand<TokenAction>(family, console, "token", tr("Print a bearer token for xcap serve"));
}

} // namespace mcx::cli

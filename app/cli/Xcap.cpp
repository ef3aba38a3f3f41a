#include "base/Encoding.h"
#include "base/Limits.h"
#include "cli/Options.h"
#include "documents/Values.h"
#include "xcap/Publish.h"
#include "xcap/Pull.h"
#include "xcap/Server.h"

#include <QThread>

namespace mcx::cli {
namespace {

constexpr auto preferName = names<xcap::Prefer>(
    {{xcap::Prefer::Neither, "neither"}, {xcap::Prefer::Workspace, "workspace"}, {xcap::Prefer::Server, "server"}});

struct RemoteOption {
    WorkspaceOption workspace;
    xcap::Settings given;
    QStringList paths;
    QString tokenFile;
    QString passwordFile;
    bool allowPlainHttp = false;
    bool json = false;

    void declare(Command& command)
    {
        command.text("--url URL", given.root, tr("The CMS's XCAP root URI (default: root in xcap.toml)"))
            .text("--group-url URL", given.groupRoot, tr("The GMS's, if it is another"))
            .texts("--path TYPE=PATTERN", paths,
                   tr("Where the server keeps a type, such as mcptt-user-profile=users/{user}/profile.xml"))
            .text("--ca FILE", given.authorityFile, tr("Trust this private CA, and no other"))
            .text("--token-file FILE", tokenFile, tr("Holds the bearer token (default: MCXCONF_XCAP_TOKEN)"))
            .text("--digest-user NAME", given.digestUser, tr("Log in with HTTP Digest"))
            .text("--password-file FILE", passwordFile,
                  tr("Holds the Digest password (default: MCXCONF_XCAP_PASSWORD)"))
            .flag("--allow-plain-http", allowPlainHttp, tr("Do without TLS also beyond loopback"))
            .flag("--json", json, tr("Print JSON"));
        workspace.declare(command);
    }

    static Result<QString> secret(const QString& file, const char* variable)
    {
        if (file.isEmpty())
            return qEnvironmentVariable(variable).trimmed();
        MCX_TRY(const QByteArray bytes, readFile(file, limits::SettingsFileBytes));
        MCX_TRY(const QString text, decodeText(bytes).in(file));
        return text.trimmed();
    }

    Result<xcap::RemoteServer> remote(const Folder& folder) const
    {
        MCX_TRY(xcap::Settings settings, xcap::Settings::load(folder));
        // Another server's credentials must not go to the GMS that the file names.
        if (!given.root.isEmpty() && given.root != settings.root)
            settings.groupRoot.clear();
        for (const auto member : {&xcap::Settings::root, &xcap::Settings::groupRoot, &xcap::Settings::authorityFile,
                                  &xcap::Settings::digestUser})
            if (!(given.*member).isEmpty())
                settings.*member = given.*member;
        QMap<QString, QStringList> patterns;
        for (const QString& path : paths) {
            MCX_TRY(const DocumentType* type, typeNamed(path.section('=', 0, 0)));
            patterns[type->name].append(path.section('=', 1));
        }
        settings.paths.insert(patterns);
        MCX_TRY(const QString token, secret(tokenFile, "MCXCONF_XCAP_TOKEN"));
        MCX_TRY(const QString password, secret(passwordFile, "MCXCONF_XCAP_PASSWORD"));
        return xcap::RemoteServer{settings, token.toUtf8(), password, allowPlainHttp};
    }

    int tell(Console& console, const xcap::Exchange& exchange) const
    {
        QJsonArray objects;
        for (const auto& item : exchange.items) {
            objects.append(QJsonObject{{"result", xcap::exchangeKindName(item.kind)},
                                       {"file", item.file},
                                       {"url", QString(item.url.toEncoded())}});
            if (!json && item.kind != xcap::Exchange::Kind::Unchanged)
                console.print(xcap::exchangeKindName(item.kind) + ' ' + item.file);
        }
        json ? console.print(objects) : console.print(exchange.summary());
        return console.report(exchange.findings);
    }
};

struct PullAction {
    RemoteOption option;
    xcap::PullRequest request;

    void declare(Command& command)
    {
        command.texts("DOCUMENT", request.documents, tr("A document's path below the XCAP root"))
            .texts("--user ID", request.users, tr("This user's documents and groups"))
            .flag("--fleet", request.fleet, tr("Those of every user in the fleet"))
            .texts("--group ID", request.groups, tr("This group's document"))
            .choice("--prefer SIDE", request.prefer, preferName, tr("Which version to keep where both have changed"));
        option.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, option.workspace.folder());
        MCX_TRY(const xcap::RemoteServer remote, option.remote(folder));
        return option.tell(console, xcap::pull(folder, remote, request, console.monitor(tr("Pulling"))));
    }
};

struct PublishAction {
    RemoteOption option;
    xcap::PublishRequest request;

    void declare(Command& command)
    {
        command.texts("FILE", request.files, tr("Only these documents"))
            .flag("--dry-run", request.dryRun, tr("Only show what would be sent"));
        option.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, option.workspace.folder());
        MCX_TRY(const xcap::RemoteServer remote, option.remote(folder));
        return option.tell(console, xcap::publish(folder, remote, request, console.monitor(tr("Publishing"))));
    }
};

struct ServeAction {
    WorkspaceOption workspace;
    ListenOption listen;
    bool open = false;
    bool json = false;

    void declare(Command& command)
    {
        listen.declare(command, DefaultXcapPort);
        command
            .flag("--open-initial-config", open,
                  tr("Serve the UE initial configuration with no token, and then with no pre-shared key or password"))
            .flag("--json", json, tr("Print one JSON object a line"));
        workspace.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, workspace.folder());
        MCX_TRY(const ListenSettings listening, listen.parse(DefaultXcapPort));
        std::mutex printing;
        std::unique_lock untilListening(printing);
        wasInterrupted();
        MCX_TRY(const auto server,
                xcap::Server::start(
                    folder, {listening, open, [&](const QByteArray& method, const QByteArray& path, int status) {
                                 const std::lock_guard lock(printing);
                                 console.note(escapeLine(QString::fromLatin1(method + ' '
                                                                             + path.toPercentEncoding("/%:@[]=\"'*+")))
                                              + ' ' + num(status));
                             }}));
        json ? console.event({{"event", "listening"}, {"url", server->url()}})
             : console.print(tr("Listening at %1").arg(server->url()));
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

void addXcap(Command& program, Console& console)
{
    Command family = program.add("xcap", tr("Exchange documents by XCAP"));
    addCommand<PullAction>(family, console, "pull", tr("Fetch documents from the online CMS and GMS"));
    addCommand<PublishAction>(family, console, "publish",
                              tr("Send what changed here, without overwriting a change made there"));
    addCommand<ServeAction>(family, console, "serve", tr("Serve the workspace to XCAP clients"));
    addCommand<TokenAction>(family, console, "token", tr("Print a bearer token for xcap serve"));
}

} // namespace mcx::cli

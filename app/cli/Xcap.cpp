#include "base/Encoding.h"
#include "base/Limits.h"
#include "cli/Options.h"
#include "xcap/Following.h"
#include "xcap/Publish.h"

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

    Result<xcap::RemoteServer> remote(const std::optional<Folder>& folder) const
    {
        MCX_TRY(xcap::Settings settings, folder ? xcap::Settings::load(*folder) : xcap::Settings());
        // Another server's credentials must not go to the GMS that the file names.
        if (!given.root.isEmpty() && given.root != settings.root)
            settings.groupRoot.clear();
        for (const auto member : {&xcap::Settings::root, &xcap::Settings::groupRoot, &xcap::Settings::authorityFile,
                                  &xcap::Settings::digestUser, &xcap::Settings::masterUser})
            if (!(given.*member).isEmpty())
                settings.*member = given.*member;
        if (!given.sip.notifier.isEmpty())
            settings.sip.notifier = given.sip.notifier.contains(QRegularExpression("^sips?:"))
                                        ? given.sip.notifier
                                        : "sip:" + given.sip.notifier;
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

    static QJsonObject asJson(const xcap::Exchange::Item& item)
    {
        return {
            {"result", xcap::exchangeKindName(item.kind)}, {"file", item.file}, {"url", QString(item.url.toEncoded())}};
    }

    /// A template is named once for each user, so their documents are told by where they went.
    static void printChanges(Console& console, const xcap::Exchange& exchange)
    {
        QHash<QString, int> counts;
        for (const auto& item : exchange.items)
            ++counts[item.file];
        for (const auto& item : exchange.items)
            if (item.kind != xcap::Exchange::Kind::Unchanged)
                console.print(xcap::exchangeKindName(item.kind) + ' ' + item.file
                              + (counts[item.file] > 1 ? ' ' + item.url.toString() : QString()));
    }

    int tell(Console& console, const xcap::Exchange& exchange) const
    {
        QJsonArray objects;
        for (const auto& item : exchange.items)
            objects.append(asJson(item));
        if (!json)
            printChanges(console, exchange);
        json ? console.print(objects) : console.print(exchange.summary());
        return console.report(exchange.findings);
    }

    Result<int> printResources(Console& console, const xcap::RemoteServer& server, const QStringList& uris) const
    {
        for (const QString& uri : uris) {
            MCX_TRY(const QByteArray content, xcap::fetchResource(server, uri));
            json ? console.event({{"path", uri}, {"content", QString::fromUtf8(content)}})
                 : console.print(QString::fromUtf8(content).trimmed());
        }
        return ExitSuccess;
    }
};

struct GetAction {
    RemoteOption option;
    QStringList paths;

    void declare(Command& command)
    {
        command.texts("PATH", paths,
                      tr("A document's path below the XCAP root, with /~~/ and a node selector for a part of it"),
                      Need::Required);
        option.declare(command);
    }

    Result<int> run(Console& console) const
    {
        const Result<Folder> folder = option.workspace.folder();
        if (!folder && (folder.error().code != code::NoWorkspace || option.given.root.isEmpty()))
            return folder.error();
        MCX_TRY(const xcap::RemoteServer remote, option.remote(folder ? std::optional(*folder) : std::nullopt));
        return option.printResources(console, remote, paths);
    }
};

struct PullAction {
    RemoteOption option;
    xcap::PullRequest request;
    bool watches = false;
    QString proxy;

    void declare(Command& command)
    {
        command.texts("DOCUMENT", request.documents, tr("A document's path below the XCAP root"))
            .texts("--user ID", request.users, tr("This user's documents and groups"))
            .flag("--fleet", request.fleet, tr("Those of every user in the fleet"))
            .texts("--group ID", request.groups, tr("This group's document"))
            .choice("--prefer SIDE", request.prefer, preferName, tr("Which version to keep where both have changed"))
            .flag("--watch", watches, tr("Then subscribe, and pull each change until interrupted"))
            .text("--sip URI", option.given.sip.notifier,
                  tr("Where to subscribe, such as sips:cms@example.org (default: notifier in xcap.toml)"))
            .text("--sip-proxy URI", proxy, tr("A SIP proxy to go through"));
        option.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, option.workspace.folder());
        MCX_TRY(const xcap::RemoteServer remote, option.remote(folder));
        // A part of a document has no file to go into.
        if (std::ranges::any_of(request.documents, [](const QString& each) {
                return xcap::SplitPath(each.toUtf8()).selector.has_value();
            }))
            return option.printResources(console, remote, request.documents);
        return watches ? watch(console, folder, remote)
                       : option.tell(console, xcap::pull(folder, remote, request, console.monitor(tr("Pulling"))));
    }

    Result<int> watch(Console& console, const Folder& folder, const xcap::RemoteServer& remote) const
    {
        if (remote.settings.sip.notifier.isEmpty())
            return usageError(
                tr("Give the SIP URI to subscribe at with --sip, or as notifier under [sip] in xcap.toml"));
        const auto tellPulled = [&](const xcap::Exchange& exchange) {
            for (const auto& item : exchange.items)
                if (QJsonObject event = RemoteOption::asJson(item);
                    option.json && item.kind != xcap::Exchange::Kind::Unchanged) {
                    event.insert("event", "pulled");
                    console.event(event);
                }
            if (!option.json)
                RemoteOption::printChanges(console, exchange);
            console.report(exchange.findings);
        };
        const auto tellSubscribed = [&](qsizetype count) {
            option.json ? console.event({{"event", "subscribed"}, {"resources", count}})
                        : console.print(tr("Subscribed. Documents and folders watched: %1").arg(count));
        };
        const auto tellLost = [&](const QString& why, std::chrono::seconds wait) {
            if (option.json)
                console.event({{"event", "lost"}, {"reason", why}, {"retry_after", qint64(wait.count())}});
        };
        wasInterrupted();
        MCX_CHECK(xcap::follow(folder, remote, request,
                               {proxy, tellPulled, tellSubscribed, tellLost, [] { return !wasInterrupted(); }}));
        return ExitSuccess;
    }
};

struct PublishAction {
    RemoteOption option;
    xcap::PublishRequest request;

    void declare(Command& command)
    {
        command.texts("FILE", request.files, tr("Only these documents"))
            .flag("--dry-run", request.dryRun, tr("Only show what would be sent"))
            .text("--master-user ID", option.given.masterUser,
                  tr("In whose tree master UE documents go (default: master_user in xcap.toml)"));
        option.declare(command);
    }

    Result<int> run(Console& console) const
    {
        MCX_TRY(const Folder folder, option.workspace.folder());
        MCX_TRY(const xcap::RemoteServer remote, option.remote(folder));
        const int exitCode =
            option.tell(console, xcap::publish(folder, remote, request, console.monitor(tr("Publishing"))));
        if (request.dryRun)
            console.note(tr("This was a dry run: nothing was sent."));
        return exitCode;
    }
};

} // namespace

void addXcap(Command& program, Console& console)
{
    Command family = program.add("xcap", tr("Exchange documents by XCAP"));
    addCommand<PullAction>(family, console, "pull", tr("Fetch documents from the online CMS and GMS"));
    addCommand<GetAction>(family, console, "get", tr("Print a document, an element or an attribute of the online CMS"));
    addCommand<PublishAction>(family, console, "publish",
                              tr("Send what changed here, without overwriting a change made there"));
    addXcapServe(family, console);
}

} // namespace mcx::cli

#pragma once

#include "base/Files.h"
#include "support/ExampleStation.h"
#include "xcap/Server.h"

namespace mcx::test {

/// Users of the example, and where their documents are.
namespace uri {
inline const QString Crew = "sip:e11-crew1@fire.example.org";
inline const QString Colleague = "sip:e11-crew2@fire.example.org";
inline const QString Officer = "sip:e11-officer@fire.example.org";
inline const QString Controller = "sip:control@fire.example.org";
inline const QString CrewUe = "urn:gsma:imei:35209900-100001-0";
inline const QString Profiles = "org.3gpp.mcptt.user-profile/users/";
inline const QString CrewProfile = Profiles + Crew + "/user-profile";
inline const QString UeConfigs = "org.3gpp.mcptt.ue-config/users/";
inline const QString Initials = "org.3gpp.mcptt.ue-init-config/users/";
inline const QString Services = "org.3gpp.mcptt.service-config/";
inline const QString Service = Services + "global/service-config.xml";
inline const QString Groups = "org.openmobilealliance.groups/global/byGroupID/";
inline const QString Dispatch = Groups + "sip:dispatch@fire.example.org";
inline const QString CallPriority = "/~~/mcptt-user-profile/Common/MCPTT-group-call/Priority";
inline const QString Aliases = "/~~/mcptt-user-profile/Common/UserAlias";
} // namespace uri

struct Curled {
    int status;
    QByteArray body;
    QByteArray type;
    QByteArray tag;
    QByteArray challenge;
};

/// The example workspace behind our XCAP server on loopback, with curl as its client.
class ExampleXcapServer : public ExampleWorkspace {
public:
    explicit ExampleXcapServer(xcap::Server::Options options = {})
        : server(must(xcap::Server::start(folder, std::move(options))))
    {}

    QByteArray tokenFor(const QString& user, int seconds = 3600) const
    {
        return must(xcap::Tokens(folder).issue(user, QDateTime::currentDateTime().addSecs(seconds)));
    }

    Curled curl(const QString& method, const QString& path, QStringList more = {}, const QByteArray& body = {}) const
    {
        if (!token.isEmpty())
            more += {"-H", "Authorization: Bearer " + token};
        if (method == u"PUT" || !body.isEmpty())
            more += {"--data-binary", "@-"};
        const Ran ran =
            tool("curl",
                 QStringList{"-sg", "--noproxy", "*", "--path-as-is", "-X", method, "-w",
                             "%{stderr}%{http_code}\n%{content_type}\n%header{etag}\n%header{www-authenticate}",
                             server->url() + '/' + path}
                     + more,
                 body);
        const QByteArrayList facts = ran.err.split('\n');
        return {facts.value(0).toInt(), ran.out, facts.value(1), facts.value(2), facts.value(3)};
    }
    Curled get(const QString& path) const { return curl("GET", path); }
    Curled put(const QString& path, const QString& type, const QByteArray& body, const QStringList& more = {}) const
    {
        return curl("PUT", path, QStringList{"-H", "Content-Type: application/" + type + "+xml"} + more, body);
    }

    /// Reads a document, and writes it back with one change.
    Curled rewrite(const QString& path, const QByteArray& before, const QByteArray& after) const
    {
        const Curled read = get(path);
        return curl("PUT", path, {"-H", "Content-Type: " + read.type}, replaced(read.body, before, after));
    }
    void restartWith(const QByteArray& settings, xcap::Server::Options options = {})
    {
        must(writeFile(file("xcap.toml"), "format = 1\n" + settings));
        server = must(xcap::Server::start(folder, std::move(options)));
    }

    std::unique_ptr<xcap::Server> server;
    QByteArray token = tokenFor({});
};

/// An empty workspace that exchanges documents with a server.
struct Office : Scratch {
    Ran xcap(const QStringList& arguments) const
    {
        return cli(QStringList{"xcap"} + arguments + options + QStringList{"-w", folder.path()});
    }
    QString fileWith(const QString& part) const { return folder.documentFiles().filter(part).value(0); }

    Folder folder = must(Folder::create(path("office")));
    QStringList options;
};

inline QStringList loginTo(const ExampleXcapServer& site)
{
    return {"--url", site.server->url(), "--token-file", site.write("token", "\xEF\xBB\xBF" + site.token + "\r\n")};
}

} // namespace mcx::test

#pragma once

#include "base/Files.h"
#include "support/ExampleStation.h"
#include "xcap/Server.h"

namespace mcx::test {

struct Curled {
    int status;
    QByteArray body;
    QByteArray type;
    QByteArray tag;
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
        if (method == u"PUT")
            more += {"--data-binary", "@-"};
        const Ran ran =
            tool("curl",
                 QStringList{"-sg", "--noproxy", "*", "--path-as-is", "-X", method, "-w",
                             "%{stderr}%{http_code}\n%{content_type}\n%header{etag}", server->url() + '/' + path}
                     + more,
                 body);
        const QByteArrayList facts = ran.err.split('\n');
        return {facts.value(0).toInt(), ran.out, facts.value(1), facts.value(2)};
    }
    Curled get(const QString& path) const { return curl("GET", path); }
    Curled put(const QString& path, const QString& type, const QByteArray& body, const QStringList& more = {}) const
    {
        return curl("PUT", path, QStringList{"-H", "Content-Type: application/" + type + "+xml"} + more, body);
    }

    std::unique_ptr<xcap::Server> server;
    QByteArray token = tokenFor({});
};

} // namespace mcx::test

#include "support/Sipp.h"

#include <QTcpServer>
#include <QUdpSocket>

namespace mcx::test {
namespace {

QByteArray bodyOf(const Sipp::Subscribe& request)
{
    QByteArray body;
    const auto add = [&](const QByteArray& type, const QByteArray& content) {
        body += "--part\nContent-Type: " + type + "\n\n" + content + '\n';
    };
    if (!request.token.isEmpty() || !request.info.isEmpty())
        add("application/vnd.3gpp.mcptt-info+xml",
            "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>"
                + (request.info.isEmpty() ? "<mcptt-access-token type=\"Normal\"><mcpttString>" + request.token
                                                + "</mcpttString></mcptt-access-token>"
                                          : request.info)
                + "</mcptt-Params></mcpttinfo>");
    QByteArray entries;
    for (const QString& uri : request.uris)
        entries += "<entry uri=\"" + uri.toUtf8() + "\"/>";
    if (!entries.isEmpty())
        add("application/resource-lists+xml", "<resource-lists xmlns=\"urn:ietf:params:xml:ns:resource-lists\"><list>"
                                                  + entries + "</list></resource-lists>");
    if (!request.morePart.isEmpty())
        add(request.morePart, "AQID");
    return body.isEmpty()
               ? "Content-Length: 0\n"
               : "Content-Type: multipart/mixed;boundary=part\nContent-Length: [len]\n\n" + body + "--part--\n";
}

} // namespace

quint16 freePort()
{
    for (;;) {
        QTcpServer tcp;
        if (QUdpSocket udp; tcp.listen(QHostAddress::LocalHost) && udp.bind(QHostAddress::LocalHost, tcp.serverPort()))
            return tcp.serverPort();
    }
}

Sipp::~Sipp()
{
    m_process.kill();
    m_process.waitForFinished();
}

Sipp& Sipp::step(const QByteArray& xml)
{
    m_steps += xml + '\n';
    return *this;
}

Sipp& Sipp::subscribe(const Subscribe& request)
{
    step("<send><![CDATA[\nSUBSCRIBE " + (m_isInDialog ? "[next_url]" : request.uri)
         + " SIP/2.0\nVia: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]\nMax-Forwards: 70\n"
           "From: <sip:handset@fire.example.org>;tag=t[call_number]\nTo: <sip:cms@fire.example.org>"
         + (m_isInDialog ? "[$tag]\n[routes]" : "") + "\nCall-ID: [call_id]\nCSeq: " + QByteArray::number(++m_sequence)
         + " SUBSCRIBE\nContact: <sip:handset@[local_ip]:[local_port]" + (m_overTcp ? ";transport=tcp" : "")
         + ">\nEvent: " + request.event + "\nExpires: " + QByteArray::number(request.expires) + '\n' + request.headers
         + bodyOf(request) + "]]></send>");
    const bool makesDialog = request.status == 200 && !std::exchange(m_isInDialog, true);
    return step(
        "<recv response=\"" + QByteArray::number(request.status)
        + (makesDialog
               ? R"(" rrs="true"><action><ereg regexp=";tag=.*" search_in="hdr" header="To:" assign_to="tag"/></action></recv><Reference variables="tag"/>)"
               : "\"/>"));
}

Sipp& Sipp::notified(int answer)
{
    return step("<recv request=\"NOTIFY\"/><send><![CDATA[\nSIP/2.0 " + QByteArray::number(answer)
                + " Answer\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]\nContent-Length: "
                  "0\n]]></send>");
}

void Sipp::start(quint16 remote, int calls)
{
    const QString scenario = m_folder.write("scenario.xml", "<?xml version=\"1.0\"?>\n<scenario name=\"test\">\n"
                                                                + m_steps + "</scenario>\n");
    QStringList arguments{"-sf",
                          scenario,
                          "-t",
                          m_overTcp ? "t1" : "u1",
                          "-p",
                          num(m_port),
                          "-mp",
                          num(freePort()),
                          "-m",
                          num(calls),
                          "-r",
                          "200",
                          "-nostdin",
                          "-trace_msg",
                          "-message_file",
                          "messages",
                          "-timeout",
                          "100s",
                          "-timeout_error",
                          "-default_behaviors",
                          "abortunexp"};
    for (const char* address : {"-i", "-mi", "-ci"})
        arguments += {address, "127.0.0.1"};
    if (remote != 0)
        arguments.append("127.0.0.1:" + num(remote));
    m_process.setWorkingDirectory(m_folder.path());
    m_process.setStandardOutputFile(QProcess::nullDevice());
    m_process.start("sipp", arguments);
    m_process.waitForStarted();
}

QByteArrayList Sipp::finish()
{
    m_process.waitForFinished(120'000);
    const QByteArray log =
        QFile::exists(m_folder.path("messages")) ? contentOf(m_folder.path("messages")) : QByteArray();
    if (m_process.error() != QProcess::UnknownError || m_process.exitCode() != 0)
        throw std::runtime_error(("SIPp: " + m_process.readAllStandardError() + log).toStdString());
    QByteArrayList received;
    for (const QString& entry : QString::fromUtf8(log).split(QString(40, '-')))
        if (const QByteArray message = entry.section("\n\n", 1).trimmed().toUtf8();
            entry.contains(u" message received ") && !received.contains(message))
            received.append(message);
    return received;
}

} // namespace mcx::test

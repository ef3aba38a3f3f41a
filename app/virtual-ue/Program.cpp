#include "virtual-ue/Program.h"

#include "base/Files.h"
#include "base/Limits.h"
#include "dm/AccountFiles.h"
#include "mo/Listing.h"
#include "virtual-ue/HttpCall.h"
#include "virtual-ue/Pty.h"

#include <ostream>

namespace mcx::ue {
namespace {

struct Arguments {
    QString account;
    QString state;
    QString url;
    QString authority;
    QString bootstrap;
    bool dump = false;
    bool pty = false;
    bool once = false;
    bool wbxml = false;
    int delay = 0;
    QStringList faults;
    Behaviour behaviour;
};

void tellEnd(std::ostream& err, const Result<SessionFacts>& facts)
{
    err << (facts ? tr("Session ended after %1 messages and %2 write commands")
                        .arg(num(facts->messages), num(facts->writeCommands))
                  : facts.error().toText())
               .toStdString()
        << '\n'
        << std::flush;
}

Result<> play(Arguments& arguments, std::ostream& out, std::ostream& err)
{
    Behaviour& behaviour = arguments.behaviour;
    // Phones speak only WBXML over OBEX.
    behaviour.syntax = arguments.wbxml || arguments.pty ? dm::Syntax::Wbxml : dm::Syntax::Xml;
    behaviour.delay = std::chrono::milliseconds(arguments.delay);
    MCX_TRY(dm::Account account, dm::loadAccount(arguments.account));
    if (account.deviceId.isEmpty())
        return failure(code::BadSetting, tr("This is not a DM account: %1 is missing").arg(inQuotes("device_id")))
            .in(arguments.account);
    if (!arguments.url.isEmpty())
        account.url = arguments.url;
    MCX_TRY(Handset handset, Handset::open(arguments.state, account, behaviour));

    if (!arguments.bootstrap.isEmpty()) {
        MCX_TRY(const QByteArray message, readFile(arguments.bootstrap, limits::DmMessageBytes));
        MCX_CHECK(handset.bootstrap(message).in(arguments.bootstrap));
    }
    if (!arguments.pty) {
        MCX_TRY(const QByteArray authority, arguments.authority.isEmpty()
                                                ? QByteArray()
                                                : readFile(arguments.authority, limits::SettingsFileBytes));
        MCX_TRY(const SessionFacts facts, callServer(handset, authority));
        tellEnd(err, facts);
        return {};
    }
    MCX_TRY(const auto pty, Pty::open());
    out << pty->path().toStdString() << '\n' << std::flush;
    Phone phone(handset);
    bool served = false;
    phone.onSession = [&](const Result<SessionFacts>& facts) {
        tellEnd(err, facts);
        served = true;
    };
    // The PC still says goodbye after a session, and checks that the port is back in AT mode.
    int idleRounds = 0;
    pty->serve(phone, behaviour.faults, [&] {
        return wasInterrupted() || (arguments.once && served && !phone.isInObex() && ++idleRounds > 20);
    });
    return {};
}

int runUe(Arguments& arguments, std::ostream& out, std::ostream& err)
{
    const auto fail = [&](const Finding& error, int exitCode) {
        err << error.toText().toStdString() << '\n';
        return exitCode;
    };
    for (const QString& fault : arguments.faults)
        if (const Result<> enabled = arguments.behaviour.faults.enable(fault); !enabled)
            return fail(enabled.error(), ExitUsage);
    if (arguments.account.isEmpty() && !arguments.dump)
        return fail(failure(code::BadArgument, tr("Give --account FILE to hold a session, or --dump to see the tree")),
                    ExitUsage);

    if (const Result<> played = arguments.account.isEmpty() ? Result<>() : play(arguments, out, err); !played)
        return fail(played.error(), ExitBadInput);
    if (arguments.dump) {
        const auto tree = Handset::storedTree(arguments.state);
        if (!tree)
            return fail(tree.error(), ExitBadInput);
        out << mo::writeList(*tree, ".").toStdString();
    }
    return ExitSuccess;
}

} // namespace

Command program(std::ostream& out, std::ostream& err)
{
    const auto arguments = std::make_shared<Arguments>();
    Command command =
        Command::program("mcxconf-ue", tr("A virtual UE that speaks OMA DM 1.2, for demos, training and tests"));
    command
        .text("--state DIR", arguments->state, tr("The folder that holds the UE's tree and nonces"),
              Command::Need::Required)
        .text("--account FILE", arguments->account,
              tr("The JSON from `mcxconf account`. The UE calls its URL and holds one session"))
        .text("--bootstrap FILE", arguments->bootstrap, tr("First take the passwords of this DM bootstrap message"))
        .flag("--dump", arguments->dump, tr("Print the tree, one leaf a line"))
        .flag("--pty", arguments->pty,
              tr("Play a phone on a pseudo-terminal, whose path is printed, until interrupted"))
        .flag("--once", arguments->once, tr("With --pty, end after one session"))
        .text("--url URL", arguments->url, tr("Call this URL, and not the account's"))
        .text("--ca FILE", arguments->authority, tr("The CA certificate to trust for HTTPS"))
        .flag("--wbxml", arguments->wbxml, tr("Speak WBXML over HTTP too"))
        .flag("--plain", arguments->behaviour.plain,
              tr("Lack all that is optional in OMA DM, as a small embedded client does"))
        .number("--max-msg-size BYTES", arguments->behaviour.maxMsgSize, 2048, int(limits::DmMessageBytes),
                tr("The largest message that the UE takes"))
        .number("--max-uri-length N", arguments->behaviour.maxUriLength, 0, 65535,
                tr("The longest URI that the UE takes"))
        .number("--delay MS", arguments->delay, 0, 600'000, tr("Wait so long before each message"))
        .text("--obex-command AT", arguments->behaviour.obexCommand,
              tr("The command that switches the port to OBEX. If empty, it speaks OBEX at once"))
        .texts("--fault FAULT", arguments->faults, tr("Misbehave: %1").arg(Faults::help()))
        .run([arguments, &out, &err] { return runUe(*arguments, out, err); });
    return command;
}

} // namespace mcx::ue

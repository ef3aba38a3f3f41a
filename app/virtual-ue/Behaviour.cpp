#include "virtual-ue/Behaviour.h"

#include <QMap>

namespace mcx::ue {
namespace {

const QMap<QString, bool Faults::*> Switches{{"corrupt", &Faults::corrupt},
                                             {"forget", &Faults::forget},
                                             {"refuse-delete", &Faults::refuseDelete},
                                             {"refuse-ext", &Faults::refuseExt},
                                             {"write-only-key", &Faults::writeOnlyKey},
                                             {"omit-status", &Faults::omitStatus},
                                             {"ignore-respuri", &Faults::ignoreRespUri},
                                             {"spill-empty", &Faults::spillEmpty},
                                             {"broken-cdata", &Faults::brokenCdata},
                                             {"raw-ampersand", &Faults::rawAmpersand},
                                             {"stall-large", &Faults::stallLarge},
                                             {"leave-on-tnds", &Faults::leaveOnTnds},
                                             {"leave-on-atomic", &Faults::leaveOnAtomic},
                                             {"garbage-list", &Faults::garbageList},
                                             {"endless-list", &Faults::endlessList},
                                             {"fixed-root", &Faults::fixedRoot},
                                             {"lists-only", &Faults::listsOnly},
                                             {"no-types", &Faults::noTypes},
                                             {"two-refusals", &Faults::twoRefusals},
                                             {"keep-account", &Faults::keepAccount},
                                             {"bin-bootstrap", &Faults::binBootstrap},
                                             {"eager-account", &Faults::eagerAccount},
                                             {"fixed-account", &Faults::fixedAccount},
                                             {"noisy", &Faults::noisy},
                                             {"atv0", &Faults::numeric},
                                             {"serial-number", &Faults::serialNumber},
                                             {"hold-get", &Faults::holdGet},
                                             {"obex-password", &Faults::obexPassword}};
const QMap<QString, int Faults::*> Counts{{"refuse", &Faults::refuse},
                                          {"full", &Faults::full},
                                          {"silent", &Faults::silent},
                                          {"drop", &Faults::drop},
                                          {"blank-read", &Faults::blankRead},
                                          {"lose-reply", &Faults::loseReply},
                                          {"baud", &Faults::baud}};

} // namespace

Result<> Faults::enable(const QString& text)
{
    const QString name = text.section('=', 0, 0);
    const QString value = text.section('=', 1);
    if (Switches.contains(text))
        this->*Switches[text] = true;
    else if (Counts.contains(name) && value.toInt() > 0)
        this->*Counts[name] = value.toInt();
    else if (name == u"lack" && !value.isEmpty())
        lack = value;
    else
        return failure(code::BadArgument, inQuotes(text) + ' ' + tr("must be one of: %1").arg(help()));
    return {};
}

QString Faults::help()
{
    return Switches.keys().join(", ") + ", " + Counts.keys().join("=N, ") + "=N, lack=NODE";
}

} // namespace mcx::ue

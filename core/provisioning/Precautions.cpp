#include "provisioning/Precautions.h"

namespace mcx {
namespace {

QStringList optionsInUse(const UeSession& ue)
{
    const auto& [requests, atomic, stuckAtFirst] = ue.link.unanswered();
    QStringList lines;
    if (std::ranges::any_of(requests, [](const dm::Request& each) { return each.item.target.contains(u"?list="); }))
        lines.append(dm::optionLine(ue.options.listing));
    if (std::ranges::any_of(requests, [](const dm::Request& each) { return each.item.type.contains(u"dmtnds"); }))
        lines.append(dm::optionLine(ue.options.tnds));
    if (atomic)
        lines.append(dm::AtomicLine);
    return lines;
}

/// Only text can be too long for a client, or hold what it fails to escape.
QString textLeafOf(const UeSession& ue, const dm::Request& request)
{
    const QString path = request.verb == dm::Verb::Get ? ue.pathOf(request.item.target) : QString();
    const Layout* layout = path.contains('?') ? nullptr : ue.model->layoutAt(path);
    return layout
                   && (layout->format == mo::Format::Chr || layout->format == mo::Format::Xml
                       || mo::isBinary(layout->format))
               ? path
               : QString();
}

} // namespace

Finding tooLongToRead(const UeSession& ue, const QString& path, qint64 bytes)
{
    return failure(
        code::DoesNotFit,
        tr("The UE cannot give %1 back: its %2 bytes are more than the UE's messages of %3. Shorten the value, "
           "or drop the leaf in the device model")
            .arg(escapeLine(ue.uri(path)), num(bytes), num(ue.link.maxMsgSize)));
}

void takePrecautions(UeSession& ue)
{
    const auto isOff = [&](const QString& line) {
        if (ue.quirks.optionsOff.contains(line))
            ue.note(warning(code::OptionOff, tr("The option %1 is off for this UE, since it failed in an earlier "
                                                "session. Any change to the device model turns it on again")
                                                 .arg(line)));
        return ue.quirks.optionsOff.contains(line);
    };
    if (isOff(dm::optionLine(ue.options.listing)))
        ue.options.listing = dm::Listing::None;
    if (isOff(dm::optionLine(ue.options.tnds)))
        ue.options.tnds = dm::TndsForm::None;
    if (ue.options.atomic && isOff(dm::AtomicLine))
        ue.options.atomic = false;
}

void blameLoss(UeSession& ue, const Quirks& before)
{
    const dm::Conversation::Unanswered& open = ue.link.unanswered();
    if (open.requests.empty() || ue.link.lost()->code == code::Authentication)
        return;
    for (const QString& line : optionsInUse(ue)) {
        ue.quirks.optionsOff.append(line);
        ue.note(
            warning(code::OptionOff, tr("The session ended while the option %1 was in use, so that is off for this UE "
                                        "from now on. Connect it again")
                                         .arg(line)));
    }
    if (const QString first = textLeafOf(ue, open.requests.front()); open.stuckAtFirst && !first.isEmpty()) {
        ue.quirks.unreadable.append(first);
        const qint64 bytes = open.requests.front().expectedBytes;
        // Once may be a pulled cable.
        if (before.unreadable.contains(first) && bytes > ue.link.maxMsgSize) {
            ue.quirks.tooLong.append(first);
            ue.note(tooLongToRead(ue, first, bytes));
        } else {
            ue.note(warning(code::Unreadable,
                            tr("The session ended while %1 was being read. Its value may be too long for the "
                               "UE. The next push overwrites it without reading it first")
                                .arg(escapeLine(ue.uri(first)))));
        }
        return;
    }
    for (const dm::Request& request : open.requests)
        if (const QString path = textLeafOf(ue, request); !path.isEmpty() && !ue.quirks.suspects.contains(path))
            ue.quirks.suspects.append(path);
}

} // namespace mcx

#include "workspace/UeMatch.h"

#include "documents/Values.h"

#include <QUuid>

namespace mcx {
namespace {

constexpr qint64 SnrSpan = 1'000'000;

/// An instance ID made from an IMEI is that IMEI, whatever its spare digit.
QString instanceKey(const QString& urn)
{
    const auto imei = urn.startsWith("urn:gsma:imei:", Qt::CaseInsensitive) ? Imei::fromDeviceId(urn) : std::nullopt;
    return imei ? num(imei->digits()) : urn.toLower();
}

/// -1, which matches nothing, if the field is missing or no number.
qint64 digitsOf(const Filled& document, const Field* field)
{
    const double number = field ? numberIn(*field->node, document.value(*field)).value_or(-1) : -1;
    return number < 1e9 ? qint64(number) : -1;
}

UeMatch matchRange(const Filled& document, const Field& range, Imei imei)
{
    if (digitsOf(document, range.child(Role::Tac)) != imei.tac())
        return UeMatch::None;
    // A misspelt SNR must not widen the range to the whole TAC.
    UeMatch match =
        range.child(Role::Snr) || range.child(Role::SnrRange)
                || std::ranges::any_of(
                    document.document().strays(),
                    [&](const Stray& stray) { return stray.parent == &range && stray.kind == Stray::Kind::Unknown; })
            ? UeMatch::None
            : UeMatch::Tac;
    for (const Field* part : range.children) {
        if (part->node->role == Role::Snr && digitsOf(document, part) == imei.snr())
            return UeMatch::Snr;
        const qint64 low = digitsOf(document, part->child(Role::LowSnr));
        if (low >= 0 && low <= imei.snr() && imei.snr() <= digitsOf(document, part->child(Role::HighSnr)))
            match = UeMatch::SnrRange;
    }
    return match;
}

} // namespace

UeMatch matchUe(const Filled& document, Imei imei, const QString& instanceId)
{
    const QString issuedTo = document.value(Role::IssuedTo);
    if (issuedTo.isEmpty() && !document.document().first(Role::UeId))
        return UeMatch::Default;
    const QStringList keys = deviceKeys(imei, instanceId);
    if (!issuedTo.isEmpty())
        return keys.contains(instanceKey(issuedTo)) ? UeMatch::InstanceId : UeMatch::None;
    for (const Field* id : document.document().fieldsWith(Role::InstanceId))
        if (keys.contains(instanceKey(document.value(*id))))
            return UeMatch::InstanceId;
    UeMatch best = UeMatch::None;
    for (const Field* range : document.document().fieldsWith(Role::ImeiRange))
        best = std::max(best, matchRange(document, *range, imei));
    return best;
}

QStringList singleDeviceKeys(const Filled& document)
{
    const Document& ue = document.document();
    if (const QString issuedTo = document.value(Role::IssuedTo); !issuedTo.isEmpty())
        return {instanceKey(issuedTo)};
    const auto isWide = [](const Field* range) { return !range->child(Role::Snr) || range->child(Role::SnrRange); };
    if (!ue.first(Role::UeId) || ue.isTemplate() || std::ranges::any_of(ue.fieldsWith(Role::ImeiRange), isWide))
        return {QString()};
    QStringList keys;
    for (const Field* id : ue.fieldsWith(Role::InstanceId))
        keys.append(instanceKey(id->value));
    for (const Field* snr : ue.fieldsWith(Role::Snr))
        keys.append(num(digitsOf(document, snr->parent->child(Role::Tac)) * SnrSpan + digitsOf(document, snr)));
    keys.removeDuplicates();
    keys.removeAll(QString());
    return keys;
}

QStringList deviceKeys(Imei imei, const QString& instanceId)
{
    QStringList keys{num(imei.digits())};
    if (!instanceId.isEmpty() && instanceKey(instanceId) != keys.front())
        keys.append(instanceKey(instanceId));
    return keys;
}

QString deviceKeyInPath(QString step)
{
    if (step.startsWith(u"sip:"))
        step.remove(0, 4);
    if (step.endsWith(u".xml"))
        step.chop(4);
    if (const auto imei = Imei::fromDeviceId(step))
        return num(imei->digits());
    return instanceKey(QUuid::fromString(step).isNull() ? step : "urn:uuid:" + step);
}

} // namespace mcx

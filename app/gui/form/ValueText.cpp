#include "gui/form/ValueText.h"

#include "documents/Values.h"
#include "gui/common/Details.h"
#include "mapping/Table.h"

#include <cmath>

namespace mcx::gui {
namespace {

constexpr double LatitudeSteps = 1 << 23;
constexpr double LongitudeSteps = 1 << 24;

QString clockText(double seconds)
{
    const auto whole = qint64(seconds);
    const QString fraction =
        QString::number(seconds - double(whole), 'f', 3).mid(1).remove(QRegularExpression(R"(\.?0*$)"));
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60) + fraction;
}

/// "1:30:00", "2:30", "90", "90 s", "5 min", "2 h".
std::optional<double> secondsIn(const QString& typed)
{
    static const QRegularExpression form(R"(^(?:(?:(\d{1,6}):)?(\d{1,6}):)?(\d{1,9}(?:[.,]\d*)?)\s*(s|min|h|d)?$)");
    const auto match = form.match(typed);
    if (!match.hasMatch() || (match.hasCaptured(2) && match.hasCaptured(4)))
        return {};
    const double unit = QMap<QString, double>{{"min", 60}, {"h", 3600}, {"d", 86400}}.value(match.captured(4), 1);
    return match.captured(1).toDouble() * 3600 + match.captured(2).toDouble() * 60
           + match.captured(3).replace(',', '.').toDouble() * unit;
}

std::optional<qint64> codeOf(const OutlineNode& node, QString typed)
{
    bool isNumber = false;
    const double degrees = typed.remove(u'°').replace(',', '.').toDouble(&isNumber);
    if (!isNumber || !(std::abs(degrees) <= (node.unit == u"latitude" ? 90 : 180)))
        return {};
    if (node.unit == u"latitude")
        return qint64(std::min(std::floor(std::abs(degrees) * LatitudeSteps / 90), LatitudeSteps - 1)
                      + (degrees < 0 ? LatitudeSteps : 0));
    return qint64(std::floor(degrees * LongitudeSteps / 360) + LongitudeSteps) % qint64(LongitudeSteps);
}

} // namespace

Control controlFor(const OutlineNode& node)
{
    using Kind = xml::ValueType::Kind;
    if (!node.valueType())
        return Control::Presence;
    if (node.secret)
        return Control::Secret;
    if (node.unit == u"latitude" || node.unit == u"longitude")
        return Control::Degrees;
    if (node.valueType()->kind == Kind::Boolean)
        return Control::YesNo;
    if (!node.choices().isEmpty())
        return Control::Choice;
    return node.valueType()->kind == Kind::Duration  ? Control::Duration
           : node.valueType()->kind == Kind::Integer ? Control::Number
                                                     : Control::Text;
}

std::optional<double> degreesIn(const OutlineNode& node, const QString& stored)
{
    bool isNumber = false;
    const double code = stored.toUInt(&isNumber);
    if (!isNumber || code >= LongitudeSteps)
        return {};
    // The middle of the step, so that the shown degrees give the same code again.
    if (node.unit == u"latitude")
        return (std::fmod(code, LatitudeSteps) + 0.5) * (code < LatitudeSteps ? 90 : -90) / LatitudeSteps;
    return ((code < LongitudeSteps / 2 ? code : code - LongitudeSteps) + 0.5) * 360 / LongitudeSteps;
}

QString shownText(const OutlineNode& node, const QString& stored)
{
    const Control control = controlFor(node);
    if (control == Control::Presence || (control == Control::YesNo && isTrue(stored)))
        return tr("Yes");
    if (control == Control::YesNo && (stored == u"false" || stored == u"0"))
        return tr("No");
    if (const auto seconds = control == Control::Duration ? durationSeconds(stored) : std::nullopt;
        seconds && *seconds >= 0 && *seconds < 1e12)
        return clockText(*seconds);
    if (const auto degrees = control == Control::Degrees ? degreesIn(node, stored) : std::nullopt)
        for (int decimals = 0; decimals <= 6; ++decimals)
            if (const QString text = QString::number(*degrees, 'f', decimals);
                decimals == 6 || codeOf(node, text) == stored.toLongLong())
                return text;
    return control == Control::Choice && node.choices().contains(stored) ? translated(stored) : stored;
}

Value storedValue(const OutlineNode& node, const QString& typed)
{
    const Control control = controlFor(node);
    const QString word = typed.trimmed();
    if (typed.isEmpty())
        return node.repeats || (node.required && control != Control::Presence) ? Value(QString()) : Value();
    if (control == Control::YesNo || control == Control::Presence) {
        const auto isAnyOf = [&](const QStringList& words) { return words.contains(word, Qt::CaseInsensitive); };
        const bool no = isAnyOf({tr("No"), "no", "false", "0"});
        if (control == Control::Presence)
            return no ? Value() : Value(QString());
        return no ? "false" : isAnyOf({tr("Yes"), "yes", "true", "1", "x"}) ? "true" : typed;
    }
    for (const QString& choice : control == Control::Choice ? node.choices() : QStringList())
        if (word == shownText(node, choice))
            return choice;
    if (const auto seconds = control == Control::Duration ? secondsIn(word) : std::nullopt)
        return durationText(*seconds);
    if (control == Control::Degrees && !hasPlaceholder(typed)) {
        // Degrees that are out of range must not pass for a code.
        const std::optional<qint64> code = codeOf(node, word);
        return code ? num(*code) : QString(word).remove(u'°') + u'°';
    }
    return typed;
}

Value valueAt(const Field* field)
{
    return field ? Value(field->value) : Value();
}

QString unitAndRange(const OutlineNode& node)
{
    const Control control = controlFor(node);
    if (control == Control::Degrees)
        return node.unit == u"latitude" ? tr("° north, -90 to 90") : tr("° east, -180 to 180");
    QStringList parts{control == Control::Duration ? "h:mm:ss" : translated(node.unit)};
    if (control == Control::Number || control == Control::Duration) {
        const auto [min, max] = node.bounds();
        const auto shown = [&](qint64 bound) {
            return control == Control::Duration ? clockText(double(bound)) : num(bound);
        };
        parts.append(min && max ? tr("%1 to %2").arg(shown(*min), shown(*max))
                     : min      ? "≥ " + shown(*min)
                     : max      ? "≤ " + shown(*max)
                                : QString());
    }
    parts.removeAll(QString());
    return parts.join(", ");
}

QString whenUnset(const OutlineNode& node)
{
    const Row* row = Table::standard(*node.type).leafRow(node);
    if (controlFor(node) == Control::Presence)
        return tr("No");
    if (node.defaultValue || (row && row->conversion == Conversion::Permission))
        return tr("Not set (default: %1)").arg(shownText(node, node.defaultValue.value_or("false")));
    if (node.required && controlFor(node) == Control::YesNo)
        return tr("Not set: choose Yes or No");
    return !node.required                        ? tr("Not set")
           : controlFor(node) == Control::Choice ? tr("Not set: choose one")
                                                 : tr("Not set: enter a value");
}

QString leafText(const OutlineNode& node, bool sendsExtensions)
{
    const Table& table = Table::standard(*node.type);
    const Row* row = table.leafRow(node);
    if (!row)
        return node.valueType() ? tr("Not sent to the handset.")
                                      + (isTechnical() ? ' ' + translated(table.keptOutBecause(node)) : QString())
                                : QString();
    if (row->isInExt() && !sendsExtensions)
        return tr("Not sent to the handset.");
    if (!isTechnical())
        return {};
    return "→ " + pathText(row->path).mid(5) + "  ["
           + (row->clause.isEmpty() ? explainEvidence(row->evidence) : "TS 24.483, " + row->clause) + ']';
}

QString labelOf(const OutlineNode& node)
{
    return node.label.isEmpty() ? node.name : translated(node.label);
}

bool isShown(const OutlineNode& node)
{
    return !node.hidden && !(node.isAnyExt() && node.children.empty()) && (!node.parent || isShown(*node.parent));
}

bool hasControl(const OutlineNode& node)
{
    return isShown(node)
           && (node.valueType()
               || (!node.repeats && !node.label.isEmpty()
                   && std::ranges::none_of(node.children, [](const OutlineNode* child) { return isShown(*child); })));
}

bool holdsPermissions(const OutlineNode& node)
{
    return node.parent && node.parent->role == Role::Rule && node.role != Role::Conditions && !node.children.empty();
}

std::vector<const OutlineNode*> actionsIn(const OutlineNode& actions)
{
    std::vector<const OutlineNode*> all;
    for (const OutlineNode* child : actions.children) {
        if (child->isAnyExt())
            all.insert(all.end(), child->children.begin(), child->children.end());
        else
            all.push_back(child);
    }
    return all;
}

} // namespace mcx::gui

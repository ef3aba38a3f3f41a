#include "documents/Values.h"

#include <QUrl>

#include <cmath>

namespace mcx {
namespace {

using ValueKind = xml::ValueType::Kind;

QString collapsed(QStringView text)
{
    QString result;
    result.reserve(text.size());
    for (const QChar letter : text)
        if (!xml::isSpace(letter))
            result += letter;
        else if (!result.endsWith(' '))
            result += ' ';
    return result;
}

const QRegularExpression& placeholderPattern()
{
    static const QRegularExpression pattern(R"(\{\{\s*([^{}\s][^{}]*?)\s*\}\})");
    return pattern;
}

bool isAsciiLetter(QChar letter)
{
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

bool isAsciiDigit(QChar letter)
{
    return letter >= '0' && letter <= '9';
}

bool isHexDigit(QChar letter)
{
    return isAsciiDigit(letter) || (isAsciiLetter(letter) && letter.toLower() <= 'f');
}

} // namespace

Normalised normalise(const OutlineNode& node, const QString& written)
{
    const xml::ValueType& type = *node.valueType();
    const QStringView core = xml::trimmed(written);
    const bool padded = core.size() != written.size();
    Normalised result{padded ? core.toString() : written};
    if (type.collapsesSpace && std::ranges::any_of(core, xml::isSpace))
        result.value = collapsed(core);
    if (written.isEmpty())
        result.value = type.whenEmpty;
    // The schema keeps the padding of a string, but DM clients drop it, and the value would never read back equal.
    result.isDialect = padded && (!type.collapsesSpace || type.kind == ValueKind::Boolean);

    static const QStringList booleans{"true", "false"};
    // Where the standard gives every other value a meaning, another letter case is another value.
    for (const QString& choice : type.kind == ValueKind::Boolean ? booleans : node.choices())
        if (choice != result.value && choice.compare(result.value, Qt::CaseInsensitive) == 0 && !node.otherwise())
            result = {choice, true};
    for (const auto& rewrite : node.dialects.rewrites)
        if (result.value.contains(rewrite.pattern))
            result = {result.value.replace(rewrite.pattern, rewrite.replacement), true};
    return result;
}

std::optional<double> durationSeconds(const QString& text)
{
    static const QRegularExpression form(
        R"(\A(-?)P(?=.)(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?\z)");
    const auto match = form.match(text);
    if (!match.hasMatch())
        return {};
    const auto part = [&](int group) { return match.capturedView(group).toDouble(); };
    const double seconds = ((part(2) * 24 + part(3)) * 60 + part(4)) * 60 + part(5);
    return match.capturedLength(1) ? -seconds : seconds;
}

QString durationText(double seconds)
{
    return "PT" + QString::number(seconds, 'f', QLocale::FloatingPointShortest) + 'S';
}

std::optional<double> numberIn(const OutlineNode& node, const QString& value)
{
    const ValueKind kind = node.valueType() ? node.valueType()->kind : ValueKind::Text;
    if (kind == ValueKind::Duration)
        return durationSeconds(value);
    const bool hex = kind == ValueKind::Hex;
    const QStringView digits = QStringView(value).mid(!hex && (value.startsWith('+') || value.startsWith('-')) ? 1 : 0);
    if (digits.isEmpty() || !std::ranges::all_of(digits, hex ? isHexDigit : isAsciiDigit))
        return {};
    double number = 0;
    for (const QChar digit : digits)
        number = number * (hex ? 16 : 10)
                 + (isAsciiDigit(digit) ? digit.digitValue() : digit.toLower().unicode() - 'a' + 10);
    return value.startsWith('-') ? -number : number;
}

bool isTrue(const QString& boolean)
{
    return boolean == u"true" || boolean == u"1";
}

bool isUri(const QString& text)
{
    const qsizetype colon = text.indexOf(':');
    if (colon < 1 || colon + 1 == text.size() || !isAsciiLetter(text[0]))
        return false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar letter = text[i];
        if (isAsciiLetter(letter) || isAsciiDigit(letter))
            continue;
        const bool escape = letter == '%' && i + 2 < text.size() && isHexDigit(text[i + 1]) && isHexDigit(text[i + 2]);
        if (i < colon ? !QStringView(u"+-.").contains(letter)
                      : !escape && !QStringView(u":@.-_~/?#[]!$&'()*+,;=").contains(letter))
            return false;
    }
    if (!QStringView(text).mid(colon + 1).startsWith(u"//"))
        return !text.endsWith('@') && text[colon + 1] != '@';
    const QUrl url(text, QUrl::StrictMode);
    return url.isValid() && !url.host().isEmpty();
}

bool isDomainName(const QString& text)
{
    constexpr qsizetype longest = 253;
    static const QRegularExpression form(R"(\A([A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)(?:\.(?1))*\.?\z)");
    return text.size() <= longest && text.contains(form);
}

QStringList splitPlaceholders(const QString& value)
{
    QStringList parts;
    qsizetype copied = 0;
    for (const auto& match : placeholderPattern().globalMatch(value)) {
        parts << value.mid(copied, match.capturedStart() - copied) << match.captured(1);
        copied = match.capturedEnd();
    }
    return parts << value.mid(copied);
}

bool hasPlaceholder(const QString& value)
{
    return value.contains(u"{{") && value.contains(placeholderPattern());
}

QString describeRange(const OutlineNode& node, std::optional<qint64> min, std::optional<qint64> max)
{
    const ValueKind kind = node.valueType()->kind;
    const auto shown = [&](qint64 bound) {
        return kind == ValueKind::Hex        ? QString("%1").arg(bound, 2, 16, QChar('0')).toUpper()
               : kind == ValueKind::Duration ? durationText(double(bound))
                                             : num(bound);
    };
    const QString what = kind == ValueKind::Hex        ? tr("a hexadecimal number")
                         : kind == ValueKind::Duration ? tr("a duration without months or years")
                                                       : tr("a whole number");
    if (min && max)
        return tr("%1 from %2 to %3").arg(what, shown(*min), shown(*max));
    if (min || max)
        return min ? tr("%1 of at least %2").arg(what, shown(*min)) : tr("%1 of at most %2").arg(what, shown(*max));
    return what;
}

QString describeType(const OutlineNode& node)
{
    if (const QStringList choices = node.choices(); !choices.isEmpty())
        return tr("one of %1").arg(choices.join(", "));
    switch (node.valueType()->kind) {
    case ValueKind::Boolean: return tr("true or false");
    case ValueKind::Integer: return describeRange(node, node.bounds().first, node.bounds().second);
    case ValueKind::Duration: return tr("a duration such as PT30S");
    case ValueKind::Hex: return tr("pairs of hexadecimal digits");
    case ValueKind::Uri: return tr("a URI with a scheme, such as sip:name@example.org or https://example.org");
    case ValueKind::Decimal:
    case ValueKind::Text: break;
    }
    return {};
}

} // namespace mcx

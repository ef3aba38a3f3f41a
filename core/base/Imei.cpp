#include "base/Imei.h"

#include <QRegularExpression>

namespace mcx {
namespace {

constexpr qsizetype IdentityDigits = 14;

bool allDigits(QStringView text)
{
    return std::ranges::all_of(text, [](QChar letter) { return letter >= '0' && letter <= '9'; });
}

/// Takes off what spreadsheets and labels put around the digits.
QString bareDigits(const QString& text)
{
    if (allDigits(text))
        return text;
    static const QRegularExpression wrapping(R"(^(?:=\s*"|['’"])?\s*(?:imei(?:sv)?\s*:?)?|["']$|(?<=\d{14})[.,]0+$)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression separators(R"([\s\p{Z}\p{Pd}\p{Cf}/.,'’])");
    // A phone's screen shows the software version after the whole IMEI.
    static const QRegularExpression version(R"((?<=\d{15})\s*[/ ]\s*\d\d$)");
    return text.normalized(QString::NormalizationForm_KC).remove(wrapping).remove(version).remove(separators);
}

Finding badImei(const QString& text, const QString& why)
{
    Finding error = failure(code::BadImei, why);
    error.value = text.trimmed();
    return error;
}

QString wrongCheckDigit(const QString& digits)
{
    return tr("The check digit of IMEI %1 is wrong, so one of its digits is mistyped").arg(digits);
}

} // namespace

Result<Imei> Imei::parse(const QString& text)
{
    MCX_TRY(const auto read, parseLeniently(text));
    if (read.second == Check::SpareZero)
        return badImei(text, wrongCheckDigit(bareDigits(text.trimmed())));
    return read.first;
}

Result<std::pair<Imei, Imei::Check>> Imei::parseLeniently(const QString& text)
{
    const QString trimmed = text.trimmed();
    const auto bad = [&](const QString& why) { return badImei(text, why); };
    if (trimmed.isEmpty())
        return bad(tr("The IMEI is empty"));

    if (!allDigits(trimmed)) {
        // The last digit of the URN is a spare, not a check digit (RFC 7254).
        static const QRegularExpression urn(R"(^<?urn:gsma:imei:(\d{8})-?(\d{6})-?\d(?:;.*)?>?$)",
                                            QRegularExpression::CaseInsensitiveOption);
        if (const auto match = urn.match(trimmed); match.hasMatch())
            return std::pair(Imei((match.captured(1) + match.captured(2)).toLongLong()), Check::None);
    }

    static const QRegularExpression scientific(R"(^(\d)(?:[.,](\d*))?[eE]\+?(\d+)$)");
    const auto notation = allDigits(trimmed) ? QRegularExpressionMatch() : scientific.match(trimmed);
    const QString digits = notation.hasMatch() ? notation.captured(1) + notation.captured(2) : bareDigits(trimmed);
    // A rounded number that was saved again comes back with zeros for its whole serial number.
    if (notation.hasMatch() ? notation.capturedLength(2) != notation.captured(3).toInt() || digits.endsWith("0000000")
                            : digits.endsWith("000000000"))
        return bad(tr("A spreadsheet has rounded the IMEI to %1, and its last digits are lost. Format the column "
                      "as text and enter the IMEI again")
                       .arg(inQuotes(trimmed)));
    if (!allDigits(digits) || digits.size() < IdentityDigits || digits.size() > IdentityDigits + 2)
        return bad(tr("%1 is not an IMEI, which has 14 or 15 digits, or 16 as an IMEISV").arg(inQuotes(trimmed)));
    const Imei imei(digits.left(IdentityDigits).toLongLong());
    if (digits.size() == IdentityDigits + 1) {
        const bool isRight = imei.toString() == digits;
        if (!isRight && !digits.endsWith('0'))
            return bad(wrongCheckDigit(digits));
        return std::pair(imei, isRight ? Check::Confirmed : Check::SpareZero);
    }
    // Many TACs start with 01, and a spreadsheet drops that zero.
    if (digits.size() == IdentityDigits && digits.startsWith('1')
        && Imei(digits.chopped(1).toLongLong()).toString() == '0' + digits)
        return bad(tr("%1 may be the IMEI 0%1 without its leading zero, or another IMEI without its check digit. Write "
                      "all 15 digits")
                       .arg(digits));
    return std::pair(imei, Check::None);
}

std::optional<Imei> Imei::fromDeviceId(const QString& text)
{
    const QString digits = bareDigits(text.trimmed());
    if (allDigits(digits) && digits.size() >= IdentityDigits && digits.size() <= IdentityDigits + 2)
        return Imei(digits.left(IdentityDigits).toLongLong());
    const auto imei = parse(text);
    return imei ? std::optional(*imei) : std::nullopt;
}

QString Imei::toString() const
{
    int sum = 0;
    bool doubled = true;
    for (qint64 rest = m_digits; rest > 0; rest /= 10, doubled = !doubled) {
        const int digit = int(rest % 10) * (doubled ? 2 : 1);
        sum += digit / 10 + digit % 10;
    }
    return num(m_digits * 10 + (10 - sum % 10) % 10).rightJustified(IdentityDigits + 1, '0');
}

} // namespace mcx
